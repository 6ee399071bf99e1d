/* Scene 1: a dodecahedron of radius 1, with an icosahedron of radius 0.6 inside it. A length of 1
 * is 190 pixels. An edge is 1.25 pixels wide, plus 0.75 times the z of its middle. */
#include "demo/demo.h"

enum { OUTER_CORNERS = 20, CORNERS = 32, LONGEST_EDGE = 3000 };

/* Adds the corners (0, a, b), with every sign and in every cyclic order. */
static vector *add_rectangles(vector *to, int32_t a, int32_t b) {
    for (int32_t signs = 0; signs < 4; signs++) {
        const int32_t first = signs & 1 ? a : -a;
        const int32_t second = signs & 2 ? b : -b;
        *to++ = (vector){0, first, second};
        *to++ = (vector){first, second, 0};
        *to++ = (vector){second, 0, first};
    }
    return to;
}

static void draw(cegdraw *canvas, pose turned) {
    vector corners[CORNERS];
    vector *to = add_rectangles(corners, 1462, 3826);
    for (int32_t signs = 0; signs < 8; signs++) {
        *to++ =
            (vector){signs & 1 ? 2365 : -2365, signs & 2 ? 2365 : -2365, signs & 4 ? 2365 : -2365};
    }
    add_rectangles(to, 2090, 1292);

    const rotation r = rotation_of(turned);
    cegdraw_point points[CORNERS];
    for (int32_t i = 0; i < CORNERS; i++) {
        const vector a = corners[i] = rotate(corners[i], &r);
        points[i] = project(a, 190);
        cegdraw_set_colour(canvas, i < OUTER_CORNERS ? 0x7AE8FF : 0xFFC862);
        for (int32_t j = i < OUTER_CORNERS ? 0 : OUTER_CORNERS; j < i; j++) {
            const vector d = {a.x - corners[j].x, a.y - corners[j].y, a.z - corners[j].z};
            if (d.x * d.x + d.y * d.y + d.z * d.z < LONGEST_EDGE * LONGEST_EDGE) {
                cegdraw_set_width(canvas, PX(1.25) + (a.z + corners[j].z) * PX(0.375) / UNIT);
                cegdraw_line(canvas, points[i].x, points[i].y, points[j].x, points[j].y);
            }
        }
    }
}

const scene wireframe_scene = {
    .title = "Continuous Edge Graphics",
    .caption = "Basic-8: drawn straight to the screen",
    .ceg_mode = CEGDAC_MODE_BASIC_8,
    .on_surface = true,
    .spins = true,
    .background = 0x00172E,
    .first = {DEG(10), DEG(14)},
    .lens = {320, 160},
    .draw = draw,
};
