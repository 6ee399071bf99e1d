/* The benchmark of error: it prints the table in docs/reference/draw-reference.md. As its figures
 * are the same on every machine, it is also a test that they stay within their limits. */
#include "exact.h"
#include "screen.h"

#include <math.h>

enum { WIDTH = 640, HEIGHT = 480, MOST_SHAPES = 100, ANGLES = 180, SMALL = 96 };

/* Advanced-8 has loads, which change nothing but shading. */
enum { JAGGED, BASIC, ADVANCED, COLUMNS };

typedef struct {
    exact_error errors[COLUMNS];
    exact_error least_basic; /* for white: if each pixel had the nearest of Basic-8's mixes */
} measures;

static exact_error least_basic_error(const exact_pixel *exact, int count) {
    static const int mixes[] = {0, 4, 9, 13, 18, 22, 27, 31};
    exact_error error = {0};
    for (int i = 0; i < count; i++) {
        double least = 1;
        for (size_t mix = 0; exact[i].contrast > 0 && mix < COUNT(mixes); mix++) {
            /* Not fmin(), on which GCC 12 for AArch64 crashes in this loop. */
            const double gap = fabs(exact[i].light[0] - mixes[mix] / 31.0);
            least = gap < least ? gap : least;
        }
        error.squares += exact[i].contrast > 0 ? least * least : 0;
        error.pixels += exact[i].contrast > 0;
    }
    return error;
}

/* The shapes are on black. That is the background, or else a rectangle that hides it. */
static measures measure(shape *shapes, int count, int width, int height, bool on_fill) {
    measures sums = {0};
    exact_pixel *exact =
        exact_picture(shapes, count, 0, width, height, count == 1 ? EXACT_FINE : EXACT_USUAL);
    for (int column = 0; column < COLUMNS; column++) {
        screen s = screen_open(width, height, column == BASIC ? 5 : 15, SCREEN_ROOM);
        cegdraw_set_jagged(s.canvas, column == JAGGED);
        if (on_fill) {
            cegdraw_clear(s.canvas, shape_colour(0));
            cegdraw_set_colour(s.canvas, 0);
            cegdraw_fill_rect(s.canvas, 0, 0, CEGDRAW_PX(width), CEGDRAW_PX(height));
        }
        for (int i = 0; i < count; i++) {
            shape_draw(s.canvas, &shapes[i]);
        }
        ck_assert(screen_show(&s));
        exact_add_error(&sums.errors[column], exact, s.pixels, width * height);
        screen_close(&s);
    }
    sums.least_basic = least_basic_error(exact, width * height);
    free(exact);
    return sums;
}

static void report(const char *name, const double errors[COLUMNS], double basic, double advanced) {
    printf("| %s | %.4f | %.4f | %.4f |\n", name, errors[JAGGED], errors[BASIC], errors[ADVANCED]);
    fflush(stdout);
    ck_assert_double_le(errors[BASIC], basic);
    ck_assert_double_le(errors[ADVANCED], advanced);
}

/* Each line is measured alone. Its place within a pixel is random. */
TEST(one_line_at_each_angle) {
    measures all = {0};
    double worst[COLUMNS] = {0};
    uint32_t seed = 1;
    for (int degrees = 0; degrees < ANGLES; degrees++) {
        const double angle = (degrees + 0.5) * M_PI / ANGLES;
        shape line = shape_make(SHAPE_LINE, (shape_area){1, 1, 0}, &seed);
        for (int end = 0; end < 2; end++) {
            const double reach = (end ? -1 : 1) * (SMALL / 2.0 - 4);
            line.points[end].x += CEGDRAW_PX(SMALL / 2.0 + reach * cos(angle));
            line.points[end].y += CEGDRAW_PX(SMALL / 2.0 + reach * sin(angle));
        }
        const measures own = measure(&line, 1, SMALL, SMALL, false);
        /* At a few slopes, the pixels' coverages fall between the eight mixes again and again. */
        const double limit = fmax(0.05, exact_rms(own.least_basic) + 0.002);
        ck_assert_double_le(exact_rms(own.errors[BASIC]), limit);
        for (int column = 0; column < COLUMNS; column++) {
            worst[column] = fmax(worst[column], exact_rms(own.errors[column]));
            all.errors[column].squares += own.errors[column].squares;
            all.errors[column].pixels += own.errors[column].pixels;
        }
    }
    const double means[] = {exact_rms(all.errors[0]), exact_rms(all.errors[1]),
                            exact_rms(all.errors[2])};
    report("One line, over 180 angles", means, 0.05, 0.02);
    report("One line, at its worst angle", worst, 0.06, 0.03);
}

static const struct {
    const char *name;
    shape_kind kind;
    int count;
    bool coloured;
    bool on_fill;
    double basic; /* the limits */
    double advanced;
} scenes[] = {
    {"100 crossing lines, white", SHAPE_LINE, 100, false, false, 0.051, 0.030},
    {"100 crossing lines in 15 colours", SHAPE_LINE, 100, true, false, 0.063, 0.074},
    {"The same on a filled rectangle", SHAPE_LINE, 100, true, true, 0.063, 0.115},
    {"30 circles, white", SHAPE_CIRCLE, 30, false, false, 0.050, 0.027},
    {"30 circles in 15 colours", SHAPE_CIRCLE, 30, true, false, 0.053, 0.041},
    {"30 filled polygons in 15 colours", SHAPE_POLYGON, 30, true, false, 0.011, 0.008},
    {"12 lines of text, 8 to 24 pixels high, white", SHAPE_TEXT, 12, false, false, 0.044, 0.029},
    {"12 lines of text in 15 colours", SHAPE_TEXT, 12, true, false, 0.044, 0.033},
    {"6 shaded triangles", SHAPE_TRIANGLE, 6, true, false, 0.050, 0.011},
};

TEST_EACH(a_scene, COUNT(scenes)) {
    static shape shapes[MOST_SHAPES];
    uint32_t seed = 1990;
    for (int i = 0; i < scenes[_i].count; i++) {
        shapes[i] = shape_make(scenes[_i].kind, (shape_area){WIDTH, HEIGHT, 0}, &seed);
        for (int corner = 0; scenes[_i].coloured && corner < 3; corner++) {
            shapes[i].colours[corner] = shape_colour(i + 4 * corner);
        }
    }
    const measures m = measure(shapes, scenes[_i].count, WIDTH, HEIGHT, scenes[_i].on_fill);
    const double errors[] = {exact_rms(m.errors[0]), exact_rms(m.errors[1]),
                             exact_rms(m.errors[2])};
    report(scenes[_i].name, errors, scenes[_i].basic, scenes[_i].advanced);
}
