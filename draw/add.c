/* The calls that add polygons and ellipses. Each applies the view, and leaves out what misses the
 * canvas. */
#include "add.h"

#include "shapes/painters.h"
#include "shapes/stroke.h"

void cegdraw_box_include(box *b, const cegdraw_point *point) {
    b->least.x = lesser(b->least.x, point->x);
    b->least.y = lesser(b->least.y, point->y);
    b->most.x = greater(b->most.x, point->x);
    b->most.y = greater(b->most.y, point->y);
}

/* The first pixel that a stroke at `position` can touch, and the one after the last. */
static INNER_LOOP int32_t first_pixel(int32_t position, int32_t reach) {
    return (greater(position, reach) - reach) >> PIXEL_BITS;
}

static INNER_LOOP int32_t end_pixel(int32_t position, int32_t reach, int32_t limit) {
    return lesser(((lesser(position, UNIT) + reach) >> PIXEL_BITS) + 1, limit);
}

void *cegdraw_begin_record(cegdraw *c, new_shape *shape, const box *b, bool *fits) {
    const bool filled = shape->kind >= RECORD_FILLED_POLYGON;
    const bool curved = shape->kind == RECORD_TEXT; /* its pieces may lie a little outside */
    const int32_t reach = filled ? 0 : stroke_reach(c->pen.width) + curved * CEGDRAW_ONE / 4;
    rectangle *pixels = &shape->pixels;
    pixels->left = greater(first_pixel(b->least.x, reach), c->bounds.left);
    pixels->top = greater(first_pixel(b->least.y, reach), c->bounds.top);
    pixels->right = end_pixel(b->most.x, reach, c->bounds.right);
    pixels->bottom = end_pixel(b->most.y, reach, c->bounds.bottom);
    if (pixels->top >= pixels->bottom || pixels->left >= pixels->right ||
        (!filled && c->pen.width == 0)) {
        return NULL;
    }
    shape->size = (shape->size + RECORD_ALIGNMENT - 1) & (0 - (size_t)RECORD_ALIGNMENT);
    record *added = c->begin_shape(c, shape);
    if (!added) {
        *fits = false;
        return NULL;
    }
    added->top = (uint16_t)pixels->top;
    added->bottom = (uint16_t)pixels->bottom;
    added->quads = shape->size / 4 & ((1U << RECORD_SIZE_BITS) - 1);
    added->flags = shape->flags & 3U;
    added->kind = shape->kind & 7U;
    return added;
}

/* ---- Shapes of points ---- */

bool cegdraw_add_points(cegdraw *c, new_shape *shape, const view *v, const cegdraw_point *points,
                        size_t count, const void *rest) {
    enum { FEW = 4 };
    cegdraw_point seen[FEW + 1]; /* the first few need not go through the view twice */
    box bounds = EMPTY_BOX;
    for (size_t i = 0; i < count; i++) {
        cegdraw_point *point = &seen[i < FEW ? i : FEW];
        *point = points[i];
        if (v) {
            cegdraw_view_point(v, point);
        }
        cegdraw_box_include(&bounds, point);
    }
    const size_t rest_size = shape->size - points_size(count);
    bool fits = true;
    points_record *added = cegdraw_begin_record(c, shape, &bounds, &fits);
    if (added) {
        for (size_t i = 0; i < count; i++) {
            added->points[i] = i < FEW ? seen[i] : points[i];
            if (v && i >= FEW) {
                cegdraw_view_point(v, &added->points[i]);
            }
        }
        if (rest) {
            memcpy(added->points + count, rest, rest_size);
        }
        end_record(c, added, shape);
    }
    return fits;
}

static NOT_INLINE bool add_polygon(cegdraw *c, const cegdraw_point *points, size_t count,
                                   record_kind kind, record_painter painter) {
    if (!c || !points) {
        return c && count == 0;
    }
    if (c->stroke_at_once && kind != RECORD_FILLED_POLYGON &&
        c->stroke_at_once(c, points, count, kind == RECORD_POLYGON)) {
        return true;
    }
    if (c->split && kind != RECORD_FILLED_POLYGON &&
        (c->dash_count > 0 || count > MOST_SPLIT_POINTS)) {
        return c->split(c, kind, points, count);
    }
    new_shape shape;
    shape.kind = kind;
    shape.flags = 0;
    shape.painter = painter;
    shape.size = points_size(count);
    return cegdraw_add_points(c, &shape, &c->view, points, count, NULL);
}

bool cegdraw_polyline(cegdraw *canvas, const cegdraw_point *points, size_t count) {
    return add_polygon(canvas, points, count, RECORD_POLYLINE, cegdraw_paint_polyline);
}

bool cegdraw_line(cegdraw *canvas, int32_t x0, int32_t y0, int32_t x1, int32_t y1) {
    const cegdraw_point ends[] = {{x0, y0}, {x1, y1}};
    return cegdraw_polyline(canvas, ends, 2);
}

bool cegdraw_polygon(cegdraw *canvas, const cegdraw_point *points, size_t count) {
    return add_polygon(canvas, points, count, RECORD_POLYGON, cegdraw_paint_polyline);
}

bool cegdraw_fill_polygon(cegdraw *canvas, const cegdraw_point *points, size_t count) {
    return add_polygon(canvas, points, count, RECORD_FILLED_POLYGON, cegdraw_paint_polygon);
}

bool cegdraw_fill_rect(cegdraw *canvas, int32_t x, int32_t y, int32_t width, int32_t height) {
    const int32_t right = cegdraw_sum(x, width);
    const int32_t bottom = cegdraw_sum(y, height);
    const cegdraw_point corners[] = {{x, y}, {right, y}, {right, bottom}, {x, bottom}};
    return cegdraw_fill_polygon(canvas, corners, 4);
}

/* ---- Ellipses ---- */

typedef struct {
    cegdraw_point centre;
    cegdraw_point radii;
    int32_t start;
    int32_t sweep;
} arc_request;

static NOT_INLINE void radius_at(const view *v, const arc_request *a, int32_t angle,
                                 cegdraw_point *radius) {
    *radius = cegdraw_view_vector(v, cegdraw_cos(angle, a->radii.x), cegdraw_sin(angle, a->radii.y),
                                  CURVE_LIMIT);
}

/* How far an ellipse reaches on one axis, rounded well up. */
static NOT_INLINE int32_t extent_of(int32_t start, int32_t side) {
    const uint32_t length = cegdraw_length((uint32_t)magnitude(start), (uint32_t)magnitude(side));
    return (int32_t)(length + length / 4096 + CEGDRAW_ONE / 8);
}

static bool add_arc(cegdraw *c, record_kind kind, record_painter painter, const arc_request *a) {
    if (!c || (a->radii.x | a->radii.y) < 0) {
        return c != NULL;
    }
    const int32_t start = a->start % FULL_TURN;
    const int32_t sweep = clamp(a->sweep, -FULL_TURN, FULL_TURN);
    arc_record r;
    cegdraw_point *centre = &r.arc.centre;
    *centre = a->centre;
    cegdraw_view_point(&c->view, centre);
    centre->x = cegdraw_saturate(centre->x, CURVE_LIMIT);
    centre->y = cegdraw_saturate(centre->y, CURVE_LIMIT);
    radius_at(&c->view, a, start, &r.arc.start);
    radius_at(&c->view, a, start + (sweep < 0 ? -QUARTER_TURN : QUARTER_TURN), &r.arc.side);
    radius_at(&c->view, a, start + sweep, &r.end);
    r.arc.sweep = magnitude(sweep);
    if (kind == RECORD_ARC && c->dash_count > 0) {
        return c->split(c, kind, &r, 1);
    }
    const cegdraw_point extent = {extent_of(r.arc.start.x, r.arc.side.x),
                                  extent_of(r.arc.start.y, r.arc.side.y)};
    const box bounds = {{centre->x - extent.x, centre->y - extent.y},
                        {centre->x + extent.x, centre->y + extent.y}};
    new_shape shape = {.kind = kind, .painter = painter, .size = sizeof r};
    bool fits = true;
    arc_record *added = cegdraw_begin_record(c, &shape, &bounds, &fits);
    if (added) {
        r.header = added->header;
        *added = r;
        end_record(c, added, &shape);
    }
    return fits;
}

bool cegdraw_arc(cegdraw *canvas, int32_t x, int32_t y, int32_t radius_x, int32_t radius_y,
                 int32_t start, int32_t sweep) {
    const arc_request request = {{x, y}, {radius_x, radius_y}, start, sweep};
    return add_arc(canvas, RECORD_ARC, cegdraw_paint_arc, &request);
}

bool cegdraw_ellipse(cegdraw *canvas, int32_t x, int32_t y, int32_t radius_x, int32_t radius_y) {
    return cegdraw_arc(canvas, x, y, radius_x, radius_y, 0, FULL_TURN);
}

bool cegdraw_circle(cegdraw *canvas, int32_t x, int32_t y, int32_t radius) {
    return cegdraw_ellipse(canvas, x, y, radius, radius);
}

bool cegdraw_fill_ellipse(cegdraw *canvas, int32_t x, int32_t y, int32_t radius_x,
                          int32_t radius_y) {
    const arc_request request = {{x, y}, {radius_x, radius_y}, 0, FULL_TURN};
    return add_arc(canvas, RECORD_FILLED_ELLIPSE, cegdraw_paint_ellipse, &request);
}

bool cegdraw_fill_circle(cegdraw *canvas, int32_t x, int32_t y, int32_t radius) {
    return cegdraw_fill_ellipse(canvas, x, y, radius, radius);
}
