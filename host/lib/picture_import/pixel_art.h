/* Encodes a screenshot or other pixel art with its stair steps smoothed, as `cegbox --smooth` does.
 */
#ifndef HOST_CONVERT_PIXEL_ART_H
#define HOST_CONVERT_PIXEL_ART_H

#include "photo_encoder/encoder.h"

/* `mode` is 5, 13, or 0 for the first of those that has enough colours. Sets the result's mode,
 * palette and words. If the picture has too many colours for mode 13, the words stay NULL, which is
 * no error unless mode 5 was asked for. */
bool pixel_art_smooth(const encoder_picture *picture, uint32_t mode, encoder_result *result,
                      host_error *error);

#endif
