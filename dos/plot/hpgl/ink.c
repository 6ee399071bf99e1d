/* What reaches the paper. Lines are clipped to the window, and joined into strokes. */
#include "plotter.h"

#include <string.h>

enum { WORK_BETWEEN_QUESTIONS = 512 };

bool keep_working(plotter *p, uint32_t work) {
    p->work += work;
    if (p->work >= WORK_BETWEEN_QUESTIONS) {
        p->work = 0;
        p->stopped = p->stopped || !p->host->go_on();
    }
    return !p->stopped;
}

static NOT_INLINE void update_style(plotter *p) {
    pen_state *pen = &p->pen;
    const page_state *page = &p->page;
    const int32_t width = pen->widths[pen->number];
    hpgl_style style;
    memset(&style, 0, sizeof style); /* its padding is compared too */
    style.page = p->page_number;
    style.colour = pen->colours[pen->number];
    style.width = pen->widest > 0 ? lesser(width, pen->widest) : width;
    style.flat_ends = !pen->round_ends && pen->widest == 0;
    style.window = (hpgl_box){{-HPGL_FARTHEST, -HPGL_FARTHEST}, {HPGL_FARTHEST, HPGL_FARTHEST}};
    if (page->has_window) {
        style.window = box_between(page_on_paper(page, page->window.least),
                                   page_on_paper(page, page->window.most));
    }
    /* NOLINTNEXTLINE(bugprone-suspicious-memory-comparison,cert-exp42-c,cert-flp37-c) */
    if (p->report.pages == 0 || memcmp(&style, &pen->style, sizeof style) != 0) {
        memcpy(&pen->style, &style, sizeof style);
        p->host->output.set_style(&style);
    }
    pen->style_is_stale = false;
    p->report.pages = p->page_number + 1;
}

/* It leaves the points as they lie on the paper. */
static void pass_on(plotter *p, hpgl_shape shape, cegdraw_point *points, uint32_t count) {
    if (p->pen.number == 0) {
        p->report.skipped[HPGL_NO_PEN]++;
        return;
    }
    if (p->pen.style_is_stale) {
        update_style(p);
    }
    for (uint32_t i = 0; p->page.quarter_turns != 0 && i < count; i++) {
        points[i] = page_on_paper(&p->page, points[i]);
    }
    p->host->output.draw(shape, points, count);
}

void ink_flush(plotter *p) {
    if (p->pen.count > 0) {
        pass_on(p, HPGL_STROKE, p->pen.points, p->pen.count);
        p->pen.count = 0;
    }
}

void ink_fill(plotter *p, hpgl_shape rule, int32_t paleness) {
    polygon_state *polygon = &p->polygon;
    ink_flush(p);
    uint32_t *const colour = &p->pen.colours[p->pen.number];
    const uint32_t own = *colour;
    *colour = paleness > 0 ? cegdraw_mix(own, 0xFFFFFF, paleness) : own;
    p->pen.style_is_stale = true;
    pass_on(p, rule, polygon->points, polygon->count);
    *colour = own;
    p->pen.style_is_stale = true;
    /* The polygon may be used again, so its points are turned back. */
    for (uint32_t i = 0; p->pen.number != 0 && i < polygon->count; i++) {
        polygon->points[i] = page_from_paper(&p->page, polygon->points[i]);
    }
    keep_working(p, polygon->count);
}

/* Moves `end` along its line until its x, or its y, is in the window. False if it never is. */
static bool clip_end(cegdraw_point *end, cegdraw_point other, const hpgl_box *window, bool in_y) {
    const int32_t least = in_y ? window->least.y : window->least.x;
    const int32_t most = in_y ? window->most.y : window->most.x;
    const int32_t from = in_y ? end->y : end->x;
    const int32_t to = in_y ? other.y : other.x;
    if (greater(from, to) < least || lesser(from, to) > most) {
        return false;
    }
    *end = moved(*end, way(*end, other), greater(least, lesser(from, most)) - from, to - from);
    return true;
}

static NOT_INLINE bool clip(cegdraw_point ends[2], const hpgl_box *window) {
    for (uint32_t i = 0; i < 4; i++) {
        if (!clip_end(&ends[i % 2], ends[1 - i % 2], window, i >= 2)) {
            return false;
        }
    }
    return true;
}

static INNER_LOOP bool is_inside(cegdraw_point point, const hpgl_box *box) {
    return point.x >= box->least.x && point.x <= box->most.x && point.y >= box->least.y &&
           point.y <= box->most.y;
}

FAST void ink_line(plotter *p, cegdraw_point from, cegdraw_point to) {
    pen_state *pen = &p->pen;
    const hpgl_box *window = &p->page.window;
    if (p->page.has_window && !(is_inside(from, window) && is_inside(to, window))) {
        cegdraw_point ends[] = {from, to};
        if (!clip(ends, window)) {
            return;
        }
        from = ends[0];
        to = ends[1];
    }
    if (pen->count == 0 || pen->count == LONGEST_STROKE ||
        !same_point(from, pen->points[pen->count - 1])) {
        ink_flush(p);
        pen->points[pen->count++] = from;
    }
    if (!same_point(from, to)) {
        pen->points[pen->count++] = to;
    }
}
