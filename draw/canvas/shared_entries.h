/* Without palette loads, all rows share the free entries. */
#ifndef DRAW_CANVAS_SHARED_ENTRIES_H
#define DRAW_CANVAS_SHARED_ENTRIES_H

#include "state.h"

/* Chooses colours for them from all over the picture, so that the top rows do not take them all. */
void cegdraw_share_entries(canvas_state *c, row_range rows);

#endif
