/* The part of the paper that is on the screen, drawn on a surface in Basic-8. */
#ifndef PLOT_SCREEN_H
#define PLOT_SCREEN_H

#include "hpgl/hpgl.h"

typedef struct {
    hpgl_box ink;          /* what fills the screen at a zoom of 1 */
    cegdraw_point centre;  /* the point of the paper that is in the middle */
    int32_t zoom;          /* 1 to MOST_ZOOM */
    int32_t quarter_turns; /* clockwise */
    bool white;            /* the paper is */
    bool jagged;
} view;

enum { MOST_ZOOM = 1024 };

/* False if there is too little memory. The screen has 1024 x 768 pixels if `large`, or else
 * 640 x 480, or else the most that the card has. `flags` are those of dos_ceg_open(). */
bool screen_open(bool large, uint32_t flags);

void view_fit(view *v);
/* Moves by quarters of the screen, but keeps the centre on the drawing. */
void view_pan(view *v, int32_t right, int32_t up);

/* Clears the screen, and returns where to draw. */
const hpgl_output *screen_begin(const view *v);
/* Writes lines of text on a band along the bottom. */
void screen_caption(const view *v, const char *text);

#endif
