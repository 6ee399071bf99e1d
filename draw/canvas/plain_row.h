/* Turns a row of a band that has no shading into words. */
#ifndef DRAW_CANVAS_PLAIN_ROW_H
#define DRAW_CANVAS_PLAIN_ROW_H

#include "state.h"

/* Must come before the rows of a render. */
void cegdraw_prepare_plain_rows(canvas_state *c);
/* The words take the place of the inks of the band's present row, from `left` to before `right`.
 * Each of those two is an end of the picture, or the middle of QUIET_PIXELS. */
void cegdraw_encode_plain_row(canvas_state *c, int32_t left, int32_t right);

#endif
