/* The area of a pixel on one side of a straight edge depends only on the edge's slope, and on its
 * distance from the pixel's middle. So tables have it, for five slopes from 0 to 1. */
#include "stroke.h"

enum { SLOPES = 5, THIN_WEDGE = FINE / 4, TO_FINE = FINE_BITS - PIXEL_BITS };

/* The area behind an edge of slope m / 4, whose distance is d / 128:
 *
 *      +-------+      +----/--+      +-------+
 *      |       |      |###/   |      |#######|
 *      |\      |      |##/    |      |######/|
 *      +#\-----+      +-/-----+      +-----/-+
 *      a corner        1/2 + d       all but a corner
 */
#define CORNER(depth, m) ((depth) <= 0 ? 0 : 255 * (depth) * (depth) / (8192 * (m) + !(m)))
#define AREA(d, m)                                                                                 \
    ((d) < 16 * (m)-64     ? CORNER((d) + 64 + 16 * (m), m)                                        \
     : (d) > 64 - 16 * (m) ? 255 - CORNER(64 + 16 * (m) - (d), m)                                  \
                           : (255 * ((d) + 64) + 64) / 128)
#define SMOOTH(i, m) (uint8_t) AREA(2 * (i)-127, m)
#define JAGGED(i, m) ((i) < TABLE_SIZE / 2 ? 0 : 255)
#define FOUR(f, i, m) f(i, m), f((i) + 1, m), f((i) + 2, m), f((i) + 3, m)
#define SIXTEEN(f, i, m)                                                                           \
    FOUR(f, i, m), FOUR(f, (i) + 4, m), FOUR(f, (i) + 8, m), FOUR(f, (i) + 12, m)
#define HALF(f, i, m)                                                                              \
    SIXTEEN(f, i, m), SIXTEEN(f, (i) + 16, m), SIXTEEN(f, (i) + 32, m), SIXTEEN(f, (i) + 48, m)
#define TABLE(f, m) HALF(f, 0, m), HALF(f, 64, m)

static const uint8_t areas[SLOPES + 1][TABLE_SIZE] = {
    {TABLE(SMOOTH, 0)}, {TABLE(SMOOTH, 1)}, {TABLE(SMOOTH, 2)},
    {TABLE(SMOOTH, 3)}, {TABLE(SMOOTH, 4)}, {TABLE(JAGGED, 0)},
};

static INNER_LOOP int32_t area_behind(const uint8_t *table, int32_t edge) {
    const uint32_t index = ((uint32_t)edge + FINE) >> TABLE_SHIFT;
    return index < TABLE_SIZE ? table[index] : edge < 0 ? 0 : FULL_COVERAGE;
}

static INNER_LOOP int32_t distance_at(const distance *d, int32_t x, int32_t y) {
    return (int32_t)(d->base + (uint32_t)x * (uint32_t)d->step.x +
                     (uint32_t)y * (uint32_t)d->step.y);
}

/* The length of (x, y) to one part in 80, which is enough within a pixel or two. */
static INNER_LOOP int32_t rough_length(uint32_t x, uint32_t y) {
    const uint32_t most = x > y ? x : y;
    const uint32_t least = (x ^ y ^ most) >> 5;
    return (int32_t)(most + least * least / ((most >> 6) + 1) * 7);
}

uint32_t cegdraw_cap_coverage(const piece *p, uint32_t along, uint32_t across) {
    /* The tables are for straight edges. A small disc curves away from those, and covers as much
     * as if it were this much further off. */
    enum { SMALL_DISC = 3 * FINE, CURVING_AWAY = FINE / 20 };
    int32_t beyond = -(int32_t)along - p->margin;
    const bool *round = p->round;
    if (beyond <= 0) {
        beyond = -beyond - p->length;
        round++;
    }
    int32_t nearer = (int32_t)across + p->to_table;
    if (beyond > 0 && *round) {
        const uint32_t aside = (uint32_t)magnitude((int32_t)(across - p->span / 2));
        const int32_t from_end = p->width < 2 * SMALL_DISC
                                     ? rough_length(aside, (uint32_t)beyond) + CURVING_AWAY
                                     : (int32_t)cegdraw_length(aside, (uint32_t)beyond);
        nearer = (p->width >> 1) - from_end + FINE;
    }
    return nearer < 0 ? 0 : body_coverage(p->across.table, nearer, p->width);
}

/* Two flat ends in one pixel face each other, so each takes its own part away. */
uint32_t cegdraw_cut_coverage(const piece *p, int32_t x, uint32_t coverage) {
    int32_t kept = FULL_COVERAGE;
    for (const distance *cut = p->cuts; cut < p->cuts + p->cut_count; cut++) {
        kept += area_behind(cut->table, distance_at(cut, x, p->y)) - FULL_COVERAGE;
    }
    return (coverage * (uint32_t)greater(kept, 0) * 257 + 0x8000) >> 16;
}

/* Makes `d` a distance in the direction (x, y), and gives it its table. Returns the slope, which
 * is the size of its lesser step. */
static INNER_LOOP int32_t set_direction(distance *d, int32_t x, int32_t y, const target *t) {
    const uint32_t dx = (uint32_t)magnitude(x);
    const uint32_t dy = (uint32_t)magnitude(y);
    int32_t slope = 0;
    if (dy > dx) {
        slope = (int32_t)(divide((uint64_t)dx * 2 * FINE, dy) + 1) >> 1;
        d->step.x = x < 0 ? -slope : slope;
        d->step.y = y < 0 ? -FINE : FINE;
    } else {
        slope = dy == 0 ? 0 : (int32_t)(divide((uint64_t)dy * 2 * FINE, dx) + 1) >> 1;
        d->step.x = x < 0 ? -FINE : FINE;
        d->step.y = y < 0 ? -slope : slope;
    }
    d->table = areas[t->jagged ? SLOPES : (slope + FINE / 8) >> (FINE_BITS - 2)];
    return slope;
}

/* Makes `d` zero at that point. */
static INNER_LOOP void set_origin(distance *d, const cegdraw_point *at) {
    const int32_t in_pixel = (HALF_PIXEL - (at->x & (CEGDRAW_ONE - 1))) * d->step.x +
                             (HALF_PIXEL - (at->y & (CEGDRAW_ONE - 1))) * d->step.y;
    d->base = (uint32_t)(in_pixel >> PIXEL_BITS) -
              (uint32_t)(at->x >> PIXEL_BITS) * (uint32_t)d->step.x -
              (uint32_t)(at->y >> PIXEL_BITS) * (uint32_t)d->step.y;
}

/* How much `d` grows from one point to another, in the units of a position. */
static NOT_INLINE int32_t growth(const distance *d, const cegdraw_point *from,
                                 const cegdraw_point *to) {
    return (int32_t)(((int64_t)(to->x - from->x) * d->step.x +
                      (int64_t)(to->y - from->y) * d->step.y) >>
                     FINE_BITS);
}

/* A flat end cuts not only the piece that it belongs to, but also the next few, whose caps would
 * stick out past it. `near` is the piece's end on that side, and `far` its other end. Pieces that
 * come back to the place from behind, as in a ring, must stay whole. */
static NOT_INLINE void cut_by_end(const stroke *s, const flat_end *end, const cegdraw_point *near,
                                  const cegdraw_point *far, piece *p) {
    const uint32_t limit = (uint32_t)s->width + CEGDRAW_ONE;
    if (gap_between(near->x, end->at.x) > limit || gap_between(near->y, end->at.y) > limit) {
        return;
    }
    distance *cut = &p->cuts[p->cut_count];
    (void)set_direction(cut, end->heading.x, end->heading.y, s->target);
    set_origin(cut, &end->at);
    const bool own = s->caps[end - s->ends] == CAP_FLAT;
    if (own || (growth(cut, &end->at, near) >= -CEGDRAW_ONE / 8 && growth(cut, near, far) > 0)) {
        p->cut_count++;
        /* Only an end that is square to the piece is sure to leave its body alone. */
        p->body_length = own && s->bend == 0 ? p->body_length : 0;
    }
}

/* Whether a flat end is near enough to the rows of a piece to matter. */
static INNER_LOOP bool is_near_rows(const stroke *s, uint32_t which, const piece *p) {
    const int32_t near_rows = (3 * s->width >> PIXEL_BITS) + 3;
    return s->flat[which] && (s->ends[which].at.y >> PIXEL_BITS) - near_rows < p->pixels.bottom &&
           (s->ends[which].at.y >> PIXEL_BITS) + near_rows >= p->pixels.top;
}

/* Moves the ends of a piece that reaches far off the screen to where they are just out of sight, so
 * that its distances fit in 32 bits. Returns false if nothing is left of it. */
static NOT_INLINE bool shorten(cegdraw_point ends[2], int32_t reach) {
    const int32_t least = -reach - 2 * CEGDRAW_ONE;
    const int32_t most = CEGDRAW_MAX_SIZE * CEGDRAW_ONE - least;
    for (uint32_t i = 0; i < 4; i++) {
        cegdraw_point *end = &ends[i % 2];
        const cegdraw_point *other = &ends[1 - i % 2];
        const int32_t inside = clamp(end->x, least, most);
        if (inside != end->x) {
            if (inside == clamp(other->x, least, most)) {
                return false;
            }
            end->y = between(end->y, other->y, gap_between(end->x, inside),
                             gap_between(end->x, other->x));
            end->x = inside;
        }
        if (i % 2 != 0) { /* the same again for y, with the axes swapped */
            ends[0] = (cegdraw_point){ends[0].y, ends[0].x};
            ends[1] = (cegdraw_point){ends[1].y, ends[1].x};
        }
    }
    return true;
}

/* Sets how far past each end the caps are drawn. At a joint that is the wedge up to the curve's own
 * normal, which is turned from the piece's by about 4 * bend / length. */
static INNER_LOOP void set_caps(const stroke *s, piece *p) {
    const int32_t whole = (int32_t)(p->span / 2);
    const int32_t turn = s->bend * (5 << TO_FINE);
    int32_t lengths[] = {whole, whole, whole + FINE / 4}; /* for each kind of cap */
    if (turn < p->length) {
        const int32_t wedge =
            (int32_t)divide((uint64_t)product((int32_t)(p->span / 2), turn), (uint32_t)p->length);
        lengths[CAP_JOINT] = wedge + FINE / 16 + (turn >> 4);
        lengths[CAP_FLAT] = wedge + FINE;
    }
    p->round[0] = s->caps[0] != CAP_FLAT;
    p->round[1] = s->caps[1] != CAP_FLAT;
    /* The body stops short of a flat end. It takes in a thin wedge, which is as good as straight.
     */
    const int32_t thin_wedge = lengths[CAP_JOINT] < THIN_WEDGE ? lengths[CAP_JOINT] : 0;
    const int32_t margins[] = {-thin_wedge, 0, FINE};
    p->margin = margins[s->caps[0]];
    p->along.base -= (uint32_t)p->margin;
    p->body_length = (uint32_t)greater(p->length - p->margin - margins[s->caps[1]], 0);
    p->reach = (uint32_t)(lengths[s->caps[0]] + p->margin);
    p->reach_length =
        (uint32_t)lengths[s->caps[0]] + (uint32_t)p->length + (uint32_t)lengths[s->caps[1]];
}

bool cegdraw_prepare_piece(const stroke *s, const cegdraw_point *from, const cegdraw_point *to,
                           piece *p) {
    const int32_t reach = stroke_reach(s->width);
    cegdraw_point ends[2];
    if ((uint32_t)(from->x | from->y | to->x | to->y) >= CEGDRAW_MAX_SIZE * CEGDRAW_ONE) {
        ends[0] = *from;
        ends[1] = *to;
        from = &ends[0];
        to = &ends[1];
        if (!shorten(ends, reach)) {
            return false;
        }
    }
    const rectangle *clip = &s->target->clip;
    const int32_t dy = to->y - from->y;
    p->pixels.top = greater(((dy < 0 ? to->y : from->y) - reach) >> PIXEL_BITS, clip->top);
    p->pixels.bottom =
        lesser((((dy < 0 ? from->y : to->y) + reach) >> PIXEL_BITS) + 1, clip->bottom);
    if (p->pixels.top >= p->pixels.bottom) {
        return false;
    }
    const int32_t dx = to->x - from->x;
    p->pixels.left = greater(((dx < 0 ? to->x : from->x) - reach) >> PIXEL_BITS, clip->left);
    p->pixels.right = lesser((((dx < 0 ? from->x : to->x) + reach) >> PIXEL_BITS) + 1, clip->right);
    if (p->pixels.left >= p->pixels.right) {
        return false;
    }
    const int32_t slope = set_direction(&p->along, dx, dy, s->target);
    set_origin(&p->along, from);
    p->length =
        (int32_t)((product(dx, p->along.step.x) + product(dy, p->along.step.y)) >> PIXEL_BITS);
    p->across.table = p->along.table;
    p->across.step.x = magnitude(p->along.step.y);
    p->across.step.y = p->along.step.y < 0 ? p->along.step.x : -p->along.step.x;
    set_origin(&p->across, from);

    /* In the unit of distances, a pixel is sqrt(1 + slope^2) long. A polynomial gives that. */
    const int32_t square = (slope >> 1) * (slope >> 1) >> 15;
    const int32_t stretch =
        FINE + (square * (32560 - (square * (6990 - (square * 1576 >> 15)) >> 15)) >> 15);
    int32_t half = (int32_t)(product(s->width, stretch) >> (PIXEL_BITS + 1));
    int32_t touch = FINE / 2 - 1 + (slope >> 1); /* from a side of the strip */
    if (s->target->jagged) {
        /* A thin line gets one pixel in each row or column. */
        half = s->width < CEGDRAW_ONE + HALF_PIXEL ? FINE / 2 : half;
        touch = 1; /* so that an edge through a pixel's middle reaches that pixel */
    }
    p->width = 2 * half;
    p->span = 2 * (uint32_t)(half + touch);
    p->across.base += p->span / 2;
    p->to_table = FINE - touch;
    set_caps(s, p);
    p->cut_count = 0;
    if (is_near_rows(s, 0, p)) {
        cut_by_end(s, &s->ends[0], from, to, p);
    }
    if (is_near_rows(s, 1, p)) {
        cut_by_end(s, &s->ends[1], to, from, p);
    }
    return true;
}
