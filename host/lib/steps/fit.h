/* Estimates where the true edge passes through the middle of each step of a jagged one.
 *
 *     `-.._____
 *          `-..x           x  a fitted position, within half a pixel of its step
 *              |`-..____
 *                   `-..x
 *                       |`-..
 */
#ifndef HOST_STEPS_FIT_H
#define HOST_STEPS_FIT_H

#include <stdint.h>

/* `steps` has the position of each step along the edge, which the drawing rounded to whole pixels.
 * `fitted` gets the positions before rounding: on one line or parabola if they allow it, or else on
 * several. None moves by more than half a pixel. `count` is at least 2. */
void fit_steps(const int32_t *steps, int32_t count, float *fitted);

#endif
