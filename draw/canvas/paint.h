/* Paints: the colours of shaded triangles, and of the caller's shaders. */
#ifndef DRAW_CANVAS_PAINT_H
#define DRAW_CANVAS_PAINT_H

#include "state.h"

/* See shading_calls. */
bool cegdraw_begin_paint(canvas_state *c, const record *shape, const pen *p);

static inline void look_up_levels(const canvas_state *c, uint32_t colour, cegdraw_levels *levels) {
    levels->red = c->table.levels[colour >> 16 & 0xFF];
    levels->green = c->table.levels[colour >> 8 & 0xFF];
    levels->blue = c->table.levels[colour & 0xFF];
}

#endif
