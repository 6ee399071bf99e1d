/* 'cegtool encode'. Its files are judged by the tests' own decoder. */
#include "edsun_oracle.h"
#include "scene.h"

#include <math.h>

static uint8_t *bytes_of(const char *name) {
    return test_read_file(test_path(name), NULL);
}

static image shown(const char *name, int earlier_frames) {
    return edsun_shown(test_path(name), earlier_frames, 0, RIVAL_NONE);
}

static double psnr(image a, image b) {
    const int count = 3 * a.width * a.height;
    double sum = 0;
    for (int i = 0; i < count; i++) {
        const int shift = i % 3 * 8;
        sum +=
            pow((int)(a.pixels[i / 3] >> shift & 255) - (int)(b.pixels[i / 3] >> shift & 255), 2);
    }
    return 10 * log10(255.0 * 255 * count / sum);
}

static int count_colours(image picture) {
    int count = 0;
    for (int i = 0; i < picture.width * picture.height; i++) {
        const image before = {i, 1, 8, picture.pixels};
        count += image_count(before, 0, 0, i, 1, picture.pixels[i]) == 0;
    }
    return count;
}

static double encoded_psnr(image source, const char *mode) {
    test_assert_ended(ENCODE("a.ceg", as_ppm(source), "--dither", "none", "--mode", mode), 0, "");
    return psnr(shown("a.ceg", 1), source);
}

static const char *const modes[] = {"5", "9", "11", "13", "15"};

TEST_EACH(the_picture_obeys_the_sheet_lasts_and_is_as_reported, 2 * COUNT(modes)) {
    const image source = scene(96, 64);
    const char *mode = modes[_i / 2];
    const test_result *result =
        ENCODE("a.ceg", as_ppm(source), "--mode", mode, "--dither", _i % 2 ? "none" : "diffuse");
    test_assert_ended(result, 0, "");
    ck_assert_str_eq(result->err, "");
    const image first = shown("a.ceg", 0);
    ASSERT_CONTAINS(result->out, TEXT("96 x 64, mode %s, %d colours, PSNR %.2f dB\n", mode,
                                      count_colours(first), psnr(first, source)));
    image_assert_equal(shown("a.ceg", 1), first);
    image_assert_equal(shown("a.ceg", 2), first);
    image_assert_equal(RENDER(test_path("a.ceg")), first);
    test_assert_ended(TEST_RUN(CEGTOOL, "lint", test_path("a.ceg")), 0, "");
}

static const int sizes[][2] = {{1, 1}, {1, 40}, {2, 3}, {5, 2}, {9, 70}, {700, 1}};

TEST_EACH(so_does_one_of_any_shape, COUNT(sizes) * COUNT(modes)) {
    const int *size = sizes[_i / COUNT(modes)];
    const char *mode = modes[_i % COUNT(modes)];
    test_assert_ended(ENCODE("a.ceg", as_ppm(scene(size[0], size[1])), "--mode", mode), 0, "");
    ck_assert_int_eq(shown("a.ceg", 0).width, size[0]);
    image_assert_equal(shown("a.ceg", 1), shown("a.ceg", 0));
    test_assert_ended(TEST_RUN(CEGTOOL, "lint", test_path("a.ceg")), 0, "");
}

TEST(it_beats_any_fixed_grid_of_256_colours_and_picks_the_best_mode) {
    const image source = scene(200, 150);
    /* 8 x 8 steps over the 195 levels of red and green, and the two blues: a step of s has a
     * squared error of s * s / 12. */
    const double grid = 10 * log10(3 * 255.0 * 255 / (2 * pow(195.0 / 8, 2) / 12));
    test_assert_ended(ENCODE("best.ceg", as_ppm(source), "--dither", "none"), 0, "");
    const double best = psnr(shown("best.ceg", 1), source);
    ck_assert_double_gt(best, grid + 6);
    for (size_t i = 0; i < COUNT(modes); i++) {
        ck_assert_double_ge(best, encoded_psnr(source, modes[i]));
    }
}

TEST_EACH(a_few_colours_that_the_chip_has_come_out_exactly, COUNT(modes)) {
    const image source = image_new(60, 20);
    for (int i = 0; i < 60 * 20; i++) {
        source.pixels[i] = (uint32_t[]){0, 0xFFFFFF, 0xFF0000, 0x00FFFF}[(i / 7 + i / 60) % 4];
    }
    ck_assert(isinf(encoded_psnr(source, modes[_i])));
}

TEST(the_same_input_gives_the_same_file_on_any_number_of_cores) {
    const char *source = as_ppm(scene(48, 200));
    test_assert_ended(ENCODE("a.ceg", source), 0, "");
    test_assert_ended(TEST_RUN("taskset", "1", CEGTOOL, "encode", source, "-o", test_path("b.ceg")),
                      0, "");
    ck_assert_mem_eq(bytes_of("a.ceg"), bytes_of("b.ceg"), AT_WORDS + 48 * 200);
}

/* Rules 2, 4, 5 and 6 all have a mix with no other beside it. */
TEST(sure_rules_have_no_lone_mix) {
    test_assert_ended(ENCODE("a.ceg", as_ppm(scene(200, 50)), "--rules", "sure"), 0, "");
    ck_assert_int_eq(bytes_of("a.ceg")[AT_MODE], 13);
    const uint8_t *words = bytes_of("a.ceg") + AT_WORDS;
    int mixes = 0;
    for (int i = 0; i < 200 * 50; i++) {
        const bool left = i % 200 > 0 && words[i - 1] >> 5 == 6;
        const bool right = i % 200 < 199 && words[i + 1] >> 5 == 6;
        mixes += words[i] >> 5 == 6;
        ck_assert(words[i] >> 5 != 6 || left || right);
    }
    ck_assert_int_gt(mixes, 1000);
}

/* The other readings of what is assumed about loads, or has one source only. */
static const oracle_rival doubts[] = {RIVAL_NO_LOOK_AHEAD,    RIVAL_RULE_6_NOT_REVERSED,
                                      RIVAL_RULE_4_SHIFTS,    RIVAL_LOAD_SHOWS_COLOUR,
                                      RIVAL_LOAD_AT_LINE_END, RIVAL_REPEATS_DO_NOT_COUNT,
                                      RIVAL_NO_BORDER,        RIVAL_BLANKING_CLEARS};

/* Writes the file again with its even rows first, which is the order of an interlaced screen. */
static void reorder_by_field(const char *from, const char *to, image picture) {
    const uint8_t *file = bytes_of(from);
    uint8_t *copy = bytes_of(from);
    const size_t width = picture.width;
    for (int y = 0; y < picture.height; y++) {
        const int line = y / 2 + y % 2 * ((picture.height + 1) / 2);
        memcpy(copy + AT_WORDS + line * width, file + AT_WORDS + y * width, width);
    }
    test_write_file(test_path(to), copy, AT_WORDS + width * picture.height);
}

/* Tiles of random colours, flat on the left and fading on the right. There are so many that loads
 * pay, even when each is written twice. */
static image tiles(int width, int rows) {
    const image picture = image_new(width, rows);
    for (int i = 0; i < width * rows; i++) {
        const int x = i % width;
        uint64_t seed = 1990 + i / width / 12 * 100 + x / 12;
        test_random(&seed);
        picture.pixels[i] =
            (test_random(&seed) & 0x7F7F7F) + 0x808080 - (x % 12 / 9) * (x % 12) * 0x030303;
    }
    return picture;
}

TEST(a_sure_picture_with_loads_looks_the_same_under_each_doubt_and_interlaced) {
    test_assert_ended(ENCODE("a.ceg", as_ppm(tiles(168, 201)), "--rules", "sure"), 0, "");
    /* It takes mode 15 only if it has a load. */
    ck_assert_int_eq(bytes_of("a.ceg")[AT_MODE], 15);
    const image modelled = shown("a.ceg", 1);
    for (size_t i = 0; i < COUNT(doubts); i++) {
        image_assert_equal(edsun_shown(test_path("a.ceg"), 1, 0, doubts[i]), modelled);
    }
    reorder_by_field("a.ceg", "b.ceg", modelled);
    for (int frame = 0; frame < 2; frame++) {
        const image fields = shown("b.ceg", frame);
        for (int y = 0; y < 201; y++) {
            ck_assert_mem_eq(image_at(fields, 0, y / 2 + y % 2 * 101), image_at(modelled, 0, y),
                             168 * sizeof(uint32_t));
        }
    }
}

TEST(transparency_goes_over_the_background) {
    static const char tga[] = "\0\0\2\0\0\0\0\0\0\0\0\0\2\0\1\0\40\10\1\2\3\0\0\0\0\377";
    test_write_file(test_path("a.tga"), tga, sizeof tga - 1);
    test_assert_ended(ENCODE("a.ceg", test_path("a.tga"), "--background", "#ff0"), 0, "");
    ASSERT_ROW(shown("a.ceg", 0), 0, 0xFFFF00, 0);
}

static const struct {
    const char *content;
    const char *option;
    int status;
    const char *cause;
} refusals[] = {
    {"P6 4 4 255\nabc", "--rules=all", 1, "cut short"},
    {"P6 60000 60000 255\n", "--rules=all", 1, "past the limit"},
    {"\xFF\xD8\xFF\xE0 no JPEG", "--rules=all", 1, "JPEG"},
    {"some text", "--rules=all", 1, "not a PNG"},
    {"P5 1 1 255\na", "--mode=14", 2, "5, 9, 11, 13 or 15"},
    {"P5 1 1 255\na", "--size=0x9", 2, "640x480"},
    {"P5 1 1 255\na", "--background=12345", 2, "RRGGBB"},
    {"P5 1 1 255\na", "--dither=yes", 2, "none or diffuse"},
};

TEST_EACH(a_refusal_names_the_cause_and_leaves_the_old_file, COUNT(refusals)) {
    test_text_file("a.ceg", "old");
    test_assert_ended(
        ENCODE("a.ceg", test_text_file("in", refusals[_i].content), refusals[_i].option),
        refusals[_i].status, refusals[_i].cause);
    ck_assert_str_eq((char *)bytes_of("a.ceg"), "old");
}

TEST(it_does_not_write_over_its_input) {
    test_assert_ended(TEST_RUN("cp", as_ppm(scene(4, 4)), test_path("in.ceg")), 0, "");
    ck_assert_int_eq(ENCODE("in.ceg", test_path("in.ceg"))->status, 1);
    ck_assert_mem_eq(bytes_of("in.ceg"), "P6", 2);
}

TEST_EACH(it_does_not_write_over_a_file_of_another_kind, 2) {
    const char *name = _i ? "holiday.jpg" : "GAME.COM";
    test_text_file(name, "old");
    test_assert_ended(ENCODE(name, as_ppm(scene(4, 4))), _i ? 2 : 1, name);
    ck_assert_str_eq((char *)bytes_of(name), "old");
}

TEST(standard_output_gets_only_the_picture) {
    const test_result *result = TEST_RUN(CEGTOOL, "encode", as_ppm(scene(4, 4)), "-o", "-");
    test_assert_ended(result, 0, "4 x 4, mode 13");
}
