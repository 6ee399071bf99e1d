/* Building paths, and turning their curves into straight lines. */
#include "outline.h"

/* A path's point is a step_kind, or a control point of the curve to the next point that is not. */
enum { CONTROL_POINT = STEP_CLOSE + 1 };

enum {
    /* A line strays from its curve by at most 3/4 of this second difference of the curve's points.
     */
    FLAT_ENOUGH = CEGDRAW_ONE / 12,
    MOST_HALVINGS = 14,
    /* With true ends, a curve's first and last line are halved until they are this short. */
    END_LENGTH = CEGDRAW_ONE,
    BEZIER_LIMIT = 1 << 28
};

void cegdraw_path_init(cegdraw_path *path, cegdraw_path_point *points, size_t capacity) {
    if (path) {
        *path = (cegdraw_path){points, points ? capacity : 0, 0, false};
    }
}

static NOT_INLINE void append(cegdraw_path *path, int32_t x, int32_t y, uint32_t kind) {
    if (path && path->count < path->capacity) {
        path->points[path->count++] = (cegdraw_path_point){{x, y}, kind};
    } else if (path) {
        path->full = true;
    }
}

void cegdraw_move_to(cegdraw_path *path, int32_t x, int32_t y) {
    append(path, x, y, STEP_MOVE);
}

void cegdraw_line_to(cegdraw_path *path, int32_t x, int32_t y) {
    append(path, x, y, STEP_LINE);
}

void cegdraw_quad_to(cegdraw_path *path, int32_t x1, int32_t y1, int32_t x, int32_t y) {
    append(path, x1, y1, CONTROL_POINT);
    append(path, x, y, STEP_LINE);
}

void cegdraw_cubic_to(cegdraw_path *path, int32_t x1, int32_t y1, int32_t x2, int32_t y2, int32_t x,
                      int32_t y) {
    append(path, x1, y1, CONTROL_POINT);
    cegdraw_quad_to(path, x2, y2, x, y);
}

void cegdraw_close_path(cegdraw_path *path) {
    append(path, 0, 0, STEP_CLOSE);
}

static int32_t mean(int32_t a, int32_t b) {
    return (a >> 1) + (b >> 1) + (a & b & 1);
}

/* Between two control points, TrueType leaves out the point on the curve, which is their middle. */
void cegdraw_truetype_contour(cegdraw_path *path, const cegdraw_point *points, const uint8_t *flags,
                              size_t count) {
    if (!points || !flags || count == 0) {
        return;
    }
    const size_t last = count - 1;
    const cegdraw_point *a = &points[flags[0] & 1 && !(flags[last] & 1) ? 0 : last];
    const cegdraw_point *b = (flags[0] | flags[last]) & 1 ? a : points;
    const cegdraw_point start = {mean(a->x, b->x), mean(a->y, b->y)};
    cegdraw_move_to(path, start.x, start.y);
    for (size_t i = 0; i < count; i++) {
        const cegdraw_point *at = &points[i];
        append(path, at->x, at->y, flags[i] & 1 ? STEP_LINE : CONTROL_POINT);
        if (!(flags[i] & 1) && i == last) {
            cegdraw_line_to(path, start.x, start.y);
        } else if (!(flags[i] & 1) && !(flags[i + 1] & 1)) {
            cegdraw_line_to(path, mean(at->x, at[1].x), mean(at->y, at[1].y));
        }
    }
    cegdraw_close_path(path);
}

/* ---- Flattening ---- */

bool cegdraw_all_outside(const box *b, const cegdraw_point *points, uint32_t count) {
    box own = EMPTY_BOX;
    for (uint32_t i = 0; i < count; i++) {
        cegdraw_box_include(&own, &points[i]);
    }
    return own.most.x < b->least.x || own.least.x > b->most.x || own.most.y < b->least.y ||
           own.least.y > b->most.y;
}

static int32_t second_difference(const cegdraw_point *p) {
    return magnitude(p[0].x - 2 * p[1].x + p[2].x) + magnitude(p[0].y - 2 * p[1].y + p[2].y);
}

/* De Casteljau's halving of the cubic curve p[0..3]. The halves are p[0..3] and p[3..6]. It rounds
 * alike in both directions, so two shapes that share a curve get the same lines for it. */
static void halve(cegdraw_point *p) {
    p[6] = p[3];
    for (uint32_t axis = 0; axis < 2; axis++) {
        int32_t *at[7];
        for (uint32_t i = 0; i < 7; i++) {
            at[i] = axis ? &p[i].y : &p[i].x;
        }
        const int32_t first = *at[0] + *at[1];
        const int32_t middle = *at[1] + *at[2];
        const int32_t last = *at[2] + *at[3];
        *at[1] = (first + 1) >> 1;
        *at[2] = (first + middle + 2) >> 2;
        *at[3] = ((first + middle + 1) / 2 + (middle + last + 1) / 2 + 2) >> 2;
        *at[4] = (middle + last + 2) >> 2;
        *at[5] = (last + 1) >> 1;
    }
}

/* `stack` begins with the curve's four points, from its end back to its start. Each halving leaves
 * the later half in its place, and puts the earlier half on top. */
static void flatten_cubic(cegdraw_point *stack, outline_sink *sink) {
    uint8_t halvings[MOST_HALVINGS + 1] = {0};
    bool first = true;
    for (int32_t top = 0; top >= 0;) {
        cegdraw_point *p = stack + (ptrdiff_t)3 * top;
        const bool long_end = sink->true_ends && (first || top == 0) &&
                              magnitude(p[0].x - p[3].x) + magnitude(p[0].y - p[3].y) > END_LENGTH;
        if (halvings[top] < MOST_HALVINGS && !cegdraw_all_outside(&sink->seen, p, 4) &&
            (long_end || greater(second_difference(p), second_difference(p + 1)) > FLAT_ENOUGH)) {
            halve(p);
            halvings[top + 1] = ++halvings[top];
            top++;
        } else {
            sink->step(sink, STEP_LINE, p);
            first = false;
            top--;
        }
    }
}

/* `points` are the start, one or two control points, and the end. */
static void flatten_curve(const cegdraw_point *points, uint32_t count, outline_sink *sink) {
    cegdraw_point stack[3 * MOST_HALVINGS + 4];
    for (uint32_t i = 0; i < 4; i++) {
        const cegdraw_point *point = &points[count == 3 && i >= 2 ? i - 1 : i];
        stack[3 - i].x = cegdraw_saturate(point->x, BEZIER_LIMIT - 1);
        stack[3 - i].y = cegdraw_saturate(point->y, BEZIER_LIMIT - 1);
    }
    /* A quadratic curve is a cubic one whose controls are two thirds of the way to its own. */
    for (uint32_t i = 1; count == 3 && i <= 2; i++) {
        const cegdraw_point *end = &stack[i == 1 ? 0 : 3];
        stack[i].x += (end->x - stack[i].x) / 3;
        stack[i].y += (end->y - stack[i].y) / 3;
    }
    flatten_cubic(stack, sink);
}

void cegdraw_flatten_path(const cegdraw_path *path, const view *v, outline_sink *sink) {
    cegdraw_point start = {0, 0}; /* of the contour */
    cegdraw_point points[4];      /* the last point on the path, and those that have come since */
    uint32_t count = 0;           /* 0 while no contour is open */
    for (size_t i = 0; i < path->count; i++) {
        const uint32_t kind = path->points[i].kind;
        cegdraw_point at = path->points[i].at;
        cegdraw_view_point(v, &at);
        if (kind == STEP_CLOSE) {
            if (count > 0) {
                sink->step(sink, STEP_CLOSE, &start);
            }
            count = 0;
            continue;
        }
        /* After a closed contour, a line goes on from its start, as in SVG. */
        if (kind == STEP_MOVE || count == 0) {
            points[0] = start = kind == STEP_MOVE || i == 0 ? at : start;
            count = 1;
            sink->step(sink, STEP_MOVE, &start);
        }
        if (kind == CONTROL_POINT && count < 3) {
            points[count++] = at;
        } else if (kind == STEP_LINE) {
            points[count++] = at;
            if (count == 2) {
                sink->step(sink, STEP_LINE, &at);
            } else {
                flatten_curve(points, count, sink);
            }
            points[0] = at;
            count = 1;
        }
    }
}
