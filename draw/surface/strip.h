/* A strip is a straight piece of a thin stroke, as it is drawn: a row at a time, from the top.
 *
 * A pixel's word depends on its distance across the strip, which the profile turns into a word, and
 * near the ends on its distance along it. Both change by a fixed step from pixel to pixel.
 *
 *          ,--.
 *         ( top \          rows near an end, or near the side of the clip or of the window,
 *     - - -\- - -\- - -    check each pixel
 *           \-----\
 *            \-----\       rows of the body only copy from the profile
 *     - - - - \- - -\ - -
 *              \ bottom
 *               `--'
 *
 * Distances are in pixels, with 16 bits of fraction. They are exact sums of steps from the strip's
 * top, so a clip changes no pixel that it lets through.
 */
#ifndef DRAW_SURFACE_STRIP_H
#define DRAW_SURFACE_STRIP_H

#include "../shapes/stroke.h"
#include "surface.h"

enum { TO_FINE = FINE_BITS - PIXEL_BITS, TO_INDEX = FINE_BITS - PROFILE_BITS };

/* The loops keep all that they can in here, as a 386 has few registers. */
typedef struct {
    surface *surface;
    /* Distances across are negative, from twice -`half` to the profile's end at 0. */
    const uint8_t *profile_end;
    int32_t half;
    int32_t across_x;    /* what a pixel to the right adds to the distance across */
    cegdraw_point along; /* what it adds to the distance along, and what a pixel down does */
    int32_t length;
    cap ends[2]; /* top and bottom */
    /* The ends have no effect from `plain_start` along, for `plain_length`. */
    int32_t plain_start;
    uint32_t plain_length;
    int32_t left; /* the columns that it can touch */
    int32_t right;

    /* From one row to the next, the span moves by `x_step` and `across` grows by `across_step`. If
     * it reaches `second`, that of a span's second pixel, the span begins a pixel sooner. */
    int32_t x_step;
    int32_t across_step;
    int32_t second;
    int32_t pitch;

    /* The next row. */
    uint32_t row;      /* the number of its first pixel */
    int32_t row_along; /* of that pixel, less `plain_start` */
    int32_t x;         /* where its span begins */
    int32_t across;    /* of that pixel */

    /* Of the loop that is running. */
    int32_t rows;
    int32_t stride;
    word_pointer end;
    uint8_t ground; /* that A holds, or NO_GROUND */
} strip;

/* Each draws the next `rows`, which must be at least 1. They lie in the window, with the pixel on
 * their left. Those of the body have no end of the strip and no side of the clip in their spans. */
void cegdraw_strip_end_rows(strip *p, int32_t rows);
void cegdraw_strip_body_rows(strip *p, int32_t rows);

/* Draws or erases the next `rows`, wherever they are. */
void cegdraw_strip_rows(strip *p, int32_t rows, bool body);

#endif
