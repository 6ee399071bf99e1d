/* Arithmetic on colours in linear light. */
#ifndef DRAW_LIGHT_H
#define DRAW_LIGHT_H

#include "fixed.h"

#include <cegdac/draw_row.h>

static INNER_LOOP bool light_equal(cegdraw_levels a, cegdraw_levels b) {
    return a.red == b.red && a.green == b.green && a.blue == b.blue;
}

/* cegdac_nearest_level(). Through this, a program has only one copy of the table of gamma. */
uint8_t cegdraw_level_of(uint8_t code);

/* The level of the brightest channel. */
static INNER_LOOP int32_t light_peak(const cegdraw_levels *colour) {
    return greater(greater(colour->red, colour->green), colour->blue);
}

/* Below this level, one level more is a step that the eye sees: the chip shows the levels 0, 1, 2
 * and 3 as 0, 23, 31 and 37. */
enum { DARK_LEVELS = 20 };

static INNER_LOOP bool light_is_dark(const cegdraw_levels *colour) {
    return colour->red < DARK_LEVELS && colour->green < DARK_LEVELS && colour->blue < DARK_LEVELS;
}

/* `share` is that of `to`, from 0 to FULL_COVERAGE. */
void cegdraw_light_mix(cegdraw_levels *mixed, const cegdraw_levels *from, const cegdraw_levels *to,
                       int32_t share);

/* The squared distance, and the same as a call, which takes less code. */
static INNER_LOOP int32_t light_distance(const cegdraw_levels *a, const cegdraw_levels *b) {
    const int32_t red = a->red - b->red;
    const int32_t green = a->green - b->green;
    const int32_t blue = a->blue - b->blue;
    return red * red + green * green + blue * blue;
}

int32_t cegdraw_light_distance(const cegdraw_levels *a, const cegdraw_levels *b);

/* Finds the mix of `from` and `to` that is nearest to `wanted`. Returns its squared distance from
 * `wanted`, and sets `share` to that of `to`. */
int32_t cegdraw_light_fit(const cegdraw_levels *wanted, const cegdraw_levels *from,
                          const cegdraw_levels *to, int32_t *share);

#endif
