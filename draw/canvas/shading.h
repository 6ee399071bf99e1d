/* Turns the shading in a band's present row into palette entries, blends and ramps. */
#ifndef DRAW_CANVAS_SHADING_H
#define DRAW_CANVAS_SHADING_H

#include "state.h"

enum { MAX_LOADS = 64 };

typedef struct {
    canvas_state *canvas;
    int32_t y;
    ramp_row *out;
    bool use_loads;  /* or else fixed entries... */
    int32_t spacing; /* ...which are added only where none is within so many levels */

    /* The results, beside `out` and the canvas's blends. */
    cegdraw_blend *blends_end;
    uint32_t load_count;
    uint8_t loads[MAX_LOADS]; /* the entries that the row above must load */

    basic_chip chip; /* for Basic-8, whose words are written as the row is shaded */
} shaded_row;

/* It takes at most `load_limit` loads. It may be called again with another limit. */
void cegdraw_shade_row(shaded_row *row, uint32_t load_limit);

/* The first pixel from `x` on whose ink is not INK_BETWEEN. */
static INNER_LOOP int32_t next_sample(const uint8_t *inks, int32_t x) {
    return (int32_t)(skip_equal(inks + x, INK_BETWEEN, TO_THE_END) - inks);
}

#endif
