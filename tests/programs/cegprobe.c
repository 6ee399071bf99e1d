#include "commands.h"

#include <unistd.h>

static const struct {
    const char *chip;
    const char *option;
    const char *machine;
    bool has_ceg;
} cards[] = {
    {"adv7141", "state=inverted", "svga_s3", true}, {"adv7141", "state=ibm", "vgaonly", true},
    {"adv7146", "state=ibm", "svga_et4000", true},  {"adv7148", "bits=8", "vgaonly", true},
    {"ibm-vga", "state=ibm", "vgaonly", false},     {"adv478", "bits=8", "svga_s3", false},
};

static char *probe(const char *chip, const char *option, const char *machine) {
    ck_assert_int_eq(chdir(test_path(".")), 0);
    const test_result *run =
        HEADLESS("--chip", chip, "--option", option, "--machine", machine, "CEGPROBE", "/L");
    test_assert_ended(run, 0, "");
    ASSERT_CONTAINS(run->out, "The log is in CEGPROBE.BUS.");
    return test_read_file("CEGPROBE.BUS", NULL);
}

TEST_EACH(its_log_replays, COUNT(cards)) {
    const char *log = probe(cards[_i].chip, cards[_i].option, cards[_i].machine);
    ASSERT_CONTAINS(log, "The key through the write address");
    ck_assert_int_eq(strstr(log, "Does a palette load reach the RAM") != NULL, cards[_i].has_ceg);
    test_assert_ended(TEST_RUN(CEGTOOL, "run", "CEGPROBE.BUS"), 0, "");
}

TEST(a_card_that_differs_from_the_model_is_found_out) {
    probe("adv7141", "key=lenient", "vgaonly");
    test_assert_ended(TEST_RUN(CEGTOOL, "run", "CEGPROBE.BUS"), 1, "CEGPROBE.BUS:");
}

/* How many pixels of a row of the band differ from the patch at `left` below it. The patterns
 * repeat within 64 pixels. */
static int differences(image screen, int left) {
    int count = 0;
    for (int x = left + 64; x < left + 192; x++) {
        count += *image_at(screen, x, 170) != *image_at(screen, x, 320);
    }
    return count;
}

/* The patches are drawn in plain colours, from the rules as docs/probe.md reads them. */
TEST_EACH(each_band_matches_patch_a_and_plainly_not_patch_b, 14) {
    const image screen =
        SCREENSHOT("--machine", "vgaonly", "--frames", "120", "CEGPROBE", TEXT("%d", _i + 1));
    ck_assert_int_eq(screen.height, 480);
    ck_assert_int_eq(differences(screen, 0), 0);
    ck_assert_int_ge(differences(screen, 384), 128 / 6);
}

TEST(without_the_chip_there_is_a_log_and_no_screens) {
    ck_assert_int_eq(chdir(test_path(".")), 0);
    ASSERT_CONTAINS(HEADLESS("--chip", "ibm-vga", "CEGPROBE")->out, "This card has no CEG/DAC");
    ck_assert_int_eq(access("CEGPROBE.BUS", R_OK), 0);
    ASSERT_CONTAINS(HEADLESS("CEGPROBE", "15")->out, "Usage: CEGPROBE");
}
