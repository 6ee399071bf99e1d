/* The yardstick for speed: the routines of a textbook. They are Bresenham's lines, midpoint
 * circles, and polygons by scan lines. */
#ifndef DRAW_TESTS_DOS_PLAIN_H
#define DRAW_TESTS_DOS_PLAIN_H

#include "../shapes.h"

/* Clears the screen, which must be in VESA's mode 101h, and draws the shapes jagged. */
void draw_plain(const shape *shapes, uint32_t count);

#endif
