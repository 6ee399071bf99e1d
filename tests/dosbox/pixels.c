/* Every pixel that the real DOSBox shows through the plugin. */
#include "dos_screen.h"

static const int modes[] = {0, 5, 6, 9, 10, 11, 13, 14, 15};

static const dos_video mode_12h = {"svga_s3", "12", 640, 480, true};
static const dos_video mode_13h = {"svga_s3", "13", 320, 200, false};
static const dos_video mode_101h = {"svga_s3", "101", 640, 480, false};

static void check_mode(int mode, dos_video video) {
    image_assert_equal(
        SCREENSHOT(ONCE_DRAWN, "--machine", video.machine, TEXT("MODE%02d", mode), video.number),
        dos_screen(mode, video));
}

TEST_EACH(each_ceg_mode_with_one_clock_a_pixel, COUNT(modes)) {
    check_mode(modes[_i], modes[_i] >= 9 && modes[_i] <= 11 ? mode_12h : mode_101h);
}

TEST_EACH(each_ceg_mode_with_two_clocks_and_two_scans, COUNT(modes)) {
    check_mode(modes[_i], mode_13h);
}

/* With palette loads, a line that is lost or repeated changes those after it. */
TEST_EACH(the_vga_modes_on_every_machine, COUNT(dos_machines)) {
    check_mode(15, (dos_video){dos_machines[_i], "13", 320, 200, false});
    check_mode(15, (dos_video){dos_machines[_i], "FF", 320, 240, false});
    check_mode(11, (dos_video){dos_machines[_i], "12", 640, 480, true});
    check_mode(11, (dos_video){dos_machines[_i], "10", 640, 350, true});
    check_mode(11, (dos_video){dos_machines[_i], "0D", 320, 200, true});
}

static const dos_video super_vga[] = {
    {"svga_s3", "100", 640, 400, false},      {"svga_s3", "102", 800, 600, true},
    {"svga_s3", "103", 800, 600, false},      {"svga_s3", "105", 1024, 768, false},
    {"vesa_nolfb", "101", 640, 480, false},   {"vesa_nolfb", "105", 1024, 768, false},
    {"vesa_oldvbe", "101", 640, 480, false},  {"vesa_oldvbe", "105", 1024, 768, false},
    {"svga_et3000", "2E", 640, 480, false},   {"svga_et3000", "30", 800, 600, false},
    {"svga_et4000", "2E", 640, 480, false},   {"svga_et4000", "30", 800, 600, false},
    {"svga_et4000", "38", 1024, 768, false},  {"svga_paradise", "5F", 640, 480, false},
    {"svga_paradise", "5E", 640, 400, false},
};

TEST_EACH(the_svga_modes, COUNT(super_vga)) {
    check_mode(super_vga[_i].planar ? 11 : 15, super_vga[_i]);
}

TEST(skipped_frames_still_reach_the_chip) {
    const char *conf = test_text_file("skip.conf", "[render]\nframeskip=7\n");
    const char *capture = test_path("skip.cegcap");
    image_assert_equal(SCREENSHOT(ONCE_DRAWN, "--conf", conf, "--capture", capture, "MODE15"),
                       dos_screen(15, mode_13h));
    for (int frame = 36; frame < 44; frame++) {
        image_assert_equal(RENDER(capture, "--frame", TEXT("%d", frame)), dos_screen(15, mode_13h));
    }
}

static const char *const vga_chips[] = {"ibm-vga", "adv476",  "adv471", "adv478",
                                        "adv7141", "adv7146", "adv7148"};

TEST_EACH(every_vga_chip_shows_and_captures, COUNT(vga_chips)) {
    const int mode = strncmp(vga_chips[_i], "adv714", 6) == 0 ? 15 : 0;
    const char *capture = test_path("chip.cegcap");
    const image expected = dos_screen(mode, mode_13h);
    image_assert_equal(SCREENSHOT(ONCE_DRAWN, "--chip", vga_chips[_i], "--capture", capture,
                                  TEXT("MODE%02d", mode)),
                       expected);
    image_assert_equal(RENDER(capture), expected);
}

TEST(high_colour_goes_past_a_chip_in_a_ceg_mode) {
    uint32_t seed = 1990;
    const uint8_t *bytes = dos_words(15, (dos_video){.width = 4 * 640, .rows = 480}, &seed);
    const image expected = image_new(640, 480);
    for (int i = 0; i < 640 * 480; i++, bytes += 4) {
        expected.pixels[i] = bytes[2] << 16 | bytes[1] << 8 | bytes[0];
    }
    image_assert_equal(SCREENSHOT(ONCE_DRAWN, "MODE15", "112"), expected);
    image_assert_equal(SCREENSHOT(ONCE_DRAWN, "MODE00", "111"),
                       SCREENSHOT(ONCE_DRAWN, "--no-plugin", "MODE00", "111"));
}
