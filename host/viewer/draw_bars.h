/* The toolbar, the bar that plays and scrubs, and the status line. */
#ifndef VIEWER_DRAW_BARS_H
#define VIEWER_DRAW_BARS_H

#include "viewer/layout.h"

void draw_bars(const viewer_scene *s);

#endif
