/* The surface's error against exact coverage. It prints figures for
 * docs/reference/draw-reference.md.
 */
#include "sheet.h"

enum { WIDTH = 640, HEIGHT = 480, MOST_SHAPES = 100 };

static const struct {
    const char *name;
    shape_kind kind;
    int count;
    bool coloured;
    bool on_fill;  /* the ground is a filled rectangle, and not the background */
    int32_t width; /* 0 for the shape's own */
    double limit;
} scenes[] = {
    {"100 crossing lines, white", SHAPE_LINE, 100, false, false, 0, 0.065},
    {"100 crossing lines in 15 colours", SHAPE_LINE, 100, true, false, 0, 0.09},
    {"The same on a filled rectangle", SHAPE_LINE, 100, true, true, 0, 0.09},
    {"30 circles, white", SHAPE_CIRCLE, 30, false, false, 0, 0.06},
    {"12 lines of text, white", SHAPE_TEXT, 12, false, false, 0, 0.055},
    {"30 filled polygons in 15 colours", SHAPE_POLYGON, 30, true, false, 0, 0.02},
    {"10 polylines, 3 pixels wide", SHAPE_POLYLINE, 10, false, false, PX(3), 0.05},
    {"10 arcs, 0.5 pixels wide", SHAPE_ARC, 10, false, false, PX(0.5), 0.055},
    {"10 outlines, 9 pixels wide, in 10 colours", SHAPE_OUTLINE, 10, true, false, PX(9), 0.04},
    {"10 ellipses, 6 pixels wide, in 10 colours", SHAPE_ELLIPSE, 10, true, false, PX(6), 0.04},
};

TEST_EACH(a_scene, COUNT(scenes)) {
    static shape shapes[MOST_SHAPES];
    sheet s;
    cegdraw *surface = sheet_open(&s, WIDTH, HEIGHT, 0);
    if (scenes[_i].on_fill) {
        /* The background is a colour of the lines too, as there are only 16. */
        cegdraw_clear(surface, shape_colour(0));
        cegdraw_set_colour(surface, 0);
        cegdraw_fill_rect(surface, 0, 0, PX(WIDTH), PX(HEIGHT));
    }
    uint32_t seed = 1990;
    for (int i = 0; i < scenes[_i].count; i++) {
        shapes[i] = shape_make(scenes[_i].kind, (shape_area){WIDTH, HEIGHT, 0}, &seed);
        shapes[i].colours[0] = shape_colour(scenes[_i].coloured ? i : 0);
        shapes[i].width = scenes[_i].width ? scenes[_i].width : shapes[i].width;
        ck_assert(shape_draw(surface, &shapes[i]));
    }
    exact_pixel *exact = exact_picture(shapes, scenes[_i].count, 0, WIDTH, HEIGHT, EXACT_USUAL);
    exact_error error = {0};
    exact_add_error(&error, exact, sheet_show(&s)->pixels, WIDTH * HEIGHT);
    printf("| %s | %.3f |\n", scenes[_i].name, exact_rms(error));
    fflush(stdout);
    ck_assert_double_le(exact_rms(error), scenes[_i].limit);
    free(exact);
    sheet_close(&s);
}
