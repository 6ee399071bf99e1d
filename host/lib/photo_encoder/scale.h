/* Changes a picture's size. */
#ifndef HOST_ENCODER_SCALE_H
#define HOST_ENCODER_SCALE_H

#include "photo_encoder/rgb.h"

/* The largest size within the box that has the picture's shape, where the result's pixels are
 * `tallness` times as tall as the picture's, for the same width. Its `pixels` are NULL. */
encoder_picture encoder_fit(const encoder_picture *picture, uint32_t width, uint32_t rows,
                            double tallness);
/* Scales to the size in `to`, and allocates its pixels for the caller to free. Returns false if out
 * of memory. */
bool encoder_scale(const encoder_picture *from, encoder_picture *to);

#endif
