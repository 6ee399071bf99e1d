/* The event view: marks on the raster, and the list beside it. */
#ifndef VIEWER_DRAW_HISTORY_H
#define VIEWER_DRAW_HISTORY_H

#include "viewer/layout.h"

#define INK_MODE UINT32_C(0xFFD58CFF)
#define INK_BLANKING UINT32_C(0xFF262B36)

void draw_history_marks(const viewer_scene *s);
void draw_history_panel(const viewer_scene *s);

#endif
