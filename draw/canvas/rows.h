/* The steps of rendering that rows with and without shading share. */
#ifndef DRAW_CANVAS_ROWS_H
#define DRAW_CANVAS_ROWS_H

#include "state.h"

/* The rows of the picture that the screen shows, which are fewer when it is zoomed. */
static inline row_range visible_rows(const canvas_state *c) {
    const int32_t count = (c->height + c->zoom.factor - 1) / c->zoom.factor;
    return (row_range){c->zoom.top, c->zoom.top + count};
}

/* Divides the spare memory for a render. */
void cegdraw_prepare_bands(canvas_state *c);
/* Makes the next cegdraw_select_row() draw a new band. */
static inline void forget_band(canvas_state *c) {
    c->band.target.clip.bottom = 0;
}
/* Makes the top row of `wanted` the band's present row. If the band ends above that, a new one is
 * drawn, with as much of `wanted` as there is memory for. */
void cegdraw_select_row(canvas_state *c, const rectangle *wanted);

/* Describes the canvas's blends, as far as `blends_end`, for the encoder. */
void cegdraw_make_job(const canvas_state *c, uint8_t *words, const cegdraw_blend *blends_end,
                      row_job *job);
/* The words as the screen gets them: these, or a zoomed copy. */
static INNER_LOOP uint8_t *zoomed(const canvas_state *c, uint8_t *words) {
    if (c->zoom.factor == 1) {
        return words;
    }
    c->zoom.row(c->method, words, c->width, c->zoom.left, c->zoom.factor, c->zoomed);
    return c->zoomed;
}

/* Passes those on, as the rows of the screen that show row `y` of the picture. */
void cegdraw_put_row(const canvas_state *c, int32_t y, const uint8_t *words);

#endif
