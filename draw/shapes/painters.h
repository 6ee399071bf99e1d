/* For each kind of record, its record_painter. */
#ifndef DRAW_SHAPES_PAINTERS_H
#define DRAW_SHAPES_PAINTERS_H

#include "record.h"

/* Polylines and the outlines of polygons. */
void cegdraw_paint_polyline(target *t, const record *shape, const pen *p);
void cegdraw_paint_arc(target *t, const record *shape, const pen *p);
void cegdraw_paint_text(target *t, const record *shape, const pen *p);
/* Filled polygons and shaded triangles. */
void cegdraw_paint_polygon(target *t, const record *shape, const pen *p);
void cegdraw_paint_ellipse(target *t, const record *shape, const pen *p);

#endif
