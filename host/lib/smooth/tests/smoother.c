/* The step finder and the smoother, judged by the plugin's pixels. */
#include "smooth/smoother.h"

#include "scenes.h"
#include "squares.h"
#include "with_plugin.h"

#include <math.h>

static scene drawn;

static uint32_t *decode(const smooth_picture *picture) {
    uint32_t *pixels = test_keep(calloc((size_t)picture->width * picture->lines, sizeof *pixels));
    cegdac_instance *dac = make_ceg_chip(picture->mode, NULL);
    for (size_t entry = 0; entry < 256; entry++) {
        const uint8_t *levels = picture->palette + 3 * entry;
        if (entry != 223) {
            host_set_entry(plugin(), dac, entry, levels[0] << 16 | levels[1] << 8 | levels[2]);
        }
    }
    for (size_t y = 0; y < picture->lines; y++) {
        send_words(dac, picture->words + y * picture->width, picture->width,
                   pixels + y * picture->width);
    }
    plugin()->destroy(dac);
    return pixels;
}

/* With mode 0, in the one that the smoother chooses. */
static uint32_t *smooth(smooth_source source, uint32_t mode) {
    smoother *s = smoother_create();
    const uint32_t chosen = smoother_read(s, &source).mode;
    ck_assert_uint_ne(chosen, 0);
    smooth_picture picture;
    smoother_encode(s, mode != 0 ? mode : chosen, &picture);
    ck_assert_uint_eq(picture.width, (uintmax_t)source.width * source.clocks);
    ck_assert_uint_eq(picture.lines, source.lines);
    uint32_t *pixels = decode(&picture);
    smoother_destroy(s);
    return pixels;
}

static uint32_t *smooth_drawn(uint32_t mode) {
    return smooth((smooth_source){drawn.pixels, SCENE_WIDTH, SCENE_ROWS, 1, 1, 1}, mode);
}

/* A jagged edge has an error of over 0.25. */
static const struct {
    const char *name;
    double most_in_basic;
    double most_in_advanced;
} edges[] = {{"shallow", 0.08, 0.13},
             {"steep", 0.08, 0.13},
             {"crossing", 0.15, 0.20},
             {"circles", 0.10, 0.13},
             {"discs", 0.13, 0.20}};

TEST_EACH(edges_come_near_their_exact_coverage, COUNT(edges)) {
    ck_assert(scene_draw(&drawn, edges[_i].name));
    ck_assert_double_gt(scene_error(&drawn, drawn.pixels, 1), 0.25);
    ck_assert_double_le(scene_error(&drawn, smooth_drawn(5), 1), edges[_i].most_in_basic);
    ck_assert_double_le(scene_error(&drawn, smooth_drawn(13), 1), edges[_i].most_in_advanced);
}

TEST_EACH(fewer_than_one_in_a_thousand_pixels_of_a_dither_change, 2) {
    ck_assert(scene_draw(&drawn, _i == 0 ? "ordered" : "diffused"));
    ck_assert_double_lt(scene_share_changed(&drawn, smooth_drawn(0), 1), 0.001);
}

static bool is_in_box(int x, int y, int left, int top, int width, int height) {
    return x >= left && x < left + width && y >= top && y < top + height;
}

static bool pattern_has(int pattern, int x, int y) {
    const bool inside = is_in_box(x, y, 21, 13, 500, 400);
    switch (pattern) {
    case 0: /* a frame, and a box with a shadow one pixel to the side */
        return inside != is_in_box(x, y, 22, 14, 498, 398) || is_in_box(x, y, 50, 50, 90, 60) ||
               is_in_box(x, y, 51, 51, 90, 60);
    case 1: /* a bar chart */
        return inside && y > 100 + x / 20 * 37 % 200;
    case 2: /* a button with corners cut off */
        return is_in_box(x, y, 50, 53, 100, 24) || is_in_box(x, y, 51, 52, 98, 26) ||
               is_in_box(x, y, 52, 51, 96, 28) || is_in_box(x, y, 53, 50, 94, 30);
    case 3: /* a grid */
        return inside && (x % 10 == 0 || y % 10 == 0);
    case 4: /* bars that differ by one pixel */
        return inside && x / 40 % 3 != 0 && y > 100 + x / 40 % 2;
    case 5: /* a box with small round corners */
        return is_in_box(x, y, 50, 54, 100, 22) || is_in_box(x, y, 51, 52, 98, 26) ||
               is_in_box(x, y, 52, 51, 96, 28) || is_in_box(x, y, 54, 50, 92, 30);
    default: /* a chequerboard, and close hatching, over the whole picture */
        return (x + y) % (pattern - 4) == 0;
    }
}

TEST_EACH(boxes_and_fill_patterns_stay_as_they_are, 9) {
    for (int i = 0; i < SCENE_PIXELS; i++) {
        drawn.pixels[i] = pattern_has(_i, i % SCENE_WIDTH, i / SCENE_WIDTH) ? 0xFFFFFF : 0;
    }
    ck_assert_double_eq(scene_share_changed(&drawn, smooth_drawn(0), 1), 0);
}

/* Each piece is as short as a letter's stroke. Alone it stays, and in a long line it does not. */
TEST_EACH(a_zigzag_is_smoothed_if_it_is_longer_than_a_letter, 2) {
    for (int x = 0; x < (_i == 0 ? 9 : 100); x++) {
        drawn.pixels[(100 + abs(x % 8 - 4)) * SCENE_WIDTH + 100 + x] = 0xFFFFFF;
    }
    const double changed = scene_share_changed(&drawn, smooth_drawn(0), 1) * SCENE_PIXELS;
    ck_assert_msg(_i == 0 ? changed == 0 : changed > 100, "%f pixels changed", changed);
}

TEST(two_edges_that_meet_in_a_peak_do_not_go_on_past_it) {
    for (int i = 0; i < SCENE_PIXELS; i++) {
        const int from_middle = abs(2 * (i % SCENE_WIDTH) - 639) / 2;
        drawn.pixels[i] = i / SCENE_WIDTH >= 100 + (from_middle + 2) / 4 ? 0xFFFFFF : 0;
    }
    const uint32_t *pixels = smooth_drawn(0);
    ck_assert_mem_eq(pixels, drawn.pixels, sizeof *pixels * 100 * SCENE_WIDTH);
    ck_assert_double_gt(scene_share_changed(&drawn, pixels, 1) * SCENE_PIXELS, 500);
}

/* An edge that falls one pixel in eight, at any scale. Each column of the result must have the
 * light of the area under the true edge. */
TEST_EACH(a_finer_result_follows_the_true_edge, 4) {
    enum { WIDTH = 96, ROWS = 20 };
    const uint32_t clocks = 1 + _i % 2;
    const uint32_t scans = 1 + _i / 2;
    for (uint32_t i = 0; i < WIDTH * ROWS * scans; i++) {
        drawn.pixels[i] = i / WIDTH / scans >= 2 + i % WIDTH / 8 ? 0xFFFFFF : 0;
    }
    const uint32_t *pixels =
        smooth((smooth_source){drawn.pixels, WIDTH, ROWS * scans, 1, clocks, scans}, 0);
    /* A blend needs a word before it, for its second colour. */
    for (uint32_t x = 1; x < WIDTH * clocks; x++) {
        double light = 0;
        for (uint32_t y = 0; y < ROWS * scans; y++) {
            light += pow((pixels[y * WIDTH * clocks + x] & 0xFF) / 255.0, 2.3);
        }
        ck_assert_double_eq_tol(light, (ROWS - 1.5 - (x + 0.5) / clocks / 8) * scans, 0.12);
    }
}

TEST(a_screenshot_s_repeated_pixels_are_found) {
    for (int i = 0; i < 12 * 6; i++) {
        drawn.pixels[i] = (i % 12 / 2 + i / 12 / 3) % 2;
    }
    const smooth_source source = smooth_source_of_screenshot(drawn.pixels, 12, 6);
    ck_assert_uint_eq(source.width, 6);
    ck_assert_uint_eq(source.clocks, 2);
    ck_assert_uint_eq(source.scans, 3);
}

/* The chip shows each of these levels exactly, within the rounding of gamma. */
static uint32_t colour_number(uint32_t n) {
    return (128 + n % 16 * 8) << 16 | (128 + n / 16 * 8) << 8;
}

TEST(the_mode_goes_by_the_number_of_colours) {
    static const uint32_t modes[][2] = {{1, 5}, {16, 5}, {17, 13}, {224, 13}, {225, 0}};
    smoother *s = smoother_create();
    for (uint32_t i = 0; i < 256; i++) {
        drawn.pixels[i] = colour_number(i);
    }
    for (size_t i = 0; i < COUNT(modes); i++) {
        const smooth_source source = {drawn.pixels, modes[i][0], 1, 1, 1, 1};
        ck_assert_uint_eq(smoother_read(s, &source).mode, modes[i][1]);
    }
    ck_assert_uint_eq(smoother_read(s, &(smooth_source){drawn.pixels, 0, 1, 1, 1, 1}).mode, 0);
    ck_assert_uint_eq(smoother_read(s, &(smooth_source){drawn.pixels, 1, 1, 1, 1, 0}).mode, 0);
    ck_assert_uint_eq(smoother_read(s, &(smooth_source){drawn.pixels, 8193, 1, 1, 1, 1}).mode, 0);
    smoother_destroy(s);
}

static bool is_near(uint32_t a, uint32_t b) {
    return abs((int)(a >> 16) - (int)(b >> 16)) <= 1 &&
           abs((int)(a >> 8 & 0xFF) - (int)(b >> 8 & 0xFF)) <= 1;
}

/* Random half planes and lines, which run off every side. */
TEST_EACH(a_pixel_far_from_any_edge_keeps_its_colour, 60) {
    uint64_t seed = _i;
    const int width = 1 + (int)(test_random(&seed) % 150);
    const int rows = 1 + (int)(test_random(&seed) % 90);
    const int clocks = 1 + _i % 4;
    const int scans = 1 + _i / 4 % 3;
    uint32_t *source = test_keep(calloc((size_t)width * rows * scans, sizeof *source));
    for (int shape = 0; shape < 2 + _i; shape++) {
        const double angle = test_random(&seed) % 3600 * M_PI / 1800;
        const double offset = test_random(&seed) % (width + rows) / 2.0;
        const double thickness = shape < 3 ? 1000 : 1 + test_random(&seed) % 3;
        const uint32_t colour = colour_number(test_random(&seed) % (_i % 2 ? 15 : 200));
        for (int i = 0; i < width * rows * scans; i++) {
            const int y = i / width / scans;
            const double distance = i % width * cos(angle) + y * sin(angle) - offset;
            source[i] = distance >= 0 && distance < thickness ? colour : source[i];
        }
    }
    const uint32_t *pixels =
        smooth((smooth_source){source, width, rows * scans, 1, clocks, scans}, 0);
    for (int i = 0; i < width * clocks * rows * scans; i++) {
        const int x = i % (width * clocks) / clocks;
        const int line = i / (width * clocks);
        bool flat = true;
        for (int n = 0; n < 25; n++) {
            const int across = x + n % 5 - 2;
            const int down = line + (n / 5 - 2) * scans;
            flat &= !is_in_box(across, down, 0, 0, width, rows * scans) ||
                    source[down * width + across] == source[line * width + x];
        }
        if (flat && !is_near(pixels[i], source[line * width + x])) {
            ck_abort_msg("%d,%d is %06x, not %06x", x, line, pixels[i], source[line * width + x]);
        }
    }
}

/* ---- Edges by contrast, and in motion ---- */

static void smooth_square(uint32_t *pixels) {
    const uint32_t *shown = smooth((smooth_source){pixels, SQUARE_SIZE, SQUARE_SIZE, 1, 1, 1}, 0);
    memcpy(pixels, shown, SQUARE_PIXELS * sizeof *pixels);
}

TEST_EACH(a_square_is_smoothed_whatever_its_paint, PAINT_COUNT) {
    for (int degrees = 3; degrees < 90; degrees += 13) {
        const square s = {(square_paint)_i, 100, degrees};
        square_draw(&s, drawn.pixels);
        ck_assert_double_gt(square_error(&s, drawn.pixels), 0.23);
        smooth_square(drawn.pixels);
        ck_assert_double_le(square_error(&s, drawn.pixels), 0.07);
    }
}

/* To lose its smoothing in one frame would change a square's error by 0.25. */
TEST_EACH(a_turning_square_keeps_its_smoothing, 4) {
    const square s = {_i % 2 ? PAINT_SHADED_ON_SKY : PAINT_FLAT, _i < 2 ? 100 : 16,
                      _i < 2 ? 3 : 45};
    const square_motion motion = square_turn(&s, smooth_square);
    ck_assert_double_le(motion.worst_change, 0.1);
    ck_assert_double_le(motion.mean_error, 0.14);
}

static int largest_difference(uint32_t a, uint32_t b) {
    int largest = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        largest = (int)fmax(largest, abs((int)(a >> shift & 0xFF) - (int)(b >> shift & 0xFF)));
    }
    return largest;
}

/* Noise in 2, 16 and 200 colours, in single pixels and in grains of 2 x 2. */
TEST_EACH(fewer_than_one_in_a_thousand_pixels_of_a_texture_change, 6) {
    const uint32_t colours = (const uint32_t[]){2, 16, 200}[_i % 3];
    uint64_t seed = _i;
    for (int i = 0; i < SCENE_PIXELS; i++) {
        drawn.pixels[i] = _i >= 3 && i % 2 ? drawn.pixels[i - 1]
                          : _i >= 3 && i / SCENE_WIDTH % 2
                              ? drawn.pixels[i - SCENE_WIDTH]
                              : colour_number(test_random(&seed) % colours * (255 / (colours - 1)));
    }
    const uint32_t *pixels = smooth_drawn(0);
    int changed = 0;
    for (int i = 0; i < SCENE_PIXELS; i++) {
        changed += largest_difference(pixels[i], drawn.pixels[i]) > 2;
    }
    ck_assert_int_lt(changed, SCENE_PIXELS / 1000);
}

/* ---- No harm ---- */

static double light_of(const uint32_t *pixels, size_t count) {
    double sum = 0;
    for (size_t i = 0; i < count; i++) {
        sum += pow((pixels[i] & 0xFF) / 255.0, 2.3);
    }
    return sum;
}

/* So a line looks the same where it is smoothed and where it is not, as in a hatch. */
TEST_EACH(a_line_keeps_its_light_at_every_angle, 4) {
    enum { SIZE = 100, PIXELS = SIZE * SIZE };
    const uint32_t clocks = 1 + _i % 2;
    for (int rise = 4; rise <= 80; rise += 4) {
        memset(drawn.pixels, 0, PIXELS * sizeof *drawn.pixels);
        for (int along = 0; along < 80; along++) {
            drawn.pixels[(10 + (along * rise + 40) / 80) * SIZE + 10 + along] = 0xFFFFFF;
        }
        const uint32_t *pixels =
            smooth((smooth_source){drawn.pixels, SIZE, SIZE, 1, clocks, 1}, _i < 2 ? 5 : 13);
        ck_assert_double_eq_tol(light_of(pixels, (size_t)PIXELS * clocks) / clocks / 80, 1, 0.06);
    }
}

/* The left side of a shape moves by 0 or 1 in each row, at random. In each row its smoothed side is
 * where the row's light puts it. */
TEST_EACH(an_edge_stays_within_half_a_pixel_of_its_stairs, 2) {
    enum { SIZE = 40, TOP = 10, ROWS = 16 };
    const uint32_t clocks = 1 + _i;
    uint64_t seed = 26;
    for (int shape = 0; shape < 200; shape++) {
        int lefts[ROWS] = {25};
        memset(drawn.pixels, 0, sizeof *drawn.pixels * SIZE * SIZE);
        for (int y = 0; y < ROWS; y++) {
            lefts[y] = y == 0 ? 25 : lefts[y - 1] - (test_random(&seed) % 5 <= (uint32_t)shape % 4);
            for (int x = lefts[y]; x < SIZE; x++) {
                drawn.pixels[(TOP + y) * SIZE + x] = 0xFFFFFF;
            }
        }
        const uint32_t *pixels =
            smooth((smooth_source){drawn.pixels, SIZE, SIZE, 1, clocks, 1}, 13);
        for (int y = 0; y < ROWS; y++) {
            const uint32_t *row = pixels + (size_t)(TOP + y) * SIZE * clocks;
            ck_assert_double_eq(light_of(row, (size_t)(lefts[y] - 1) * clocks), 0);
            ck_assert_double_eq_tol(light_of(row, (size_t)SIZE * clocks) / clocks, SIZE - lefts[y],
                                    0.5 + 1.0 / 16);
        }
    }
}

/* The direction of a colour from grey, in radians; NAN for a grey. */
static double hue_of(uint32_t colour) {
    const double red = colour >> 16;
    const double green = colour >> 8 & 0xFF;
    const double blue = colour & 0xFF;
    return red == green && green == blue ? NAN
                                         : atan2(sqrt(3) * (green - blue), 2 * red - green - blue);
}

TEST(each_dark_colour_of_a_vga_keeps_its_hue_or_turns_grey) {
    enum { LEVELS = 24 };
    for (uint32_t row = 0; row < LEVELS * LEVELS; row++) {
        for (uint32_t blue = 0; blue < LEVELS; blue++) {
            drawn.pixels[blue] = (row / LEVELS << 16 | row % LEVELS << 8 | blue) * 4;
        }
        const uint32_t *pixels = smooth((smooth_source){drawn.pixels, LEVELS, 1, 1, 1, 1}, 13);
        for (uint32_t i = 0; i < LEVELS; i++) {
            const double turn = remainder(hue_of(pixels[i]) - hue_of(drawn.pixels[i]), 2 * M_PI);
            if (!(isnan(hue_of(pixels[i])) || fabs(turn) < 16 * M_PI / 180) ||
                largest_difference(pixels[i], drawn.pixels[i]) > 31) {
                ck_abort_msg("%06x is shown as %06x", drawn.pixels[i], pixels[i]);
            }
        }
    }
}

TEST_EACH(a_dark_ramp_is_a_loss_and_a_bright_one_is_none, 2) {
    for (int i = 0; i < 64 * 64; i++) {
        drawn.pixels[i] = (uint32_t)(i % 64 + 128 * _i) * 0x010101;
    }
    smoother *s = smoother_create();
    const smooth_findings found = smoother_read(s, &(smooth_source){drawn.pixels, 64, 64, 1, 1, 1});
    ck_assert_uint_eq(found.gain, 0);
    ck_assert_int_eq(found.loss > 0, _i == 0);
    smoother_destroy(s);
}

/* The chip has no code between 0 and 23. So a bright blue whose red and green rise slowly from 0
 * gets two false edges, though no pixel is far from its colour. */
TEST(false_edges_in_a_bright_gradient_outweigh_a_small_gain) {
    enum { SIZE = 200 };
    for (int i = 0; i < SIZE * SIZE; i++) {
        const uint32_t band = (uint32_t)(i % SIZE / 25);
        const bool in_triangle = i / SIZE + i % SIZE / 2 < 15;
        drawn.pixels[i] = in_triangle ? 0xFFFFFF : 0x88 + band * 0x020404;
    }
    smoother *s = smoother_create();
    const smooth_findings found =
        smoother_read(s, &(smooth_source){drawn.pixels, SIZE, SIZE, 1, 1, 1});
    ck_assert_uint_gt(found.gain, 0);
    ck_assert_uint_gt(found.loss, found.gain);
    smoother_destroy(s);
}
