/* Cutting a stroke into dashes, and into polylines that are short enough for a small buffer. */
#ifndef DRAW_DASHES_H
#define DRAW_DASHES_H

#include "context.h"

/* For `split` in context.h. `shape` is `count` points that have not been through the view, for
 * RECORD_POLYLINE and RECORD_POLYGON; or an arc_record, for RECORD_ARC. */
bool cegdraw_split_stroke(cegdraw *c, record_kind kind, const void *shape, size_t count);

#endif
