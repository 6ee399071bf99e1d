/* Shapes in front of each other, and dark shading: what spoils solids and layered art. */
#include "exact.h"
#include "screen.h"

#include <math.h>

#define PX CEGDRAW_PX

enum { WIDTH = 128, HEIGHT = 96, WHITE = 0xFFFFFF };

/* A fan of triangles with uneven angles, which together cover the whole canvas. */
static void add_fan(cegdraw *canvas, uint32_t *seed, const uint32_t *colours, uint32_t count) {
    enum { BLADES = 9 };
    const cegdraw_point hub = {PX(30) + (int32_t)shape_random(seed, PX(60)),
                               PX(30) + (int32_t)shape_random(seed, PX(30))};
    cegdraw_point rim[BLADES];
    for (int i = 0; i < BLADES; i++) {
        const int32_t angle = CEGDRAW_DEG(40 * i) + (int32_t)shape_random(seed, CEGDRAW_DEG(30));
        rim[i] = (cegdraw_point){hub.x + cegdraw_cos(angle, PX(300)),
                                 hub.y + cegdraw_sin(angle, PX(300))};
    }
    for (uint32_t i = 0; i < BLADES; i++) {
        cegdraw_set_colour(canvas, colours[i % count]);
        cegdraw_fill_polygon(canvas, (cegdraw_point[]){hub, rim[i], rim[(i + 1) % BLADES]}, 3);
    }
}

TEST_EACH(a_hidden_shape_does_not_show_through_the_seams_of_a_mesh, 2) {
    static const uint32_t grey = 0x404040;
    uint32_t seed = 25;
    for (int round = 0; round < 20; round++) {
        screen s = screen_open(WIDTH, HEIGHT, _i ? 13 : 5, SCREEN_ROOM);
        cegdraw_fill_circle(s.canvas, PX(64), PX(48), PX(40));
        cegdraw_line(s.canvas, 0, 0, PX(WIDTH), PX(HEIGHT));
        add_fan(s.canvas, &seed, &grey, 1);
        screen_show(&s);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            if (s.pixels[i] != s.pixels[0]) {
                ck_abort_msg("round %d: pixel %d,%d is %06x", round, i % WIDTH, i / WIDTH,
                             s.pixels[i]);
            }
        }
        screen_close(&s);
    }
}

/* Every colour has full red, so every true mix of them has too. Fills are compared at 13 points of
 * a pixel, and Basic-8's mixes are a seventh apart, so that much may be lost. */
TEST_EACH(no_background_shows_where_three_colours_meet, 3) {
    static const uint32_t colours[] = {0xFF0000, 0xFFFF00, 0xFF00FF, WHITE, 0xFF8080};
    static const uint32_t modes[] = {5, 9, 13};
    uint32_t seed = 26;
    for (int round = 0; round < 100; round++) {
        screen s = screen_open(WIDTH, HEIGHT, modes[_i], SCREEN_ROOM);
        add_fan(s.canvas, &seed, colours, 3);
        for (uint32_t i = 0; i < 40; i++) {
            static const shape_kind kinds[] = {SHAPE_POLYGON, SHAPE_DISC, SHAPE_POLYGON,
                                               SHAPE_LINE};
            shape layer = shape_make(kinds[i % 4], (shape_area){WIDTH, HEIGHT, 10}, &seed);
            layer.width = PX(2.5);
            layer.colours[0] = colours[i % COUNT(colours)];
            shape_draw(s.canvas, &layer);
        }
        screen_show(&s);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            if (exact_light(s.pixels[i], 0) < 6 / 7.0) {
                ck_abort_msg("round %d: pixel %d,%d is %06x", round, i % WIDTH, i / WIDTH,
                             s.pixels[i]);
            }
        }
        screen_close(&s);
    }
}

/* The purple is half red and half blue. A row has a third of each of the three, so a mix of red and
 * blue shows it exactly, and no other pair can. */
TEST(of_three_colours_in_a_pixel_the_one_between_the_others_is_given_up) {
    static const uint32_t orders[][3] = {{0xFF0000, 0x0000FF, 0xBD00BD},
                                         {0xBD00BD, 0xFF0000, 0x0000FF},
                                         {0x0000FF, 0xBD00BD, 0xFF0000}};
    for (size_t order = 0; order < COUNT(orders); order++) {
        screen s = screen_open(WIDTH, HEIGHT, 5, SCREEN_ROOM);
        for (int i = 0; i < 3; i++) {
            cegdraw_set_colour(s.canvas, orders[order][i]);
            cegdraw_fill_rect(s.canvas, 0, PX(10) + i * 86, PX(WIDTH), i == 2 ? 84 : 86);
        }
        screen_show(&s);
        ck_assert_double_eq_tol(exact_light(screen_pixel(&s, 60, 10), 0), 0.5, 0.11);
        ck_assert_double_eq_tol(exact_light(screen_pixel(&s, 60, 10), 2), 0.5, 0.11);
        screen_close(&s);
    }
}

/* The colours depend only on x, so each row must be like the one above. The triangles end at other
 * columns in each row. */
TEST_EACH(dark_shading_has_no_streaks_from_row_to_row, 2) {
    enum { WIDE = 400, LEFT = 40, RIGHT = 360, DARK = 0x180C08, LIGHTER = 0x584030 };
    screen s = screen_open(WIDE, HEIGHT, _i ? 13 : 15, SCREEN_ROOM);
    const cegdraw_point corners[] = {
        {PX(LEFT), PX(4)}, {PX(LEFT), PX(92)}, {PX(RIGHT), PX(4)}, {PX(RIGHT), PX(92)}};
    static const uint32_t colours[] = {DARK, DARK, LIGHTER, LIGHTER};
    cegdraw_shade_triangle(s.canvas, corners, colours);
    cegdraw_shade_triangle(s.canvas, corners + 1, colours + 1);
    screen_show(&s);
    for (int y = 6; y < 92; y++) {
        for (int channel = 0; channel < 3; channel++) {
            double difference = 0;
            for (int x = LEFT; x < RIGHT; x++) {
                difference += fabs(exact_light(screen_pixel(&s, x, y), channel) -
                                   exact_light(screen_pixel(&s, x, y - 1), channel));
            }
            /* On average, less than half of one of the chip's levels. */
            ck_assert_double_lt(difference / (RIGHT - LEFT), 0.5 / 255);
        }
    }
    screen_close(&s);
}

/* In each row, a fill and then a stroke of another colour cover all but a trace of the pixels, as
 * rounding leaves it. The trace is too small for a mix, so the white behind must change no word. */
TEST(a_trace_of_a_pixel_is_not_given_to_the_shape_behind) {
    screen screens[2];
    for (int i = 0; i < 2; i++) {
        screens[i] = screen_open(WIDTH, HEIGHT, 13, SCREEN_ROOM);
        cegdraw *canvas = screens[i].canvas;
        cegdraw_fill_rect(canvas, 0, 0, PX(i ? WIDTH : 1), PX(HEIGHT));
        for (int y = 0; y < HEIGHT; y++) {
            cegdraw_set_colour(canvas, 0x402000);
            cegdraw_set_width(canvas, 250);
            cegdraw_line(canvas, 0, PX(y + 0.5), PX(WIDTH), PX(y + 0.5));
            cegdraw_set_colour(canvas, 0x402020);
            cegdraw_fill_rect(canvas, 0, PX(y), PX(WIDTH), 100 + y);
        }
        screen_show(&screens[i]);
    }
    ck_assert(memcmp(screens[0].words, screens[1].words, (size_t)WIDTH * HEIGHT) == 0);
    screen_close(&screens[0]);
    screen_close(&screens[1]);
}

TEST_EACH(wide_strokes_that_meet_end_to_end_leave_no_seam, 2) {
    screen s = screen_open(WIDTH, HEIGHT, 13, SCREEN_ROOM);
    cegdraw_set_width(s.canvas, PX(16));
    for (int i = 0; i < 5; i++) {
        if (_i) {
            cegdraw_arc(s.canvas, PX(60), PX(48), PX(30), PX(30), CEGDRAW_DEG(10 + 72 * i),
                        CEGDRAW_DEG(72));
        } else {
            cegdraw_line(s.canvas, PX(25.6) * i + 4, PX(19.2) * i + 3, PX(25.6) * (i + 1),
                         PX(19.2) * (i + 1));
        }
    }
    screen_show(&s);
    for (int y = 8; y < HEIGHT - 8; y++) {
        for (int x = 8; x < WIDTH - 8; x++) {
            const double off_middle =
                _i ? hypot(x + 0.5 - 60, y + 0.5 - 48) - 30 : (x + 0.5) * 0.6 - (y + 0.5) * 0.8;
            if (fabs(off_middle) < 7) {
                ck_assert_double_gt(exact_light(screen_pixel(&s, x, y), 1), 0.9);
            }
        }
    }
    screen_close(&s);
}
