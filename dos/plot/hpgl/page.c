/* From the numbers of a plot to positions on the paper. */
#include "plotter.h"

enum { X_LEAST, X_MOST, Y_LEAST, Y_MOST, SCALE_KIND, LEFT, BOTTOM };
enum { STRETCHED, ISOTROPIC, BY_FACTORS };

static cegdraw_point in_units(int32_t x, int32_t y) {
    return (cegdraw_point){x * HPGL_UNIT, y * HPGL_UNIT};
}

/* Whether the size of `a` is less than that of `b`. */
static bool is_smaller(const factor *a, const factor *b) {
    const int32_t shift = lesser(a->shift, b->shift);
    return (int64_t)magnitude(a->mantissa) >> (a->shift - shift) <
           (int64_t)magnitude(b->mantissa) >> (b->shift - shift);
}

/* Gives both axes the smaller factor, and shares out the room that this leaves on the other. */
static void make_isotropic(page_state *page) {
    const uint32_t roomy = is_smaller(&page->factors[0], &page->factors[1]);
    factor *changed = &page->factors[roomy];
    const factor *kept = &page->factors[1 - roomy];
    const int32_t size = magnitude(kept->mantissa);
    *changed = (factor){changed->mantissa < 0 ? -size : size, kept->shift};
    const number *range = roomy ? &page->range[Y_LEAST] : &page->range[X_LEAST];
    const cegdraw_point whole = way(page->p1, page->p2);
    const int32_t room =
        (roomy ? whole.y : whole.x) - page_length(page, range[1] - range[0], roomy);
    int32_t *origin = roomy ? &page->origin.y : &page->origin.x;
    *origin = held((int64_t)*origin + percent_of(room, page->range[LEFT + roomy]));
}

/* If SC's numbers are not valid, scaling is turned off. */
static bool update_scale(plotter *p) {
    page_state *page = &p->page;
    const number *range = page->range;
    const int32_t kind = whole_part(range[SCALE_KIND]);
    const cegdraw_point size = way(page->p1, page->p2);
    page->origin = page->p1;
    page->least[0] = range[X_LEAST];
    page->least[1] = range[Y_LEAST];
    if (page->scaling && kind == BY_FACTORS) {
        page->scaling = set_factor(&page->factors[0], range[X_MOST], NUMBER(1) / HPGL_UNIT) &&
                        set_factor(&page->factors[1], range[Y_MOST], NUMBER(1) / HPGL_UNIT);
    } else if (page->scaling) {
        page->scaling =
            set_factor(&page->factors[0], NUMBER(size.x), range[X_MOST] - range[X_LEAST]) &&
            set_factor(&page->factors[1], NUMBER(size.y), range[Y_MOST] - range[Y_LEAST]);
    }
    if (page->scaling && kind == ISOTROPIC) {
        make_isotropic(page);
    }
    p->dashes.period = 0;
    return page->scaling;
}

static cegdraw_point along_axes(const page_state *page, cegdraw_point size) {
    return page->quarter_turns % 2 ? (cegdraw_point){size.y, size.x} : size;
}

/* The HP 7475A has its own for A4 and A3. For a paper of any other size they are its corners. */
static void set_default_corners(plotter *p) {
    page_state *page = &p->page;
    const bool a4 = same_point(page->paper, in_units(11040, 7721));
    const bool a3 = same_point(page->paper, in_units(16158, 11040));
    page->p1 = along_axes(page, a4 ? in_units(603, 521) : a3 ? in_units(170, 602) : in_units(0, 0));
    page->p2 = along_axes(page, a4   ? in_units(10603, 7721)
                                : a3 ? in_units(15370, 10602)
                                     : page->paper);
    page->p1_is_given = false;
    update_scale(p);
}

void page_reset(plotter *p) {
    if (p->page.paper.x == 0) {
        p->page.paper = in_units(11040, 7721);
    }
    p->page.quarter_turns = 0;
    set_default_corners(p);
}

/* PS: on the HP 7475A, 0 to 3 for A3 and 4 to 127 for A4. In HP-GL/2, a length and a width, and the
 * x axis is assumed to lie along the longer, as plots that give the shorter first expect. */
bool set_paper(plotter *p) {
    const int32_t length = to_fixed(given_or(p, 0, NUMBER(4)), 8);
    const int32_t width = to_fixed(given_or(p, 1, NUMBER(7721)), 8);
    if (length < 0 || width <= 0) {
        return false;
    }
    p->page.paper = length < 4 * HPGL_UNIT ? in_units(16158, 11040)
                    : length < 128 * HPGL_UNIT
                        ? in_units(11040, 7721)
                        : (cegdraw_point){greater(length, width), lesser(length, width)};
    p->page.paper_is_given = p->count > 1;
    p->scanner.level_2 |= p->count > 1;
    if (!p->page.p1_is_given) {
        set_default_corners(p);
    }
    return true;
}

static cegdraw_point given_corner(const plotter *p, uint32_t index) {
    const cegdraw_point paper = along_axes(&p->page, p->page.paper);
    const number *xy = &p->given[index];
    return is_relative(p) ? (cegdraw_point){percent_of(paper.x, xy[0]), percent_of(paper.y, xy[1])}
                          : (cegdraw_point){to_fixed(xy[0], 8), to_fixed(xy[1], 8)};
}

/* IP, and IR in percentages of the paper. If only P1 is given, P2 moves with it. */
bool set_corners(plotter *p) {
    page_state *page = &p->page;
    if (p->count == 0) {
        set_default_corners(p);
        return true;
    }
    const cegdraw_point p1 = given_corner(p, 0);
    page->p2 = p->count >= 4 ? given_corner(p, 2) : sum_of(p1, way(page->p1, page->p2));
    page->p2.x += page->p2.x == p1.x ? HPGL_UNIT : 0;
    page->p2.y += page->p2.y == p1.y ? HPGL_UNIT : 0;
    page->p1 = p1;
    page->p1_is_given = true;
    update_scale(p);
    return true;
}

/* SC */
bool set_scale(plotter *p) {
    for (uint32_t i = 0; i <= BOTTOM; i++) {
        p->page.range[i] = given_or(p, i, i < LEFT ? 0 : NUMBER(50));
    }
    p->page.scaling = p->count > 0;
    return update_scale(p) || p->count == 0;
}

static hpgl_box whole_paper(const page_state *page) {
    return (hpgl_box){{0, 0}, along_axes(page, page->paper)};
}

/* IW. Only HP-GL/2 takes it in the plot's own units. With no numbers it is the paper, if the plot
 * has said how large that is. */
bool set_window(plotter *p) {
    cegdraw_point corners[2] = {given_corner(p, 0), given_corner(p, 2)};
    if (p->scanner.level_2) {
        page_point(&p->page, &p->given[0], NULL, &corners[0]);
        page_point(&p->page, &p->given[2], NULL, &corners[1]);
    }
    p->page.window_is_paper = p->count == 0;
    p->page.window = p->count > 0 ? box_between(corners[0], corners[1]) : whole_paper(&p->page);
    p->page.has_window = p->count > 0 || p->page.paper_is_given;
    return true;
}

/* RO */
bool rotate_axes(plotter *p) {
    const int32_t degrees = whole_part(given_or(p, 0, 0));
    if (degrees % 90 != 0) {
        return false;
    }
    /* The pen stays where it is on the paper. A window that the plot gave turns with the axes. */
    const cegdraw_point pen = page_on_paper(&p->page, p->pen.at);
    p->page.quarter_turns = degrees / 90 & 3;
    p->pen.at = page_from_paper(&p->page, pen);
    if (p->page.window_is_paper) {
        p->page.window = whole_paper(&p->page);
    }
    if (!p->page.p1_is_given) {
        set_default_corners(p);
    }
    return true;
}

FAST bool page_point(const page_state *page, const number xy[2], const cegdraw_point *base,
                     cegdraw_point *point) {
    int64_t x = xy[0] >> 24;
    int64_t y = xy[1] >> 24;
    if (page->scaling && base) {
        x = times_factor(xy[0], &page->factors[0]);
        y = times_factor(xy[1], &page->factors[1]);
    } else if (page->scaling) {
        x = times_factor(xy[0] - page->least[0], &page->factors[0]) + page->origin.x;
        y = times_factor(xy[1] - page->least[1], &page->factors[1]) + page->origin.y;
    }
    if (base) {
        x += base->x;
        y += base->y;
    }
    if (((uint64_t)(x + HPGL_FARTHEST) | (uint64_t)(y + HPGL_FARTHEST)) >= 2ULL * HPGL_FARTHEST) {
        *point = (cegdraw_point){held(x), held(y)};
        return false;
    }
    *point = (cegdraw_point){(int32_t)x, (int32_t)y};
    return true;
}

int32_t page_length(const page_state *page, number length, uint32_t axis) {
    return page->scaling ? held(times_factor(length, &page->factors[axis])) : to_fixed(length, 8);
}

int32_t page_diagonal(const page_state *page) {
    return length_of(way(page->p1, page->p2));
}

cegdraw_point page_normal(const page_state *page, cegdraw_point vector) {
    int32_t across = 1;
    int32_t up = 1;
    if (page->scaling) {
        const factor *f = page->factors;
        const int32_t shift = lesser(f[0].shift, f[1].shift);
        across = (int32_t)((int64_t)f[0].mantissa >> (f[0].shift - shift));
        up = (int32_t)((int64_t)f[1].mantissa >> (f[1].shift - shift));
    }
    return (cegdraw_point){-scaled(vector.y, across, up), scaled(vector.x, up, across)};
}

cegdraw_point page_on_paper(const page_state *page, cegdraw_point point) {
    const int32_t turns = page->quarter_turns;
    const cegdraw_point origin = {turns == 1 || turns == 2 ? page->paper.x : 0,
                                  turns >= 2 ? page->paper.y : 0};
    return sum_of(origin, turned(point, turns));
}

cegdraw_point page_from_paper(const page_state *page, cegdraw_point point) {
    const cegdraw_point origin = page_on_paper(page, (cegdraw_point){0, 0});
    return turned(sum_of(point, turned(origin, 2)), 4 - page->quarter_turns);
}
