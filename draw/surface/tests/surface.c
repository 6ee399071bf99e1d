/* What a surface promises: any number of shapes, banks, clipping, erasing, grounds and colours. */
#include "sheet.h"

#include <math.h>

enum { WIDTH = 120, HEIGHT = 90, ALL = WIDTH * HEIGHT };
enum { WHITE = 0xFFFFFF, RED = 0xFF0000, GREEN = 0x00FF00, BLUE = 0x0000FF };

static const shape_area area = {WIDTH, HEIGHT, 30};

/* Strokes of every kind, and with `fills` those too. Strokes are 4 pixels wide at most if `thin`.
 */
static void draw_some(cegdraw *surface, uint32_t seed, int count, bool fills, bool thin) {
    for (int i = 0; i < count; i++) {
        const uint32_t kind = shape_random(&seed, fills ? SHAPE_DISC + 1 : SHAPE_TEXT + 1);
        shape s = shape_make_any((shape_kind)kind, area, &seed);
        s.width = thin && s.width > PX(4) ? PX(4) : s.width;
        ck_assert(shape_draw(surface, &s));
    }
}

/* A channel of a pixel, in linear light. */
static double light(const screen *s, int x, int y, uint32_t channel) {
    return exact_light(screen_pixel(s, x, y) & channel, 0) +
           exact_light(screen_pixel(s, x, y) & channel, 1) +
           exact_light(screen_pixel(s, x, y) & channel, 2);
}

static const uint32_t bank_sizes[] = {1, 7, WIDTH, 5 * WIDTH + 17, 4096};

TEST_EACH(banks_change_no_word_of_thin_strokes, COUNT(bank_sizes)) {
    sheet whole;
    sheet banked;
    draw_some(sheet_open(&whole, WIDTH, HEIGHT, 0), 1, 60, false, true);
    draw_some(sheet_open(&banked, WIDTH, HEIGHT, bank_sizes[_i]), 1, 60, false, true);
    screen_assert_same(sheet_show(&whole), sheet_show(&banked));
    sheet_close(&whole);
    sheet_close(&banked);
}

/* A pixel at the start of a bank cannot see the ground on its left. */
TEST_EACH(banks_change_fills_only_in_the_rows_that_they_split, 10) {
    enum { BANK = 9 * WIDTH + 31 };
    sheet whole;
    sheet banked;
    draw_some(sheet_open(&whole, WIDTH, HEIGHT, 0), _i, 30, true, false);
    draw_some(sheet_open(&banked, WIDTH, HEIGHT, BANK), _i, 30, true, false);
    sheet_put_back(&banked);
    for (int at = 0; at < ALL; at += WIDTH) {
        if (at / BANK == (at + WIDTH - 1) / BANK) {
            ck_assert_mem_eq(whole.screen.words + at, banked.screen.words + at, WIDTH);
        }
    }
    sheet_close(&whole);
    sheet_close(&banked);
}

TEST_EACH(a_clip_lets_the_same_pixels_through_and_no_others, 20) {
    uint32_t seed = _i;
    const int left = (int)shape_random(&seed, 60) - 5;
    const int top = (int)shape_random(&seed, 40) - 5;
    const int width = (int)shape_random(&seed, 90);
    const int height = (int)shape_random(&seed, 70);
    sheet whole;
    sheet clipped;
    draw_some(sheet_open(&whole, WIDTH, HEIGHT, 0), _i, 14, false, true);
    cegdraw_surface_clip(sheet_open(&clipped, WIDTH, HEIGHT, 0), left, top, width, height);
    draw_some(clipped.screen.canvas, _i, 14, false, true);
    sheet_show(&whole);
    for (int at = 0; at < ALL; at++) {
        const int x = at % WIDTH - left;
        const int y = at / WIDTH - top;
        whole.screen.pixels[at] *= x >= 0 && x < width && y >= 0 && y < height;
    }
    screen_assert_same(&whole.screen, sheet_show(&clipped));
    sheet_close(&whole);
    sheet_close(&clipped);
}

TEST_EACH(erasing_leaves_no_trace, 10) {
    sheet s;
    cegdraw *surface = sheet_open(&s, WIDTH, HEIGHT, _i % 2 * 1000);
    draw_some(surface, _i, 12, true, false);
    ck_assert_int_ne(memcmp(sheet_show(&s)->words, s.screen.words + 1, ALL - 1), 0);
    cegdraw_surface_erase(surface, true);
    draw_some(surface, _i, 12, true, false);
    sheet_show(&s);
    for (int at = 0; at < ALL; at++) {
        if (s.screen.pixels[at] != 0) {
            ck_abort_msg("pixel %d,%d is left", at % WIDTH, at / WIDTH);
        }
    }
    sheet_close(&s);
}

static void draw_kept_lines(cegdraw *surface) {
    uint32_t seed = 5;
    for (int i = 0; i < 50; i++) {
        shape line = shape_make(SHAPE_LINE, area, &seed);
        shape_draw(surface, &line);
    }
}

TEST(a_line_moves_across_others_which_are_redrawn_unchanged) {
    sheet still;
    sheet moving;
    draw_kept_lines(sheet_open(&still, WIDTH, HEIGHT, 0));
    cegdraw *surface = sheet_open(&moving, WIDTH, HEIGHT, 0);
    draw_kept_lines(surface);
    for (int32_t x = 0; x < PX(WIDTH); x += PX(7.3)) {
        cegdraw_set_colour(surface, RED);
        for (int erase = 0; erase < 2; erase++) {
            cegdraw_surface_erase(surface, erase);
            cegdraw_line(surface, x, PX(3), PX(60), PX(80));
        }
        cegdraw_surface_erase(surface, false);
        draw_kept_lines(surface);
    }
    screen_assert_same(sheet_show(&still), sheet_show(&moving));
    sheet_close(&still);
    sheet_close(&moving);
}

/* A level line that covers 4/7 of its row, on red, green and black. The chip's mix is 18/31. */
TEST_EACH(a_stroke_blends_with_each_ground_that_it_crosses, 3) {
    sheet s;
    cegdraw *surface = sheet_open(&s, WIDTH, HEIGHT, 0);
    cegdraw_set_colour(surface, RED);
    cegdraw_fill_rect(surface, PX(20), 0, PX(30), PX(HEIGHT));
    cegdraw_set_colour(surface, GREEN);
    cegdraw_fill_rect(surface, PX(50), 0, PX(30), PX(HEIGHT));
    cegdraw_set_colour(surface, BLUE);
    cegdraw_set_width(surface, PX(4) / 7);
    const int start = (const int[]){0, 20, 80}[_i];
    cegdraw_line(surface, PX(start), PX(10.5), PX(WIDTH), PX(10.5));
    sheet_show(&s);
    for (int x = start + 1; x < WIDTH; x++) {
        ck_assert_double_eq_tol(light(&s.screen, x, 10, BLUE), 18 / 31.0, 0.01);
        ck_assert_double_eq_tol(light(&s.screen, x, 10, RED), (x >= 20 && x < 50) * 13 / 31.0,
                                0.01);
        ck_assert_double_eq_tol(light(&s.screen, x, 10, GREEN), (x >= 50 && x < 80) * 13 / 31.0,
                                0.01);
    }
    sheet_close(&s);
}

/* Whatever is drawn on its left, the line is blue on its own ground from two pixels further on. */
TEST_EACH(a_new_shape_does_not_tint_the_stroke_beside_it, 4) {
    sheet s;
    cegdraw *surface = sheet_open(&s, WIDTH, HEIGHT, 0);
    cegdraw_set_colour(surface, GREEN);
    cegdraw_fill_rect(surface, 0, 0, PX(WIDTH), PX(HEIGHT));
    cegdraw_set_colour(surface, BLUE);
    cegdraw_set_width(surface, PX(4) / 7);
    cegdraw_line(surface, 0, PX(10.5), PX(WIDTH), PX(10.5));
    cegdraw_set_colour(surface, RED);
    cegdraw_set_width(surface, PX(_i == 1 ? 11 : 3));
    cegdraw_surface_erase(surface, _i == 2);
    if (_i == 0) {
        cegdraw_fill_rect(surface, PX(20), 0, PX(19.5), PX(HEIGHT));
    } else if (_i == 3) {
        cegdraw_surface_clip(surface, 20, 0, 20, HEIGHT);
        cegdraw_clear(surface, 0);
    } else {
        cegdraw_line(surface, PX(34), 0, PX(34), PX(HEIGHT));
    }
    sheet_show(&s);
    for (int x = 41; x < WIDTH; x++) {
        ck_assert_double_eq_tol(light(&s.screen, x, 10, GREEN), 13 / 31.0, 0.01);
        ck_assert_double_eq(light(&s.screen, x, 10, RED), 0);
    }
    sheet_close(&s);
}

/* Two fills share an edge at some slope, in either order and in one colour or two. */
TEST_EACH(fills_that_share_an_edge_leave_no_seam, 16) {
    static const int32_t rises[] = {0, PX(3), PX(-40), PX(70)};
    const cegdraw_point left = {0, PX(45.4) - rises[_i % 4] / 2};
    const cegdraw_point right = {PX(WIDTH), PX(45.4) + rises[_i % 4] / 2};
    sheet s;
    cegdraw *surface = sheet_open(&s, WIDTH, HEIGHT, 0);
    for (int i = 0; i < 2; i++) {
        const int32_t y = (i + _i / 4) % 2 * PX(HEIGHT);
        cegdraw_set_colour(surface, i && _i >= 8 ? RED : GREEN);
        cegdraw_fill_polygon(surface, (cegdraw_point[]){{0, y}, left, right, {PX(WIDTH), y}}, 4);
    }
    sheet_show(&s);
    int dim = 0;
    for (int at = 0; at < ALL; at++) {
        dim += light(&s.screen, at % WIDTH, at / WIDTH, WHITE) < 0.85;
    }
    /* A row that begins in the seam has the border's black in A for one pixel. */
    ck_assert_int_le(dim, 1);
    sheet_close(&s);
}

TEST(lines_on_whole_pixels_are_sharp) {
    sheet s;
    cegdraw *surface = sheet_open(&s, WIDTH, HEIGHT, 0);
    cegdraw_line(surface, PX(10), PX(20.5), PX(50), PX(20.5));
    cegdraw_line(surface, PX(70.5), PX(80), PX(70.5), PX(5));
    sheet_show(&s);
    for (int at = 0; at < ALL; at++) {
        const int x = at % WIDTH;
        const int y = at / WIDTH;
        const bool on = (y == 20 && x >= 10 && x < 50) || (x == 70 && y >= 5 && y < 80);
        if (s.screen.pixels[at] != (on ? WHITE : 0)) {
            ck_abort_msg("pixel %d,%d is %06x", x, y, s.screen.pixels[at]);
        }
    }
    sheet_close(&s);
}

TEST(a_jagged_line_has_one_whole_pixel_in_each_column) {
    sheet s;
    cegdraw *surface = sheet_open(&s, WIDTH, HEIGHT, 0);
    cegdraw_set_jagged(surface, true);
    cegdraw_line(surface, PX(-10), PX(10.3), PX(130), PX(80.3));
    sheet_show(&s);
    for (int at = 0; at < ALL; at++) {
        const bool on = at / WIDTH == (int)(10.3 + (at % WIDTH + 10.5) / 2);
        if (s.screen.pixels[at] != (on ? WHITE : 0)) {
            ck_abort_msg("pixel %d,%d is %06x", at % WIDTH, at / WIDTH, s.screen.pixels[at]);
        }
    }
    sheet_close(&s);
}

/* 100,000 points go round a circle again and again. Its area is 2 pi r. */
TEST(a_stroke_may_have_any_number_of_points) {
    enum { POINTS = 100000, RADIUS = 40 };
    cegdraw_point *points = test_keep(malloc(POINTS * sizeof *points));
    for (int i = 0; i < POINTS; i++) {
        points[i] = (cegdraw_point){PX(60 + RADIUS * cos(i * M_PI / 50)),
                                    PX(45 + RADIUS * sin(i * M_PI / 50))};
    }
    sheet s;
    ck_assert(cegdraw_polyline(sheet_open(&s, WIDTH, HEIGHT, 0), points, POINTS));
    sheet_show(&s);
    double sum = 0;
    for (int at = 0; at < ALL; at++) {
        sum += light(&s.screen, at % WIDTH, at / WIDTH, RED);
    }
    ck_assert_double_eq_tol(sum, 2 * M_PI * RADIUS, 8);
    ck_assert(cegdraw_fill_polygon(s.screen.canvas, points, 500));
    ck_assert(!cegdraw_fill_polygon(s.screen.canvas, points, POINTS));
    sheet_close(&s);
}

TEST(paths_and_dashes_are_the_canvas_s) {
    sheet s;
    screen canvas = screen_open(WIDTH, HEIGHT, CEGDAC_MODE_BASIC_8, SCREEN_ROOM);
    cegdraw *const both[] = {sheet_open(&s, WIDTH, HEIGHT, 0), canvas.canvas};
    cegdraw_path_point points[16];
    cegdraw_path path;
    cegdraw_path_init(&path, points, COUNT(points));
    cegdraw_move_to(&path, PX(5), PX(5));
    cegdraw_cubic_to(&path, PX(90), PX(-9), PX(70), PX(60), PX(10), PX(40));
    cegdraw_quad_to(&path, PX(40), PX(20), PX(5), PX(5));
    for (size_t i = 0; i < COUNT(both); i++) {
        ck_assert(cegdraw_fill_path(both[i], &path, CEGDRAW_EVEN_ODD));
        cegdraw_set_view(both[i], PX(50), PX(44), CEGDRAW_ONE, CEGDRAW_ONE, 0);
        cegdraw_set_dashes(both[i], (int32_t[]){PX(9), PX(4)}, 2, 0);
        ck_assert(cegdraw_stroke_path(both[i], &path));
    }
    sheet_show(&s);
    screen_show(&canvas);
    for (int at = 0; at < ALL; at++) {
        const int x = at % WIDTH;
        const int y = at / WIDTH;
        if (fabs(light(&s.screen, x, y, RED) - light(&canvas, x, y, RED)) > 0.33) {
            ck_abort_msg("pixel %d,%d differs by more than two mixes", x, y);
        }
    }
    screen_close(&canvas);
    sheet_close(&s);
}

TEST(a_17th_colour_takes_the_nearest_until_the_surface_is_cleared) {
    sheet s;
    cegdraw *surface = sheet_open(&s, WIDTH, HEIGHT, 0);
    cegdraw_surface_set_colour(surface, 9, RED);
    for (int i = 0; i < 16; i++) {
        cegdraw_set_colour(surface, i < 15 ? shape_colour(i) : 0xF00000);
        cegdraw_fill_rect(surface, PX(i), 0, PX(1), PX(1));
    }
    ck_assert_uint_eq(screen_pixel(sheet_show(&s), 15, 0), RED);
    ck_assert_uint_eq(screen_pixel(&s.screen, 2, 0), GREEN);
    cegdraw_surface_set_colour(surface, 9, BLUE);
    ck_assert_uint_eq(screen_pixel(sheet_show(&s), 1, 0), BLUE);

    cegdraw_clear(surface, GREEN);
    cegdraw_set_colour(surface, 0xF00000);
    cegdraw_fill_rect(surface, 0, 0, PX(1), PX(1));
    ck_assert_uint_eq(screen_pixel(sheet_show(&s), 0, 0), 0xF00000);
    ck_assert_uint_eq(screen_pixel(&s.screen, 1, 0), GREEN);
    sheet_close(&s);
}

TEST(the_bytes_between_rows_are_left_alone) {
    enum { PITCH = WIDTH + 8 };
    static uint8_t memory[CEGDRAW_SURFACE_MEMORY(WIDTH)];
    static uint8_t words[PITCH * HEIGHT];
    memset(words, 0xFF, sizeof words);
    cegdraw_pixels where = {WIDTH, HEIGHT, PITCH, words, NULL, NULL, NULL};
    cegdraw *surface = cegdraw_surface_init(memory, sizeof memory, &where);
    cegdraw_clear(surface, 0);
    draw_some(surface, 3, 200, true, false);
    for (int y = 0; y < HEIGHT; y++) {
        ck_assert_mem_eq(&words[y * PITCH + WIDTH], "\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF", 8);
    }
    ck_assert_ptr_null(cegdraw_surface_init(memory, sizeof memory - 1, &where));
    where.pitch = WIDTH - 1;
    ck_assert_ptr_null(cegdraw_surface_init(memory, sizeof memory, &where));
}

static int32_t any_number(uint32_t *seed) {
    const uint32_t bits = shape_random(seed, UINT32_MAX);
    return shape_random(seed, 3) ? (int32_t)bits >> shape_random(seed, 32)
                                 : (int32_t)(bits % PX(WIDTH));
}

/* The banks catch a pixel outside the surface, and the sanitizers the rest. */
TEST_EACH(any_number_is_safe, 2) {
    sheet s;
    cegdraw *surface = sheet_open(&s, WIDTH, HEIGHT, _i * 777);
    uint32_t seed = 9 + _i;
    for (int i = 0; i < 3000; i++) {
        int32_t n[8];
        for (size_t j = 0; j < COUNT(n); j++) {
            n[j] = any_number(&seed);
        }
        cegdraw_surface_clip(surface, n[6] >> 9, n[7] >> 9, i % 3 ? INT32_MAX : n[0], n[1]);
        cegdraw_set_colour(surface, n[5]);
        cegdraw_set_width(surface, i % 16 ? n[4] % PX(5) : n[4]);
        cegdraw_set_round_ends(surface, n[3] & 1);
        cegdraw_set_jagged(surface, i % 7 == 0);
        cegdraw_surface_erase(surface, i % 5 == 0);
        ck_assert(cegdraw_line(surface, n[0], n[1], n[2], n[3]) &&
                  cegdraw_arc(surface, n[0], n[1], n[2], n[3], n[4], n[5]) &&
                  cegdraw_text(surface, n[0], n[1], n[2], n[3], "Q&a") &&
                  cegdraw_fill_rect(surface, n[2], n[3], n[4], n[5]));
    }
    sheet_show(&s);
    sheet_close(&s);
}
