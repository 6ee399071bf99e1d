/* Fills and wide strokes. Their insides are ground, so that what is drawn on them blends with them.
 */
#ifndef DRAW_SURFACE_AREAS_H
#define DRAW_SURFACE_AREAS_H

#include "../shapes/stroke.h"
#include "surface.h"

/* A surface's `fill_run`, and its `stroke_piece` for a wide pen. */
void cegdraw_area_run(target *t, int32_t x, int32_t end, uint32_t coverage, uint32_t samples);
void cegdraw_area_piece(const stroke *st, const cegdraw_point *from, const cegdraw_point *to);

/* Gives the background to the pixels from `x` to before `end`. `row` is the row's first pixel. */
void cegdraw_area_erase(surface *s, uint32_t row, int32_t x, int32_t end);

/* Must follow the last of those calls. */
void cegdraw_area_end(surface *s);

#endif
