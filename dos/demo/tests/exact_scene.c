#include "exact_scene.h"

#include "../../../draw/shapes/font.h"
#include "../../../tests/programs/figure.h"

struct cegdraw {
    figure figure;
    double width;
    cegdraw_align align;
    cegdraw_shader shader;
    void *user;
    double *shading_errors; /* of each pixel; 0 where nothing is shaded */
};

static double units(int32_t value) {
    return value / (double)CEGDRAW_ONE;
}

static point point_at(int32_t x, int32_t y) {
    return (point){units(x), units(y)};
}

/* ---- The pen. A figure has its own view, and takes every colour's brightest channel as full. ----
 */

void cegdraw_set_view(cegdraw *canvas, int32_t x, int32_t y, int32_t scale_x, int32_t scale_y,
                      int32_t angle) {
    const double scale = canvas->figure.scale;
    ck_assert(units(x) == 320 * scale && units(y) == 240 * scale && units(scale_x) == scale &&
              units(scale_y) == scale && angle == 0);
}

void cegdraw_set_colour(cegdraw *canvas, uint32_t colour) {
    (void)colour;
    canvas->shader = NULL;
}

void cegdraw_set_width(cegdraw *canvas, int32_t width) {
    canvas->width = units(width);
}

void cegdraw_set_align(cegdraw *canvas, cegdraw_align align) {
    canvas->align = align;
}

void cegdraw_set_shader(cegdraw *canvas, cegdraw_shader shader, void *user) {
    canvas->shader = shader;
    canvas->user = user;
}

void cegdraw_set_row_shader(cegdraw *canvas, cegdraw_shader shader, void *user) {
    cegdraw_set_shader(canvas, shader, user);
}

/* ---- Strokes and text ---- */

bool cegdraw_line(cegdraw *canvas, int32_t x0, int32_t y0, int32_t x1, int32_t y1) {
    if (x0 != x1 || y0 != y1) {
        figure_line(&canvas->figure, point_at(x0, y0), point_at(x1, y1), canvas->width);
    }
    return true;
}

bool cegdraw_polyline(cegdraw *canvas, const cegdraw_point *points, size_t count) {
    for (size_t i = 1; i < count; i++) {
        cegdraw_line(canvas, points[i - 1].x, points[i - 1].y, points[i].x, points[i].y);
    }
    return true;
}

bool cegdraw_arc(cegdraw *canvas, int32_t x, int32_t y, int32_t radius_x, int32_t radius_y,
                 int32_t start, int32_t sweep) {
    ck_assert(radius_x == radius_y && sweep > 0);
    figure_arc(&canvas->figure, point_at(x, y), units(radius_x), units(start), units(sweep),
               canvas->width);
    return true;
}

bool cegdraw_circle(cegdraw *canvas, int32_t x, int32_t y, int32_t radius) {
    return cegdraw_arc(canvas, x, y, radius, radius, 0, DEG(360));
}

bool cegdraw_text(cegdraw *canvas, int32_t x, int32_t y, int32_t size, int32_t angle,
                  const char *text) {
    double length = 0;
    for (; *text; text++) {
        length += cegdraw_glyph((uint8_t)*text)[GLYPH_ADVANCE] * units(size) / FONT_CAPITAL;
    }
    const point start = polar(point_at(x, y), units(angle), -length * canvas->align / 2);
    figure_text(&canvas->figure, start, units(angle), length, units(size));
    return true;
}

/* ---- Fills ---- */

bool cegdraw_fill_rect(cegdraw *canvas, int32_t x, int32_t y, int32_t width, int32_t height) {
    figure_line(&canvas->figure, point_at(x, y + height / 2), point_at(x + width, y + height / 2),
                units(height));
    return true;
}

/* The demo fills only arrowheads, from their tips. */
bool cegdraw_fill_polygon(cegdraw *canvas, const cegdraw_point *points, size_t count) {
    ck_assert_uint_eq(count, 3);
    const point a = point_at(points[1].x, points[1].y);
    const point b = point_at(points[2].x, points[2].y);
    figure_bar(&canvas->figure, point_at(points->x, points->y),
               (point){(a.x + b.x) / 2, (a.y + b.y) / 2}, 0, hypot(a.x - b.x, a.y - b.y), false);
    return true;
}

/* The pixel's true colour is a mix of these, in linear light. */
static void shade(cegdraw *canvas, int at, const uint32_t *colours, const double *shares,
                  int count) {
    double error = 1e-9;
    for (int shift = 0; shift < 24; shift += 8) {
        double light = 0;
        for (int i = 0; i < count; i++) {
            light += shares[i] * brightness(colours[i] >> shift & 255);
        }
        error +=
            fabs(255 * pow(light, 1 / 2.3) - (canvas->figure.screen.pixels[at] >> shift & 255));
    }
    canvas->shading_errors[at] = error / 3;
    canvas->figure.covered[at] = UINT64_MAX;
}

bool cegdraw_fill_circle(cegdraw *canvas, int32_t x, int32_t y, int32_t radius) {
    const figure *f = &canvas->figure;
    ck_assert(canvas->shader != NULL);
    for (int row = 0; row < f->screen.height; row++) {
        for (int column = 0; column < f->screen.width; column++) {
            const point p = figure_point(f, column + 0.5, row + 0.5);
            if (hypot(p.x - units(x), p.y - units(y)) < units(radius)) {
                const uint32_t colour = canvas->shader(canvas->user, column, row);
                shade(canvas, row * f->screen.width + column, &colour, (const double[]){1}, 1);
            }
        }
    }
    return true;
}

static double twice_area(point a, point b, point c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

bool cegdraw_shade_triangle(cegdraw *canvas, const cegdraw_point corners[3],
                            const uint32_t colours[3]) {
    const figure *f = &canvas->figure;
    point c[3];
    for (int i = 0; i < 3; i++) {
        c[i] =
            (point){(units(corners[i].x) + 320) * f->scale, (units(corners[i].y) + 240) * f->scale};
    }
    const double whole = twice_area(c[0], c[1], c[2]);
    for (int y = (int)fmin(c[0].y, fmin(c[1].y, c[2].y)); y < fmax(c[0].y, fmax(c[1].y, c[2].y));
         y++) {
        for (int x = 0; x < f->screen.width; x++) {
            const point p = {x + 0.5, y + 0.5};
            const double shares[] = {twice_area(p, c[1], c[2]) / whole,
                                     twice_area(c[0], p, c[2]) / whole,
                                     twice_area(c[0], c[1], p) / whole};
            if (shares[0] >= 0 && shares[1] >= 0 && shares[2] >= 0) {
                shade(canvas, y * f->screen.width + x, colours, shares, 3);
            }
        }
    }
    return true;
}

/* ---- The comparison ---- */

static image halved(image shown) {
    const image half = image_new(320, 240);
    for (int at = 0; at < 320 * 240; at++) {
        half.pixels[at] = *image_at(shown, at % 320 * 2, at / 320 * 2);
    }
    return half;
}

double exact_scene_error(const scene *s, pose turned, image shown, uint32_t how) {
    static dos_video_mode mode;
    shown = how & SHOWN_DOUBLED ? halved(shown) : shown;
    mode = (dos_video_mode){0, shown.width, shown.height, 8, how & SHOWN_DOUBLED};
    screen = &mode;
    screen_lacks_loads = how & SHOWN_WITHOUT_LOADS;
    const int pixels = shown.width * shown.height;
    cegdraw canvas = {.figure = figure_for(shown),
                      .shading_errors = test_keep(calloc(pixels, sizeof(double)))};
    screen_set_view(&canvas, 0, 0);
    draw_captions(&canvas, s, how & SHOWN_JAGGED);
    s->draw(&canvas, turned);

    const double coverage_error = figure_error(&canvas.figure);
    double sum = 0;
    int shaded = 0;
    for (int at = 0; at < pixels; at++) {
        sum += canvas.shading_errors[at];
        shaded += canvas.shading_errors[at] > 0;
    }
    return shaded > 0 ? sum / shaded : coverage_error;
}
