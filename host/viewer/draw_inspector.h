/* Why the chosen pixel has its colour, and the palette as it stood there. */
#ifndef VIEWER_DRAW_INSPECTOR_H
#define VIEWER_DRAW_INSPECTOR_H

#include "viewer/layout.h"

void draw_inspector(const viewer_scene *s);

#endif
