/* What the calls that add shapes share. */
#ifndef DRAW_ADD_H
#define DRAW_ADD_H

#include "context.h"

/* In the coordinates of the screen, with their fraction. */
typedef struct {
    cegdraw_point least;
    cegdraw_point most;
} box;

#define EMPTY_BOX ((box){{INT32_MAX, INT32_MAX}, {INT32_MIN, INT32_MIN}})

void cegdraw_box_include(box *b, const cegdraw_point *point);

/* Begins the record of a shape whose path lies in that box; `shape` need not have its `pixels`.
 * Returns NULL if the shape cannot be seen, or if there is no room, which also clears `*fits`. */
void *cegdraw_begin_record(cegdraw *c, new_shape *shape, const box *b, bool *fits);

static inline void end_record(cegdraw *c, const void *added, const new_shape *shape) {
    if (c->end_shape) {
        c->end_shape(c, added, shape->painter);
    }
}

/* Adds a record that begins with these points, seen through `v` unless that is NULL. The rest of
 * the record, if `shape` has a greater size than the points need, is copied from `rest`. */
bool cegdraw_add_points(cegdraw *c, new_shape *shape, const view *v, const cegdraw_point *points,
                        size_t count, const void *rest);

static inline size_t points_size(size_t count) {
    return sizeof(points_record) + count * sizeof(cegdraw_point);
}

#endif
