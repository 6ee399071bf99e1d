/* The pens, and the polygon that can take their moves in place of the paper. */
#include "plotter.h"

/* ---- The pens ---- */

/* A plot does not say which pens were in the carousel. These follow HP-GL/2's order: black, red,
 * green, yellow, blue, magenta and cyan. They are darkened, to show on white. */
static uint32_t usual_colour(uint32_t pen) {
    static const uint32_t colours[] = {0x000000, 0xD00000, 0x009000, 0xB09000,
                                       0x0028B0, 0xB000B0, 0x0090A0, 0xC05800};
    return colours[(pen - 1) % (sizeof colours / sizeof *colours)];
}

static uint32_t pen_number(int32_t pen) {
    return pen <= 0 ? 0 : (uint32_t)(pen - 1) % (PENS - 1) + 1;
}

void pens_reset(plotter *p) {
    pen_state *pen = &p->pen;
    for (uint32_t i = 0; i < PENS; i++) {
        pen->colours[i] = usual_colour(i);
        pen->widths[i] = 0;
    }
    pen->relative_widths = pen->round_ends = false;
    for (uint32_t i = 0; i < 3; i++) {
        pen->darkest[i] = 0;
        pen->brightest[i] = NUMBER(255);
    }
}

/* Plots for cutters may never take a pen. So the first one is held until a plot takes any. */
void pen_take(plotter *p, int32_t pen) {
    ink_flush(p);
    p->pen.chosen |= pen > 0;
    p->pen.number = p->pen.chosen ? pen_number(pen) : 1;
    p->pen.style_is_stale = true;
}

/* SP */
bool select_pen(plotter *p) {
    pen_take(p, to_fixed(given_or(p, 0, 0), 0));
    return given_or(p, 0, 0) >= 0;
}

/* PW */
bool set_pen_width(plotter *p) {
    const number given = given_or(p, 0, 0);
    const int32_t width = p->pen.relative_widths ? percent_of(page_diagonal(&p->page), given)
                                                 : scaled(to_fixed(given, 12), MILLIMETRE, 1 << 12);
    for (uint32_t i = 0; i < PENS && width >= 0; i++) {
        if (p->count < 2 || i == pen_number(whole_part(p->given[1]))) {
            p->pen.widths[i] = width;
        }
    }
    return width >= 0;
}

/* WU */
bool set_width_unit(plotter *p) {
    p->pen.relative_widths = given_or(p, 0, 0) != 0;
    return true;
}

/* LA has pairs of an attribute and its value. Square and pointed ends are drawn round, and so are
 * all corners. */
bool set_line_ends(plotter *p) {
    enum { ENDS = 1, FLAT = 1 };
    p->pen.round_ends &= p->count > 0;
    for (uint32_t i = 0; i + 1 < p->count; i += 2) {
        if (p->given[i] == NUMBER(ENDS)) {
            p->pen.round_ends = p->given[i + 1] != NUMBER(FLAT);
        }
    }
    return true;
}

/* PC */
bool set_pen_colour(plotter *p) {
    pen_state *pen = &p->pen;
    uint32_t colour = 0;
    for (uint32_t i = 0; i < 3; i++) {
        const int32_t level = scaled(to_fixed(given_or(p, i + 1, 0) - pen->darkest[i], 8), 255,
                                     to_fixed(pen->brightest[i] - pen->darkest[i], 8));
        colour = colour << 8 | (uint32_t)greater(0, lesser(level, 255));
    }
    for (uint32_t i = 0; i < PENS; i++) {
        /* A pen whose number is too high shares another's place, but does not recolour it. */
        if (p->count == 0 || (int32_t)i == whole_part(p->given[0])) {
            pen->colours[i] = p->count >= 4 ? colour : usual_colour(i);
        }
    }
    return p->count < 2 || p->count >= 4;
}

/* CR */
bool set_colour_range(plotter *p) {
    for (uint32_t i = 0; i < 3; i++) {
        p->pen.darkest[i] = given_or(p, 2 * i, 0);
        p->pen.brightest[i] = given_or(p, 2 * i + 1, NUMBER(255));
    }
    return true;
}

/* TL: percentages of the way from P1 to P2, on each side of the axis. */
bool set_tick_length(plotter *p) {
    p->pen.ticks[0] = given_or(p, 0, NUMBER(1) / 2);
    p->pen.ticks[1] = given_or(p, 1, p->count == 0 ? NUMBER(1) / 2 : 0);
    return true;
}

/* XT is an upright tick, for the x axis, and YT a level one. */
bool draw_tick(plotter *p) {
    const cegdraw_point size = way(p->page.p1, p->page.p2);
    cegdraw_point ends[2];
    for (uint32_t i = 0; i < 2; i++) {
        const number percent = i == 0 ? p->pen.ticks[0] : -p->pen.ticks[1];
        ends[i] = sum_of(p->pen.at, p->name == NAME('X', 'T')
                                        ? (cegdraw_point){0, percent_of(size.y, percent)}
                                        : (cegdraw_point){percent_of(size.x, percent), 0});
    }
    ink_line(p, ends[0], ends[1]);
    return true;
}

/* ---- The polygon ---- */

void polygon_edge(plotter *p) {
    const polygon_state *polygon = &p->polygon;
    for (uint32_t i = 1; i < polygon->count && keep_working(p, 1); i++) {
        if (polygon->drawn[i]) {
            dashed_line(p, polygon->points[i - 1], polygon->points[i]);
        } else {
            p->dashes.phase = 0;
        }
    }
}

static void append(plotter *p, cegdraw_point point, bool drawn) {
    polygon_state *polygon = &p->polygon;
    if (polygon->count == HPGL_MOST_POINTS) {
        /* It cannot be filled, so its edges are drawn as they come. */
        polygon_edge(p);
        polygon->points[0] = polygon->points[polygon->contour];
        polygon->points[1] = polygon->points[HPGL_MOST_POINTS - 1];
        polygon->drawn[1] = false;
        polygon->contour = 0;
        polygon->count = 2;
        polygon->overflowed = true;
    }
    polygon->points[polygon->count] = point;
    polygon->drawn[polygon->count++] = drawn;
}

void polygon_open(plotter *p) {
    p->polygon.open = p->polygon.starts_contour = true;
    p->polygon.overflowed = p->polygon.after_pm1 = false;
    p->polygon.count = p->polygon.contour = 0;
}

void polygon_close_contour(plotter *p, bool down) {
    polygon_state *polygon = &p->polygon;
    if (!polygon->starts_contour) {
        append(p, polygon->points[polygon->contour], down);
        if (polygon->contour > 0) {
            append(p, polygon->points[0], false);
        }
    }
    polygon->starts_contour = true;
}

/* A contour begins where the pen first draws, and ends when it moves without drawing. */
static NOT_INLINE void polygon_add(plotter *p, cegdraw_point to, bool down) {
    polygon_state *polygon = &p->polygon;
    const bool only_a_move = !down || polygon->after_pm1;
    polygon->after_pm1 = false;
    if (only_a_move) {
        if (!same_point(to, p->pen.at)) {
            polygon_close_contour(p, false);
        }
        return;
    }
    if (polygon->starts_contour) {
        append(p, p->pen.at, false);
        polygon->contour = polygon->count - 1;
        polygon->starts_contour = false;
    }
    append(p, to, true);
}

FAST void pen_move(plotter *p, cegdraw_point to, bool down) {
    if (p->polygon.open) {
        polygon_add(p, to, down);
    } else if (!down) {
        p->dashes.phase = 0;
    } else if (p->dashes.solid) {
        ink_line(p, p->pen.at, to);
    } else {
        dashed_line(p, p->pen.at, to);
    }
    p->pen.at = to;
    p->pen.unmoved = p->label.has_margin = false;
}
