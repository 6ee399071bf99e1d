/* An outline is a shape as contours of straight lines, in the coordinates of the screen. */
#ifndef DRAW_OUTLINE_H
#define DRAW_OUTLINE_H

#include "add.h"

typedef enum {
    STEP_MOVE, /* begins a contour */
    STEP_LINE,
    STEP_CLOSE /* a line back to the contour's first point, which ends it */
} step_kind;

/* Takes an outline, a point at a time. */
typedef struct outline_sink {
    void (*step)(struct outline_sink *sink, step_kind kind, const cegdraw_point *to);
    box seen;       /* a curve that lies wholly outside may come as one line */
    bool true_ends; /* a curve's first and last line must be short, to have its true direction */
} outline_sink;

/* Passes on a path through that view. */
void cegdraw_flatten_path(const cegdraw_path *path, const view *v, outline_sink *sink);

/* The box in which a path must lie to touch the canvas, if it reaches so far from itself. */
static inline box seen_box(const cegdraw *c, int32_t reach) {
    return (box){{c->bounds.left * CEGDRAW_ONE - reach, c->bounds.top * CEGDRAW_ONE - reach},
                 {c->bounds.right * CEGDRAW_ONE + reach, c->bounds.bottom * CEGDRAW_ONE + reach}};
}

/* Whether all of those points lie beyond one side of the box. */
bool cegdraw_all_outside(const box *b, const cegdraw_point *points, uint32_t count);

#endif
