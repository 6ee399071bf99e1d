/* Shading in Basic-8. Its 16 colours are too few for exact ramps, but each pixel can mix any two of
 * them. So shading is cut into short parts, and each is shown as mixes of the pair that suits it
 * best. */
#ifndef DRAW_CANVAS_PAIRS_H
#define DRAW_CANVAS_PAIRS_H

#include "shading.h"

/* Must be called before each render. */
void cegdraw_forget_pairs(const canvas_state *c);
/* Writes the words of the pixels from `x` to before `end`, which all have shading and are no
 * blends. Returns the entry that the last of them shows most of. */
uint8_t cegdraw_shade_by_pairs(shaded_row *row, int32_t x, int32_t end);
/* Writes the words of the blends that the row has listed so far, and empties that list. */
void cegdraw_write_basic_blends(shaded_row *row);

#endif
