/* Dithers a picture to the chip's levels. They are linear, so the darkest show as 0, 23 and 31, and
 * shadows would have bands without this. */
#ifndef HOST_ENCODER_DITHER_H
#define HOST_ENCODER_DITHER_H

#include "photo_encoder/rgb.h"

/* How the screen turns codes into light. */
typedef enum {
    DITHER_FOR_SRGB,
    DITHER_FOR_CRT /* the data sheet's exponent of 2.3 */
} dither_screen;

/* Gives `to` a picture of codes that the chip can show, which from a step back has the light of
 * `from`. The caller frees its pixels. Returns false if out of memory. */
bool dither_levels(const encoder_picture *from, dither_screen screen, encoder_picture *to);

#endif
