/* Each format of 'cegtool export', there and back. */
#include "commands.h"
#include "with_plugin.h"

#define SAMPLE(version) (SOURCE_ROOT "/testdata/formats/version-" #version ".cegcap")
#define EXPORT(name, ...) TEST_RUN(CEGTOOL, "export", "-o", test_path(name), __VA_ARGS__)

static void assert_quiet(const test_result *result) {
    test_assert_ended(result, 0, "");
    ck_assert_str_eq(result->err, "");
}

/* Two frames of random words over a random palette, so that loads of the first show in the second.
 */
static const char *random_capture(uint8_t mode, uint32_t clocks, uint32_t border) {
    uint64_t seed = mode;
    cegdac_instance *dac = make_chip(NULL, NULL, NULL);
    host_send_key(plugin(), dac, mode);
    for (int entry = 0; entry < 256; entry += 1 + (entry == 222 && mode != 0)) {
        host_set_entry(plugin(), dac, entry, test_random(&seed));
    }
    start_capture(dac, test_path("in.cegcap"), 0);
    for (int y = 0; y < 16; y++) {
        uint8_t words[40];
        for (size_t x = 0; x < sizeof words; x++) {
            /* The first two fill both registers of Basic-8. */
            words[x] = x < 2 ? 16 * x : test_random(&seed);
        }
        cegdac_line line = line_of(words, sizeof words, NULL);
        line.clocks = clocks;
        line.border = border;
        plugin()->scanline(dac, &line);
        if (y % 8 == 7) {
            plugin()->retrace(dac);
        }
    }
    plugin()->destroy(dac);
    return test_path("in.cegcap");
}

static const uint8_t modes[] = {0, 5, 9, 10, 11, 13, 14, 15};

TEST_EACH(a_png_gives_the_frame_back_in_its_mode, 2 * COUNT(modes)) {
    const uint8_t mode = modes[_i / 2];
    const char *capture = random_capture(mode, 1 + _i % 2, 3 * (_i % 2));
    assert_quiet(EXPORT("a.PNG", capture));
    ck_assert_uint_eq(((uint8_t *)test_read_file(test_path("a.PNG"), NULL))[25], 3);
    image_assert_equal(RENDER(test_path("a.PNG"), "--mode", TEXT("%d", mode)), RENDER(capture));
}

TEST_EACH(so_does_an_edsun_picture, COUNT(modes)) {
    const char *capture = random_capture(modes[_i], 1, 0);
    const bool replicates = modes[_i] % 4 == 2;
    const test_result *result = EXPORT("a.ceg", capture, "--frame", "0");
    test_assert_ended(result, 0, replicates ? "--clocks 2" : "");
    ck_assert(replicates || !result->err[0]);
    image_assert_equal(RENDER(test_path("a.ceg"), "--clocks", replicates ? "2" : "1"),
                       RENDER(capture, "--frame", "0"));
}

TEST_EACH(a_script_sets_the_chip_up_through_its_ports, COUNT(modes)) {
    const char *capture = random_capture(modes[_i], 2, 1);
    assert_quiet(EXPORT("a.bus", capture));
    image_assert_equal(RENDER(test_path("a.bus")), RENDER(capture));
    ck_assert_ptr_null(strstr(test_read_file(test_path("a.bus"), NULL), "\nstate"));
}

static const char *const hard_scripts[] = {
    /* A and B, under a border of mixes. */
    SCRIPT_START("0d") "border c0\nline 1 2\nretrace\nline c8 d0 df\n",
    /* A colour that is half written, and a read. */
    "chip ibm-vga\nline 0\nout 3c8 5\nout 3c9 3f\nretrace\nout 3c9 20 10\nin 3c8\nline 5\n",
    "chip adv471\nout 43c8 3\nout 43c9 1 2 3\nline 0\nretrace\noverlay 0 3\nline 0 0\n",
    "chip adv7151\nout 3c7 0f\nout 3c9 3ff 1 200\nline 0\nretrace\nselect 0 1\nline 0 0\n",
    "chip adv7148\nbits 8\nout 3c9 ff 81 3\nline 0\nretrace\nline 0\nbits 6\nline 0\nblank "
    "on\nline 0\n",
    SCRIPT_START("0e") "line 0\nretrace\nperiod odd\nline 1 2 3 4\nchip adv476\nline 0 0 0 0\n",
};

TEST_EACH(a_script_replays_any_frame_exactly, COUNT(hard_scripts)) {
    const char *source = test_text_file("in.bus", hard_scripts[_i]);
    assert_quiet(EXPORT("a.bus", source));
    image_assert_equal(RENDER(test_path("a.bus")), RENDER(source));
    test_assert_ended(TEST_RUN(CEGTOOL, "run", test_path("a.bus")), 0, "");
}

TEST(what_a_picture_cannot_hold_is_named) {
    static const char *const lost[] = {"left in A and B", NULL, "overlay", "low two",
                                       "palette's width in mid-frame; which lines are blanked"};
    for (size_t i = 0; i < COUNT(lost); i++) {
        test_assert_ended(EXPORT("a.png", test_text_file("in.bus", hard_scripts[i])), 0,
                          lost[i] ? lost[i] : "");
    }
    test_assert_ended(EXPORT("a.png", SAMPLE(2), "--frame", "0"), 0, "palette writes in mid-frame");
    test_assert_ended(EXPORT("a.ceg", random_capture(13, 2, 1)), 0, "two clocks");
    test_assert_ended(EXPORT("a.gpl", SAMPLE(1)), 0, "palette loads");
}

TEST(palettes_come_out_for_gimp_and_as_raw_bytes) {
    const char *script =
        test_text_file("in.bus", "chip ibm-vga\nout 3c8 1\nout 3c9 3f 15 1\nline 1\n");
    assert_quiet(EXPORT("a.gpl", script));
    const char *gimp = test_read_file(test_path("a.gpl"), NULL);
    ck_assert_mem_eq(gimp, "GIMP Palette\n", 13);
    ASSERT_CONTAINS(gimp, "\n255  85   4\tEntry 1\n");
    assert_quiet(EXPORT("a.pal", script));
    size_t size = 0;
    ck_assert_mem_eq(test_read_file(test_path("a.pal"), &size), "\0\0\0\x3F\x15\x01", 6);
    ck_assert_uint_eq(size, 768);
    const char *dump = test_text_file("dump", "\1");
    ASSERT_ROW(RENDER(dump, "--raw", "1x1", "--palette", test_path("a.pal")), 0, 0xFF5504);
    assert_quiet(EXPORT("b.pal", SAMPLE(1), "--frame", "0"));
    ck_assert_mem_eq(test_read_file(test_path("b.pal"), NULL), "\0\0\0\xFF\0\0\0\xFF\0", 9);
}

TEST(a_cut_has_those_frames_with_their_accesses_and_times) {
    assert_quiet(EXPORT("a.cegcap", SAMPLE_CAPTURE, "--frames", "10-12"));
    ASSERT_CONTAINS(TEST_RUN(CEGTOOL, "info", test_path("a.cegcap"))->out, "frames      3\n");
    for (int frame = 0; frame < 3; frame++) {
        image_assert_equal(RENDER(test_path("a.cegcap"), "--frame", TEXT("%d", frame)),
                           RENDER(SAMPLE_CAPTURE, "--frame", TEXT("%d", 10 + frame)));
    }
    const char *const samples[] = {SAMPLE(1), SAMPLE(2), SAMPLE(3)};
    for (size_t i = 0; i < 2 * COUNT(samples); i++) {
        const char *frame = i % 2 ? "1" : "0";
        assert_quiet(EXPORT("a.cegcap", samples[i / 2], "--frames", TEXT("%s-1", frame)));
        const char *events =
            test_keep(strdup(TEST_RUN(CEGTOOL, "events", samples[i / 2], "--frame", frame)->out));
        ck_assert_str_eq(TEST_RUN(CEGTOOL, "events", test_path("a.cegcap"), "--frame", "0")->out,
                         events);
    }
    ASSERT_CONTAINS(TEST_RUN(CEGTOOL, "info", test_path("a.cegcap"))->out, "refresh_hz  59.94\n");
}

TEST(text_from_a_file_stays_text) {
    uint8_t file[1001] = "\1\0Edsun CEG\1";
    memcpy(file + 0x15, "me\nout 3c6 0\r\x1B[2J\x82", 19);
    memcpy(file + 0x66, (const uint8_t[]){13, 1, 0, 1}, 4);
    const char *name = test_path("a\nchip x\n0 0 0.ceg");
    test_write_file(name, file, sizeof file);
    assert_quiet(EXPORT("a.bus", name));
    ASSERT_CONTAINS((char *)test_read_file(test_path("a.bus"), NULL),
                    "of a\\x0achip x\\x0a0 0 0.ceg\n# me\\x0aout 3c6 0\\x0d\\x1b[2Jé\nchip ");
    assert_quiet(EXPORT("a.gpl", name));
    ASSERT_CONTAINS((char *)test_read_file(test_path("a.gpl"), NULL),
                    "0 0 0.ceg, frame 0\nColumns");
    assert_quiet(EXPORT("b.ceg", name));
    ASSERT_CONTAINS(TEST_RUN(CEGTOOL, "info", test_path("b.ceg"))->out, "\\x1b[2Jé\n");
}

TEST(a_refusal_leaves_no_file_and_spares_the_input) {
    test_assert_ended(EXPORT("a.jpg", SAMPLE(1)), 2, "must end in .png");
    test_assert_ended(EXPORT("a.png", SAMPLE(1), "--frames", "0-1"), 2, "only a .cegcap");
    test_assert_ended(EXPORT("a.cegcap", SAMPLE(1), "--frames", "1-2"), 1, "no frame 2");
    test_assert_ended(EXPORT("a.cegcap", test_text_file("in.bus", hard_scripts[5])), 1, "one chip");
    test_assert_ended(EXPORT("in.bus", test_path("in.bus")), 1, "that is an input");
    ck_assert_str_eq(TEST_RUN("find", test_path("."), "-name", "a.*", "-o", "-name", "*.tmp")->out,
                     "");
}
