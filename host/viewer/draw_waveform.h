/* The chosen scan line's output currents, each under its own pixel of the picture. */
#ifndef VIEWER_DRAW_WAVEFORM_H
#define VIEWER_DRAW_WAVEFORM_H

#include "viewer/layout.h"

void draw_waveform(const viewer_scene *s);

#endif
