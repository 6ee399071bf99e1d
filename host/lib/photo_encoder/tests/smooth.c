/* 'cegtool encode --smooth'. The smoother's own tests judge the filter. */
#include "edsun_oracle.h"
#include "scene.h"

enum { WIDTH = 80, ROWS = 24, STEP = 8 };

/* White below an edge that falls by one row in every STEP columns, and a last row with that many
 * reds. */
static image slope(int reds) {
    const image picture = image_new(WIDTH, ROWS);
    for (int i = 0; i < WIDTH * ROWS; i++) {
        picture.pixels[i] = i / WIDTH > 3 + i % WIDTH / STEP ? 0xFFFFFF : 0;
    }
    for (int x = 0; x < reds; x++) {
        *image_at(picture, x, ROWS - 1) = (uint32_t)(255 - 2 * x) << 16;
    }
    return picture;
}

static const struct {
    const char *option;
    int reds;
    int mode;
} choices[] = {
    {"--rules=all", 0, 5}, {"--rules=all", 30, 13}, {"--mode=13", 0, 13}, {"--rules=sure", 0, 13}};

TEST_EACH(stair_steps_become_mixes_and_the_rest_stays, COUNT(choices)) {
    const image source = slope(choices[_i].reds);
    const test_result *result = ENCODE("a.ceg", as_ppm(source), "--smooth", choices[_i].option);
    test_assert_ended(result, 0, "");
    ASSERT_CONTAINS(result->out, TEXT("80 x 24, mode %d, smoothed\n", choices[_i].mode));
    const image picture = edsun_shown(test_path("a.ceg"), 1, 0, RIVAL_NONE);
    int blended = 0;
    for (int i = 0; i < WIDTH * (ROWS - 2); i++) {
        const int below_edge = i / WIDTH - (3 + i % WIDTH / STEP);
        blended += picture.pixels[i] != source.pixels[i];
        ck_assert(picture.pixels[i] == source.pixels[i] || below_edge == 0 || below_edge == 1);
    }
    /* The true edge crosses a pixel in every column. */
    ck_assert_int_gt(blended, WIDTH / 2);
    test_assert_ended(TEST_RUN(CEGTOOL, "lint", test_path("a.ceg")), 0, "");
}

TEST(a_photograph_gets_a_warning_and_is_encoded_as_usual) {
    const char *source = as_ppm(scene(40, 30));
    test_assert_ended(ENCODE("a.ceg", source, "--smooth"), 0, "too many colours to smooth");
    test_assert_ended(ENCODE("b.ceg", source), 0, "");
    test_assert_ended(TEST_RUN("cmp", test_path("a.ceg"), test_path("b.ceg")), 0, "");
}

static const struct {
    const char *option;
    int status;
    const char *cause;
} refusals[] = {{"--mode=5", 1, "16 colours"},
                {"--mode=15", 2, "mode 5 or 13"},
                {"--size=40x40", 2, "Leave out --size"},
                {"--dither=none", 2, "Leave out --dither"}};

TEST_EACH(what_does_not_go_with_it_is_refused, COUNT(refusals)) {
    test_assert_ended(ENCODE("a.ceg", as_ppm(slope(30)), "--smooth", refusals[_i].option),
                      refusals[_i].status, refusals[_i].cause);
}
