#include "painters.h"

#include "fill.h"
#include "font.h"
#include "stroke.h"

/* The longest bulge of a curve from a straight piece of it. */
enum {
    FILL_TOLERANCE = CEGDRAW_ONE / 32,
    ARC_TOLERANCE = CEGDRAW_ONE / 8,
    TEXT_TOLERANCE = CEGDRAW_ONE / 4
};

/* A flat end is square to the first part of the stroke that is at least this long. */
enum { SHORTEST_HEADING = CEGDRAW_ONE / 4 };

static const cegdraw_point *points_of(const record *shape) {
    return ((const points_record *)(const void *)shape)->points;
}

static const cegdraw_point *last_point_of(const record *shape) {
    const uint32_t count =
        (record_size(shape) - (uint32_t)sizeof *shape) / (uint32_t)sizeof(cegdraw_point);
    return points_of(shape) + (shape->kind == RECORD_TRIANGLE ? 2 : count - 1);
}

static INNER_LOOP bool is_same(const cegdraw_point *a, const cegdraw_point *b) {
    return a->x == b->x && a->y == b->y;
}

/* ---- Polylines ---- */

/* The flat end at `at`, of a polyline that goes on from there by `step` as far as `last`. Returns
 * false if the polyline has no length. */
static INNER_LOOP bool find_flat_end(flat_end *end, const cegdraw_point *at,
                                     const cegdraw_point *last, ptrdiff_t step) {
    end->at = *at;
    end->heading = (cegdraw_point){0, 0};
    while (at != last) {
        at += step;
        end->heading =
            (cegdraw_point){(at->x >> 1) - (end->at.x >> 1), (at->y >> 1) - (end->at.y >> 1)};
        if ((magnitude(end->heading.x) | magnitude(end->heading.y)) >= SHORTEST_HEADING / 2) {
            return true;
        }
    }
    return (end->heading.x | end->heading.y) != 0;
}

/* A quick way for a single line with flat ends. */
static INNER_LOOP void stroke_line(stroke *s, const cegdraw_point ends[2]) {
    const int32_t x = (ends[1].x >> 1) - (ends[0].x >> 1);
    const int32_t y = (ends[1].y >> 1) - (ends[0].y >> 1);
    s->ends[0] = (flat_end){ends[0], {x, y}};
    s->ends[1] = (flat_end){ends[1], {-x, -y}};
    s->caps[0] = s->caps[1] = CAP_FLAT;
    if ((x | y) != 0) {
        s->target->stroke_piece(s, &ends[0], &ends[1]);
    }
}

FAST void cegdraw_paint_polyline(target *t, const record *shape, const pen *p) {
    const cegdraw_point *const first = points_of(shape);
    const cegdraw_point *last = last_point_of(shape);
    const bool closed = shape->kind == RECORD_POLYGON;
    const uint32_t round = closed || p->round_ends ? JOINED_AT_START | JOINED_AT_END : shape->flags;
    stroke s;
    s.target = t;
    s.width = p->width;
    s.bend = 0;
    s.flat[0] = !(round & JOINED_AT_START);
    s.flat[1] = !(round & JOINED_AT_END);
    if (USUALLY(last == first + 1 && round == 0)) {
        stroke_line(&s, first);
        return;
    }
    if ((s.flat[0] && !find_flat_end(&s.ends[0], first, last, 1)) ||
        (s.flat[1] && !find_flat_end(&s.ends[1], last, first, -1))) {
        return;
    }
    while (last > first && is_same(last, last - 1)) {
        last--;
    }
    /* At a corner, the piece that arrives draws the round join. */
    s.caps[0] = s.flat[0] ? CAP_FLAT : CAP_ROUND;
    s.caps[1] = CAP_ROUND;
    for (const cegdraw_point *point = first; point < last; point++) {
        if (!is_same(point, point + 1)) {
            s.caps[1] = s.flat[1] && point + 1 == last ? CAP_FLAT : CAP_ROUND;
            t->stroke_piece(&s, point, point + 1);
            s.caps[0] = CAP_JOINT;
        }
    }
    if (last == first || (closed && !is_same(last, first))) {
        t->stroke_piece(&s, last, first);
    }
}

/* ---- Stroked curves ---- */

typedef struct {
    curve_sink sink;
    stroke stroke;
    cap caps[2];   /* of the whole curve */
    int32_t shift; /* how far each chord moves towards the top of its bulge, in 64ths */
} curve_stroke;

/* A chord fits a long arc best two thirds of the way to the top of its bulge. A letter's short
 * curves must also meet its straight lines, so theirs move less. */
enum { ARC_SHIFT = 43, TEXT_SHIFT = 34 };

static void stroke_chord(curve_sink *sink, const chord *c) {
    curve_stroke *curve = (curve_stroke *)(void *)sink;
    stroke *s = &curve->stroke;
    const cegdraw_point shift = {c->bulge.x * curve->shift >> 6, c->bulge.y * curve->shift >> 6};
    const cegdraw_point from = {c->from.x + shift.x, c->from.y + shift.y};
    const cegdraw_point to = {c->to.x + shift.x, c->to.y + shift.y};
    s->caps[0] = c->first ? curve->caps[0] : CAP_JOINT;
    s->caps[1] = c->last ? curve->caps[1] : CAP_JOINT;
    s->bend = magnitude(c->bulge.x) + magnitude(c->bulge.y) + 1;
    s->target->stroke_piece(s, &from, &to);
}

static void begin_curves(curve_stroke *curve, target *t, int32_t width, int32_t tolerance) {
    const int32_t reach = stroke_reach(width) + tolerance;
    curve->sink =
        (curve_sink){stroke_chord,
                     tolerance,
                     {t->clip.left * CEGDRAW_ONE - reach, t->clip.top * CEGDRAW_ONE - reach},
                     {t->clip.right * CEGDRAW_ONE + reach, t->clip.bottom * CEGDRAW_ONE + reach}};
    curve->stroke.target = t;
    curve->stroke.width = width;
    curve->stroke.flat[0] = curve->stroke.flat[1] = false;
}

static NOT_INLINE int32_t heading_at_end(int32_t start, int32_t side, int32_t sweep) {
    return cegdraw_sin(sweep, start) - cegdraw_cos(sweep, side);
}

void cegdraw_paint_arc(target *t, const record *shape, const pen *p) {
    const arc_record *r = (const arc_record *)(const void *)shape;
    const arc *a = &r->arc;
    curve_stroke curve;
    begin_curves(&curve, t, p->width, ARC_TOLERANCE);
    curve.shift = ARC_SHIFT;
    const bool whole = a->sweep == FULL_TURN;
    curve.caps[0] = curve.caps[1] = whole ? CAP_JOINT : p->round_ends ? CAP_ROUND : CAP_FLAT;
    if (curve.caps[0] == CAP_FLAT) {
        stroke *s = &curve.stroke;
        s->flat[0] = s->flat[1] = true;
        s->ends[0] = (flat_end){{a->centre.x + a->start.x, a->centre.y + a->start.y}, a->side};
        s->ends[1] = (flat_end){{a->centre.x + r->end.x, a->centre.y + r->end.y},
                                {heading_at_end(a->start.x, a->side.x, a->sweep),
                                 heading_at_end(a->start.y, a->side.y, a->sweep)}};
    }
    cegdraw_flatten_arc(&curve.sink, a, &r->end);
}

/* ---- Text ---- */

/* Where the font's units lie on the screen. The vectors have `bits` of extra fraction. */
typedef struct {
    curve_stroke curve;
    cegdraw_point origin; /* of the present glyph */
    cegdraw_point right;
    cegdraw_point up;
    int32_t bits;
} typesetter;

static NOT_INLINE void place(const typesetter *t, int32_t x, int32_t y, cegdraw_point *point) {
    point->x = t->origin.x + ((t->right.x * x + t->up.x * y + (1 << TEXT_BITS) / 2) >> t->bits);
    point->y = t->origin.y + ((t->right.y * x + t->up.y * y + (1 << TEXT_BITS) / 2) >> t->bits);
}

static NOT_INLINE void draw_glyph(typesetter *t, const uint8_t *glyph) {
    stroke *s = &t->curve.stroke;
    cegdraw_point from = t->origin;
    cegdraw_point control = from;
    cegdraw_point to;
    bool curved = false;
    int32_t from_x = 0;
    int32_t from_y = 0;
    const uint8_t *const end = glyph + GLYPH_POINTS + glyph[GLYPH_BYTES];
    for (const uint8_t *point = glyph + GLYPH_POINTS; point < end; point += 2) {
        const int32_t kind = point[0] / FONT_X_LIMIT;
        const int32_t x = point[0] % FONT_X_LIMIT + glyph[GLYPH_LEFT];
        const int32_t y = point[1] % FONT_CONTROL + FONT_BOTTOM;
        place(t, x, y, &to);
        if (point[1] >= FONT_CONTROL) {
            control = to;
            curved = true;
            continue;
        }
        if (kind >= FONT_LEVEL_CURVE) {
            const bool level = kind == FONT_LEVEL_CURVE;
            place(t, level ? x : from_x, level ? from_y : y, &control);
            curved = true;
        }
        /* A level curve ends upright, so an upright curve goes on from it without a corner. */
        const bool smooth = point + 2 < end &&
                            kind + point[2] / FONT_X_LIMIT == FONT_LEVEL_CURVE + FONT_UPRIGHT_CURVE;
        t->curve.caps[1] = smooth ? CAP_JOINT : CAP_ROUND;
        const int32_t bend_y = curved ? control.y : to.y;
        if (greater(greater(from.y, to.y), bend_y) < t->curve.sink.least.y ||
            lesser(lesser(from.y, to.y), bend_y) > t->curve.sink.most.y) {
            /* This part of the glyph misses the rows that are being drawn. */
        } else if (curved) {
            const arc quarter = {{from.x + to.x - control.x, from.y + to.y - control.y},
                                 {control.x - to.x, control.y - to.y},
                                 {control.x - from.x, control.y - from.y},
                                 QUARTER_TURN};
            cegdraw_flatten_arc(&t->curve.sink, &quarter, &quarter.side);
        } else if (kind != FONT_MOVE) {
            s->caps[0] = t->curve.caps[0];
            s->caps[1] = CAP_ROUND;
            s->bend = 0;
            s->target->stroke_piece(s, &from, &to);
        }
        t->curve.caps[0] = kind == FONT_MOVE ? CAP_ROUND : CAP_JOINT;
        curved = false;
        from = to;
        from_x = x;
        from_y = y;
    }
}

/* Where a glyph's origin must lie on one axis of the screen, if its box is to meet the clip. The
 * positions have TEXT_BITS of extra fraction. */
typedef struct {
    int64_t position; /* of the next glyph, from the least such place */
    uint64_t range;
    int32_t least;
} text_axis;

static NOT_INLINE void begin_axis(text_axis *a, int32_t origin, int32_t right, int32_t up,
                                  const cegdraw_point *clip) {
    const int32_t across = (right >> TEXT_BITS) * FONT_WIDEST;
    const int32_t top = (up >> TEXT_BITS) * FONT_TOP;
    const int32_t bottom = (up >> TEXT_BITS) * FONT_BOTTOM;
    a->least = clip->x - CEGDRAW_ONE / 4 - greater(across, 0) - greater(top, bottom);
    const int32_t most = clip->y + CEGDRAW_ONE / 4 - lesser(across, 0) - lesser(top, bottom);
    a->range = (uint64_t)(uint32_t)(most - a->least) << TEXT_BITS;
    a->position = ((int64_t)origin - a->least) * (1 << TEXT_BITS);
}

void cegdraw_paint_text(target *t, const record *shape, const pen *p) {
    const text_record *r = (const text_record *)(const void *)shape;
    typesetter setter;
    begin_curves(&setter.curve, t, p->width, TEXT_TOLERANCE);
    setter.curve.shift = TEXT_SHIFT;
    const curve_sink *sink = &setter.curve.sink;
    /* Huge text gives up the extra fraction, so that place() cannot overflow. */
    const int32_t size =
        magnitude(r->right.x) | magnitude(r->right.y) | magnitude(r->up.x) | magnitude(r->up.y);
    const int32_t lost = size < 1 << 23 ? 0 : TEXT_BITS - 1;
    setter.right = (cegdraw_point){r->right.x >> lost, r->right.y >> lost};
    setter.up = (cegdraw_point){r->up.x >> lost, r->up.y >> lost};
    setter.bits = TEXT_BITS - lost;
    text_axis x;
    text_axis y;
    begin_axis(&x, r->origin.x, r->right.x, r->up.x, &(cegdraw_point){sink->least.x, sink->most.x});
    begin_axis(&y, r->origin.y, r->right.y, r->up.y, &(cegdraw_point){sink->least.y, sink->most.y});
    for (const char *at = r->text; *at; at++) {
        const uint8_t *glyph = cegdraw_glyph((uint8_t)*at);
        if ((uint64_t)y.position <= y.range && (uint64_t)x.position <= x.range) {
            setter.origin.x = x.least + (int32_t)(x.position >> TEXT_BITS);
            setter.origin.y = y.least + (int32_t)(y.position >> TEXT_BITS);
            draw_glyph(&setter, glyph);
        } else if ((uint64_t)y.position > y.range && (y.position < 0) == (r->right.y < 0)) {
            break; /* the rest of the line only goes further from the rows */
        }
        x.position += product(r->right.x, glyph[GLYPH_ADVANCE]);
        y.position += product(r->right.y, glyph[GLYPH_ADVANCE]);
    }
}

/* ---- Fills ---- */

static void polygon_outline(fill *f, const record *shape) {
    const cegdraw_point *const last = last_point_of(shape);
    const cegdraw_point *start = points_of(shape); /* of the contour */
    const int32_t top = f->top * CEGDRAW_ONE;
    const int32_t bottom = f->bottom * CEGDRAW_ONE;
    for (const cegdraw_point *from = start; from <= last; from++) {
        if (from != last && from[1].x != CONTOUR_END) {
            if (from->y > top ? from->y < bottom || from[1].y < bottom : from[1].y > top) {
                cegdraw_fill_edge(f, from, from + 1);
            }
            continue;
        }
        cegdraw_fill_edge(f, from, start);
        if (from++ == last) {
            return;
        }
        start = from + 1;
    }
}

void cegdraw_paint_polygon(target *t, const record *shape, const pen *p) {
    (void)p;
    cegdraw_fill(t, shape, polygon_outline);
}

static void fill_chord(curve_sink *sink, const chord *c) {
    cegdraw_fill_edge((fill *)(void *)sink, &c->from, &c->to);
}

static void ellipse_outline(fill *f, const record *shape) {
    const arc_record *r = (const arc_record *)(const void *)shape;
    f->sink = (curve_sink){fill_chord,
                           FILL_TOLERANCE,
                           {-EVERYWHERE, f->top * CEGDRAW_ONE},
                           {EVERYWHERE, f->bottom * CEGDRAW_ONE}};
    cegdraw_flatten_arc(&f->sink, &r->arc, &r->end);
}

void cegdraw_paint_ellipse(target *t, const record *shape, const pen *p) {
    (void)p;
    cegdraw_fill(t, shape, ellipse_outline);
}
