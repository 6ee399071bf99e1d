/* The programs in examples/draw, built by cegcc and run in DOSBox. */
#include "figure.h"
#include "kit.h"

static const char *const compilers[] = {"gcc", "clang"};

/* The chip's levels are up to 12 codes apart in the dark. */
static void assert_colour(image screen, point p, uint32_t wanted) {
    const uint32_t shown = *image_at(screen, (int)(p.x + 320), (int)(p.y + 240));
    for (int shift = 0; shift < 24; shift += 8) {
        ck_assert_msg(abs((int)(shown >> shift & 255) - (int)(wanted >> shift & 255)) <= 6,
                      "at %.0f, %.0f there is %06x, not %06x", p.x, p.y, shown, wanted);
    }
}

static const char *lint_by_sure_rules(const char *capture) {
    const test_result *result = TEST_RUN(CEGTOOL, "lint", "--rules", "sure", capture);
    test_assert_ended(result, 0, "");
    return result->out;
}

TEST_EACH(the_first_program_draws_within_a_second_by_the_sure_rules, COUNT(compilers)) {
    const char *capture = test_path("a.cegcap");
    const image screen = SCREENSHOT("--frames=60", "--capture", capture,
                                    built("examples/draw/first.c", compilers[_i]));
    for (int angle = 30; angle < 150; angle += 10) {
        assert_colour(screen, polar((point){0, 0}, -angle, 178), 0xE0602E);
        assert_colour(screen, polar((point){0, 0}, -angle, 182), 0x17304E);
        assert_colour(screen, polar((point){-270, 130}, -12, 3.7 * angle), 0xFFFFFF);
    }
    ck_assert_str_eq(lint_by_sure_rules(capture), "");
}

TEST(the_manual_has_the_first_program_as_it_is) {
    ASSERT_CONTAINS((char *)test_read_file(SOURCE_ROOT "/docs/programming.md", NULL),
                    (char *)test_read_file(SOURCE_ROOT "/examples/draw/first.c", NULL));
}

TEST(the_clock_shows_the_time_within_a_second) {
    const image screen = SCREENSHOT("--date=1991-04-01T02:37:50", "--frames=60",
                                    built("examples/draw/clock.c", "gcc"));
    const double minutes = 37 + 50 / 60.0;
    for (int radius = 30; radius <= 100; radius += 10) {
        assert_colour(screen, polar((point){0, 0}, 60 + minutes / 2 - 90, radius), 0x172440);
        assert_colour(screen, polar((point){0, 0}, 6 * minutes - 90, radius + 70), 0x172440);
        assert_colour(screen, polar((point){0, 0}, 90, radius), 0xF6F0DE);
    }
}

TEST(the_sunset_has_palette_loads_by_the_sure_rules) {
    const char *capture = test_path("a.cegcap");
    const image screen =
        SCREENSHOT("--frames=90", "--capture", capture, built("examples/draw/sunset.c", "gcc"));
    assert_colour(screen, (point){0, -240}, 0x30307A);
    assert_colour(screen, (point){310, 239}, 0xFF9C50);
    assert_colour(screen, (point){180, 30}, 0xFFF0B0);
    assert_colour(screen, (point){-79, -64}, 0xFFE0D0);
    ASSERT_CONTAINS(TEST_RUN(CEGTOOL, "info", capture)->out, "with palette loads");
    ck_assert_str_eq(lint_by_sure_rules(capture), "");
}
