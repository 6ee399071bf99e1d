/* What a picture loses when the chip's shades take the place of its colours. A small error in a
 * flat colour is hard to see. In a gradient it is easy, because the gradient turns into bands:
 *
 *     the program's colours    0   4   8  12  16  20  24  28
 *     the chip's shades        0   0   0  23  23  23  23  31
 *                              |_______|^
 *                               a band  a false edge
 */
#ifndef HOST_SMOOTH_LOSS_H
#define HOST_SMOOTH_LOSS_H

#include "smooth/colours.h"

/* The visible part of the squared error, summed over the picture's pixels. For each colour in the
 * list, `shown` has its shade and `areas` its number of pixels. */
uint64_t loss_measure(const colour_list *list, const uint32_t *shown, const uint32_t *areas);

#endif
