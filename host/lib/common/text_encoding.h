/* Tells UTF-16 and UTF-32 from text in single bytes, which includes UTF-8. */
#ifndef HOST_TEXT_ENCODING_H
#define HOST_TEXT_ENCODING_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { HOST_BYTE_ORDER_MARK = 0xFEFF };

typedef struct {
    size_t width; /* of a code unit, in bytes: 1, 2 or 4 */
    bool big_endian;
} host_encoding;

/* Reads `encoding.width` bytes. */
static inline uint32_t host_code_unit(const uint8_t *bytes, host_encoding encoding) {
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding.width; i++) {
        unit = unit << 8 | bytes[encoding.big_endian ? i : encoding.width - 1 - i];
    }
    return unit;
}

/* The first character tells. It is the byte-order mark, or else it is taken to be below 256, so
 * that its other bytes are zeros. */
static inline host_encoding host_encoding_of(const uint8_t *bytes, size_t size) {
    const host_encoding wide[] = {{4, false}, {4, true}, {2, false}, {2, true}};
    for (size_t i = 0; i < sizeof wide / sizeof wide[0]; i++) {
        const uint32_t first = size >= wide[i].width ? host_code_unit(bytes, wide[i]) : 0;
        if (first == HOST_BYTE_ORDER_MARK || (first > 0 && first <= UINT8_MAX)) {
            return wide[i];
        }
    }
    const host_encoding single_bytes = {1, false};
    return single_bytes;
}

#endif
