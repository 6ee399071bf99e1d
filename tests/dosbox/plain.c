/* Software that knows nothing of CEG, in the real DOSBox. */
#include "dos_screen.h"

static uint32_t six_bits(uint32_t value) {
    return value << 2 | value >> 4;
}

TEST_EACH(a_palette_change_shows_on_its_own_scan_line, COUNT(dos_machines)) {
    const image expected = image_new(640, 400);
    for (int i = 0; i < 640 * 400; i++) {
        expected.pixels[i] = six_bits(i / 640 % 64) << 16 | six_bits(i / 640 / 64);
    }
    image_assert_equal(SCREENSHOT("--frames", "20", "--machine", dos_machines[_i], "RASTER"),
                       expected);
}

/* It sets that mode of the BIOS, fills the screen with counting bytes, and waits for a key. */
static const char *plain_program(uint8_t mode) {
    const uint8_t segment = mode < 7 ? 0xB8 : 0xA0;
    const uint8_t code[] = {0xB8, mode, 0x00,    0xCD, 0x10,             /* mov ax, mode; int 10h */
                            0xB4, 0x01, 0xB5,    0x20, 0xCD, 0x10,       /* hide the cursor */
                            0xB8, 0x03, 0x10,    0x30, 0xDB, 0xCD, 0x10, /* no blinking */
                            0xB8, 0x00, segment, 0x8E, 0xC0,             /* mov es, segment */
                            0xB9, 0x00, 0x40,    0x31, 0xFF, /* mov cx, 4000h; xor di, di */
                            0x89, 0xF8, 0x00,    0xE0, 0xAA, /* mov ax, di; add al, ah; stosb */
                            0xE2, 0xF9, 0xB4,    0x00, 0xCD, 0x16, 0xC3};
    test_write_file(test_path("PLAIN.COM"), code, sizeof code);
    return test_path("PLAIN.COM");
}

static const uint8_t bios_modes[] = {1, 3, 4, 6, 0x0D, 0x0E, 0x10, 0x11, 0x12, 0x13};

TEST_EACH(other_software_keeps_the_colours_that_dosbox_gives_it, COUNT(bios_modes)) {
    const char *program = plain_program(bios_modes[_i]);
    const image stock = SCREENSHOT("--frames", "20", "--no-plugin", program);
    ck_assert_int_lt(image_count(stock, 0, 0, 640, 200, 0), 640 * 200 * 9 / 10);
    image_assert_equal(SCREENSHOT("--frames", "20", program), stock);
    if (bios_modes[_i] > 3) {
        image_assert_equal(SCREENSHOT("--frames", "20", "--machine", "vgaonly", program), stock);
    }
}

/* A cell has nine dots on vgaonly, and eight on the others. */
TEST_EACH(text_on_every_machine, COUNT(dos_machines)) {
    const char *program = plain_program(3);
    const image shown = SCREENSHOT("--frames", "20", "--machine", dos_machines[_i], program);
    ck_assert_int_eq(shown.width, _i == 0 ? 720 : 640);
    const image eight_dots = image_new(640, shown.height);
    for (int i = 0; i < 640 * shown.height; i++) {
        eight_dots.pixels[i] = shown.pixels[i / 8 * (shown.width / 80) + i % 8];
    }
    image_assert_equal(eight_dots, SCREENSHOT("--frames", "20", "--no-plugin", program));
}
