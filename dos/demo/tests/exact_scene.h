/* The exact picture of one of the demo's scenes. The scenes are compiled for this computer, and
 * draw on a stand-in for the drawing library that works in floating point. */
#ifndef DEMO_TESTS_EXACT_SCENE_H
#define DEMO_TESTS_EXACT_SCENE_H

#include "../demo.h"
#include "commands.h"

enum { SHOWN_DOUBLED = 1 /* as 320 x 240 */, SHOWN_WITHOUT_LOADS = 2, SHOWN_JAGGED = 4 };

/* Fails if the screenshot lacks the scene's text, or has anything where no shape is. Returns the
 * mean error of shaded solids in sRGB codes, or if there are none, the RMS error of coverage. */
double exact_scene_error(const scene *s, pose turned, image shown, uint32_t how);

#endif
