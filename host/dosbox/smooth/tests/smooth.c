/* cegbox --smooth, on programs that know nothing of CEG. */
#include "assemble.h"

#define SOURCE(name) (SOURCE_ROOT "/testdata/dos/smooth/" name)
#define MODE_13H "-DMODE=13h -DWIDTH=320 -DROWS=200"
#define RUN "--frames", "50", "--cycles", "60000"

static int count_differences(image a, image b) {
    ck_assert_int_eq(a.width, b.width);
    ck_assert_int_eq(a.height, b.height);
    int count = 0;
    for (int i = 0; i < a.width * a.height; i++) {
        bool differs = false;
        /* The chip's levels are not quite the VGA's. */
        for (int shift = 0; shift < 24; shift += 8) {
            differs |=
                abs((int)(a.pixels[i] >> shift & 255) - (int)(b.pixels[i] >> shift & 255)) > 2;
        }
        count += differs;
    }
    return count;
}

static const struct {
    const char *machine;
    const char *options;
} modes[] = {
    {"svga_s3", ""},
    {"vgaonly", ""},
    {"svga_et4000", "-DMODE=10h -DWIDTH=640 -DROWS=350"},
    {"svga_et3000", "-DMODE=0Dh -DWIDTH=320 -DROWS=200"},
    {"svga_paradise", "-DMODE=4 -DWIDTH=320 -DROWS=200"},
    {"vgaonly", "-DMODE=6 -DWIDTH=640 -DROWS=200"},
    {"svga_s3", MODE_13H},
    {"vgaonly", MODE_13H " -DRAMP=200"},
    {"svga_s3", "-DRECOLOUR"},
};

/* The library's own tests judge the pixels. Here they must arrive, and be the same everywhere. */
TEST_EACH(the_screenshot_the_capture_and_the_tool_have_the_same_smoothed_picture, COUNT(modes)) {
    const char *program = assemble(SOURCE("star.asm"), modes[_i].options);
    const char *plain = test_path("plain.png");
    const char *capture = test_path("a.cegcap");
    test_assert_ended(HEADLESS(RUN, "--machine", modes[_i].machine, "--screenshot", plain, program),
                      0, "");
    const image smoothed =
        SCREENSHOT(RUN, "--machine", modes[_i].machine, "--smooth", "--capture", capture, program);
    ck_assert_int_gt(count_differences(smoothed, image_read(plain)), 10000);
    image_assert_equal(RENDER(capture), smoothed);
    test_assert_ended(TEST_RUN(CEGTOOL, "lint", capture), 0, "");
    test_assert_ended(TEST_RUN(CEGTOOL, "encode", "--smooth", plain, "-o", test_path("a.ceg")), 0,
                      "");
    image_assert_equal(RENDER(test_path("a.ceg")), smoothed);
}

TEST(an_exported_frame_shows_with_cegshow) {
    const char *capture = test_path("a.cegcap");
    const image smoothed =
        SCREENSHOT(RUN, "--smooth", "--capture", capture, assemble(SOURCE("star.asm"), ""));
    test_assert_ended(TEST_RUN(CEGTOOL, "export", capture, "-o", test_path("a.ceg")), 0, "");
    image_assert_equal(SCREENSHOT(test_path("a.ceg")), smoothed);
}

TEST_EACH(fewer_than_one_in_a_thousand_pixels_of_the_bios_s_text_change, 3) {
    const char *program = assemble(SOURCE("text.asm"),
                                   (const char *[]){"-DMODE=12h", "-DMODE=10h", "-DMODE=0Dh"}[_i]);
    const image plain = SCREENSHOT(RUN, program);
    ck_assert_int_gt(image_count(plain, 0, 0, 640, 160, 0xFFFFFF), 10000);
    const int text_pixels = 960 * (const int[]){8 * 16, 8 * 14, 16 * 16}[_i];
    ck_assert_int_lt(count_differences(SCREENSHOT(RUN, "--smooth", program), plain),
                     text_pixels / 1000);
}

TEST_EACH(text_modes_ceg_modes_and_too_many_colours_are_shown_and_captured_as_they_are, 3) {
    const char *program = _i == 0   ? assemble(SOURCE("text.asm"), "-DMODE=3")
                          : _i == 1 ? DOS_PROGRAM("MODE15.COM")
                                    : assemble(SOURCE("star.asm"), MODE_13H " -DRAMP=240");
    const image plain = SCREENSHOT(RUN, program);
    image_assert_equal(SCREENSHOT(RUN, "--smooth", "--capture", test_path("a.cegcap"), program),
                       plain);
    image_assert_equal(RENDER(test_path("a.cegcap")), plain);
}

TEST_EACH(a_dark_ramp_with_little_or_nothing_to_smooth_is_shown_as_it_is, 2) {
    const char *program = assemble(SOURCE("ramp.asm"), _i == 0 ? "" : "-DSPECK");
    image_assert_equal(SCREENSHOT(RUN, "--smooth", program), SCREENSHOT(RUN, program));
}

TEST(a_program_that_keeps_crossing_the_limit_of_colours_does_not_flicker) {
    const char *program = assemble(SOURCE("star.asm"), MODE_13H " -DRAMP=240 -DBLINK");
    for (int frames = 50; frames <= 60; frames += 10) {
        image_assert_equal(SCREENSHOT(RUN, "--frames", TEXT("%d", frames), "--smooth", program),
                           SCREENSHOT(RUN, "--frames", TEXT("%d", frames), program));
    }
}

TEST(the_program_reads_the_same_ports_at_the_same_times) {
    /* In mode 12h: a sum of the palette, and of the turns of a loop that waits for ten retraces. */
    const char *source = test_text_file(
        "look.asm", "org 100h\n"
                    "mov ax, 12h\n int 10h\n mov dx, 3DAh\n mov cx, 10\n xor bx, bx\n"
                    "shown: inc bx\n in al, dx\n test al, 8\n jnz shown\n"
                    "blank: inc bx\n in al, dx\n test al, 8\n jz blank\n loop shown\n"
                    "mov dl, 0C6h\n in al, dx\n add bx, ax\n inc dx\n mov al, 0\n out dx, al\n"
                    "mov dl, 0C9h\n mov cx, 768\n"
                    "sum: in al, dx\n add bx, ax\n loop sum\n"
                    "push bx\n mov ax, 3\n int 10h\n pop bx\n mov cx, 16\n"
                    "bit: shl bx, 1\n mov ax, 0E30h\n adc al, 0\n int 10h\n loop bit\n ret\n");
    const char *program = assemble(source, "");
    const char *plain = TEXT("%.100s", HEADLESS("--date", "1990-01-01", program)->out);
    ck_assert_uint_eq(strspn(plain, "01"), 16);
    ck_assert_str_eq(HEADLESS("--date", "1990-01-01", "--smooth", program)->out, plain);
}

TEST(the_configuration_can_switch_it_on_and_the_border_is_smoothed_with_the_picture) {
    const char *program = assemble(SOURCE("star.asm"), "");
    const image smoothed = SCREENSHOT(RUN, "--smooth", program);
    const image bordered = SCREENSHOT(
        RUN, "--conf", test_text_file("a.conf", "[dac]\noverscan=true\n[smooth]\nsmooth=true\n"),
        program);
    ck_assert_int_eq(bordered.width, 640 + 16);
    const image inner = image_new(640, 480);
    for (int y = 0; y < 480; y++) {
        memcpy(image_at(inner, 0, y), image_at(bordered, 8, 8 + y), 640 * sizeof(uint32_t));
    }
    /* Textures are looked for on a grid, which the border moves. So where many lines meet, a few of
     * the more than 10000 smoothed pixels can differ. */
    ck_assert_int_lt(count_differences(inner, smoothed), 1000);
}

TEST(a_chip_without_ceg_modes_cannot_smooth) {
    test_assert_ended(HEADLESS(RUN, "--smooth", "--chip", "ibm-vga", DOS_PROGRAM("MODE00.COM")), 1,
                      "smoothing needs a chip with CEG modes");
}
