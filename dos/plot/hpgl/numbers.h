/* Arithmetic for a PC with no coprocessor. */
#ifndef PLOT_NUMBERS_H
#define PLOT_NUMBERS_H

#include "hpgl.h"

/* For what runs for each byte or point. CEGPLOT is compiled for size, which inlines little. */
#define INNER_LOOP inline __attribute__((always_inline))
#define NOT_INLINE __attribute__((noinline))
#if defined(__CEGCC__) && !defined(__clang__)
#define FAST __attribute__((optimize("O2", "omit-frame-pointer")))
#else
#define FAST
#endif

/* A number of the file, with 32 bits of fraction. Its size is at most LARGEST_WHOLE. */
typedef int64_t number;

#define NUMBER(whole) ((number)(whole) * ((number)1 << 32))

enum {
    LARGEST_WHOLE = 999999999,
    SINE_BITS = 28, /* of the fraction of a sine, or of a direction's x and y */
    SINE_ONE = 1 << SINE_BITS,
    FULL_TURN = CEGDRAW_DEG(360),
    MILLIMETRE = 40 * HPGL_UNIT
};

static INNER_LOOP int32_t lesser(int32_t a, int32_t b) {
    return a < b ? a : b;
}

static INNER_LOOP int32_t greater(int32_t a, int32_t b) {
    return a > b ? a : b;
}

static INNER_LOOP int32_t magnitude(int32_t value) {
    return value < 0 ? -value : value;
}

static INNER_LOOP bool same_point(cegdraw_point a, cegdraw_point b) {
    return a.x == b.x && a.y == b.y;
}

/* The nearest value that is at most HPGL_FARTHEST from 0. Every result below is held so. */
static inline int32_t held(int64_t value) {
    return value > HPGL_FARTHEST    ? HPGL_FARTHEST
           : value < -HPGL_FARTHEST ? -HPGL_FARTHEST
                                    : (int32_t)value;
}

static INNER_LOOP int32_t whole_part(number n) {
    return (int32_t)(n >> 32);
}

/* With that many bits of fraction. */
int32_t to_fixed(number n, uint32_t bits);
/* value * times / over, or 0 if `over` is. */
int32_t scaled(int32_t value, int32_t times, int32_t over);
int32_t percent_of(int32_t value, number percent);
int32_t length_of(cegdraw_point vector);

/* from + step * times / over. */
cegdraw_point moved(cegdraw_point from, cegdraw_point step, int32_t times, int32_t over);
cegdraw_point sum_of(cegdraw_point a, cegdraw_point b);
/* origin + a * parts.x + b * parts.y, where SINE_ONE is a whole part. */
cegdraw_point combined(cegdraw_point origin, cegdraw_point a, cegdraw_point b, cegdraw_point parts);
/* The vector from one point to another. It may be twice HPGL_FARTHEST. */
static INNER_LOOP cegdraw_point way(cegdraw_point from, cegdraw_point to) {
    return (cegdraw_point){to.x - from.x, to.y - from.y};
}

/* Anticlockwise, by 0 to 3 right angles. */
static INNER_LOOP cegdraw_point turned(cegdraw_point vector, int32_t quarters) {
    vector = quarters & 1 ? (cegdraw_point){-vector.y, vector.x} : vector;
    return quarters & 2 ? (cegdraw_point){-vector.x, -vector.y} : vector;
}

hpgl_box box_between(cegdraw_point a, cegdraw_point b);

/* The vector of length SINE_ONE at that angle, or in that direction. (0, 0) points along x. */
cegdraw_point heading_at(int32_t angle);
cegdraw_point heading_of(int64_t x, int64_t y);

/* A factor of any size: mantissa / 2^shift. */
typedef struct {
    int32_t mantissa;
    int32_t shift;
} factor;

/* Sets it to a / b. False if that is 0, or too large or small. */
bool set_factor(factor *f, int64_t a, int64_t b);

static INNER_LOOP int64_t times_factor(number n, const factor *f) {
    const int64_t of_fraction = (int64_t)(int32_t)((uint32_t)n >> 1) * f->mantissa >> 31;
    return ((int64_t)whole_part(n) * f->mantissa + of_fraction) >> f->shift;
}

#endif
