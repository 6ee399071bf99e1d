/* Each scene of CEGDEMO, as DOSBox shows it, against the exact picture of the shapes that it draws.
 */
#include "../../dos/demo/tests/exact_scene.h"
#include "motion.h"

/* Drawn jagged, lines have an error of about 0.3. That of shading is in sRGB codes. */
static const struct {
    const char *mode;
    double most_error;
    long least_colours;
} wanted[SCENES] = {
    {"Basic-8\n", 0.12, 14},
    {"Advanced-8 with palette loads", 4, 10000},
    {"Advanced-4 with palette loads", 0.12, 1000},
    {"Basic-8\n", 0.12, 64},
    {"Advanced-8\n", 0.1, 257},
    {"Basic-8\n", 0.1, 32},
    {"Advanced-8 with palette loads", 4, 10000},
};

#define PAUSED(...) SCREENSHOT("--cycles=200000", "--frames=40", __VA_ARGS__, "/P")

static double error_of(int number, image shown) {
    return exact_scene_error(scenes[number], scenes[number]->first, shown, 0);
}

static long colours_in(const char *info) {
    const char *line = strstr(info, "colours ");
    ck_assert_ptr_nonnull(line);
    return strtol(line + 8, NULL, 10);
}

/* Each scene on svga_s3, and then these. A plain VGA shows 320 x 240, except in scene 3. */
static const struct {
    const char *machine;
    int number;
    const char *replicating_mode; /* if not NULL, the scene must have this mode with /R */
} other_runs[] = {
    {"vgaonly", 0, NULL},
    {"vgaonly", 1, NULL},
    {"svga_et4000", 1, "Advanced-8 with palette loads"},
    {"svga_paradise", 1, NULL},
    {"vgaonly", 2, "Advanced-4 with palette loads"},
    {"vgaonly", 3, "Basic-8 with replication"},
    {"vgaonly", 4, "Advanced-8 with replication"},
};

TEST_EACH(each_scene_has_its_geometry_and_keeps_the_rules, SCENES + COUNT(other_runs)) {
    const bool usual = _i < SCENES;
    const char *machine = usual ? "svga_s3" : other_runs[_i - SCENES].machine;
    const int number = usual ? _i : other_runs[_i - SCENES].number;
    const char *mode = usual ? NULL : other_runs[_i - SCENES].replicating_mode;
    const bool doubled = strcmp(machine, "vgaonly") == 0 && number != 2;
    const char *capture = test_path("scene.cegcap");
    const image shown = PAUSED("--machine", machine, "--capture", capture, "--capture-from=35",
                               "CEGDEMO", TEXT("%d%s", number + 1, mode ? "/R" : ""));
    const scene *s = scenes[number];
    ck_assert_double_le(exact_scene_error(s, s->first, shown, doubled ? SHOWN_DOUBLED : 0),
                        wanted[number].most_error);
    const char *info = TEST_RUN(CEGTOOL, "info", capture)->out;
    ASSERT_CONTAINS(info, mode ? mode : wanted[number].mode);
    ck_assert_int_ge(colours_in(info), wanted[number].least_colours / (doubled ? 2 : 1));
    ck_assert_str_eq(TEST_RUN(CEGTOOL, "lint", capture)->out, "");
}

TEST(with_r_a_plain_vga_shades_without_palette_loads) {
    const char *capture = test_path("a.cegcap");
    const image shown = PAUSED("--machine=vgaonly", "--capture", capture, "CEGDEMO", "2/R");
    ASSERT_CONTAINS(TEST_RUN(CEGTOOL, "info", capture)->out, "Advanced-8 with replication");
    ck_assert_double_le(exact_scene_error(&spheres_scene, spheres_scene.first, shown,
                                          SHOWN_DOUBLED | SHOWN_WITHOUT_LOADS),
                        8);
}

static int half_lit_pixels(image shown) {
    int count = 0;
    for (int at = 0; at < 640 * 480; at++) {
        const uint32_t blue = shown.pixels[at] & 255;
        count += at / 640 < 40 && blue > 112 && blue < 243; /* of the white title */
    }
    return count;
}

TEST_EACH(j_makes_a_scene_jagged, 2) {
    const int number = _i ? 5 : 0;
    const image shown = PAUSED("--press=1:j", "CEGDEMO", TEXT("%d", number + 1));
    ck_assert_int_eq(half_lit_pixels(shown), 0);
    ck_assert_double_ge(
        exact_scene_error(scenes[number], scenes[number]->first, shown, SHOWN_JAGGED), 0.2);
}

/* The lens starts at 120, 150. Its first column has no room to begin a mix. */
TEST(m_magnifies_and_keys_then_move_the_lens) {
    const image whole = PAUSED("CEGDEMO", "6");
    const image lens = PAUSED("--press=1:m", "--press=8:d", "CEGDEMO", "6");
    const image expected = image_new(640, 480);
    for (int at = 0; at < 640 * 480; at++) {
        const int x = at % 640 / 4;
        expected.pixels[at] =
            x == 0 ? lens.pixels[at] : *image_at(whole, 120 + 16 - 80 + x, 150 - 60 + at / 640 / 4);
    }
    image_assert_equal(lens, expected);
}

TEST(keys_turn_the_wireframe_and_it_spins_unless_paused) {
    const pose turned = {wireframe_scene.first.yaw + DEG(10),
                         wireframe_scene.first.pitch - DEG(10)};
    const image shown = PAUSED("--press=1:d", "--press=8:w", "CEGDEMO");
    ck_assert_double_le(exact_scene_error(&wireframe_scene, turned, shown, 0),
                        wanted[0].most_error);
    const image first = PAUSED("CEGDEMO");
    const image later = SCREENSHOT("--frames=110", "CEGDEMO");
    ck_assert_int_gt(640 * 360 - image_count(later, 0, 60, 640, 360, later.pixels[0]), 5000);
    ck_assert_int_ne(memcmp(first.pixels, later.pixels, sizeof(uint32_t) * 640 * 480), 0);
}

TEST(on_a_486_the_wireframe_spins_at_30_frames_a_second) {
    const char *capture = test_path("a.cegcap");
    HEADLESS("--capture", capture, "--capture-from=40", "--frames=70", "CEGDEMO");
    const motion seen = motion_of(capture, 30);
    ck_assert_double_ge(seen.pictures_a_second, 30);
    ck_assert_double_le(seen.flicker, 0.05); /* edges that line up cover 3.5% fewer pixels */
}

TEST(m_magnifies_the_wireframe_too) {
    const image whole = PAUSED("CEGDEMO");
    const image lens = PAUSED("--press=1:m", "--press=8:w", "CEGDEMO");
    int differing = 0;
    for (int at = 0; at < 640 * 480; at++) {
        differing +=
            lens.pixels[at] != *image_at(whole, 320 - 80 + at % 640 / 4, 160 - 16 - 60 + at / 2560);
    }
    /* A line is cut off beside the lens, which can change the rounding of its pixels. */
    ck_assert_int_le(differing, drawn_pixels(lens) / 20);
}

/* A plain VGA's rows are written plane by plane, and the chip must never scan one half done. */
TEST(a_new_picture_keeps_ahead_of_the_beam) {
    const char *capture = test_path("a.cegcap");
    HEADLESS("--machine=vgaonly", "--frames=160", "--capture", capture, "CEGDEMO", "7");
    ck_assert_int_gt(colours_in(TEST_RUN(CEGTOOL, "info", capture)->out), 1000);
    ck_assert_str_eq(TEST_RUN(CEGTOOL, "lint", capture)->out, "");
}

TEST(arrows_go_back_and_on_and_round) {
    const image shown = PAUSED("--press=1:Left", "--press=3:Right", "--press=5:Right",
                               "--press=7:Right", "--frames=70", "CEGDEMO", "6");
    ck_assert_double_le(error_of(0, shown), wanted[0].most_error);
}

TEST(left_alone_it_goes_on_to_the_next_scene) {
    const char *capture = test_path("a.cegcap");
    HEADLESS("--capture", capture, "--capture-from=1190", "--frames=1200", "CEGDEMO", "6");
    ASSERT_CONTAINS(TEST_RUN(CEGTOOL, "info", capture)->out, wanted[6].mode);
}

TEST(without_the_chip_it_says_so) {
    ASSERT_CONTAINS(HEADLESS("--no-plugin", "CEGDEMO")->out, "Sorry: this program needs");
    ASSERT_CONTAINS(HEADLESS("--chip", "ibm-vga", "MODE13")->out, "Sorry: this program needs");
    ASSERT_CONTAINS(HEADLESS("--chip", "adv7151", "CEGDEMO")->out, "Sorry: this program needs");
    ASSERT_CONTAINS(HEADLESS("--option", "cegdis=1", "CEGDEMO")->out, "Sorry: this program needs");
    ASSERT_CONTAINS(HEADLESS("CEGDEMO", "8")->out, "Usage: CEGDEMO");
}
