/* Sets up a strip (see strip.h) for each piece of a thin stroke. Most pieces of a real drawing are
 * a few pixels long, so this takes as many cycles as their pixels do. */
#include "thin.h"

#include "strip.h"

/* A piece is cut off this far outside the surface, so that its distances fit in 32 bits. */
enum { MARGIN = 8 * CEGDRAW_ONE };

/* Fewer rows do not repay the setting up of the body's loop. */
enum { SHORTEST_BODY = 5 };

/* Rounds down, unlike C's division. */
static INNER_LOOP int32_t quotient(int32_t dividend, int32_t divisor) {
    return dividend / divisor - (dividend % divisor < 0);
}

/* Moves an end along the piece until its x, or y, is within a range. The other end is not beyond
 * the same side. */
static void cut_end(int32_t *own, int32_t *own_other, int32_t far, int32_t far_other,
                    int32_t size) {
    const int32_t limit = clamp(*own, -MARGIN, size * CEGDRAW_ONE + MARGIN);
    if (limit != *own) {
        *own_other =
            between(*own_other, far_other, gap_between(*own, limit), gap_between(*own, far));
        *own = limit;
    }
}

static bool misses(int32_t a, int32_t b, int32_t size) {
    return greater(a, b) < -MARGIN || lesser(a, b) > size * CEGDRAW_ONE + MARGIN;
}

/* Returns false if nothing is left. */
static NOT_INLINE bool cut_to_surface(const cegdraw_pixels *size, cegdraw_point *a,
                                      cegdraw_point *b) {
    if (misses(a->x, b->x, size->width)) {
        return false;
    }
    cut_end(&a->x, &a->y, b->x, b->y, size->width);
    cut_end(&b->x, &b->y, a->x, a->y, size->width);
    if (misses(a->y, b->y, size->height)) {
        return false;
    }
    cut_end(&a->y, &a->x, b->y, b->x, size->height);
    cut_end(&b->y, &b->x, a->y, a->x, size->height);
    return true;
}

static INNER_LOOP void use_profile(strip *p, slant angle, int32_t width) {
    profile *const chosen = &p->surface->profiles[angle];
    if (chosen->width != width || chosen->ink != p->surface->ink) {
        cegdraw_profile_update(chosen, angle, width, p->surface->ink);
    }
    p->profile_end = profile_middle(chosen) + chosen->half;
    p->half = chosen->half << TO_INDEX;
}

/* Sets the direction, the length and the profile. `dy` is not negative. */
static INNER_LOOP void set_direction(strip *p, int32_t dx, int32_t dy) {
    const cegdraw *const c = &p->surface->context;
    const bool steep = dy >= magnitude(dx);
    const uint32_t most = (uint32_t)(steep ? dy : magnitude(dx));
    const uint32_t least = (uint32_t)(steep ? magnitude(dx) : dy);
    /* The tangent of the angle to the nearer axis; and its cosine, to within 0.5%. */
    const uint32_t tangent = most == 0 ? 0 : divide((uint64_t)least << FINE_BITS, most);
    const uint32_t square = (tangent >> 1) * (tangent >> 1) >> 15;
    uint32_t cosine = FINE - (square * (28928 - (square * 9732 >> 15)) >> 15);
    if (!c->target.jagged) {
        use_profile(p, (slant)((tangent >= FINE / 5) + (tangent >= FINE * 4 / 7)), c->pen.width);
    } else if (c->pen.width >= CEGDRAW_ONE + HALF_PIXEL) {
        use_profile(p, JAGGED, c->pen.width);
    } else {
        /* It gets one pixel in each row or column, so distances are measured that way. */
        cosine = FINE;
        use_profile(p, JAGGED, CEGDRAW_ONE);
    }
    const uint32_t sine = (tangent * (cosine >> 1) + FINE / 4) >> (FINE_BITS - 1);
    cosine &= ~1U;
    p->length = (int32_t)(((uint64_t)most * cosine + (uint64_t)least * sine) >> PIXEL_BITS);
    p->along.y = (int32_t)(steep ? cosine : sine);
    p->along.x = (int32_t)(steep ? sine : cosine);
    p->across_x = greater(p->along.y, 1);
}

/* Sets one end's cap, and returns how far past that end the profile holds unchanged. */
static INNER_LOOP int32_t set_end(strip *p, uint32_t which, cap kind, int32_t wedge) {
    p->ends[which] = kind;
    if (kind != CAP_JOINT) {
        return kind == CAP_FLAT ? -FINE / 2 : 0;
    }
    if (wedge <= FINE / 2) {
        return wedge;
    }
    p->ends[which] = CAP_ROUND;
    return 0;
}

/* At a joint of a curve the two pieces leave a wedge open, as each is turned from the curve by
 * 4 * bend / length. Returns how far a touched pixel's middle can lie past an end that is not
 * round, in the units of a position. */
static INNER_LOOP int32_t set_ends(strip *p, const stroke *st, bool upwards) {
    int32_t wedge = FINE / 32;
    if (st->bend > 0) {
        const int32_t bend = lesser(st->bend, CEGDRAW_ONE);
        wedge += p->half * 5 * bend / ((p->length >> TO_FINE) + 1) + (bend << (TO_FINE - 2));
    }
    const int32_t past_top = set_end(p, 0, st->caps[upwards], wedge);
    const int32_t past_bottom = set_end(p, 1, st->caps[!upwards], wedge);
    p->plain_start = -past_top;
    p->plain_length = (uint32_t)greater(p->length + past_bottom + past_top, 0);
    return ((past_top | past_bottom) < 0 ? FINE / 2 : past_top | past_bottom) >> TO_FINE;
}

/* Finds the span of that row. `top` is the piece's upper end. */
static INNER_LOOP void begin_rows(strip *p, const cegdraw_point *top, int32_t y) {
    const int32_t column = top->x >> PIXEL_BITS;
    const int32_t down = y - (top->y >> PIXEL_BITS);
    /* From the end to the middle of its pixel. */
    const cegdraw_point to_middle = {HALF_PIXEL - (top->x & (CEGDRAW_ONE - 1)),
                                     HALF_PIXEL - (top->y & (CEGDRAW_ONE - 1))};
    p->row_along = ((to_middle.x * p->along.x + to_middle.y * p->along.y) >> PIXEL_BITS) +
                   down * p->along.y - column * p->along.x - p->plain_start;
    const int32_t across = ((to_middle.x * p->across_x - to_middle.y * p->along.x) >> PIXEL_BITS) -
                           down * p->along.x + p->half;
    const int32_t sooner = quotient(across, p->across_x);
    p->x = column - sooner;
    p->across = across - sooner * p->across_x - 2 * p->half;
    p->second = p->across_x - 2 * p->half;
    p->x_step = -quotient(-p->along.x, p->across_x);
    p->across_step = p->x_step * p->across_x - p->along.x;
    p->pitch = p->surface->pixels.source.pitch;
    p->row = (uint32_t)(y * p->pitch);
}

/* Draws the rows from `y` to before `end`. Those from `body` to before `body_end` have no end. */
static INNER_LOOP void draw(strip *p, int32_t y, int32_t body, int32_t body_end, int32_t end) {
    surface *const s = p->surface;
    const bool has_body = body_end - body >= SHORTEST_BODY && 2 * p->half >= p->across_x;
    const uint32_t first = pixels_reach(&s->pixels, p->row + (uint32_t)p->left);
    const uint32_t after = first + (uint32_t)((end - 1 - y) * p->pitch + p->right - p->left);
    if (USUALLY(first > 0 && after <= s->pixels.window.size && !s->erasing &&
                p->left > s->context.target.clip.left && p->right < s->context.target.clip.right)) {
        if (has_body) {
            if (body > y) {
                cegdraw_strip_end_rows(p, body - y);
            }
            cegdraw_strip_body_rows(p, body_end - body);
            y = body_end;
        }
        if (end > y) {
            cegdraw_strip_end_rows(p, end - y);
        }
        return;
    }
    if (has_body) {
        cegdraw_strip_rows(p, body - y, false);
        cegdraw_strip_rows(p, body_end - body, true);
        y = body_end;
    }
    cegdraw_strip_rows(p, end - y, false);
}

void cegdraw_thin_piece(const stroke *st, const cegdraw_point *from, const cegdraw_point *to) {
    strip p;
    p.surface = surface_of(st->target);
    const cegdraw_pixels *const size = &p.surface->pixels.source;
    const bool upwards = to->y < from->y;
    const cegdraw_point *top = upwards ? to : from;
    const cegdraw_point *bottom = upwards ? from : to;
    cegdraw_point cut[2];
    if (top->y < 0 || bottom->y >> PIXEL_BITS >= size->height ||
        (uint32_t)top->x >> PIXEL_BITS >= (uint32_t)size->width ||
        (uint32_t)bottom->x >> PIXEL_BITS >= (uint32_t)size->width) {
        cut[0] = *top;
        cut[1] = *bottom;
        top = &cut[0];
        bottom = &cut[1];
        if (!cut_to_surface(size, &cut[0], &cut[1])) {
            return;
        }
    }
    set_direction(&p, bottom->x - top->x, bottom->y - top->y);
    const int32_t past = set_ends(&p, st, upwards) + 1;

    /* How far a touched pixel's middle can lie from an end: sideways, and up or down. Past an end
     * that is not round, it is only as far as the strip's corners. */
    const int32_t half = p.half >> TO_FINE;
    const int32_t corner = half * p.along.x >> FINE_BITS;
    const rectangle *const clip = &st->target->clip;
    int32_t left = top->x;
    int32_t right = bottom->x;
    if (right < left) {
        left = bottom->x;
        right = top->x;
        p.along.x = -p.along.x;
    }
    p.left = greater((left - half - past + HALF_PIXEL) >> PIXEL_BITS, clip->left);
    p.right = lesser((right + half + past + HALF_PIXEL) >> PIXEL_BITS, clip->right);
    const int32_t above = p.ends[0] == CAP_ROUND ? half : corner + past;
    const int32_t below = p.ends[1] == CAP_ROUND ? half : corner + past;
    const int32_t y = greater((top->y - above + HALF_PIXEL) >> PIXEL_BITS, clip->top);
    const int32_t end = lesser((bottom->y + below + HALF_PIXEL) >> PIXEL_BITS, clip->bottom);
    if (y < end && p.left < p.right) {
        begin_rows(&p, top, y);
        draw(&p, y, greater((top->y + corner + CEGDRAW_ONE) >> PIXEL_BITS, y),
             lesser((bottom->y - corner) >> PIXEL_BITS, end), end);
    }
}
