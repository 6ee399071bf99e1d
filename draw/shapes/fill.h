/* Filling any outline, by a table of edges and a list of those that are active in a row. */
#ifndef DRAW_SHAPES_FILL_H
#define DRAW_SHAPES_FILL_H

#include "record.h"

enum { MOST_FILL_ROWS = 32 };

/* The rows of a shape that are being filled together. */
typedef struct {
    curve_sink sink; /* first; for an outline that has curves */
    target *target;
    int32_t top;
    int32_t bottom;
    bool overflow; /* the table is too small for these rows */
    uint32_t edge_count;
    int32_t left; /* the first and the last cell that edges have changed in the present row */
    int32_t right;
    fill_edge *starting[MOST_FILL_ROWS]; /* for each row, the edges that begin in it */
} fill;

/* Passes each edge of the shape's closed contours to cegdraw_fill_edge(). It may leave out those
 * that miss the rows of `f`. */
typedef void (*outline_fn)(fill *f, const record *shape);

void cegdraw_fill(target *t, const record *shape, outline_fn outline);
void cegdraw_fill_edge(fill *f, const cegdraw_point *from, const cegdraw_point *to);

/* How many points a set of samples has. */
static INNER_LOOP int32_t sample_count(uint32_t samples) {
    samples -= samples >> 1 & 0x5555;
    samples = (samples & 0x3333) + (samples >> 2 & 0x3333);
    return (int32_t)(samples * 0x1111 >> 12 & 15);
}

#endif
