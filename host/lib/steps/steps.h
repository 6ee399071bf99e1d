/* The step finder: it finds the stair steps of lines and edges in a picture of palette entries, and
 * works out how much of each pixel the true edge would have covered. It knows nothing of chips or
 * emulators. docs/reference/smoothing.md describes the method. */
#ifndef HOST_STEPS_H
#define HOST_STEPS_H

#include <cegdac/draw_row.h>

enum { STEPS_MOST_SCALE = 4, STEPS_MOST_SIDE = 8192 /* of the result */ };

typedef struct {
    const uint8_t *entries; /* top row first; pixels of one colour must have one entry */
    uint32_t width;
    uint32_t rows;
    size_t pitch;         /* bytes from one row to the next */
    uint8_t unused_entry; /* any that no pixel has */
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

/* After steps_find, gives the pixels in one row of the result that a second colour covers in part,
 * from left to right. `blends` needs room for width * scale_x of them. Returns their number. */
size_t steps_row(const steps_finder *finder, uint32_t y, cegdraw_blend *blends);

#endif
