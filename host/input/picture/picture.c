#include "input/picture/picture.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

bool picture_has(const uint8_t *bytes, size_t size, size_t offset, const char *signature) {
    const size_t length = strlen(signature);
    return offset + length <= size && memcmp(bytes + offset, signature, length) == 0;
}

bool picture_fail(picture_file *p, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(p->fault, sizeof p->fault, format, arguments);
    va_end(arguments);
    return false;
}

bool picture_fail_in_header(picture_file *p) {
    return picture_fail(p, "its header is not whole");
}

bool picture_fail_in_pixels(picture_file *p) {
    return picture_fail(p, "it ends before its last pixel");
}

void picture_warn(const picture_file *p, const char *format, ...) {
    char message[PICTURE_FAULT_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    p->warn(p->user, message);
}

bool picture_doubt_compression(picture_file *p, uint32_t claimed, bool fits) {
    if (!fits) {
        return picture_fail(p, "it claims compression %u, which is not known", claimed);
    }
    picture_warn(p, "it claims compression %u, which is not known, and is read as having none.",
                 claimed);
    return true;
}

void picture_add_plane(uint8_t *indices, size_t count, const uint8_t *from, uint32_t bits,
                       uint32_t plane) {
    const uint32_t mask = (1U << bits) - 1;
    for (size_t x = 0, bit = 0; x < count; x++, bit += bits) {
        const uint32_t value = (uint32_t)from[bit / 8] >> (8 - bits - bit % 8) & mask;
        indices[x] |= (uint8_t)(value << plane * bits);
    }
}

void picture_set_colours(const picture_file *p, const uint8_t *triples, size_t count) {
    memcpy(p->palette, triples, 3 * (count < PICTURE_ENTRIES ? count : PICTURE_ENTRIES));
}

void picture_set_greys(const picture_file *p, uint32_t bits) {
    const uint32_t white = (1U << bits) - 1;
    for (uint32_t entry = 1; entry <= white; entry++) {
        memset(p->palette[entry], (int32_t)(entry * UINT8_MAX / white), sizeof p->palette[entry]);
    }
}

void picture_assume_greys(const picture_file *p, uint32_t bits) {
    picture_warn(p, "it has no palette, so each index is shown as a grey.");
    picture_set_greys(p, bits);
}
