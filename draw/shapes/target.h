/* A target is what shapes are drawn on: a band of a canvas, or a surface.
 *
 * This folder is the geometry that the two share. It turns shapes into straight pieces of strokes
 * and into runs of filled pixels, and passes those to the target. It knows nothing of colours or
 * of the chip.
 */
#ifndef DRAW_SHAPES_TARGET_H
#define DRAW_SHAPES_TARGET_H

#include "../bytes.h"

/* Whole pixels. `right` and `bottom` are the first column and row outside. */
typedef struct {
    int32_t left;
    int32_t top;
    int32_t right;
    int32_t bottom;
} rectangle;

/* A fill tests this many points in each pixel. A set of them is a number with a bit for each. */
enum { SAMPLES = 13, ALL_SAMPLES = (1 << SAMPLES) - 1 };

/* What the edges in one row of a fill add to a pixel, and to all pixels on its right. */
typedef struct {
    uint16_t area;    /* in 256ths of a pixel, with the sign of each edge's direction */
    uint16_t samples; /* the points that an edge has passed; the bits above count the edges */
} fill_cell;

/* An edge of a fill, from its upper end. */
typedef struct fill_edge {
    struct fill_edge *next;
    int32_t x; /* with 16 bits of fraction, like `slope` */
    int32_t slope;
    int32_t top;
    int32_t bottom;
    int32_t winding; /* 1 if the outline goes down here, and -1 if up */
} fill_edge;

enum { EXTRA_FILL_CELLS = 6 };

typedef struct target target;
typedef struct stroke stroke;

struct target {
    rectangle clip; /* within CEGDRAW_MAX_SIZE; nothing outside it is drawn */
    bool jagged;
    /* Draws a straight piece of a stroke, which may lie anywhere. See stroke.h. */
    void (*stroke_piece)(const stroke *s, const cegdraw_point *from, const cegdraw_point *to);
    /* Covers the pixels from `x` to before `end`, each by `coverage`, which is from 1 to
     * FULL_COVERAGE. `samples` tells which part of each. A row's runs come from left to right. */
    void (*fill_run)(target *t, int32_t x, int32_t end, uint32_t coverage, uint32_t samples);
    int32_t y;                    /* the row of that run */
    void (*begin_row)(target *t); /* comes before the runs of each row, unless it is NULL */

    /* Memory for fills. There are clip.right + EXTRA_FILL_CELLS cells, aligned to 4 bytes; they
     * must be zero, and each fill leaves them so. More edges are faster for complex shapes. */
    fill_cell *cells;
    fill_edge *edges;
    uint32_t edge_count; /* at least 1 */
};

#endif
