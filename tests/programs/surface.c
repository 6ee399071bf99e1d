/* The surface on an emulated 486: its speed, and the game that examples/draw/rocks.c makes of it.
 */
#include "kit.h"
#include "motion.h"

TEST(a_386_writes_the_same_words_as_this_computer) {
    const char *native = TEST_RUN(BUILD_ROOT "/tests/programs/surface-words")->out;
    ck_assert_uint_eq(strlen(native), 54); /* six hashes */
    const char *hashes = TEXT("%.53s", native);
    const char *dos = HEADLESS("--cycles=max", (BUILD_ROOT "/tests/programs/WORDS.COM"))->out;
    ASSERT_CONTAINS(dos, hashes);
}

/* Emulated cycles repeat exactly. Each limit is a multiple of the plain routine's cycles. */
TEST(it_takes_a_small_multiple_of_the_plain_routines_cycles) {
    static const struct {
        const char *scene;
        double limit;
    } limits[] = {
        {"lines", 1}, {"hued lines", 1.05}, {"circles", 3}, {"text", 4.2}, {"polygons", 3.6}};
    const char *report =
        HEADLESS("--date=1990-01-01", "--cycles=4000", (BUILD_ROOT "/tests/programs/CYCLES.COM"))
            ->out;
    for (size_t i = 0; i < COUNT(limits); i++) {
        char *rest = NULL;
        const double plain = strtod(test_after(report, TEXT("%s|", limits[i].scene)), &rest);
        const double smooth = strtod(rest + 1, NULL);
        printf("| %s | %.2f | %.2f (%.1f×) |\n", limits[i].scene, plain * 0.004, smooth * 0.004,
               smooth / plain);
        fflush(stdout);
        ck_assert_double_le(smooth, plain * limits[i].limit);
    }
}

/* Two pages at 70 and at 60 Hz; one page; and a plain VGA, whose words are in planes. */
static const struct {
    const char *machine;
    double least_rate;
} cards[] = {{"svga_s3", 30}, {"svga_et4000", 29.9}, {"svga_paradise", 29.9}, {"vgaonly", 19}};

TEST_EACH(the_rocks_move_at_once_and_do_not_flicker, COUNT(cards)) {
    const char *capture = test_path("a.cegcap");
    HEADLESS("--machine", cards[_i].machine, "--capture", capture, "--capture-from=30",
             "--frames=50", built("examples/draw/rocks.c", _i % 2 ? "clang" : "gcc"));
    const motion seen = motion_of(capture, 20);
    ck_assert_double_ge(seen.pictures_a_second, cards[_i].least_rate);
    ck_assert_double_le(seen.flicker, 0.05);
    ck_assert_str_eq(TEST_RUN(CEGTOOL, "lint", capture)->out, "");
}

static bool same_rows(image a, image b, int rows) {
    return memcmp(a.pixels, b.pixels, sizeof(uint32_t) * a.width * rows) == 0;
}

/* The ship is in the middle of a ring of rocks, and the score is in the first 24 rows. */
TEST(shots_break_rocks_and_escape_leaves) {
    const char *game = built("examples/draw/rocks.c", "gcc");
    const image idle = SCREENSHOT("--date=1990-01-01", "--frames=100", game);
    const image played =
        SCREENSHOT("--date=1990-01-01", "--frames=100", "--press=20:space", "--press=26:Left",
                   "--press=34:space", "--press=40:Left", "--press=48:space", game);
    ck_assert(!same_rows(idle, played, 24));
    const test_result *left = HEADLESS("--press=20:Escape", game);
    test_assert_ended(left, 0, "");
}
