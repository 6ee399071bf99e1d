/* Circles, arcs and Bezier curves. A plotter draws them as chords, and a plot may count on that:
 * CI100,60 is a hexagon. */
#include "plotter.h"

enum { USUAL_CHORD = CEGDRAW_DEG(5), LEAST_CHORD = CEGDRAW_ONE / 2, BEZIER_CHORDS = 24 };

/* CT */
bool set_chord_kind(plotter *p) {
    p->pen.chords_by_distance = given_or(p, 0, 0) != 0;
    return true;
}

/* The angle of a chord. After CT1 the plot gives how far a chord may lie from the arc, which is
 * about radius * angle^2 / 8 for an angle in radians. */
static int32_t chord_angle(const plotter *p, uint32_t index, cegdraw_point radius) {
    if (index >= p->count) {
        return USUAL_CHORD;
    }
    int32_t angle = magnitude(to_fixed(p->given[index], 8)) % FULL_TURN;
    if (p->pen.chords_by_distance) {
        const int32_t distance = magnitude(page_length(&p->page, p->given[index], 0));
        const uint32_t square = (uint32_t)scaled(distance, 8 << 24, length_of(radius));
        angle = lesser(scaled((int32_t)cegdraw_sqrt(square), CEGDRAW_DEG(573) / 10, 1 << 12),
                       FULL_TURN / 2);
    }
    return greater(lesser(angle, FULL_TURN - angle), LEAST_CHORD);
}

cegdraw_point point_on_circle(const plotter *p, cegdraw_point centre, number radius,
                              int32_t angle) {
    const cegdraw_point start = {page_length(&p->page, radius, 0), 0};
    const cegdraw_point side = {0, page_length(&p->page, radius, 1)};
    return combined(centre, start, side, heading_at(angle));
}

static void follow_ellipse(plotter *p, cegdraw_point centre, cegdraw_point side, int32_t sweep,
                           uint32_t chord_index, bool down) {
    const cegdraw_point start = way(centre, p->pen.at);
    const int32_t chord = chord_angle(p, chord_index, start);
    /* More turns would only draw over the first. */
    sweep = magnitude(sweep) > FULL_TURN ? sweep % FULL_TURN + (sweep < 0 ? -FULL_TURN : FULL_TURN)
                                         : sweep;
    const int32_t chords = (magnitude(sweep) + chord - 1) / chord;
    const cegdraw_point step = heading_at(sweep / greater(chords, 1));
    cegdraw_point heading = {SINE_ONE, 0};
    for (int32_t i = 1; i < chords && keep_working(p, 1); i++) {
        heading = combined((cegdraw_point){0, 0}, heading, turned(heading, 1), step);
        pen_move(p, combined(centre, start, side, heading), down);
    }
    pen_move(p, combined(centre, start, side, heading_at(sweep)), down);
}

void pen_arc(plotter *p, cegdraw_point centre, int32_t sweep, uint32_t chord_index, bool down) {
    const cegdraw_point side = page_normal(&p->page, way(centre, p->pen.at));
    follow_ellipse(p, centre, side, sweep, chord_index, down);
}

/* CI draws even if the pen is up, and leaves it at the centre. */
bool draw_circle(plotter *p) {
    const cegdraw_point centre = p->pen.at;
    pen_move(p, point_on_circle(p, centre, p->given[0], 0), false);
    pen_arc(p, centre, FULL_TURN, 1, true);
    pen_move(p, centre, false);
    return true;
}

/* AA and AR */
bool draw_arc(plotter *p) {
    cegdraw_point centre;
    if (!page_point(&p->page, p->given, is_relative(p) ? &p->pen.at : NULL, &centre)) {
        return false;
    }
    pen_arc(p, centre, to_fixed(p->given[2], 8), 3, p->pen.down);
    return true;
}

/* ---- HP-GL/2's curves ---- */

static int64_t cross(cegdraw_point a, cegdraw_point b) {
    return (int64_t)a.x * b.y - (int64_t)a.y * b.x;
}

static int64_t dot(cegdraw_point a, cegdraw_point b) {
    return (int64_t)a.x * b.x + (int64_t)a.y * b.y;
}

/* The angle from 0 to 180 degrees that has that cosine and sine, found by halving. */
static int32_t angle_of(cegdraw_point heading) {
    int32_t angle = 0;
    for (int32_t step = CEGDRAW_DEG(128); step > 0; step /= 2) {
        if (angle + step <= FULL_TURN / 2 && cross(heading_at(angle + step), heading) >= 0) {
            angle += step;
        }
    }
    return angle;
}

/* AT and RT: an arc from the pen, through one point, to another. At the middle point the path turns
 * by half of the arc's sweep. The centre lies square to the middle of the chord from start to end,
 * at half that chord over the tangent of that turn. */
bool draw_arc_through(plotter *p) {
    const cegdraw_point start = p->pen.at;
    const cegdraw_point *base = p->name == NAME('R', 'T') ? &start : NULL;
    cegdraw_point middle;
    cegdraw_point end;
    if (!page_point(&p->page, &p->given[0], base, &middle) ||
        !page_point(&p->page, &p->given[2], base, &end)) {
        return false;
    }
    const cegdraw_point first = way(start, middle);
    const cegdraw_point second = way(middle, end);
    const cegdraw_point turn = heading_of(dot(first, second), cross(first, second));
    const int32_t half = angle_of((cegdraw_point){turn.x, magnitude(turn.y)});
    const cegdraw_point chord = way(start, end);
    if (same_point(start, end)) {
        const cegdraw_point centre = moved(start, first, 1, 2);
        follow_ellipse(p, centre, turned(way(centre, start), 1), FULL_TURN, 4, p->pen.down);
    } else if (half > LEAST_CHORD && turn.y != 0) {
        const cegdraw_point centre =
            moved(moved(start, chord, 1, 2), turned(chord, 1), turn.x, 2 * turn.y);
        follow_ellipse(p, centre, turned(way(centre, start), 1), turn.y < 0 ? -2 * half : 2 * half,
                       4, p->pen.down);
    }
    pen_move(p, end, p->pen.down);
    return true;
}

static void follow_bezier(plotter *p, const cegdraw_point controls[4]) {
    enum { N = BEZIER_CHORDS };
    for (int32_t t = 1; t <= N && keep_working(p, 1); t++) {
        const int32_t u = N - t;
        const int32_t weights[] = {u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t};
        int64_t x = 0;
        int64_t y = 0;
        for (uint32_t i = 0; i < 4; i++) {
            x += (int64_t)controls[i].x * weights[i];
            y += (int64_t)controls[i].y * weights[i];
        }
        const int32_t total = N * N * N;
        pen_move(p, (cegdraw_point){held(x / total), held(y / total)}, p->pen.down);
    }
}

/* BZ and BR: any number of curves, with three points each. */
bool draw_bezier(plotter *p) {
    cegdraw_point controls[4] = {p->pen.at};
    uint32_t count = 0;
    bool valid = true;
    for (number xy[2]; scan_number(&p->scanner, &xy[count % 2]);) {
        p->report.understood++;
        if (++count % 2 == 0) {
            valid &=
                page_point(&p->page, xy, is_relative(p) ? controls : NULL, &controls[count / 2]);
        }
        if (count == 6) {
            if (valid) {
                follow_bezier(p, controls);
            }
            controls[0] = p->pen.at;
            count = 0;
        }
    }
    return valid && count == 0;
}
