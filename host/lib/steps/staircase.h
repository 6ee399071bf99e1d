/* Follows a boundary between contrasting colours, for as long as it goes down and to one side.
 *
 *   x,y
 *    |                     runs[0] = 2    vertical
 *    |_____    above       runs[1] = 5    horizontal
 *         C|___            runs[2] = 1
 *             C|           runs[3] = 3
 *    below     |_          runs[4] = 2, and so on
 *
 * The boundary lies between pixels. Each pixel C is a corner: it contrasts with the pixel above it
 * and with the one at its side. */
#ifndef HOST_STEPS_STAIRCASE_H
#define HOST_STEPS_STAIRCASE_H

#include "steps/planes.h"

typedef struct {
    int32_t x; /* it begins at the top left of this pixel */
    int32_t y;
    int32_t side; /* 1 if it goes to the right, as in the drawing, and -1 to the left */
    int32_t count;
    int32_t *runs; /* their lengths. Only the first can be 0. */
} staircase;

/* The side to which a corner's staircase goes. */
enum { CORNER_RIGHT = 1, CORNER_LEFT = 2 };

/* Sets CORNER_* flags for each pixel of a row. A corner's contrast must exceed the pixel's value in
 * `thresholds`. `width` is rounded up to a multiple of 16. */
void staircase_find_corners(const steps_planes *planes, int32_t y, int32_t width,
                            const uint8_t *thresholds, uint8_t *flags);

/* Follows the staircase whose first corner is at x and y. The caller sets its `side`, and gives
 * `runs` room for the picture's width and height together, and two more. `passed` has the layout of
 * planes->entries, and gets the flag of each later corner. False if there is none after all. */
bool staircase_follow(const steps_planes *planes, int32_t x, int32_t y, uint8_t *passed,
                      staircase *stairs);

#endif
