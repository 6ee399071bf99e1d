/* Rectangles, wedges and polygons, edged or filled. Each is made in the plotter's one polygon. */
#include "plotter.h"

enum { HATCHED = 3, CROSS_HATCHED = 4, SHADED = 10 };

/* More lines than this would look solid. */
enum { MOST_HATCHES = 2048, MOST_CROSSINGS = 128 };

/* FT. Types 1 and 2 are solid. HP-GL/2's patterns are drawn solid too, and reported. */
bool set_fill_type(plotter *p) {
    fill_state *fill = &p->fill;
    fill->type = whole_part(given_or(p, 0, NUMBER(1)));
    if (p->count == 0) {
        fill->spacing = fill->angle = 0;
    }
    if (p->count > 1 && (fill->type == HATCHED || fill->type == CROSS_HATCHED)) {
        fill->spacing = magnitude(page_length(&p->page, p->given[1], 0));
        fill->angle = p->count > 2 ? to_fixed(p->given[2], 8) : fill->angle;
    }
    if (p->count > 1 && fill->type == SHADED) {
        fill->paleness = CEGDRAW_ONE - percent_of(CEGDRAW_ONE, p->given[1]);
    }
    return (fill->type >= 1 && fill->type <= CROSS_HATCHED) || fill->type == SHADED;
}

/* ---- Hatching ---- */

/* How far a point lies along a heading. */
static int32_t reach(cegdraw_point point, cegdraw_point heading) {
    return (int32_t)(((int64_t)point.x * heading.x + (int64_t)point.y * heading.y) >> SINE_BITS);
}

typedef struct {
    cegdraw_point at;
    int32_t winding;
} crossing;

/* Finds where the polygon's edges cross the line that lies `offset` to the left of the origin, in
 * their order along it. Returns how many there are. */
static uint32_t find_crossings(const polygon_state *polygon, cegdraw_point along, int32_t offset,
                               crossing found[MOST_CROSSINGS]) {
    const cegdraw_point across = turned(along, 1);
    uint32_t count = 0;
    int32_t before = reach(polygon->points[0], across);
    for (uint32_t i = 1; i < polygon->count && count < MOST_CROSSINGS; i++) {
        const int32_t now = reach(polygon->points[i], across);
        if ((before <= offset) != (now <= offset)) {
            /* From its lower end, so that an edge that is passed both ways gives one point. */
            const cegdraw_point low = polygon->points[now < before ? i : i - 1];
            const cegdraw_point high = polygon->points[now < before ? i - 1 : i];
            const crossing added = {
                moved(low, way(low, high), offset - lesser(before, now), magnitude(now - before)),
                now < before ? -1 : 1};
            uint32_t at = count++;
            for (; at > 0 && reach(found[at - 1].at, along) > reach(added.at, along); at--) {
                found[at] = found[at - 1];
            }
            found[at] = added;
        }
        before = now;
    }
    return count;
}

/* Returns false, and draws nothing, if the lines would be too many. */
static bool hatch(plotter *p, int32_t angle, hpgl_shape rule) {
    const polygon_state *polygon = &p->polygon;
    const cegdraw_point along = heading_at(angle);
    const int32_t spacing = p->fill.spacing ? p->fill.spacing : page_diagonal(&p->page) / 100;
    int32_t least = INT32_MAX;
    int32_t most = INT32_MIN;
    for (uint32_t i = 0; i < polygon->count; i++) {
        const int32_t offset = reach(polygon->points[i], turned(along, 1));
        least = lesser(least, offset);
        most = greater(most, offset);
    }
    if ((most - least) / MOST_HATCHES >= spacing) {
        return false;
    }
    for (int32_t offset = least / spacing * spacing;
         offset <= most && keep_working(p, polygon->count); offset += spacing) {
        crossing found[MOST_CROSSINGS];
        const uint32_t count = find_crossings(polygon, along, offset, found);
        int32_t winding = 0;
        for (uint32_t i = 0; i + 1 < count; i++) {
            winding += found[i].winding;
            const bool inside = rule == HPGL_FILL_EVEN_ODD ? winding & 1 : winding != 0;
            if (inside && !same_point(found[i].at, found[i + 1].at)) {
                p->dashes.phase = 0;
                dashed_line(p, found[i].at, found[i + 1].at);
            }
        }
    }
    return true;
}

/* ---- The shapes ---- */

static void fill_polygon(plotter *p, hpgl_shape rule) {
    const fill_state *fill = &p->fill;
    if (p->polygon.overflowed) {
        p->report.skipped[HPGL_LARGE_POLYGON]++;
        polygon_edge(p);
    } else if (p->polygon.count < 3) {
        return;
    } else if ((fill->type != HATCHED && fill->type != CROSS_HATCHED) ||
               !hatch(p, fill->angle, rule)) {
        ink_fill(p, rule, fill->type == SHADED ? fill->paleness : 0);
    } else if (fill->type == CROSS_HATCHED) {
        hatch(p, fill->angle + FULL_TURN / 4, rule);
    }
}

/* EP and FP. The names of all instructions that draw an edge begin with E. */
bool draw_polygon(plotter *p) {
    if (p->polygon.open) {
        return false;
    }
    p->dashes.phase = 0;
    if (p->name >> 8 == 'E') {
        polygon_edge(p);
    } else {
        const bool non_zero = p->name == NAME('F', 'P') && given_or(p, 0, 0) != 0;
        fill_polygon(p, non_zero ? HPGL_FILL_NON_ZERO : HPGL_FILL_EVEN_ODD);
    }
    return true;
}

/* The pen ends where it began. */
static bool finish_shape(plotter *p) {
    polygon_close_contour(p, true);
    p->pen.at = p->polygon.points[0];
    p->polygon.open = false;
    return draw_polygon(p);
}

/* EA, ER, RA and RR: from the pen to the opposite corner. */
bool draw_rectangle(plotter *p) {
    const cegdraw_point start = p->pen.at;
    cegdraw_point corner;
    if (p->polygon.open ||
        !page_point(&p->page, p->given, is_relative(p) ? &start : NULL, &corner)) {
        return false;
    }
    polygon_open(p);
    pen_move(p, (cegdraw_point){corner.x, start.y}, true);
    pen_move(p, corner, true);
    pen_move(p, (cegdraw_point){start.x, corner.y}, true);
    return finish_shape(p) && p->count == 2;
}

/* EW and WG: a radius, the angle of the start, and a sweep, about the pen. */
bool draw_wedge(plotter *p) {
    const cegdraw_point centre = p->pen.at;
    const int32_t sweep = greater(-FULL_TURN, lesser(to_fixed(p->given[2], 8), FULL_TURN));
    if (p->polygon.open) {
        return false;
    }
    polygon_open(p);
    pen_move(p, point_on_circle(p, centre, p->given[0], to_fixed(p->given[1], 8)),
             magnitude(sweep) < FULL_TURN);
    pen_arc(p, centre, sweep, 3, true);
    finish_shape(p);
    p->pen.at = centre;
    return true;
}

/* PM0 opens the polygon, PM1 closes one of its contours, and PM2 closes the last. */
bool set_polygon_mode(plotter *p) {
    const int32_t mode = whole_part(given_or(p, 0, 0));
    if (mode == 0) {
        polygon_open(p);
    } else if (p->polygon.open) {
        polygon_close_contour(p, p->pen.down);
        p->polygon.open = p->polygon.after_pm1 = mode == 1;
    }
    p->pen.unmoved = false;
    return mode >= 0 && mode <= 2;
}
