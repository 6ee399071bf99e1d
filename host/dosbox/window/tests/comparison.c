/* Ctrl+Alt+S, the comparison with a plain VGA, and Ctrl+Alt+A, smoothing. */
#include "window.h"

enum { WHITE = 0xFFFFFF, WIDTH = 640, HEIGHT = 480, LABEL_ROWS = 40, LINE_REACH = 3 };
enum { UNKNOWN = 1 << 24 };

static bool has_line_at(image screen, int x) {
    return image_count(screen, x - 1, LABEL_ROWS, 2, HEIGHT - LABEL_ROWS, WHITE) >=
           HEIGHT - LABEL_ROWS;
}

/* It compares those columns below the labels, where `expected` is known. */
static bool has_columns(image screen, image expected, int from, int to) {
    for (int y = LABEL_ROWS; y < expected.height; y++) {
        for (int x = from; x < to; x++) {
            const uint32_t pixel = *image_at(expected, x, y);
            if (pixel != UNKNOWN && *image_at(screen, x, y) != pixel) {
                return false;
            }
        }
    }
    return true;
}

/* Each word's own entry, in six bits. The program leaves the op codes' entries alone. */
static image through_a_plain_dac(void) {
    const image plain = image_new(WIDTH, HEIGHT);
    uint32_t seed = 1990;
    const uint8_t *words = dos_words(13, mode_101h, &seed);
    uint32_t palette[256] = {0};
    for (int i = 0; i < 3 * 256; i++) {
        const uint32_t six_bits = dos_number(&seed) >> 2;
        palette[i / 3] = palette[i / 3] << 8 | six_bits << 2 | six_bits >> 4;
    }
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        plain.pixels[i] = words[i] < 192 ? palette[words[i]] : UNKNOWN;
    }
    return plain;
}

/* The left side has at most 256 colours of six bits, and is near the chip's picture. */
static void assert_fair_rendering(image shown, image whole, int columns) {
    uint8_t *seen = test_keep(calloc(1 << 24, 1));
    int colours = 0;
    long error = 0;
    for (int y = LABEL_ROWS; y < HEIGHT; y++) {
        for (int x = 0; x < columns; x++) {
            const uint32_t pixel = *image_at(shown, x, y);
            if ((pixel & 0x030303) != (pixel >> 6 & 0x030303)) {
                ck_abort_msg("the pixel at %d, %d has more than six bits", x, y);
            }
            colours += !seen[pixel];
            seen[pixel] = 1;
            error += labs((long)(pixel >> 8 & 255) - (long)(*image_at(whole, x, y) >> 8 & 255));
        }
    }
    ck_assert_int_le(colours, 256);
    /* An even grid of 6 x 6 x 6 colours would be off by 255 / 5 / 4 on average. */
    ck_assert_int_le(error / columns / (HEIGHT - LABEL_ROWS), 13);
}

static pid_t open_ceg_picture(image whole) {
    const pid_t cegbox = OPEN("--screenshot", "last.png", "--cycles", "100000",
                              SIZED("640x480", ""), "MODE13", "101");
    EVENTUALLY(shows(screen, whole));
    return cegbox;
}

static const char *const first_keys[] = {"Shift_L", "alt+Pause"};

TEST_EACH(a_key_goes_through_both_views_also_during_a_pause, COUNT(first_keys)) {
    const image whole = dos_screen(13, mode_101h);
    const image plain = through_a_plain_dac();
    const pid_t cegbox = open_ceg_picture(whole);
    XDOTOOL("key", first_keys[_i], "ctrl+alt+s");
    EVENTUALLY(has_line_at(screen, 320) && has_title("Plain VGA, 256 colours . CEG"));
    ck_assert(has_columns(desktop_look(), whole, 320 + LINE_REACH, WIDTH));
    assert_fair_rendering(desktop_look(), whole, 320 - LINE_REACH);

    XDOTOOL("key", "ctrl+alt+s");
    EVENTUALLY(has_columns(screen, plain, 0, 320 - LINE_REACH) && has_line_at(screen, 320) &&
               has_columns(screen, whole, 320 + LINE_REACH, WIDTH));
    XDOTOOL("key", "ctrl+alt+s");
    EVENTUALLY(shows(screen, whole));
    quit(cegbox);
}

TEST(the_line_moves_and_screenshots_save_what_is_on_the_screen) {
    const image whole = dos_screen(13, mode_101h);
    const pid_t cegbox = open_ceg_picture(whole);
    XDOTOOL("key", "ctrl+alt+s", "ctrl+alt+Left", "ctrl+alt+Left", "ctrl+alt+period");
    EVENTUALLY(has_line_at(screen, 300));
    XDOTOOL("mousemove", "300", "200", "mousedown", "1", "mousemove", "100", "220", "mouseup", "1");
    EVENTUALLY(has_line_at(screen, 100) && has_columns(screen, whole, 100 + LINE_REACH, WIDTH));
    const image shown = image_new(WIDTH, HEIGHT);
    const image screen = desktop_look();
    for (int y = 0; y < HEIGHT; y++) {
        memcpy(image_at(shown, 0, y), image_at(screen, 0, y), 4UL * WIDTH);
    }
    XDOTOOL("key", "ctrl+F5");
    quit(cegbox);
    image_assert_equal(image_read(test_path("capture/mode13_000.png")), shown);
    image_assert_equal(image_read(test_path("last.png")), shown);
}

TEST(the_keys_of_the_line_reach_the_program_while_there_is_no_line) {
    const pid_t cegbox = OPEN(assemble(CHECKS "scancodes.asm", ""));
    EVENTUALLY(has_title("^CASE"));
    XDOTOOL("key", "ctrl+alt+Left", "Escape");
    assert_ends_well(cegbox);
    ck_assert(has_logged("1D 38 E0 4B "));
}

TEST_EACH(a_key_switches_smoothing_also_during_a_pause, COUNT(first_keys)) {
    const char *program = assemble(CHECKS "slope.asm", "");
    const image own = SCREENSHOT("--frames", "20", program);
    const image smoothed = SCREENSHOT("--frames", "20", "--smooth", program);
    ck_assert(!has_columns(own, smoothed, 0, 300) && !has_columns(own, smoothed, 340, WIDTH));
    const pid_t cegbox = OPEN(SIZED("640x480", ""), program);
    EVENTUALLY(shows(screen, own));
    XDOTOOL("key", first_keys[_i], "ctrl+alt+a");
    /* A message covers the bottom of the picture. */
    const image own_top = {WIDTH, 400, 8, own.pixels};
    const image smoothed_top = {WIDTH, 400, 8, smoothed.pixels};
    EVENTUALLY(shows(screen, smoothed_top) && has_title(" in mode 5, .* - smoothed - "));
    XDOTOOL("key", "ctrl+alt+s");
    EVENTUALLY(has_columns(screen, own_top, 0, 320 - LINE_REACH) &&
               has_columns(screen, smoothed_top, 320 + LINE_REACH, WIDTH));
    XDOTOOL("key", "ctrl+alt+s");
    EVENTUALLY(shows(screen, smoothed_top));
    XDOTOOL("key", "ctrl+alt+a");
    EVENTUALLY(shows(screen, own_top) && !has_title("smoothed"));
    quit(cegbox);
}

TEST(the_title_and_the_label_say_why_a_frame_is_not_smoothed) {
    const pid_t cegbox =
        OPEN("--smooth", assemble(SOURCE_ROOT "/testdata/dos/smooth/ramp.asm", "-DSPECK"));
    EVENTUALLY(has_title("as a plain VGA DAC - shown as it is: too dark - "));
    XDOTOOL("key", "ctrl+alt+s");
    EVENTUALLY(has_title("Original . As is - too dark"));
    ck_assert(!has_title("moothed"));
    quit(cegbox);
}
