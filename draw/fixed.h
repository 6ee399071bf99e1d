/* Integer arithmetic that gives the same results on every CPU, and needs no helper library.
 * Like every compiler that we know, it takes >> of a negative number to round down. */
#ifndef DRAW_FIXED_H
#define DRAW_FIXED_H

#include "compiler.h"

#include <cegdac/draw.h>

#if __STDC_HOSTED__
#include <string.h>
#else
void *memset(void *to, int value, size_t count);
void *memcpy(void *restrict to, const void *restrict from, size_t count);
#endif

enum {
    PIXEL_BITS = 8, /* of a position's fraction */
    HALF_PIXEL = CEGDRAW_ONE / 2,
    FULL_COVERAGE = 255, /* of a pixel by a shape */
    FINE_BITS = 16,      /* of the fraction of a distance that grows pixel by pixel */
    FINE = 1 << FINE_BITS,
    UNIT_BITS = 30, /* of the fraction of a sine or a slope */
    UNIT = 1 << UNIT_BITS,
    QUARTER_TURN = 90 * CEGDRAW_ONE,
    FULL_TURN = 4 * QUARTER_TURN
};

static INNER_LOOP int32_t lesser(int32_t a, int32_t b) {
    return a < b ? a : b;
}

static INNER_LOOP int32_t greater(int32_t a, int32_t b) {
    return a > b ? a : b;
}

static INNER_LOOP int32_t clamp(int32_t value, int32_t low, int32_t high) {
    return lesser(greater(value, low), high);
}

/* The nearest number from -limit to limit. */
int32_t cegdraw_saturate(int64_t value, int32_t limit);
/* a + b, or the nearest number from -INT32_MAX to INT32_MAX. */
int32_t cegdraw_sum(int32_t a, int32_t b);
/* length * factor / CEGDRAW_ONE, rounded, and within `limit` of 0. */
int32_t cegdraw_scale(int32_t length, int32_t factor, int32_t limit);

static INNER_LOOP int32_t magnitude(int32_t value) {
    return value < 0 ? -value : value;
}

/* |a - b|, which always fits. */
static INNER_LOOP uint32_t gap_between(int32_t a, int32_t b) {
    return a < b ? (uint32_t)b - (uint32_t)a : (uint32_t)a - (uint32_t)b;
}

/* The quotient must fit in 32 bits. A 386 has an instruction for that, which C cannot name. */
static INNER_LOOP uint32_t divide(uint64_t dividend, uint32_t divisor) {
#if defined(__GNUC__) && defined(__i386__)
    uint32_t low = (uint32_t)dividend;
    uint32_t high = (uint32_t)(dividend >> 32);
    __asm__("divl %2" : "+a"(low), "+d"(high) : "rm"(divisor) : "cc");
    return low;
#else
    return (uint32_t)(dividend / divisor);
#endif
}

/* a * b. GCC would often make three multiplications of that on a 386. */
static INNER_LOOP int64_t product(int32_t a, int32_t b) {
#if defined(__GNUC__) && defined(__i386__)
    int64_t result;
    __asm__("imull %2" : "=A"(result) : "a"(a), "rm"(b) : "cc");
    return result;
#else
    return (int64_t)a * b;
#endif
}

/* The number that lies part / whole of the way from `from` to `to`. `part` is at most `whole`. */
static inline int32_t between(int32_t from, int32_t to, uint32_t part, uint32_t whole) {
    const uint32_t step = divide((uint64_t)gap_between(from, to) * part + whole / 2, whole);
    return (int32_t)(from < to ? (uint32_t)from + step : (uint32_t)from - step);
}

/* value * fraction / UNIT, rounded. */
static INNER_LOOP int64_t times_fraction(int32_t value, int32_t fraction) {
    return ((int64_t)value * fraction + UNIT / 2) >> UNIT_BITS;
}

/* The length of (x, y), to one part in 20,000. Both are less than 2^31. */
uint32_t cegdraw_length(uint32_t x, uint32_t y);

#endif
