#include "dashes.h"

#include "outline.h"
#include "shapes/painters.h"
#include "shapes/stroke.h"

enum {
    LONGEST_DASH = 1 << 26,
    SHORTEST_PATTERN = CEGDRAW_ONE / 2, /* finer dashes are drawn as a solid stroke */
    LONGEST_LINE = 256 * CEGDRAW_ONE,   /* longer ones are halved, to skip what cannot be seen */
    ARC_TOLERANCE = CEGDRAW_ONE / 24
};

typedef struct {
    outline_sink sink;
    cegdraw *context;
    box seen;
    bool fits;

    /* The polyline that is growing. It has no points in a gap. */
    cegdraw_point points[MOST_SPLIT_POINTS];
    uint32_t count;
    uint32_t flags;
    bool has_line;
    cegdraw_point at;

    /* The pattern, through the view. Its even parts are dashes. */
    int32_t lengths[2 * CEGDRAW_MAX_DASHES];
    uint32_t parts; /* 0 for a solid stroke */
    int32_t period;
    int32_t offset;
    uint32_t part;
    int32_t left; /* of that part */
} splitter;

/* ---- Polylines ---- */

static void flush(splitter *s, uint32_t end_flag) {
    if (s->has_line) {
        new_shape shape = {.kind = RECORD_POLYLINE,
                           .flags = s->flags | end_flag,
                           .painter = cegdraw_paint_polyline,
                           .size = points_size(s->count)};
        s->fits &= cegdraw_add_points(s->context, &shape, NULL, s->points, s->count, NULL);
    }
    s->has_line = false;
    s->count = 0;
    s->flags = 0;
}

/* Draws from s->at to there. */
static void extend(splitter *s, const cegdraw_point *to) {
    if (s->count == MOST_SPLIT_POINTS) {
        /* The next record takes over the last few lines. Otherwise a flat end might follow so soon
         * that this record's round end would stick out past it. */
        enum { TAKEN_OVER = 8 };
        const cegdraw_point *taken = s->points + MOST_SPLIT_POINTS - TAKEN_OVER;
        s->count -= TAKEN_OVER - 1;
        flush(s, JOINED_AT_END);
        memcpy(s->points, taken, TAKEN_OVER * sizeof *taken);
        s->count = TAKEN_OVER;
        s->flags = JOINED_AT_START;
    } else if (s->count == 0) {
        s->points[s->count++] = s->at;
    }
    s->points[s->count++] = *to;
    s->has_line = true;
}

/* ---- Dashes ---- */

static void next_part(splitter *s) {
    s->part = (s->part + 1) % s->parts;
    s->left = s->lengths[s->part];
}

/* Moves on in the pattern without drawing. */
static void skip(splitter *s, uint32_t length) {
    int32_t rest = (int32_t)(length % (uint32_t)s->period);
    while (rest > 0 && rest >= s->left) {
        rest -= s->left;
        next_part(s);
    }
    s->left -= rest;
}

/* NOLINTNEXTLINE(misc-no-recursion): at most 17 deep */
static void dash_line(splitter *s, const cegdraw_point *to) {
    const cegdraw_point ends[] = {s->at, *to};
    const uint32_t dx = gap_between(ends[0].x, to->x);
    const uint32_t dy = gap_between(ends[0].y, to->y);
    const bool unseen = cegdraw_all_outside(&s->seen, ends, 2);
    if ((dx | dy) >= (unseen ? UNIT : LONGEST_LINE)) {
        dash_line(s,
                  &(cegdraw_point){between(s->at.x, to->x, 1, 2), between(s->at.y, to->y, 1, 2)});
        dash_line(s, to);
        return;
    }
    /* With four more bits, so that the rounding of many short lines does not add up. */
    const uint32_t length = unseen && (dx | dy) >= LONGEST_LINE
                                ? cegdraw_length(dx, dy)
                                : (cegdraw_length(dx * 16, dy * 16) + 8) / 16;
    if (unseen) {
        flush(s, 0);
        skip(s, length);
        s->at = *to;
        return;
    }
    int32_t done = 0;
    while (s->left < (int32_t)length - done) {
        done += s->left;
        const cegdraw_point end = {between(ends[0].x, to->x, (uint32_t)done, length),
                                   between(ends[0].y, to->y, (uint32_t)done, length)};
        if (s->part % 2 == 0) {
            extend(s, &end);
            flush(s, 0);
        }
        s->at = end;
        next_part(s);
    }
    s->left -= (int32_t)length - done;
    if (s->part % 2 == 0) {
        extend(s, to);
    }
    s->at = *to;
}

/* ---- Outlines ---- */

static void take_step(outline_sink *sink, step_kind kind, const cegdraw_point *to) {
    splitter *s = (splitter *)(void *)sink;
    if (kind == STEP_MOVE) {
        flush(s, 0);
        s->part = 0;
        s->left = s->lengths[0];
        if (s->parts > 0) {
            skip(s, (uint32_t)s->offset);
        }
    } else if (s->parts > 0) {
        dash_line(s, to);
    } else {
        extend(s, to);
    }
    s->at = *to;
    if (kind == STEP_CLOSE) {
        /* A round end makes the corner, whatever the contour's start was. */
        s->flags |= s->parts > 0 ? 0 : JOINED_AT_START;
        flush(s, s->parts > 0 ? 0 : JOINED_AT_END);
    }
}

static void begin(splitter *s, cegdraw *c) {
    memset(s, 0, sizeof *s);
    s->context = c;
    s->fits = true;
    s->seen = seen_box(c, stroke_reach(c->pen.width) / 2 * 3);
    /* An odd number of lengths is used twice, so that dashes and gaps take turns. */
    s->parts = c->dash_count << c->dash_count % 2;
    for (uint32_t i = 0; i < s->parts; i++) {
        s->lengths[i] = cegdraw_view_length(&c->view, c->dashes[i % c->dash_count], LONGEST_DASH);
        s->period += s->lengths[i];
    }
    s->sink =
        (outline_sink){take_step, s->seen, !c->pen.round_ends && c->pen.width > 2 * CEGDRAW_ONE};
    if (s->period < SHORTEST_PATTERN) {
        s->parts = 0;
        return;
    }
    s->offset = cegdraw_view_length(&c->view, c->dash_offset, INT32_MAX) % s->period;
    s->offset += s->offset < 0 ? s->period : 0;
    /* Dashes need the true length even of curves that are not seen. */
    s->sink.seen = (box){{INT32_MIN, INT32_MIN}, {INT32_MAX, INT32_MAX}};
}

static bool finish(splitter *s) {
    flush(s, 0);
    return s->fits;
}

typedef struct {
    curve_sink sink;
    splitter *splitter;
} arc_walker;

static void take_chord(curve_sink *sink, const chord *c) {
    outline_sink *outline = &((arc_walker *)(void *)sink)->splitter->sink;
    if (c->first) {
        take_step(outline, STEP_MOVE, &c->from);
    }
    take_step(outline, STEP_LINE, &c->to);
}

bool cegdraw_split_stroke(cegdraw *c, record_kind kind, const void *shape, size_t count) {
    splitter s;
    begin(&s, c);
    if (kind == RECORD_ARC) {
        const arc_record *r = shape;
        /* A dash's flat ends are square to its lines, so a wide one needs finer lines. */
        arc_walker walker = {{take_chord,
                              s.sink.true_ends ? ARC_TOLERANCE / 4 : ARC_TOLERANCE,
                              {-EVERYWHERE, -EVERYWHERE},
                              {EVERYWHERE, EVERYWHERE}},
                             &s};
        cegdraw_flatten_arc(&walker.sink, &r->arc, &r->end);
        return finish(&s);
    }
    const cegdraw_point *points = shape;
    for (size_t i = 0; count > 0 && i < count + (kind == RECORD_POLYGON); i++) {
        cegdraw_point at = points[i % count];
        cegdraw_view_point(&c->view, &at);
        take_step(&s.sink, i == 0 ? STEP_MOVE : i < count ? STEP_LINE : STEP_CLOSE, &at);
    }
    return finish(&s);
}

bool cegdraw_stroke_path(cegdraw *canvas, const cegdraw_path *path) {
    if (!canvas || !path || path->full) {
        return false;
    }
    splitter s;
    begin(&s, canvas);
    cegdraw_flatten_path(path, &canvas->view, &s.sink);
    return finish(&s);
}

void cegdraw_set_dashes(cegdraw *canvas, const int32_t *lengths, size_t count, int32_t offset) {
    if (!canvas) {
        return;
    }
    canvas->split = cegdraw_split_stroke;
    canvas->dash_count = !lengths                     ? 0
                         : count < CEGDRAW_MAX_DASHES ? (uint32_t)count
                                                      : CEGDRAW_MAX_DASHES;
    canvas->dash_offset = offset;
    for (uint32_t i = 0; lengths && i < canvas->dash_count; i++) {
        canvas->dashes[i] = greater(lengths[i], 0);
    }
}
