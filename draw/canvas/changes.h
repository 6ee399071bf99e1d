/* Which parts of a canvas some shapes touch: a range of rows, and a grid of 32 x 32 tiles. */
#ifndef DRAW_CANVAS_CHANGES_H
#define DRAW_CANVAS_CHANGES_H

#include "../shapes/target.h"

enum { TILES = 32 };

typedef struct {
    int32_t top;
    int32_t bottom; /* the first row after them; there are none if it is not below `top` */
} row_range;

typedef struct {
    row_range rows;
    uint32_t tiles[TILES]; /* a row of tiles each, with the leftmost in bit 0 */
} changes;

/* A tile is 2^n pixels wide or high. This is n, for a canvas with a side of that length. */
static inline int32_t tile_bits(int32_t side) {
    int32_t bits = 2;
    while (side > TILES << bits) {
        bits++;
    }
    return bits;
}

static inline void widen(row_range *range, int32_t top, int32_t bottom) {
    if (top < bottom) {
        range->top = range->top < range->bottom ? lesser(range->top, top) : top;
        range->bottom = greater(range->bottom, bottom);
    }
}

#endif
