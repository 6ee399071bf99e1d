/* Single promises of <cegdac/draw.h>, each with pixels that can be worked out by hand. */
#include "exact.h"
#include "screen.h"

#include <math.h>

#define PX CEGDRAW_PX

enum { SIDE = 64, WHITE = 0xFFFFFF };

static double coverage(const screen *s, int x, int y) {
    return exact_light(screen_pixel(s, x, y), 1);
}

static double total_coverage(const screen *s) {
    double sum = 0;
    for (int i = 0; i < s->width * s->height; i++) {
        sum += exact_light(s->pixels[i], 1);
    }
    return sum;
}

TEST(sines_and_roots_are_right_to_the_last_place) {
    for (int32_t angle = CEGDRAW_DEG(-400); angle <= CEGDRAW_DEG(400); angle += 64) {
        const double radians = angle / 256.0 * M_PI / 180;
        if (fabs(cegdraw_sin(angle, 1 << 24) - sin(radians) * (1 << 24)) > 0.6 ||
            fabs(cegdraw_cos(angle, -1000) + cos(radians) * 1000) > 0.501) {
            ck_abort_msg("angle %d", angle);
        }
    }
    for (uint32_t root = 1; root < 65536; root++) {
        if (cegdraw_sqrt(root * root) != root || cegdraw_sqrt(root * root - 1) != root - 1) {
            ck_abort_msg("root %u", root);
        }
    }
    ck_assert_uint_eq(cegdraw_sqrt(UINT32_MAX), 65535);
}

/* Half of white's light is 255 x 0.5 ^ (1 / 2.3), or 188.7. */
TEST(colours_mix_as_light) {
    const uint32_t half = cegdraw_mix(0x0000FF, 0xFF00FF, CEGDRAW_ONE / 2);
    ck_assert(half == 0xBC00FF || half == 0xBD00FF);
    ck_assert_uint_eq(cegdraw_mix(0x123456, WHITE, -5), 0x123456);
    ck_assert_uint_eq(cegdraw_mix(0, 0x123456, CEGDRAW_ONE), 0x123456);
}

TEST(pixel_0_0_is_the_square_from_0_to_1) {
    screen s = screen_open(SIDE, SIDE, 13, SCREEN_ROOM);
    cegdraw_fill_rect(s.canvas, 0, 0, PX(1), PX(1));
    cegdraw_line(s.canvas, PX(10), PX(5.5), PX(20), PX(5.5));
    cegdraw_line(s.canvas, PX(30), PX(10), PX(30), PX(20));
    screen_show(&s);
    ck_assert(screen_pixel(&s, 0, 0) == WHITE && screen_pixel(&s, 10, 5) == WHITE);
    ck_assert(screen_pixel(&s, 19, 5) == WHITE && screen_pixel(&s, 20, 5) == 0);
    ck_assert_double_eq_tol(coverage(&s, 29, 15), 0.5, 0.03);
    ck_assert_double_eq_tol(coverage(&s, 30, 15), 0.5, 0.03);
    ck_assert_double_eq_tol(total_coverage(&s), 21, 0.4);
    screen_close(&s);
}

TEST_EACH(far_ends_give_the_same_shape_as_near_ones, 4) {
    screen screens[2];
    for (int i = 0; i < 2; i++) {
        const int32_t far = i ? INT32_MAX - PX(100) : PX(200);
        screens[i] = screen_open(SIDE, SIDE, 13, SCREEN_ROOM);
        cegdraw *c = screens[i].canvas;
        const cegdraw_point half[] = {{-far, -far}, {far, far}, {-far, far}};
        ck_assert(_i == 0   ? cegdraw_line(c, -far, PX(9.25), far, PX(9.25))
                  : _i == 1 ? cegdraw_line(c, -far, PX(5) - far, far, PX(5) + far)
                  : _i == 2 ? cegdraw_fill_rect(c, PX(7.5), PX(9.25), far, far)
                            : cegdraw_fill_polygon(c, half, 3));
        screen_show(&screens[i]);
    }
    ck_assert_double_gt(total_coverage(&screens[0]), 60);
    screen_assert_same(&screens[0], &screens[1]);
    screen_close(&screens[0]);
    screen_close(&screens[1]);
}

TEST(the_edge_of_a_huge_circle_is_in_its_place) {
    screen s = screen_open(SIDE, SIDE, 13, SCREEN_ROOM);
    cegdraw_fill_circle(s.canvas, PX(1000020.5), PX(32), PX(1000000));
    screen_show(&s);
    ck_assert_double_eq_tol(total_coverage(&s), (SIDE - 20.5) * SIDE, 4);
    screen_close(&s);
}

TEST(shapes_without_size_or_off_the_canvas_draw_nothing) {
    screen s = screen_open(SIDE, SIDE, 13, SCREEN_ROOM);
    const size_t room = cegdraw_room(s.canvas);
    ck_assert(cegdraw_line(s.canvas, PX(-90), 0, PX(-5), PX(50)));
    ck_assert(cegdraw_text(s.canvas, 0, PX(500), PX(10), 0, "Below"));
    ck_assert(cegdraw_text(s.canvas, PX(9), PX(9), 0, 0, "Tiny"));
    ck_assert(cegdraw_circle(s.canvas, PX(9), PX(9), -PX(5)));
    ck_assert(cegdraw_polyline(s.canvas, NULL, 0));
    ck_assert_uint_eq(cegdraw_room(s.canvas), room);
    ck_assert(cegdraw_line(s.canvas, PX(9), PX(9), PX(9), PX(9)));
    ck_assert(cegdraw_fill_rect(s.canvas, PX(9.5), PX(9), 0, PX(9)));
    ck_assert(cegdraw_fill_circle(s.canvas, PX(9), PX(9), 0));
    ck_assert(cegdraw_arc(s.canvas, PX(9), PX(9), PX(5), PX(5), 0, 0));
    cegdraw_set_width(s.canvas, 0);
    ck_assert(cegdraw_line(s.canvas, 0, 0, PX(50), PX(40)));
    ck_assert(screen_show(&s));
    ck_assert(total_coverage(&s) == 0);
    screen_close(&s);
}

TEST(a_full_canvas_says_so_and_keeps_what_fitted) {
    screen s = screen_open(SIDE, SIDE, 13, 0);
    int count = 0;
    while (cegdraw_line(s.canvas, 0, PX(count + 0.5), PX(SIDE), PX(count + 0.5))) {
        count++;
    }
    ck_assert(count > 0 && count < SIDE && !screen_show(&s));
    ck_assert(total_coverage(&s) == count * SIDE);
    cegdraw_clear(s.canvas, 0);
    ck_assert(cegdraw_line(s.canvas, 0, 0, 9, 9));
    const size_t room = cegdraw_room(s.canvas);
    ck_assert(cegdraw_line(s.canvas, 0, 0, 9, 9) && screen_show(&s));
    ck_assert_uint_eq(room - cegdraw_room(s.canvas), 24);
    screen_close(&s);
}

TEST(a_colour_past_the_palettes_end_takes_the_nearest) {
    screen s = screen_open(SIDE, SIDE, 5, SCREEN_ROOM);
    for (int i = 0; i < 16; i++) {
        cegdraw_set_colour(s.canvas, i < 15 ? shape_colour(i) : 0xF01010);
        cegdraw_fill_rect(s.canvas, PX(i), 0, PX(1), PX(1));
    }
    screen_show(&s);
    ck_assert_uint_eq(screen_pixel(&s, 14, 0), 0xC0C0C0);
    ck_assert_uint_eq(screen_pixel(&s, 15, 0), 0xFF0000);
    screen_close(&s);
}

TEST(an_animation_gets_new_colours_for_ever_and_redraws_only_its_rows) {
    screen s = screen_open(SIDE, SIDE, 5, 0);
    cegdraw_fill_rect(s.canvas, 0, PX(50), PX(9), PX(9));
    cegdraw_keep(s.canvas);
    screen_show(&s);
    for (uint32_t level = 200; level < 256; level++) {
        cegdraw_rewind(s.canvas);
        cegdraw_set_colour(s.canvas, level << 8);
        cegdraw_fill_rect(s.canvas, 0, PX(10), PX(9), PX(3.5));
        ck_assert(screen_show(&s));
        ck_assert_int_eq(s.rows_written, 4);
        ck_assert(screen_pixel(&s, 0, 10) == level << 8 && screen_pixel(&s, 0, 50) == WHITE);
    }
    screen_show(&s);
    ck_assert_int_eq(s.rows_written, 0);
    cegdraw_invalidate(s.canvas);
    screen_show(&s);
    ck_assert_int_eq(s.rows_written, SIDE);
    screen_close(&s);
}

TEST(spans_leave_out_the_kept_shapes_beside_a_moving_one) {
    screen s = screen_open(640, SIDE, 13, SCREEN_ROOM);
    cegdraw_line(s.canvas, PX(300), 0, PX(600), PX(SIDE));
    cegdraw_keep(s.canvas);
    screen_show_spans(&s);
    ck_assert_int_eq(s.words_written, 640L * SIDE);
    cegdraw_line(s.canvas, PX(20), 0, PX(29), PX(SIDE));
    screen_show_spans(&s);
    ck_assert(s.words_written >= SIDE && s.words_written <= 80 * SIDE);
    screen_close(&s);
}

/* A grid of triangles with its inner corners moved at random. The finest has more triangles in a
 * row than a band has inks for. */
TEST_EACH(a_mesh_shows_no_background_through_its_seams, 6) {
    enum { WIDE = 640, MOST = 160 };
    const int cell = _i < 4 ? 13 : WIDE / MOST;
    screen s = screen_open(WIDE, 20, 15, 200000);
    static cegdraw_point grid[MOST + 1][6];
    uint32_t seed = _i;
    for (int i = 0; i < (MOST + 1) * 6; i++) {
        const int x = i / 6;
        grid[x][i % 6].x =
            PX(x * cell) + (x && x < MOST ? (int)shape_random(&seed, PX(cell) / 3) : 0);
        grid[x][i % 6].y = PX(i % 6 * cell) + (i % 6 ? (int)shape_random(&seed, PX(cell) / 3) : 0);
    }
    cegdraw_set_jagged(s.canvas, _i == 2 || _i == 3);
    for (int i = 0; i < MOST * 5 * 2; i++) {
        const int x = i / 10;
        const int y = i / 2 % 5;
        const cegdraw_point corners[] = {grid[x + i % 2][y + i % 2], grid[x + 1][y],
                                         grid[x][y + 1]};
        const uint32_t colours[] = {0x00FF00, 0x80FF00, 0x00FF80};
        cegdraw_set_colour(s.canvas, colours[i % 3]);
        ck_assert(_i % 2 ? cegdraw_shade_triangle(s.canvas, corners, colours)
                         : cegdraw_fill_polygon(s.canvas, corners, 3));
    }
    screen_show(&s);
    for (int i = 0; i < WIDE * 20; i++) {
        if (exact_light(s.pixels[i], 1) < 0.95) {
            ck_abort_msg("pixel %d,%d is %06x", i % WIDE, i / WIDE, s.pixels[i]);
        }
    }
    screen_close(&s);
}

TEST(a_star_is_filled_by_the_non_zero_rule) {
    screen s = screen_open(SIDE, SIDE, 13, SCREEN_ROOM);
    cegdraw_point star[5];
    for (int i = 0; i < 5; i++) {
        star[i] = (cegdraw_point){PX(32) + cegdraw_cos(CEGDRAW_DEG(144 * i), PX(28)),
                                  PX(32) + cegdraw_sin(CEGDRAW_DEG(144 * i), PX(28))};
    }
    cegdraw_fill_polygon(s.canvas, star, 5);
    screen_show(&s);
    ck_assert_uint_eq(screen_pixel(&s, 32, 32), WHITE);
    ck_assert_double_eq_tol(total_coverage(&s), 1.1226 * 28 * 28, 4); /* a pentagram's area */
    screen_close(&s);
}

TEST(the_view_turns_then_scales_then_moves) {
    screen viewed = screen_open(SIDE, SIDE, 13, SCREEN_ROOM);
    screen direct = screen_open(SIDE, SIDE, 13, SCREEN_ROOM);
    cegdraw_set_view(viewed.canvas, PX(30), PX(20), PX(3), PX(1), CEGDRAW_DEG(90));
    cegdraw_line(viewed.canvas, PX(1), PX(2), PX(30), PX(-7));
    cegdraw_fill_circle(viewed.canvas, PX(30), PX(4), PX(4));
    cegdraw_set_width(direct.canvas, PX(2));
    cegdraw_line(direct.canvas, PX(24), PX(21), PX(51), PX(50));
    cegdraw_fill_ellipse(direct.canvas, PX(18), PX(50), PX(12), PX(4));
    screen_show(&viewed);
    screen_show(&direct);
    screen_assert_same(&viewed, &direct);
    screen_close(&viewed);
    screen_close(&direct);
}

static uint32_t by_row(void *user, int32_t x, int32_t y) {
    (void)user;
    (void)x;
    return (200 + y % 50) << 16;
}

/* More colours than Advanced-4 has entries. */
TEST_EACH(a_row_shader_gives_each_row_its_own_colour, 2) {
    screen s = screen_open(SIDE, SIDE, _i ? 11 : 15, SCREEN_ROOM);
    cegdraw_set_row_shader(s.canvas, by_row, NULL);
    cegdraw_fill_rect(s.canvas, 0, 0, PX(SIDE), PX(SIDE));
    screen_show(&s);
    for (int y = 0; y < SIDE; y++) {
        ck_assert_uint_eq(screen_pixel(&s, y, y), by_row(NULL, 0, y));
    }
    screen_close(&s);
}

/* It has no plain pixels in which to hide its loads. */
TEST(a_gradient_that_fills_the_canvas_stays_smooth) {
    enum { WIDE = 320 };
    shape triangle = {.kind = SHAPE_TRIANGLE,
                      .colours = {0xFF0000, 0x00FF00, 0x0000FF},
                      .count = 3,
                      .points = {{-PX(1), -PX(1)}, {PX(500), -PX(1)}, {-PX(1), PX(200)}}};
    exact_pixel *exact = exact_picture(&triangle, 1, 0, WIDE, SIDE, EXACT_COARSE);
    screen s = screen_open(WIDE, SIDE, 15, SCREEN_ROOM);
    shape_draw(s.canvas, &triangle);
    screen_show(&s);
    for (int i = 0; i < WIDE * SIDE * 3; i++) {
        if (fabs(exact_light(s.pixels[i / 3], i % 3) - exact[i / 3].light[i % 3]) > 0.04) {
            ck_abort_msg("pixel %d,%d is %06x", i / 3 % WIDE, i / 3 / WIDE, s.pixels[i / 3]);
        }
    }
    screen_close(&s);
    free(exact);
}

/* Its colours change fastest at its edge, where a run of mixes must open for each row. */
TEST(a_shaded_disc_is_smooth_on_both_sides) {
    shape disc = {.kind = SHAPE_SHADED_DISC,
                  .colours = {0x4040FF, 0xFFFF00},
                  .points = {{PX(100.3), PX(32)}},
                  .radii = {PX(40), PX(40)}};
    exact_pixel *exact = exact_picture(&disc, 1, 0, 4 * SIDE, SIDE, EXACT_USUAL);
    screen s = screen_open(4 * SIDE, SIDE, 15, SCREEN_ROOM);
    shape_draw(s.canvas, &disc);
    screen_show(&s);
    for (int i = 0; i < 4 * SIDE * SIDE; i++) {
        if (fabs(exact_light(s.pixels[i], 0) - exact[i].light[0]) > 0.12) {
            ck_abort_msg("pixel %d,%d is %06x", i % s.width, i / s.width, s.pixels[i]);
        }
    }
    screen_close(&s);
    free(exact);
}

static double wave(int x, int y, int channel) {
    return 0.55 + 0.4 * sin(x / (17.0 + 6 * channel) + y / (5.0 + 4 * channel));
}

static uint32_t waves(void *user, int32_t x, int32_t y) {
    (void)user;
    uint32_t colour = 0;
    for (int channel = 0; channel < 3; channel++) {
        colour = colour << 8 | (uint32_t)lround(255 * pow(wave(x, y, channel), 1 / 2.3));
    }
    return colour;
}

/* The plain part of each row holds too few loads for the most exact ramps. */
TEST(scarce_loads_are_shared_along_the_row) {
    enum { WIDE = 480, SHADED = 320, STRIP = 40 };
    screen s = screen_open(WIDE, SIDE, 15, SCREEN_ROOM);
    cegdraw_set_shader(s.canvas, waves, NULL);
    cegdraw_fill_rect(s.canvas, 0, PX(1), PX(SHADED), PX(SIDE));
    screen_show(&s);
    double error = 0;
    for (int i = 0; i < STRIP * (SIDE - 1); i++) {
        const int x = SHADED - STRIP + i % STRIP;
        const int y = 1 + i / STRIP;
        error = fmax(error, fabs(exact_light(screen_pixel(&s, x, y), 0) - wave(x, y, 0)));
    }
    ck_assert_double_le(error, 0.08);
    screen_close(&s);
}

/* As at the outline of a solid, the last strip of the mesh is narrow and its green rises steeply.
 * All corners have full red, so a pixel's red is its coverage. */
TEST(the_right_edge_of_steep_shading_is_smooth) {
    screen s = screen_open(4 * SIDE, SIDE, 15, SCREEN_ROOM);
    static const uint32_t colours[] = {0xFF0000, 0xFF0000, 0xFFA000};
    static const int32_t offsets[] = {PX(10), PX(37.4), PX(40)};
    for (int i = 0; i < 4; i++) {
        const int strip = i / 2;
        const int side = strip + i % 2;
        const cegdraw_point corners[] = {{offsets[strip], 0},
                                         {offsets[strip + 1] + PX(8), PX(SIDE)},
                                         {offsets[side] + PX(8) * !(i % 2), PX(SIDE) * !(i % 2)}};
        cegdraw_shade_triangle(s.canvas, corners,
                               (uint32_t[]){colours[strip], colours[strip + 1], colours[side]});
    }
    screen_show(&s);
    for (int y = 0; y < SIDE; y++) {
        ck_assert_double_eq_tol(exact_light(screen_pixel(&s, 40 + y / 8, y), 0), (y % 8 + 0.5) / 8,
                                0.1);
    }
    screen_close(&s);
}

/* Its edges pass exactly through the middles of the pixels on both sides. */
TEST_EACH(a_jagged_line_between_two_columns_or_rows_takes_one_of_them, 4) {
    screen s = screen_open(SIDE, SIDE, 13, SCREEN_ROOM);
    cegdraw_set_jagged(s.canvas, true);
    cegdraw_set_width(s.canvas, _i < 2 ? PX(1) : PX(0.5));
    cegdraw_line(s.canvas, PX(10), PX(10), PX(_i % 2 ? 30 : 10), PX(_i % 2 ? 10 : 30));
    screen_show(&s);
    ck_assert(total_coverage(&s) == 20);
    screen_close(&s);
}

/* Two lines in different colours, too close for two runs of mixes. The number of colours in the
 * palette sets the number of tints, and grows from frame to frame. */
TEST(close_lines_stay_smooth_as_the_palette_grows) {
    screen s = screen_open(SIDE, SIDE, 13, SCREEN_ROOM);
    for (int colour = 0; colour < 46; colour++) {
        cegdraw_set_colour(s.canvas, colour < 2 ? 0xFF00 + colour * 0xFF : 0xD000 + colour * 0x100);
        if (colour < 2) {
            cegdraw_line(s.canvas, PX(10 + 2 * colour), 0, PX(10 + 2 * colour), PX(20));
        } else {
            cegdraw_fill_rect(s.canvas, PX(colour), PX(40), PX(1), PX(1));
        }
        screen_show(&s);
        for (int x = 9; x < 11 + 2 * (colour > 0); x++) {
            ck_assert_double_eq_tol(coverage(&s, x, 5), 0.5, 0.03);
        }
    }
    screen_close(&s);
}

TEST_EACH(a_very_wide_arc_is_solid_and_has_its_true_ends, 8) {
    shape wide = {.kind = _i < 2 ? SHAPE_CIRCLE : SHAPE_ARC,
                  .colours = {WHITE},
                  .width = PX(_i == 1 ? 70 : 36),
                  .round_ends = _i % 2,
                  .points = {{PX(80.3), PX(79.6)}},
                  .radii = {PX(_i == 1 ? 9 : 55), PX(_i == 1 ? 9 : 55)},
                  .angle = CEGDRAW_DEG(41 * _i),
                  .sweep = CEGDRAW_DEG(_i < 5 ? 50 * _i : -33 * _i)};
    exact_pixel *exact = exact_picture(&wide, 1, 0, 160, 160, EXACT_COARSE);
    screen s = screen_open(160, 160, 13, SCREEN_ROOM);
    shape_draw(s.canvas, &wide);
    screen_show(&s);
    for (int i = 0; i < 160 * 160; i++) {
        if (fabs(exact_light(s.pixels[i], 0) - exact[i].light[0]) > (wide.round_ends ? 0.2 : 0.5)) {
            ck_abort_msg("pixel %d,%d is %06x", i % s.width, i / s.width, s.pixels[i]);
        }
    }
    screen_close(&s);
    free(exact);
}

/* ---- Text ---- */

TEST(each_character_has_its_own_glyph_within_its_width) {
    static uint8_t seen[128][SIDE * SIDE];
    screen s = screen_open(SIDE, SIDE, 13, SCREEN_ROOM);
    cegdraw_set_width(s.canvas, PX(2));
    for (int c = ' '; c < 128; c++) {
        const char text[] = {(char)c, '\0'};
        cegdraw_clear(s.canvas, 0);
        cegdraw_text(s.canvas, PX(16), PX(40), PX(24), 0, text);
        screen_show(&s);
        const int right = 16 + cegdraw_text_width(PX(24), text) / CEGDRAW_ONE;
        for (int i = 0; i < SIDE * SIDE; i++) {
            if (s.pixels[i] != 0 && (i % SIDE < 15 || i % SIDE >= right)) {
                ck_abort_msg("'%c' reaches column %d", c, i % SIDE);
            }
        }
        memcpy(seen[c], s.words, sizeof *seen);
        for (int other = ' '; other < c; other++) {
            ck_assert_msg(memcmp(seen[c], seen[other], sizeof *seen) != 0, "'%c'", c);
        }
    }
    screen_close(&s);
}

TEST_EACH(each_line_of_text_is_aligned_by_its_own_width, 3) {
    screen aligned = screen_open(2 * SIDE, 2 * SIDE, 13, SCREEN_ROOM);
    screen placed = screen_open(2 * SIDE, 2 * SIDE, 13, SCREEN_ROOM);
    cegdraw_set_align(aligned.canvas, _i);
    cegdraw_text(aligned.canvas, PX(64), PX(30), PX(24), 0, "H\nHU");
    for (int line = 0; line < 2; line++) {
        const char *text = line ? "HU" : "H";
        cegdraw_text(placed.canvas, PX(64) - cegdraw_text_width(PX(24), text) * _i / 2,
                     PX(30 + line * 24 * 1.75), PX(24), 0, text);
    }
    ck_assert_int_eq(cegdraw_text_width(PX(24), "H\nHU\n"), cegdraw_text_width(PX(24), "HU"));
    screen_show(&aligned);
    screen_show(&placed);
    ck_assert_double_gt(total_coverage(&placed), 150);
    screen_assert_same(&aligned, &placed);
    screen_close(&aligned);
    screen_close(&placed);
}
