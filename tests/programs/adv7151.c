#include "commands.h"

TEST(dosbox_is_dark_and_says_why_until_the_chip_is_set_up) {
    const char *shot = test_path("dark.png");
    test_assert_ended(HEADLESS("--chip", "adv7151", "--screenshot", shot, "ARGS", "light"), 0,
                      "ADV7151.COM");
    ck_assert_int_eq(image_count(image_read(shot), 0, 0, 640, 400, 0), 640L * 400);

    /* Light grey text is 2Ah in six bits. */
    const image text = SCREENSHOT("--chip", "adv7151", "ADV7151", "/Q");
    ck_assert_int_gt(image_count(text, 0, 0, 640, 16, 0xAAAAAA), 200);
}

TEST(the_ramps_have_ten_bits_in_a_capture_and_eight_on_the_screen) {
    const char *capture = test_path("ramps.cegcap");
    const image shown =
        SCREENSHOT("--chip", "adv7151", "--capture", capture, "--frames", "40", "ADV7151");
    const image eight = image_new(640, 400);
    image ten = image_new(640, 400);
    ten.depth = 16;
    for (int i = 0; i < 640 * 400; i++) {
        const int band = i / 640 / 100;
        for (int channel = 1; channel <= 3; channel++) {
            const uint32_t value = band == 0 || band == channel ? i % 640 / 10 * 1023 / 63 : 0;
            ten.pixels[i] = ten.pixels[i] << 10 | value;
            eight.pixels[i] = eight.pixels[i] << 8 | value >> 2;
        }
    }
    image_assert_equal(shown, eight);
    image_assert_equal(RENDER(capture), ten);
}

TEST(another_chip_is_left_alone) {
    ASSERT_CONTAINS(HEADLESS("ADV7151")->out, "Sorry: this program needs an ADV7151");
}
