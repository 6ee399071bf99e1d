/* Enlarges a row of words, so that each pixel shows just as it did. */
#ifndef DRAW_MIXING_ZOOM_H
#define DRAW_MIXING_ZOOM_H

#include "encode.h"

/* `words` has no loads. Both rows have `width` words, and `factor` is at least 2. */
void cegdraw_zoom_row(uint32_t method, const uint8_t *words, int32_t width, int32_t left,
                      int32_t factor, uint8_t *zoomed);

#endif
