/* Strokes that are no wider than WIDEST_PROFILE. They are ink, and leave the ground as it is. */
#ifndef DRAW_SURFACE_THIN_H
#define DRAW_SURFACE_THIN_H

#include "../shapes/stroke.h"

/* A surface's `stroke_piece`. */
void cegdraw_thin_piece(const stroke *st, const cegdraw_point *from, const cegdraw_point *to);

#endif
