/* The step finder: it finds the stair steps of lines and edges in a picture of palette entries, and
 * works out how much of each pixel the true edge would have covered. It knows nothing of chips or
 * emulators. docs/reference/smoothing.md describes the method. In the order of the work:
 *
 *   contrast.c     how much each pixel differs from its neighbours
 *   staircase.c    follows the boundaries between colours
 *   cut.c          cuts each into edges, whose steps are one pixel high
 *   judge.c        leaves out text, dithers and textures
 *   fit.c          finds the line or curve that an edge's steps stand for
 *   cover.c        the area between that and the steps
 *   lone_steps.c   edges with only one step
 */
#ifndef HOST_STEPS_H
#define HOST_STEPS_H

#include <cegdac/draw_row.h>

enum { STEPS_MOST_SCALE = 4, STEPS_MOST_SIDE = 8192 /* of the result */ };

typedef struct {
    const uint8_t *entries; /* top row first */
    uint32_t width;
    uint32_t rows;
    size_t pitch;         /* bytes from one row to the next */
    uint8_t unused_entry; /* any that no pixel has */
    /* For any two entries, the largest difference of their red, green or blue. It must be 0 if
     * either is `unused_entry`. */
    const uint8_t (*contrast)[256];
    /* The result may be finer than the picture. Each pixel becomes this many, across and down. */
    uint32_t scale_x;
    uint32_t scale_y;
} steps_picture;

/* It keeps its memory from one picture to the next. */
typedef struct steps_finder steps_finder;

/* NULL for want of memory. */
steps_finder *steps_create(void);
/* Accepts NULL. */
void steps_destroy(steps_finder *finder);

/* Whether a width or a number of rows, with its scale, is above 0 and within the limits. */
bool steps_fits(uint32_t size, uint32_t scale);

/* False if the picture does not fit, or for want of memory. */
bool steps_find(steps_finder *finder, const steps_picture *picture);

/* After steps_find: how much there is to gain. It estimates the squared error of the stair steps
 * that were found, in the units of `contrast`, summed over the picture's pixels. */
uint64_t steps_jaggedness(const steps_finder *finder);

/* A second colour that covers part of a pixel of the result. */
typedef struct {
    uint8_t coverage; /* 0 for none, and 255 for all of the pixel */
    uint8_t entry;
} steps_cover;

/* After steps_find: one row of the result, with width * scale_x pixels. */
const steps_cover *steps_covers(const steps_finder *finder, uint32_t y);

/* The same as a list: the pixels of which a second colour covers at
 * least `least` 255ths, from left to right. `least` is above 0, and `blends` needs room for
 * width * scale_x of them. Returns their number. */
size_t steps_row(const steps_finder *finder, uint32_t y, uint8_t least, cegdraw_blend *blends);

#endif
