/* One letter of a label, drawn with the drawing library's glyphs. */
#ifndef PLOT_LETTERS_H
#define PLOT_LETTERS_H

#include "plotter.h"

/* The vectors on the paper that a capital spans. */
typedef struct {
    cegdraw_point width;
    cegdraw_point stem; /* its height, as it leans */
} letter_shape;

/* The Unicode character for that byte in the character set that is in use, or 0. */
uint32_t character_of(const plotter *p, uint8_t byte);

/* `at` is a capital's lower left corner or, if `centred`, the middle of the letter's ink. What the
 * font cannot make is drawn as a box, and reported. */
void draw_letter(plotter *p, const letter_shape *shape, cegdraw_point at, uint32_t character,
                 bool centred);

#endif
