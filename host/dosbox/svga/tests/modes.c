/* Every pixel of each chip's extended modes. The modes, and the units of the start address, are
 * from VGADOC. */
#include "svga.h"

/* ---- Text ---- */

static const struct {
    const char *machine;
    int number, columns, rows, cell_height;
    bool mono;
} text_modes[] = {
    {ET4000, 0x18, 132, 44, 8, true},    {ET4000, 0x19, 132, 25, 14, true},
    {ET4000, 0x1A, 132, 28, 13, true},   {ET4000, 0x22, 132, 44, 8, false},
    {ET4000, 0x23, 132, 25, 14, false},  {ET4000, 0x24, 132, 28, 13, false},
    {ET4000, 0x26, 80, 60, 8, false},    {ET4000, 0x2A, 100, 40, 15, false},
    {ET3000, 0x18, 132, 44, 8, true},    {ET3000, 0x2A, 100, 40, 15, false},
    {PARADISE, 0x41, 80, 34, 14, false}, {PARADISE, 0x47, 132, 28, 16, false},
    {PARADISE, 0x54, 132, 43, 9, false}, {PARADISE, 0x55, 132, 25, 16, false},
    {PARADISE, 0x56, 132, 43, 9, true},  {PARADISE, 0x57, 132, 25, 16, true},
    {PARADISE, 0x66, 80, 50, 8, false},  {PARADISE, 0x67, 80, 43, 8, false},
    {PARADISE, 0x69, 132, 50, 8, false}, {ATI, 0x21, 100, 25, 16, false},
    {ATI, 0x22, 100, 30, 16, false},     {ATI, 0x23, 132, 25, 14, false},
    {ATI, 0x27, 132, 25, 14, true},      {ATI, 0x33, 132, 44, 8, false},
    {ATI, 0x37, 132, 44, 8, true},       {ATI, 0x58, 80, 33, 8, false},
    {ATI, 0x5B, 80, 30, 16, false},
};

TEST_EACH(a_text_mode_has_its_rows_and_columns, COUNT(text_modes)) {
    const __auto_type mode = text_modes[_i];
    const char *program = program_for(mode.machine, "text", TEXT("-DNUMBER=%d", mode.number));
    const image shown =
        SCREENSHOT("--machine", mode.machine, "--cycles", "50000", "--frames", "12", program);
    ck_assert_str_eq(noted_bytes(), TEXT("%02x %02x %02x %02x %s", mode.number, mode.columns,
                                         mode.rows, mode.cell_height, mode.mono ? "b4" : "d4"));
    ck_assert_int_eq(shown.width, (intmax_t)mode.columns * 8);
    ck_assert_int_eq(shown.height, (intmax_t)mode.rows * mode.cell_height);
    int wrong = 0;
    for (int y = 0; y < shown.height; y++) {
        for (int x = 0; x < shown.width; x++) {
            const bool block = (x / 8 + y / mode.cell_height) % 2 == 0;
            wrong += *image_at(shown, x, y) != (block ? 0xAAAAAA : 0);
        }
    }
    ck_assert_int_eq(wrong, 0);
}

/* ---- Graphics ---- */

typedef enum { ONE_PLANE, PLANAR, NIBBLES, PACKED } layout;

typedef struct {
    const char *machine;
    int number, width, height;
    layout kind;
    const char *options; /* for picture.asm */
    int first_pixel;     /* that the start address and the panning select */
    int pitch;           /* in pixels, if it is not the width */
} graphics_mode;

static uint32_t byte_at(uint32_t offset, uint32_t plane) {
    return (offset + 3 * (offset >> 8) + 7 * (offset >> 16) + 85 * plane) & 0xFF;
}

/* What the DAC gets for the pixel of that index in memory. */
static uint32_t word_of(layout kind, uint32_t pixel) {
    static const uint8_t ega[] = {0, 1, 2, 3, 4, 5, 20, 7, 56, 57, 58, 59, 60, 61, 62, 63};
    if (kind == PACKED) {
        return byte_at(pixel, 0);
    }
    if (kind == NIBBLES) {
        return byte_at(pixel / 2, 0) & (pixel % 2 == 0 ? 0xF0 : 0x0F);
    }
    uint32_t colour = 0;
    for (uint32_t plane = 0; plane < 4; plane++) {
        colour |= (byte_at(pixel / 8, plane) >> (7 - pixel % 8) & 1) << plane;
    }
    return kind == PLANAR ? ega[colour] : (colour & 1) * 63;
}

static void check_picture(graphics_mode mode, const char *conf) {
    const int pitch = mode.pitch ? mode.pitch : mode.width;
    const int pixels_in_a_byte = mode.kind <= PLANAR ? 8 : 1 + (mode.kind == NIBBLES);
    const int banks = (mode.first_pixel + pitch * mode.height - 1) / pixels_in_a_byte / 0x10000 + 1;
    const char *program =
        program_for(mode.machine, "picture",
                    TEXT("-DNUMBER=%d -DBANKS=%d -DPLANES=%d %s", mode.number, banks,
                         mode.kind <= PLANAR ? 4 : 1, mode.options ? mode.options : ""));
    const char *settings = test_path("more.conf");
    test_write_file(settings, conf, strlen(conf));
    const image shown = SCREENSHOT("--machine", mode.machine, "--conf", settings, "--cycles",
                                   "100000", "--frames", "12", program);
    ck_assert_int_eq(shown.width, mode.width);
    ck_assert_int_eq(shown.height, mode.height);
    int wrong = 0;
    for (int y = 0; y < shown.height; y++) {
        for (int x = 0; x < shown.width; x++) {
            const uint32_t rgb = *image_at(shown, x, y);
            const uint32_t word = rgb >> 18 | (rgb >> 10 & 3) << 6;
            wrong += word != word_of(mode.kind, (uint32_t)(mode.first_pixel + y * pitch + x));
        }
    }
    ck_assert_int_eq(wrong, 0);
}

#define MODE(name, n, w, h, how, ...)                                                              \
    { .machine = (name), .number = (n), .width = (w), .height = (h), .kind = (how), __VA_ARGS__ }

static const graphics_mode graphics_modes[] = {
    MODE(ET4000, 0x25, 640, 480, PLANAR),    MODE(ET4000, 0x27, 720, 512, PLANAR),
    MODE(ET4000, 0x29, 800, 600, PLANAR),    MODE(ET4000, 0x2D, 640, 350, PACKED),
    MODE(ET4000, 0x2F, 640, 400, PACKED),    MODE(ET4000, 0x36, 960, 720, PLANAR),
    MODE(ET4000, 0x38, 1024, 768, PACKED),   MODE(ET4000, 0x3D, 1280, 1024, PLANAR),
    MODE(ET4000, 0x3E, 1280, 960, PLANAR),   MODE(ET4000, 0x6A, 800, 600, PLANAR),
    MODE(ET3000, 0x30, 800, 600, PACKED),    MODE(ET3000, 0x37, 1024, 768, PLANAR),
    MODE(PARADISE, 0x58, 800, 600, PLANAR),  MODE(PARADISE, 0x59, 800, 600, ONE_PLANE),
    MODE(PARADISE, 0x5D, 1024, 768, PLANAR), MODE(PARADISE, 0x5E, 640, 400, PACKED),
    MODE(PARADISE, 0x6A, 800, 600, PLANAR),  MODE(ATI, 0x53, 800, 560, PLANAR),
    MODE(ATI, 0x54, 800, 600, PLANAR),       MODE(ATI, 0x55, 1024, 768, PLANAR),
    MODE(ATI, 0x61, 640, 400, PACKED),       MODE(ATI, 0x62, 640, 480, PACKED),
    MODE(ATI, 0x63, 800, 600, PACKED),       MODE(ATI, 0x65, 1024, 768, NIBBLES),
    MODE(ATI, 0x6A, 800, 600, PLANAR),
};

TEST_EACH(a_graphics_mode_shows_every_bank, COUNT(graphics_modes)) {
    check_picture(graphics_modes[_i], "");
}

static const graphics_mode restored[] = {
    MODE(ET4000, 0x2E, 640, 480, PACKED, .options = "-DVIA=13h"),
    MODE(ET4000, 0x30, 800, 600, PACKED, .options = "-DVIA=3"),
    MODE(ET4000, 0x37, 1024, 768, PLANAR, .options = "-DVIA=2Eh"),
    MODE(ET3000, 0x2E, 640, 480, PACKED, .options = "-DVIA=12h"),
    MODE(PARADISE, 0x5F, 640, 480, PACKED, .options = "-DVIA=13h"),
    MODE(PARADISE, 0x12, 640, 480, PLANAR, .options = "-DVIA=5Fh"),
    MODE(ATI, 0x62, 640, 480, PACKED, .options = "-DVIA=13h"),
    MODE(ATI, 0x55, 1024, 768, PLANAR, .options = "-DVIA=65h"),
    /* Counting by two, as Tseng's own BIOS has it, changes nothing. */
    MODE(ET4000, 0x2E, 640, 480, PACKED, .options = "-DEXTRA=3D4h,0AB17h"),
    /* Bit 8 of the offset */
    MODE(ET4000, 0x2D, 640, 350, PACKED, .options = "-DEXTRA=3D4h,0013h,3D4h,803Fh", .pitch = 2048),
    /* The ET3000's doubled units: 40 character clocks of 16 pixels */
    MODE(ET3000, 0x25, 640, 480, PLANAR,
         .options = "-DDOUBLED -DEXTRA=3D4h,0C11h,3D4h,2701h,3D4h,1413h"),
    /* Interlace, with the 480 lines of mode 12h in each field */
    MODE(ATI, 0x12, 640, 960, PLANAR, .options = "-DEXTRA=1CEh,00B3h,1CEh,02BEh"),
};

TEST_EACH(the_picture_follows_the_registers, COUNT(restored)) {
    check_picture(restored[_i], "");
}

/* Mode 13h has pixels of two clocks and two scan lines, whatever mode the BIOS set last. */
static const struct {
    const char *machine;
    int via;
} after_svga[] = {{ET4000, 0x2E}, {ET3000, 0x30}, {PARADISE, 0x5F}, {ATI, 0x62}};

TEST_EACH(mode_13h_can_be_restored_over_an_svga_mode, COUNT(after_svga)) {
    const char *machine = after_svga[_i].machine;
    const char *options = TEXT("-DNUMBER=13h -DBANKS=1 -DPLANES=1 -DVIA=%d", after_svga[_i].via);
    const image shown = SCREENSHOT("--machine", machine, "--frames", "12",
                                   program_for(machine, "picture", options));
    ck_assert(shown.width == 640 && shown.height == 400);
    int wrong = 0;
    for (int y = 0; y < shown.height; y++) {
        for (int x = 0; x < shown.width; x++) {
            wrong +=
                *image_at(shown, x, y) >> 18 != byte_at((uint32_t)(y / 2 * 320 + x / 2), 0) % 64;
        }
    }
    ck_assert_int_eq(wrong, 0);
}

static const graphics_mode scrolled[] = {
    MODE(ET4000, 0x2E, 640, 480, PACKED, .options = "-DSTART=20005h -DPAN=3",
         .first_pixel = 0x20005 * 4 + 3),
    MODE(ET3000, 0x2D, 640, 350, PACKED, .options = "-DSTART=8005h -DPAN=7",
         .first_pixel = 0x8005 * 8 + 7),
    MODE(PARADISE, 0x5E, 640, 400, PACKED, .options = "-DSTART=10005h -DPAN=6",
         .first_pixel = 0x10005 * 4 + 3),
    MODE(ATI, 0x61, 640, 400, PACKED, .options = "-DSTART=8005h -DPAN=7",
         .first_pixel = 0x8005 * 8 + 7),
    MODE(ATI, 0x54, 800, 600, PLANAR, .options = "-DSTART=10005h -DPAN=7",
         .first_pixel = 0x10005 * 8 + 7),
    MODE(ATI, 0x55, 1024, 768, PLANAR, .options = "-DSTART=1005h -DPAN=7",
         .first_pixel = 0x1005 * 16 + 14),
    MODE(ATI, 0x65, 1024, 768, NIBBLES, .options = "-DSTART=1005h -DPAN=7",
         .first_pixel = 0x1005 * 16 + 14),
};

TEST_EACH(the_start_address_and_panning_have_the_chips_units, COUNT(scrolled)) {
    check_picture(scrolled[_i], "");
}

static const graphics_mode with_no_plugin[] = {
    MODE(ATI, 0x62, 640, 480, PACKED, .options = "-DSTART=1005h -DPAN=0",
         .first_pixel = 0x1005 * 8),
    MODE(ATI, 0x55, 1024, 768, PLANAR),
    MODE(ET4000, 0x2E, 640, 480, PACKED, .options = "-DVIA=13h -DEXTRA=3D4h,0AB17h"),
};

TEST_EACH(dosboxs_own_drawing_follows_too, COUNT(with_no_plugin)) {
    check_picture(with_no_plugin[_i], "[dac]\nplugin=\n");
}
