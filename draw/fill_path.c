/* A filled path becomes one polygon of several contours. It is flattened twice: to find its size,
 * and then into its record. */
#include "outline.h"
#include "shapes/painters.h"

typedef struct {
    outline_sink sink;
    cegdraw_point *points; /* NULL the first time */
    size_t count;
    box bounds;
} collector;

static void collect(outline_sink *sink, step_kind kind, const cegdraw_point *to) {
    collector *c = (collector *)(void *)sink;
    if (kind == STEP_CLOSE) {
        return;
    }
    const bool another = kind == STEP_MOVE && c->count > 0;
    if (c->points) {
        c->points[c->count] = (cegdraw_point){CONTOUR_END, 0};
        c->points[c->count + another] = *to;
    }
    c->count += 1U + another;
    cegdraw_box_include(&c->bounds, to);
}

bool cegdraw_fill_path(cegdraw *canvas, const cegdraw_path *path, cegdraw_fill_rule rule) {
    if (!canvas || !path || path->full) {
        return false;
    }
    collector c = {{collect, seen_box(canvas, 0), false}, NULL, 0, EMPTY_BOX};
    cegdraw_flatten_path(path, &canvas->view, &c.sink);
    new_shape shape = {.kind = RECORD_FILLED_POLYGON,
                       .flags = rule == CEGDRAW_EVEN_ODD ? FILL_EVEN_ODD : 0,
                       .painter = cegdraw_paint_polygon,
                       .size = points_size(c.count)};
    bool fits = true;
    points_record *added = cegdraw_begin_record(canvas, &shape, &c.bounds, &fits);
    if (added) {
        c.points = added->points;
        c.count = 0;
        cegdraw_flatten_path(path, &canvas->view, &c.sink);
        end_record(canvas, added, &shape);
    }
    return fits;
}
