#include "commands.h"

static long colours_in(const char *capture) {
    const char *line = strstr(TEST_RUN(CEGTOOL, "info", capture)->out, "colours ");
    ck_assert_ptr_nonnull(line);
    return strtol(line + 8, NULL, 10);
}

/* A plain VGA has 256 colours, and 16 in the third scene's mode 12h. The fourth sets only 32. */
static const struct {
    const char *machine;
    const char *scene;
    const char *mode;
    long least_colours;
} scenes[] = {
    {"svga_s3", "1", "Advanced-8", 1000},      {"svga_s3", "2", "Advanced-8", 10000},
    {"svga_s3", "3", "Advanced-4", 1000},      {"svga_s3", "4", "Basic-8", 64},
    {"vgaonly", "1", "Advanced-8", 257},       {"vgaonly", "2", "Advanced-8", 1000},
    {"svga_et4000", "2", "Advanced-8", 10000}, {"svga_paradise", "2", "Advanced-8", 10000},
};

TEST_EACH(each_scene_keeps_the_rules_and_outdoes_a_plain_vga, COUNT(scenes)) {
    const char *capture = test_path("scene.cegcap");
    const test_result *run =
        HEADLESS("--machine", scenes[_i].machine, "--capture", capture, "--capture-from", "230",
                 "--frames", "240", "CEGDEMO", scenes[_i].scene);
    test_assert_ended(run, 0, "");
    ck_assert_str_eq(run->err, "");
    ASSERT_CONTAINS(TEST_RUN(CEGTOOL, "info", capture)->out, scenes[_i].mode);
    ck_assert_int_ge(colours_in(capture), scenes[_i].least_colours);
    ck_assert_str_eq(TEST_RUN(CEGTOOL, "lint", capture)->out, "");
}

TEST(without_the_chip_it_says_so) {
    ASSERT_CONTAINS(HEADLESS("--no-plugin", "CEGDEMO")->out, "Sorry: this program needs");
    ASSERT_CONTAINS(HEADLESS("--chip", "ibm-vga", "MODE13")->out, "Sorry: this program needs");
    ASSERT_CONTAINS(HEADLESS("--chip", "adv7151", "CEGDEMO")->out, "Sorry: this program needs");
    ASSERT_CONTAINS(HEADLESS("--option", "cegdis=1", "CEGDEMO")->out, "Sorry: this program needs");
    ASSERT_CONTAINS(HEADLESS("CEGDEMO", "5")->out, "Usage: CEGDEMO");
}
