/* A surface's memory and its calls. It takes one shape at a time, and draws it at once. */
#include "../dashes.h"
#include "areas.h"
#include "call_painter.h"
#include "thin.h"

enum { ALIGNMENT = _Alignof(surface), MOST_PITCH = 4 * CEGDRAW_MAX_SIZE };

/* What CEGDRAW_SURFACE_MEMORY() counts: a cell for each pixel of a row, and a fixed part. */
_Static_assert(CEGDRAW_SURFACE_MEMORY(1) - CEGDRAW_SURFACE_MEMORY(0) == sizeof(fill_cell) &&
                   sizeof(surface) <= CEGDRAW_SURFACE_MEMORY(0) / 4,
               "CEGDRAW_SURFACE_MEMORY() is too small");

static record *begin_shape(cegdraw *c, const new_shape *shape) {
    const surface *s = surface_of(&c->target);
    return shape->size <= s->record_room && shape->kind != RECORD_TRIANGLE ? s->record : NULL;
}

static INNER_LOOP void begin_drawing(surface *s) {
    s->ink = INK;
    if (!s->erasing) {
        s->ink |= cegdraw_colours_find(&s->colours, &s->pixels.source, s->context.colour);
    }
    s->bare = !s->has_grounds && s->ink != INK;
    pixels_begin(&s->pixels);
}

static INNER_LOOP void end_drawing(surface *s) {
    if (s->row.next != UINT32_MAX) {
        cegdraw_area_end(s);
    }
}

static void end_shape(cegdraw *c, const record *shape, record_painter painter) {
    surface *s = surface_of(&c->target);
    c->target.stroke_piece =
        c->pen.width <= WIDEST_PROFILE ? cegdraw_thin_piece : cegdraw_area_piece;
    begin_drawing(s);
    cegdraw_call_painter(c, shape, painter);
    end_drawing(s);
}

/* cegdraw_view_point(), with no call for a view that changes nothing. That saves 2% of a line. */
static INNER_LOOP cegdraw_point seen(const view *v, cegdraw_point point) {
    if (v->origin.x | v->origin.y | v->sine | (v->cosine ^ UNIT) | (v->scale.x ^ CEGDRAW_ONE) |
        (v->scale.y ^ CEGDRAW_ONE)) {
        cegdraw_view_point(v, &point);
    }
    return point;
}

/* A single thin line needs no record, which would take as long as a short line's pixels. */
static bool stroke_at_once(cegdraw *c, const cegdraw_point *points, size_t count, bool closed) {
    if (count != 2 || closed || c->dash_count > 0 || (uint32_t)c->pen.width - 1 >= WIDEST_PROFILE) {
        return false;
    }
    const cegdraw_point ends[] = {seen(&c->view, points[0]), seen(&c->view, points[1])};
    if (c->pen.round_ends || ends[0].x != ends[1].x || ends[0].y != ends[1].y) {
        stroke line;
        line.target = &c->target;
        line.caps[0] = line.caps[1] = c->pen.round_ends ? CAP_ROUND : CAP_FLAT;
        line.bend = 0;
        begin_drawing(surface_of(&c->target));
        cegdraw_thin_piece(&line, &ends[0], &ends[1]);
        end_drawing(surface_of(&c->target));
    }
    return true;
}

static void clear(cegdraw *c, uint32_t background) {
    surface *s = surface_of(&c->target);
    const cegdraw_pixels *size = &s->pixels.source;
    const rectangle *clip = &c->target.clip;
    const uint32_t rows = (uint32_t)(clip->bottom - clip->top);
    const uint32_t pitch = (uint32_t)size->pitch;
    cegdraw_colours_set(&s->colours, size, 0, background);
    pixels_begin(&s->pixels);
    if (clip->right - clip->left == size->pitch) {
        cegdraw_pixels_fill(&s->pixels, (uint32_t)clip->top * pitch, 0, rows * pitch);
    } else {
        for (int32_t y = clip->top; y < clip->bottom; y++) {
            cegdraw_area_erase(s, (uint32_t)y * pitch, clip->left, clip->right);
        }
        cegdraw_area_end(s);
    }
    if (clip->right - clip->left == size->width && rows == (uint32_t)size->height) {
        s->colours.drawn = 0;
        s->has_grounds = false;
    }
}

static size_t aligned(size_t size) {
    return (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
}

static bool is_valid(const cegdraw_pixels *p) {
    return p && (p->words || p->map) && p->width >= 1 && p->width <= CEGDRAW_MAX_SIZE &&
           p->height >= 1 && p->height <= CEGDRAW_MAX_SIZE && p->pitch >= p->width &&
           p->pitch <= MOST_PITCH;
}

cegdraw *cegdraw_surface_init(void *memory, size_t size, const cegdraw_pixels *where) {
    if (!memory || !is_valid(where) || size < CEGDRAW_SURFACE_MEMORY(where->width)) {
        return NULL;
    }
    uint8_t *const start = (uint8_t *)memory + (0 - (uintptr_t)memory) % ALIGNMENT;
    const size_t fixed =
        sizeof(surface) + aligned(((size_t)where->width + EXTRA_FILL_CELLS) * sizeof(fill_cell));
    memset(start, 0, fixed);
    surface *s = (surface *)(void *)start;
    cegdraw *c = &s->context;

    /* A quarter of the rest is for a fill's edges, and the remainder for the shape. */
    const size_t rest =
        size - ALIGNMENT - fixed < LARGEST_RECORD ? size - ALIGNMENT - fixed : LARGEST_RECORD;
    c->target.cells = (fill_cell *)(void *)(s + 1);
    c->target.edges = (fill_edge *)(void *)(start + fixed);
    c->target.edge_count = (uint32_t)(rest / 4 / sizeof(fill_edge));
    s->record = (record *)(void *)(c->target.edges + c->target.edge_count);
    s->record_room = (rest - rest / 4) / ALIGNMENT * ALIGNMENT;

    c->target.fill_run = cegdraw_area_run;
    c->begin_shape = begin_shape;
    c->end_shape = end_shape;
    c->clear = clear;
    c->stroke_at_once = stroke_at_once;
    c->split = cegdraw_split_stroke;
    cegdraw_context_init(c);
    cegdraw_pixels_init(&s->pixels, where);
    s->colours.chosen = 1;
    s->row = (row_state){UINT32_MAX, NO_GROUND, NO_GROUND};
    cegdraw_surface_clip(c, 0, 0, where->width, where->height);
    return c;
}

/* NULL for a canvas. */
static surface *as_surface(cegdraw *c) {
    return c && c->end_shape == end_shape ? surface_of(&c->target) : NULL;
}

void cegdraw_surface_clip(cegdraw *drawing, int32_t x, int32_t y, int32_t width, int32_t height) {
    const surface *s = as_surface(drawing);
    if (s) {
        rectangle *clip = &drawing->target.clip;
        clip->left = clamp(x, 0, s->pixels.source.width);
        clip->top = clamp(y, 0, s->pixels.source.height);
        clip->right = clamp(cegdraw_sum(x, width), clip->left, s->pixels.source.width);
        clip->bottom = clamp(cegdraw_sum(y, height), clip->top, s->pixels.source.height);
        drawing->bounds = *clip;
    }
}

void cegdraw_surface_erase(cegdraw *drawing, bool erase) {
    surface *s = as_surface(drawing);
    if (s) {
        s->erasing = erase;
    }
}

void cegdraw_surface_set_colour(cegdraw *drawing, uint32_t number, uint32_t colour) {
    surface *s = as_surface(drawing);
    if (s && number < CEGDRAW_SURFACE_COLOURS) {
        cegdraw_colours_set(&s->colours, &s->pixels.source, number, colour);
        s->colours.chosen |= 1U << number;
        s->colours.last = number;
        cegdraw_set_colour(drawing, colour);
    }
}
