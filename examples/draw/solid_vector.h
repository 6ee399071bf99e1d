/* For solid.c: vectors of integers. x goes right, y up, and z towards the viewer. */
#ifndef SOLID_VECTOR_H
#define SOLID_VECTOR_H

#include <cegdac/draw.h>
#include <stdlib.h>

/* The length of a normal; and how far a point may lie from 0, so that products fit in 32 bits. */
enum { UNIT = 4096, REACH = 16000 };

typedef struct {
    int32_t x, y, z;
} vector;

typedef struct {
    int16_t x, y, z;
} short_vector;

static inline vector widen(short_vector v) {
    return (vector){v.x, v.y, v.z};
}

static inline short_vector narrow(vector v) {
    return (short_vector){(int16_t)v.x, (int16_t)v.y, (int16_t)v.z};
}

static inline vector plus(vector a, vector b) {
    return (vector){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline vector minus(vector a, vector b) {
    return (vector){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline vector scaled(vector v, int32_t times, int32_t over) {
    return (vector){v.x * times / over, v.y * times / over, v.z * times / over};
}

static inline int32_t dot(vector a, vector b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline int32_t greater(int32_t a, int32_t b) {
    return a > b ? a : b;
}

static inline int32_t lesser(int32_t a, int32_t b) {
    return a < b ? a : b;
}

static inline int32_t largest_part(vector v) {
    return greater(abs(v.x), greater(abs(v.y), abs(v.z)));
}

/* The same direction, with parts of REACH at most. */
static inline vector shrunk(vector v) {
    return scaled(v, 1, largest_part(v) / REACH + 1);
}

/* Of length UNIT, unless it is 0. */
static vector unit(vector v) {
    const int32_t largest = largest_part(v);
    v = largest > REACH ? shrunk(v) : scaled(v, REACH, largest + !largest);
    return scaled(v, UNIT, (int32_t)cegdraw_sqrt((uint32_t)dot(v, v)) + 1);
}

/* Seen from the side that this points to, the three corners go anticlockwise. Its length is twice
 * their triangle's area. */
static inline vector cross_of(short_vector first, short_vector second, short_vector third) {
    const vector b = minus(widen(second), widen(first));
    const vector c = minus(widen(third), widen(first));
    return (vector){b.y * c.z - b.z * c.y, b.z * c.x - b.x * c.z, b.x * c.y - b.y * c.x};
}

/* `v`, or its opposite if that is nearer to `guide`. */
static inline vector agreeing(vector v, vector guide) {
    return dot(v, guide) < 0 ? (vector){-v.x, -v.y, -v.z} : v;
}

#endif
