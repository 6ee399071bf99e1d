/* Measures the contrast between neighbouring pixels, and from that, where the picture has a dither
 * or a texture. */
#ifndef HOST_STEPS_CONTRAST_H
#define HOST_STEPS_CONTRAST_H

#include "steps/planes.h"

enum {
    TEXTURE_WINDOW = 16,  /* a texture is looked for in a square of this many pixels each way */
    TEXTURE_CHANGES = 100 /* it has more changes than this in 256 pairs: about 40% */
};

/* Fills in planes->with_upper, with_left and thresholds. It leaves their margins, which must be
 * zero. */
void contrast_measure(const steps_planes *planes, int32_t width, int32_t rows);

/* Looks at 256 pairs of neighbours in the square around the pixel at the offset `middle`, and
 * counts those whose contrast is above `limit`. One thin line makes about 32. */
int32_t contrast_count_changes(const steps_planes *planes, ptrdiff_t middle, uint8_t limit);

/* The highest threshold of the four squares that are nearest to the pixel at the offset `at`. */
uint8_t contrast_threshold_near(const steps_planes *planes, ptrdiff_t at);

#endif
