#include "input/typed_text.h"

#include "common/text_encoding.h"

enum { DOS_END_OF_FILE = 0x1A, NO_BREAK_SPACE = 0xA0 };

/* The length of a UTF-8 byte-order mark or no-break space here, or 0. Both count as a blank. */
static size_t blank_in_utf8(const uint8_t *bytes, size_t left) {
    if (left >= 3 && bytes[0] == 0xEF && bytes[1] == 0xBB && bytes[2] == 0xBF) {
        return 3;
    }
    return left >= 2 && bytes[0] == 0xC2 && bytes[1] == NO_BREAK_SPACE ? 2 : 0;
}

void typed_text_normalise(uint8_t *bytes, size_t *size) {
    const host_encoding e = host_encoding_of(bytes, *size);
    size_t used = 0;
    bool after_return = false;
    for (size_t at = 0; at + e.width <= *size; at += e.width) {
        uint32_t unit = host_code_unit(bytes + at, e);
        const size_t blank = e.width == 1 ? blank_in_utf8(bytes + at, *size - at) : 0;
        if (unit == DOS_END_OF_FILE) {
            break;
        }
        if (blank > 0 || unit == HOST_BYTE_ORDER_MARK || unit == NO_BREAK_SPACE || unit == '\t' ||
            unit == '\f' || unit == '\v') {
            at += blank > 0 ? blank - 1 : 0;
            unit = ' ';
        }
        if (unit != '\n' || !after_return) {
            bytes[used++] = unit == '\r'                                ? '\n'
                            : unit == 0 || (e.width > 1 && unit > 0x7F) ? '?'
                                                                        : (uint8_t)unit;
        }
        after_return = unit == '\r';
    }
    bytes[used] = '\0';
    *size = used;
}
