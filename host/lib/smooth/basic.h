/* A short cut for a row of Basic-8 in which every blend is with the picture's background, as in
 * most line drawings. Register A holds the background all along. Each other pixel loads its colour
 * into B, and shows some sevenths of that:
 *
 *     pixel    background  background  2/7 red  red  3/7 blue  background
 *     A        loads it    loads it                            loads it
 *     B                                red      red  blue
 *
 * No word then depends on another, so the compiler can make many at once. */
#ifndef HOST_SMOOTH_BASIC_H
#define HOST_SMOOTH_BASIC_H

#include "steps/steps.h"

/* `row` has entries of the palette, and `covers` is from steps_covers(). The background is entry 0.
 * False if the row is not of that kind; `words` is then of no use. */
bool basic_write_on_background(const uint8_t *row, const steps_cover *covers, size_t width,
                               uint8_t *restrict words);

#endif
