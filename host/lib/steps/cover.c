#include "steps/cover.h"

#include <stdlib.h>

/* An end tread of up to this many times its neighbour's length is taken as the top of an arc. A
 * longer one is a straight edge, such as the side of a box with round corners. */
enum { LONGEST_ARC_TOP = 5 };
enum { FRACTION_BITS = 12, FLATNESS_BITS = 32 };

/* A pixel has room for one second colour. Where two edges cover it, as the two sides of a thin line
 * do, their areas add up, and the colour is that of the larger. */
static inline void add_cover(steps_cover *cover, uint8_t entry, int32_t amount) {
    const steps_cover old = *cover;
    const int32_t sum = amount + old.coverage;
    const int32_t replaced = -(amount > old.coverage); /* a mask, as a branch is slower */
    cover->coverage = (uint8_t)(sum < UINT8_MAX ? sum : UINT8_MAX);
    cover->entry = (uint8_t)(old.entry ^ ((old.entry ^ entry) & replaced));
}

/* The slope of the true edge within one column of the result. A pixel of the result is
 * 256 << FRACTION_BITS high at full strength. A weaker edge has lower pixels, and so less area. */
typedef struct {
    int32_t half_rise; /* from the column's middle to its side */
    int32_t flatness;  /* 1 / (4 * half_rise), with FLATNESS_BITS bits after the point */
} slant;

/* The area between a level and the true edge, where that is above the level. `middle` is the edge's
 * height over the level, in the middle of the column. That would be the area, but for a triangle
 * where the edge crosses the level.
 *
 *     |        . '|
 *     |    . '    |     <- middle
 *     |_.'________|___  the level
 *     |'  <- the triangle
 */
static inline int32_t area_above(int32_t middle, slant s) {
    const int32_t crossing = s.half_rise - abs(middle);
    const int64_t side = crossing > 0 ? crossing : 0;
    return (middle > 0 ? middle : 0) + (int32_t)(side * side * s.flatness >> FLATNESS_BITS);
}

/* Covers one side of a tread, in one column. `area` is all that lies between the tread and the true
 * edge on that side. It is shared among the `scale` pixels of the result that make up the picture's
 * pixel there. With a scale of 2:
 *
 *     |        |
 *     |__..--''|   <- the true edge. The outer pixel gets what is above the level between the two,
 *     |________|
 *     |        |      and the inner one gets the rest.
 *     |========|   <- the tread
 */
static inline void cover_side(steps_cover *cover, ptrdiff_t outwards, int32_t scale, uint8_t other,
                              int32_t area, int32_t middle, int32_t pixel_height, slant s) {
    for (int32_t depth = 1; depth < scale; depth++, cover += outwards) {
        const int32_t beyond = area_above(middle - depth * pixel_height, s);
        add_cover(cover, other, area > beyond ? (area - beyond) >> FRACTION_BITS : 0);
        area = beyond;
    }
    add_cover(cover, other, area >> FRACTION_BITS);
}

/* A straight piece of the true edge, which passes over one tread. */
typedef struct {
    int32_t from; /* the tread's columns to cover */
    int32_t to;
    float crossing; /* where it crosses the tread */
    float run;      /* how far along it goes for one pixel across */
} piece;

static float run_between(const float *fitted, int32_t step) {
    const float run = fitted[step] - fitted[step - 1];
    return run > 1 ? run : 1;
}

/* The piece over the first tread (`way` is -1) or the last (`way` is 1), where only one step says
 * where the true edge is. If the tread is about as long as the next, the edge goes on straight.
 * Otherwise it flattens, and is covered only until it meets the tread:
 *
 *     straight   `-.._____            flattening   ______...___
 *                     `-..|_____                              `-|._____
 */
static piece end_piece(const steps_planes *planes, const steps_edge *e, const float *fitted,
                       int32_t way) {
    const int32_t step = way < 0 ? 0 : e->count - 1;
    const int32_t at = e->steps[step];
    int32_t reach = way < 0 ? at : e->length - at;
    /* A lone step gets the steepest slope that makes no second step. */
    float run = e->count == 1 ? (float)(2 * at > e->length ? at : e->length - at)
                              : run_between(fitted, way < 0 ? 1 : step);
    if ((float)reach > run + 1 || edge_steps_back(planes, e, way)) {
        run = (float)reach <= LONGEST_ARC_TOP * run ? (float)reach : run;
        reach = (int32_t)(run / 2 + 0.5F);
    } else {
        /* The tread's last column is still on the tread, so the next step is beyond its middle. */
        const float least = (float)reach - 0.5F + (float)way * ((float)at - fitted[step]);
        run = run > least ? run : least;
    }
    return (piece){way < 0 ? at - reach : at, way < 0 ? at : at + reach,
                   fitted[step] + (float)way * run / 2, run};
}

__attribute__((always_inline)) static inline void
cover_tread(const steps_edge *e, int32_t pixel_height, int32_t tread, piece p) {
    if (p.to == p.from) {
        return; /* its `run` may be 0 */
    }
    const float tread_height = (float)(pixel_height * e->scale_across);
    const float rise = tread_height / (p.run * (float)e->scale_along);
    const slant s = {(int32_t)(rise / 2),
                     (int32_t)((float)(1LL << FLATNESS_BITS) / (2 * rise + 4))};
    int32_t middle =
        (int32_t)(((float)p.from - p.crossing) * (float)e->scale_along * rise) + s.half_rise;
    ptrdiff_t pixel = tread * e->across + p.from * e->along;
    ptrdiff_t cover = (ptrdiff_t)tread * e->scale_across * e->cover_across +
                      (ptrdiff_t)p.from * e->scale_along * e->cover_along;
    for (int32_t left = p.to - p.from; left > 0; left--, pixel += e->along) {
        const uint8_t far = e->entries[pixel];
        const uint8_t near = e->entries[pixel - e->across];
        for (int32_t part = 0; part < e->scale_along; part++, cover += e->cover_along) {
            /* The two are the same where another line crosses. */
            if (far != near) {
                const int32_t area = area_above(middle, s);
                cover_side(e->covers + cover, e->cover_across, e->scale_across, near, area, middle,
                           pixel_height, s);
                cover_side(e->covers + cover - e->cover_across, -e->cover_across, e->scale_across,
                           far, area - middle, -middle, pixel_height, s);
            }
            middle += 2 * s.half_rise;
        }
    }
}

/* It takes a copy of the edge, which its stores cannot change. */
__attribute__((always_inline)) static inline void
cover_treads(steps_edge e, const float *fitted, int32_t pixel_height, piece first, piece last) {
    cover_tread(&e, pixel_height, 0, first);
    for (int32_t tread = 1; tread < e.count; tread++) {
        const piece p = {e.steps[tread - 1], e.steps[tread],
                         (fitted[tread - 1] + fitted[tread]) / 2, run_between(fitted, tread)};
        cover_tread(&e, pixel_height, tread, p);
    }
    cover_tread(&e, pixel_height, e.count, last);
}

uint64_t cover_edge(const steps_planes *planes, const steps_edge *e, const float *fitted,
                    float strength) {
    const int32_t pixel_height = (int32_t)(strength * (256 << FRACTION_BITS));
    const piece first = end_piece(planes, e, fitted, -1);
    const piece last = end_piece(planes, e, fitted, 1);
    if (e->scale_along == 1 && e->scale_across == 1) {
        /* The largest pictures are not scaled. Knowing that, the compiler makes faster code. */
        steps_edge unscaled = *e;
        unscaled.scale_along = unscaled.scale_across = 1;
        unscaled.cover_along = e->along;
        unscaled.cover_across = e->across;
        cover_treads(unscaled, fitted, pixel_height, first, last);
    } else {
        cover_treads(*e, fitted, pixel_height, first, last);
    }
    const uint8_t *sample = edge_pixel(e, e->steps[e->count / 2], e->count / 2 + 1);
    const float contrast = planes->contrast[sample[0]][sample[-e->across]];
    return (uint64_t)(contrast * contrast * strength * (float)(last.to - first.from));
}
