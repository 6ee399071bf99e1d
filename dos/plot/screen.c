#include "screen.h"

#include "hpgl/numbers.h"

#include <cegdac/dos.h>
#include <cegdac/draw_surface.h>
#include <stddef.h>

enum { MARGIN = CEGDRAW_PX(6), SCALE_BITS = 22, LARGE_WIDTH = 1024 };

/* Points are left out of a stroke where that moves it by less than this. */
enum { TOLERANCE = CEGDRAW_ONE / 6, LONGEST_SHORTCUT = CEGDRAW_PX(32) };

static cegdraw *surface;
static cegdraw_point size; /* of the screen, with the drawing library's fraction */
static view shown;
static int32_t scale; /* from the paper to the screen, with SCALE_BITS of fraction */
static hpgl_box window;
static bool flat_ends;

static union {
    cegdraw_point stroke[HPGL_MOST_POINTS];
    cegdraw_path_point fill[HPGL_MOST_POINTS + 1];
} on_screen;

bool screen_open(bool large, uint32_t flags) {
    enum { BYTES_A_POINT = 11, FREE_POINTS = 500 }; /* as <cegdac/draw_surface.h> says */
    static uint8_t memory[CEGDRAW_SURFACE_MEMORY(LARGE_WIDTH) +
                          (size_t)BYTES_A_POINT * (HPGL_MOST_POINTS + 8 - FREE_POINTS)];
    const int32_t width = large ? LARGE_WIDTH : 640;
    const dos_video_mode *mode = dos_ceg_open(width, width * 3 / 4, CEGDAC_MODE_BASIC_8, flags);
    size = (cegdraw_point){CEGDRAW_PX(mode->width), CEGDRAW_PX(mode->height)};
    surface = dos_surface_open(memory, sizeof memory, false);
    return surface != NULL;
}

/* ---- The view ---- */

static int32_t scale_of(const view *v) {
    const cegdraw_point ink = turned(way(v->ink.least, v->ink.most), v->quarter_turns);
    const int32_t across = scaled(size.x - 2 * MARGIN, 1 << SCALE_BITS, magnitude(ink.x) + 1);
    const int32_t down = scaled(size.y - 2 * MARGIN, 1 << SCALE_BITS, magnitude(ink.y) + 1);
    return scaled(lesser(across, down), v->zoom, 1);
}

void view_fit(view *v) {
    v->zoom = 1;
    v->centre = moved(v->ink.least, way(v->ink.least, v->ink.most), 1, 2);
}

void view_pan(view *v, int32_t right, int32_t up) {
    const cegdraw_point step = {size.x / 4 * right, size.y / 4 * up};
    const cegdraw_point to =
        moved(v->centre, turned(step, v->quarter_turns), 1 << SCALE_BITS, scale_of(v));
    v->centre = (cegdraw_point){greater(v->ink.least.x, lesser(to.x, v->ink.most.x)),
                                greater(v->ink.least.y, lesser(to.y, v->ink.most.y))};
}

/* For a point within the drawing's ink, which MOST_ZOOM keeps from overflowing. */
static INNER_LOOP cegdraw_point seen(cegdraw_point point) {
    point = way(shown.centre, point);
    if (shown.quarter_turns != 0) {
        point = turned(point, 4 - shown.quarter_turns);
    }
    return (cegdraw_point){size.x / 2 + (int32_t)((int64_t)point.x * scale >> SCALE_BITS),
                           size.y / 2 - (int32_t)((int64_t)point.y * scale >> SCALE_BITS)};
}

static cegdraw_point seen_from_anywhere(cegdraw_point point) {
    point = turned(way(shown.centre, point), 4 - shown.quarter_turns);
    return moved((cegdraw_point){size.x / 2, size.y / 2}, (cegdraw_point){point.x, -point.y}, scale,
                 1 << SCALE_BITS);
}

/* ---- Drawing ---- */

/* On black, a colour keeps its hue, and becomes as light as it was dark. */
static uint32_t on_paper(const view *v, uint32_t colour) {
    const int32_t red = (int32_t)(colour >> 16);
    const int32_t green = (int32_t)(colour >> 8 & 255);
    const int32_t blue = (int32_t)(colour & 255);
    const int32_t added =
        255 - greater(red, greater(green, blue)) - lesser(red, lesser(green, blue));
    return v->white ? colour : colour + (uint32_t)(added * 0x010101);
}

/* Light mixes so that a dark line looks thinner than a bright one. */
static int32_t thinnest(const view *v) {
    return v->white ? CEGDRAW_ONE * 11 / 8 : CEGDRAW_ONE;
}

static void set_style(const hpgl_style *style) {
    const int32_t width = scaled(style->width, scale, 1 << SCALE_BITS);
    cegdraw_set_colour(surface, on_paper(&shown, style->colour));
    cegdraw_set_width(surface, greater(width, thinnest(&shown)));
    cegdraw_set_round_ends(surface, true);
    flat_ends = style->flat_ends && width > CEGDRAW_PX(2);
    window = style->window;
}

static NOT_INLINE void fill(hpgl_shape rule, const cegdraw_point *points, uint32_t count) {
    cegdraw_path path;
    cegdraw_path_init(&path, on_screen.fill, HPGL_MOST_POINTS + 1);
    for (uint32_t i = 0; i < count; i++) {
        const cegdraw_point point = seen_from_anywhere(points[i]);
        (i == 0 ? cegdraw_move_to : cegdraw_line_to)(&path, point.x, point.y);
    }
    const hpgl_box clip =
        box_between(seen_from_anywhere(window.least), seen_from_anywhere(window.most));
    const cegdraw_point corner = {clip.least.x / CEGDRAW_ONE, clip.least.y / CEGDRAW_ONE};
    cegdraw_surface_clip(surface, corner.x, corner.y, clip.most.x / CEGDRAW_ONE + 1 - corner.x,
                         clip.most.y / CEGDRAW_ONE + 1 - corner.y);
    cegdraw_fill_path(surface, &path,
                      rule == HPGL_FILL_EVEN_ODD ? CEGDRAW_EVEN_ODD : CEGDRAW_NON_ZERO);
    cegdraw_surface_clip(surface, 0, 0, CEGDRAW_MAX_SIZE, CEGDRAW_MAX_SIZE);
}

/* Whether the stroke from `a` by `b` to `c` may go straight to `c`. `area` sums twice the areas of
 * the triangles that have been cut off since `a`. Over the new length it bounds their height.
 *
 *           b
 *       .-'' `-.
 *     a ------- c
 */
static INNER_LOOP bool can_skip(cegdraw_point a, cegdraw_point b, cegdraw_point c, int32_t *area) {
    const cegdraw_point first = way(a, b);
    const cegdraw_point second = way(b, c);
    if ((magnitude(first.x) | magnitude(first.y) | magnitude(second.x) | magnitude(second.y)) >=
        LONGEST_SHORTCUT) {
        return false;
    }
    *area += magnitude(first.x * second.y - first.y * second.x);
    return first.x * second.x + first.y * second.y >= 0 &&
           *area <= TOLERANCE * greater(magnitude(c.x - a.x), magnitude(c.y - a.y));
}

static FAST void draw(hpgl_shape shape, const cegdraw_point *points, uint32_t count) {
    if (shape != HPGL_STROKE) {
        fill(shape, points, count);
        return;
    }
    cegdraw_point *end = on_screen.stroke;
    int32_t area = 0;
    for (const cegdraw_point *last = points + count; points < last; points++) {
        const cegdraw_point point = seen(*points);
        if (end < on_screen.stroke + 2 || !can_skip(end[-2], end[-1], point, &area)) {
            end++;
            area = 0;
        }
        end[-1] = point;
    }
    if (flat_ends) {
        cegdraw_set_round_ends(surface, same_point(on_screen.stroke[0], end[-1]));
    }
    cegdraw_polyline(surface, on_screen.stroke, (size_t)(end - on_screen.stroke));
}

const hpgl_output *screen_begin(const view *v) {
    static const hpgl_output output = {set_style, draw};
    shown = *v;
    scale = scale_of(v);
    cegdraw_set_jagged(surface, v->jagged);
    cegdraw_clear(surface, on_paper(v, 0xFFFFFF));
    return &output;
}

void screen_caption(const view *v, const char *text) {
    const int32_t capital = size.x < CEGDRAW_PX(640) ? 6 : 10;
    const int32_t line = capital * 7 / 4; /* as cegdraw_text() spaces them */
    int32_t top = size.y / CEGDRAW_ONE - 2 * capital - 1;
    for (const char *at = text; *at; at++) {
        top -= *at == '\n' ? line + 1 : 0;
    }
    cegdraw_surface_clip(surface, 0, top, CEGDRAW_MAX_SIZE, CEGDRAW_MAX_SIZE);
    cegdraw_clear(surface, on_paper(v, 0xFFFFFF));
    cegdraw_set_colour(surface, on_paper(v, 0));
    cegdraw_set_width(surface, thinnest(v));
    cegdraw_text(surface, MARGIN + CEGDRAW_ONE / 2,
                 CEGDRAW_PX(top + capital * 3 / 2) + CEGDRAW_ONE / 2, CEGDRAW_PX(capital), 0, text);
    cegdraw_surface_clip(surface, 0, 0, CEGDRAW_MAX_SIZE, CEGDRAW_MAX_SIZE);
    dos_surface_show();
}
