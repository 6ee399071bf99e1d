/* A paint gives a run of pixels its colour only at some samples: at both ends, and then in the
 * middle of each part whose colour might not change evenly, until no such part is left. */
#include "paint.h"

enum {
    SIDE_LIMIT = 1 << 14, /* a triangle's sides are scaled down to less than this */
    STEEPEST = 1 << 12,   /* levels in a pixel; only a sliver has more */
    SHADER_STEP = 7,      /* the most pixels from one sample of a shader to the next */
    SHADER_JUMP = 48      /* levels; a shader that changes more may have an edge there */
};

static INNER_LOOP canvas_state *canvas_of(band *b) {
    return (canvas_state *)(void *)((uint8_t *)b - offsetof(canvas_state, band));
}

/* ---- Triangles ---- */

static INNER_LOOP uint8_t level_at(const plane *p, int32_t x, int32_t y) {
    const int32_t level =
        (int32_t)(p->base + (uint32_t)x * p->right + (uint32_t)y * p->down) >> FINE_BITS;
    return (uint8_t)clamp(level, p->least, p->most);
}

FAST static void triangle_colour(band *b, int32_t x, cegdraw_levels *colour) {
    const plane *p = canvas_of(b)->source.planes;
    const int32_t y = b->target.y;
    colour->red = level_at(&p[0], x, y);
    colour->green = level_at(&p[1], x, y);
    colour->blue = level_at(&p[2], x, y);
}

/* rise / area, for sides that have lost `shift` bits, in FINE levels a pixel. */
static NOT_INLINE uint32_t gradient(int32_t rise, int32_t area, int32_t shift) {
    const uint64_t fine =
        (uint64_t)(uint32_t)magnitude(rise) * ((uint32_t)FINE * CEGDRAW_ONE >> shift);
    const uint32_t size = fine >= (uint64_t)(uint32_t)magnitude(area) * STEEPEST * FINE
                              ? 0
                              : divide(fine, (uint32_t)magnitude(area));
    return (rise ^ area) < 0 ? 0 - size : size;
}

/* What a gradient adds from `position` to the middle of pixel 0. */
static NOT_INLINE uint32_t rise_to_origin(uint32_t step, int32_t position) {
    return (uint32_t)((product((int32_t)step, HALF_PIXEL) - product((int32_t)step, position)) >>
                      PIXEL_BITS);
}

static void find_planes(const triangle_record *t, plane *p) {
    const cegdraw_point *corner = t->corners;
    uint32_t bits = 0;
    for (uint32_t i = 1; i < 3; i++) {
        bits |= gap_between(corner[i].x, corner->x) | gap_between(corner[i].y, corner->y);
    }
    int32_t shift = 0;
    while (bits >> shift >= SIDE_LIMIT) {
        shift++;
    }
    cegdraw_point sides[2];
    for (uint32_t i = 0; i < 2; i++) {
        sides[i].x = (corner[i + 1].x >> shift) - (corner->x >> shift);
        sides[i].y = (corner[i + 1].y >> shift) - (corner->y >> shift);
    }
    const int32_t area = sides[0].x * sides[1].y - sides[0].y * sides[1].x;
    for (uint32_t channel = 0; channel < 3; channel++, p++) {
        const int32_t level = t->levels[0][channel];
        const int32_t first = t->levels[1][channel] - level;
        const int32_t second = t->levels[2][channel] - level;
        p->right = gradient(first * sides[1].y - second * sides[0].y, area, shift);
        p->down = gradient(second * sides[0].x - first * sides[1].x, area, shift);
        p->base = (uint32_t)(level * FINE + FINE / 2) + rise_to_origin(p->right, corner->x) +
                  rise_to_origin(p->down, corner->y);
        p->least = level + lesser(lesser(first, second), 0);
        p->most = level + greater(greater(first, second), 0);
    }
}

/* ---- Shaders ---- */

static void shader_colour(band *b, int32_t x, cegdraw_levels *colour) {
    canvas_state *c = canvas_of(b);
    paint_source *source = &c->source;
    if (source->row != b->target.y) {
        const pen *p = source->pen;
        source->row = p->by_row ? b->target.y : -1;
        look_up_levels(c, p->shader(p->user, x, b->target.y), &source->row_colour);
    }
    *colour = source->row_colour;
}

/* ---- Runs ---- */

static INNER_LOOP bool needs_middle(const pen *p, const cegdraw_levels *from,
                                    const cegdraw_levels *to, int32_t length) {
    if (length < 2 || (p && p->by_row)) {
        return false;
    }
    /* Dark colours are rounded pixel by pixel, so that their steps line up from row to row. */
    if (light_is_dark(from) || light_is_dark(to)) {
        return !light_equal(*from, *to) || (p && length > SHADER_STEP);
    }
    if (p) {
        return length > SHADER_STEP || cegdraw_light_distance(from, to) > SHADER_JUMP * SHADER_JUMP;
    }
    return cegdraw_ramp_shows_steps(from, to, length);
}

static void fill(band *b, int32_t x, int32_t end) {
    const pen *p = canvas_of(b)->source.pen;
    cegdraw_levels *const colours = band_colours(b);
    set_bytes(b->inks + x, INK_BETWEEN, (uint32_t)(end - x));
    b->inks[x] = INK_SAMPLE;
    b->paint.colour_at(b, x, &colours[x]);
    int32_t waiting[16]; /* samples on the right, the nearest last */
    uint32_t count = 0;
    for (int32_t next = end - 1; x < end - 1;) {
        if (b->inks[next] != INK_SAMPLE) {
            b->inks[next] = INK_SAMPLE;
            b->paint.colour_at(b, next, &colours[next]);
        }
        if (needs_middle(p, &colours[x], &colours[next], next - x)) {
            waiting[count++] = next;
            next = (x + next) >> 1;
        } else {
            x = next;
            next = count > 0 ? waiting[--count] : next;
        }
    }
}

/* Whether the shapes in front have filled the whole box of a triangle, as far as it is in the band.
 */
static bool is_hidden(band *b, const triangle_record *t) {
    const cegdraw_point *const corner = t->corners;
    const rectangle *const clip = &b->target.clip;
    const int32_t least = lesser(lesser(corner[0].x, corner[1].x), corner[2].x) >> PIXEL_BITS;
    const int32_t most = greater(greater(corner[0].x, corner[1].x), corner[2].x) >> PIXEL_BITS;
    const int32_t left = greater(least, clip->left);
    const int32_t count = lesser(most + 1, clip->right) - left;
    const int32_t bottom = lesser(t->header.bottom, clip->bottom);
    for (int32_t y = greater(t->header.top, clip->top); y < bottom && count > 0; y++) {
        band_select_row(b, y);
        if (skip_equal(b->covered + left, FULL_COVERAGE, (uint32_t)count) <
            b->covered + left + count) {
            return false;
        }
    }
    return true;
}

bool cegdraw_begin_paint(canvas_state *c, const record *shape, const pen *p) {
    const bool triangle = shape->kind == RECORD_TRIANGLE;
    if (triangle && is_hidden(&c->band, (const triangle_record *)(const void *)shape)) {
        return false;
    }
    c->band.paint = (paint){triangle ? triangle_colour : shader_colour, fill};
    c->source.pen = triangle ? NULL : p;
    c->source.row = -1;
    c->band.target.stroke_piece = cegdraw_band_shaded_piece;
    if (triangle) {
        find_planes((const triangle_record *)(const void *)shape, c->source.planes);
    }
    return true;
}
