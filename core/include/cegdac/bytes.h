/* Little-endian numbers in byte arrays, whatever the host's order and alignment. Saved
 * states and captures are made of them.
 * SPDX-License-Identifier: MIT
 */
#ifndef CEGDAC_BYTES_H
#define CEGDAC_BYTES_H

#include <stdint.h>

static inline uint16_t cegdac_get_le16(const uint8_t *at) {
    return (uint16_t)(at[0] | at[1] << 8);
}

static inline uint32_t cegdac_get_le32(const uint8_t *at) {
    return cegdac_get_le16(at) | (uint32_t)cegdac_get_le16(at + 2) << 16;
}

static inline void cegdac_put_le16(uint8_t *at, uint16_t value) {
    at[0] = (uint8_t)value;
    at[1] = (uint8_t)(value >> 8);
}

static inline void cegdac_put_le32(uint8_t *at, uint32_t value) {
    cegdac_put_le16(at, (uint16_t)value);
    cegdac_put_le16(at + 2, (uint16_t)(value >> 16));
}

#endif
