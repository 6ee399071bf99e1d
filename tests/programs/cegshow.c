/* CEGSHOW in DOSBox: the screen is the file's picture, centred on word 0. */
#include "edsun_oracle.h"
#include "scene.h"

static const char *encoded(const char *name, int width, int rows, const char *mode) {
    test_assert_ended(ENCODE(name, as_ppm(scene(width, rows)), "--mode", mode), 0, "");
    return test_path(name);
}

static void assert_centred(image screen, const char *file) {
    const image picture = RENDER(file);
    const int twice = screen.height == 400 && picture.width <= 320 ? 2 : 1;
    const int left = (screen.width / twice - picture.width) / 2;
    const int top = (screen.height / twice - picture.height) / 2;
    const uint8_t *entry = (uint8_t *)test_read_file(file, NULL) + AT_PALETTE;
    const uint32_t around = oracle_mix(entry[0] << 16 | entry[1] << 8 | entry[2], 0, 0);
    const image expected = image_new(screen.width, screen.height);
    for (int i = 0; i < screen.width * screen.height; i++) {
        const int x = i % screen.width / twice - left;
        const int y = i / screen.width / twice - top;
        const bool inside = x >= 0 && y >= 0 && x < picture.width && y < picture.height;
        expected.pixels[i] = inside ? *image_at(picture, x, y) : around;
    }
    image_assert_equal(screen, expected);
}

static const struct {
    const char *machine;
    const char *mode;
    int width;
    int rows;
    int screen_width;
    int screen_rows;
} cases[] = {
    {"vgaonly", "15", 320, 200, 640, 400},      {"vgaonly", "5", 101, 51, 640, 400},
    {"vgaonly", "11", 640, 90, 640, 480},       {"svga_s3", "15", 640, 401, 640, 480},
    {"svga_s3", "13", 801, 30, 1024, 768},      {"svga_et3000", "15", 641, 40, 800, 600},
    {"svga_et4000", "15", 1024, 70, 1024, 768}, {"svga_et4000", "9", 30, 500, 800, 600},
    {"svga_paradise", "15", 33, 480, 640, 480}, {"vesa_nolfb", "5", 800, 30, 800, 600},
    {"vesa_oldvbe", "15", 400, 100, 640, 400},
};

TEST_EACH(each_card_shows_it_in_its_smallest_mode, COUNT(cases)) {
    const char *file = encoded("any name", cases[_i].width, cases[_i].rows, cases[_i].mode);
    const image screen = SCREENSHOT("--machine", cases[_i].machine, "--frames", "60", file);
    ck_assert_int_eq(screen.width, cases[_i].screen_width);
    ck_assert_int_eq(screen.height, cases[_i].screen_rows);
    assert_centred(screen, file);
}

TEST_EACH(another_picture_is_fitted_to_the_screen_and_encoded, 2) {
    const char *source = as_ppm(scene(1600, 100));
    const char *size = _i ? "640x480" : "1024x768";
    test_assert_ended(ENCODE("a.ceg", source, "--size", size), 0, "");
    assert_centred(SCREENSHOT("--machine", _i ? "svga_paradise" : "svga_s3", source),
                   test_path("a.ceg"));
}

/* It is stopped once it has reported the first of many pictures. */
TEST(stopping_cegbox_while_it_encodes_leaves_no_folder) {
    const char *script = "cd \"$2\"; mkdir tmp; mkfifo said\n"
                         "TMPDIR=$PWD/tmp \"$0\" --headless $(yes \"$1\" | head -n 900) 2>said &\n"
                         "read -r line <said; kill $!; wait; echo \"$line\"; rmdir tmp";
    as_ppm(scene(160, 100));
    const test_result *result = TEST_RUN("sh", "-c", script, CEGBOX, "in.ppm", test_path("."));
    ck_assert_int_eq(result->status, 0);
    ASSERT_CONTAINS(result->out, "160 x 100, mode");
}

TEST(keys_go_on_back_and_out) {
    const char *a = encoded("A.CEG", 40, 30, "13");
    const char *b = encoded("B.CEG", 50, 20, "5");
    assert_centred(SCREENSHOT("--press", "30:Space", "--frames", "70", a, b), b);
    assert_centred(SCREENSHOT("--press", "30:Right", "--press", "60:Left", "--frames", "99", a, b),
                   a);
    assert_centred(SCREENSHOT("--press", "30:Escape", a, b), a);
}

static const test_result *batch(const char *arguments, const char *option) {
    const char *text = TEXT("@echo off\r\necho before\r\nCEGSHOW %s\r\n"
                            "if errorlevel 1 echo level 1\r\nif errorlevel 2 echo level 2\r\n"
                            "if errorlevel 3 echo level 3\r\npause\r\n",
                            arguments);
    return HEADLESS(option, "--frames=180", "--capture", test_path("a.cegcap"),
                    test_text_file("GO.BAT", text));
}

TEST(it_takes_wildcards_and_leaves_the_screen_and_the_chip_as_they_were) {
    encoded("A.CEG", 40, 30, "15");
    const test_result *result = batch("/T *.CEG", "--cycles=50000");
    ASSERT_CONTAINS(result->out, "before");
    ck_assert_ptr_null(strstr(result->out, "level"));
    assert_centred(RENDER(test_path("a.cegcap"), "--frame", "60"), test_path("A.CEG"));
    test_assert_ended(TEST_RUN(CEGTOOL, "export", test_path("a.cegcap"), "-o", test_path("a.bus")),
                      0, "");
    ck_assert_ptr_null(strstr(test_read_file(test_path("a.bus"), NULL), "43 45 47"));
}

static const char *const faults[][4] = {
    {"A.CEG", "--chip=ibm-vga", "CEG/DAC", "level 1"},
    {"A.CEG", "--machine=vgaonly", "What fits is 320x200", "level 2"},
    {"GO.BAT", "--cycles=50000", "not an Edsun", "level 2"},
    {"SHORT.CEG", "--cycles=50000", "cut short", "level 2"},
    {"*.XYZ", "--cycles=50000", "no such file", "level 2"},
    {"", "--cycles=50000", "Usage", "level 3"},
};

TEST_EACH(a_fault_is_named_and_sets_an_errorlevel, COUNT(faults)) {
    const char *file = encoded("A.CEG", 330, 4, "13");
    test_write_file(test_path("SHORT.CEG"), test_read_file(file, NULL), 1500);
    const test_result *result = batch(faults[_i][0], faults[_i][1]);
    ASSERT_CONTAINS(result->out, faults[_i][2]);
    ASSERT_CONTAINS(result->out, faults[_i][3]);
}
