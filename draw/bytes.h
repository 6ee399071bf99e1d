/* Searching and filling runs of equal bytes, which is much of a renderer's work. A 386 has string
 * instructions for both, which C cannot name. */
#ifndef DRAW_BYTES_H
#define DRAW_BYTES_H

#include "fixed.h"

static INNER_LOOP uint32_t four_of(uint8_t value) {
    return value * 0x01010101U;
}

/* The first byte from `at` on that is not `value`. If there is none among the first `most`, the
 * result is at least `at` + `most`. It may read three bytes beyond either. */
static INNER_LOOP const uint8_t *skip_equal(const uint8_t *at, uint8_t value, uint32_t most) {
    uint32_t fours = most / 4 + 1;
#ifdef __CEGCC__
    __asm__("repe scasl; subl $4, %0; movl $4, %1; repe scasb; decl %0"
            : "+D"(at), "+c"(fours)
            : "a"(four_of(value))
            : "cc", "memory");
    return at;
#else
    for (; fours > 0 && *(const four_bytes *)(const void *)at == four_of(value); fours--) {
        at += 4;
    }
    while (fours > 0 && *at == value) {
        at++;
    }
    return at;
#endif
}

/* As `most`, where another byte is sure to come. */
enum { TO_THE_END = 0x7FFC };

/* memset(), without the cost of a call. */
static INNER_LOOP void set_bytes(uint8_t *at, uint8_t value, uint32_t count) {
#ifdef __CEGCC__
    uint32_t fours = count / 4;
    __asm__ volatile("rep stosl; movl %3, %1; rep stosb"
                     : "+D"(at), "+&c"(fours)
                     : "a"(four_of(value)), "g"(count % 4)
                     : "memory");
#else
    memset(at, value, count);
#endif
}

#endif
