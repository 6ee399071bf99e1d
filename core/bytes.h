/* Little-endian numbers in byte arrays, whatever the host's order and alignment. */
#ifndef CEGDAC_BYTES_H
#define CEGDAC_BYTES_H

#include <stdint.h>

static inline uint16_t get_le16(const uint8_t *at) {
    return (uint16_t)(at[0] | at[1] << 8);
}

static inline uint32_t get_le32(const uint8_t *at) {
    return get_le16(at) | (uint32_t)get_le16(at + 2) << 16;
}

static inline void put_le16(uint8_t *at, uint16_t value) {
    at[0] = (uint8_t)value;
    at[1] = (uint8_t)(value >> 8);
}

static inline void put_le32(uint8_t *at, uint32_t value) {
    put_le16(at, (uint16_t)value);
    put_le16(at + 2, (uint16_t)(value >> 16));
}

#endif
