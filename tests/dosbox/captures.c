/* What is captured in the real DOSBox replays to the pixels that it showed. */
#include "dos_screen.h"

static const dos_video mode_13h = {"svga_s3", "13", 320, 200, false};

/* The demo goes from text through several video and CEG modes. Runs are repeatable, so a shorter
 * one shows what an earlier frame was. */
TEST(across_changes_of_video_and_ceg_mode) {
    const char *capture = test_path("demo.cegcap");
    const image last =
        SCREENSHOT("--capture", capture, "--press", "150:Right", "--frames", "260", "CEGDEMO", "3");
    image_assert_equal(RENDER(capture), last);
    ASSERT_CONTAINS(TEST_RUN(CEGTOOL, "info", capture)->out, "Basic-8");

    const char *early = test_path("early.cegcap");
    const image shown = SCREENSHOT("--capture", early, "--frames", "140", "CEGDEMO", "3");
    const char *frame = strstr(TEST_RUN(CEGTOOL, "info", early)->out, "\nframe ");
    ck_assert_ptr_nonnull(frame);
    const char *number = TEXT("%ld", strtol(frame + 7, NULL, 10));
    image_assert_equal(RENDER(capture, "--frame", number), shown);
    ASSERT_CONTAINS(TEST_RUN(CEGTOOL, "info", capture, "--frame", number)->out, "Advanced-4");
    ASSERT_CONTAINS(TEST_RUN(CEGTOOL, "info", capture, "--frame", "0")->out, "height      400");
}

TEST(from_the_middle_of_a_ceg_mode) {
    const char *capture = test_path("late.cegcap");
    test_assert_ended(HEADLESS(ONCE_DRAWN, "--capture", capture, "--capture-from", "40", "MODE15"),
                      0, "");
    image_assert_equal(RENDER(capture, "--frame", "0"), dos_screen(15, mode_13h));
    ASSERT_CONTAINS(TEST_RUN(CEGTOOL, "info", capture)->out, "frames      5\n");
}

TEST(with_port_writes_between_the_lines) {
    const char *capture = test_path("raster.cegcap");
    const image shown = SCREENSHOT("--capture", capture, "--frames", "20", "RASTER");
    image_assert_equal(RENDER(capture), shown);
}

TEST(high_colour_frames_are_left_out) {
    const char *capture = test_path("high.cegcap");
    const uint8_t two_ticks[] = {0xFB, 0xF4, 0xF4, 0xC3}; /* sti; hlt; hlt; ret */
    test_write_file(test_path("WAIT.COM"), two_ticks, sizeof two_ticks);
    const char *batch = test_text_file("GO.BAT", "WAIT\r\nMODE00 111\r\n");
    test_assert_ended(HEADLESS(ONCE_DRAWN, "--capture", capture, batch), 0, "");
    /* Of the 45 frames, the first few are text. */
    ck_assert_int_eq(RENDER(capture, "--frame", "0").height, 400);
    test_assert_ended(TRY_RENDER(capture, "--frame", "10"), 1, "there is no frame 10");
    const uint8_t high_colour[] = {0xB8, 0x02, 0x4F, 0xBB, 0x11, 0x01, 0xCD, 0x10, 0xEB, 0xFE};
    test_write_file(test_path("HIGH.COM"), high_colour, sizeof high_colour);
    test_assert_ended(HEADLESS("--frames", "20", "--capture-from", "10", "--capture", capture,
                               test_path("HIGH.COM")),
                      1, "high-colour");
}

/* The PC is slow, so that the first frame has no noise yet, and fits. */
TEST(a_full_disk_does_not_stop_the_emulator) {
    const char *script = "trap '' XFSZ; ulimit -f 16; exec \"$@\"";
    const char *capture = test_path("full.cegcap");
    const test_result *run =
        TEST_RUN("sh", "-c", script, "sh", CEGBOX, "--headless", "--cycles=3000", "--frames=150",
                 "--capture", capture, "MODE13");
    test_assert_ended(run, 1, "File too large");
    ck_assert_ptr_null(strstr(run->err, "DOSBox"));
    ck_assert_int_eq(RENDER(capture, "--frame", "0").height, 400);
}

static const char *query(const char *command, const char *filter) {
    const char *script = "\"$0\" \"$1\" \"$2\" --json | jq -c \"$3\"";
    return TEST_RUN("sh", "-c", script, CEGTOOL, command, test_path("a.cegcap"), filter)->out;
}

/* Mode 13h has 800 dots and 449 lines at 25.175 MHz. RASTER sets line n's colour in the blanking
 * after line n - 1, and line 0's in the vertical retrace, which is 37 lines before it. */
TEST(with_the_beams_place_at_each_access) {
    test_assert_ended(HEADLESS("--frames", "20", "--capture", test_path("a.cegcap"), "RASTER"), 0,
                      "");
    ck_assert_str_eq(query("info", ".refresh_hz * 100 | round"), "7009\n");
    ck_assert_str_eq(query("events", "[.[] | select(.port == 968)] | [length, .[0].line, "
                                     "([.[1:][] | .line] == [range(399)]), "
                                     "all(.[1:][]; .dot >= 640 and .dot < 800)]"),
                     "[400,-37,true,true]\n");
}
