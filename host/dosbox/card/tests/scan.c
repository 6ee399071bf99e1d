/* Every word of a frame, against IBM's description of the VGA's registers. The card counts its way
 * through a frame. Here each dot is worked out by itself, from its column and line. */
#include "assemble.h"
#include "oracle.h"

typedef enum { TEXT_MODE, PLANAR, CHAINED, MODE_X } kind;

/* What is left out is 0, or the usual where that is said. */
typedef struct {
    const char *name;
    kind kind;
    int start;
    int offset; /* usually 40 */
    int scans;  /* of a row; usually 16 in text, 1 in 16 colours, and 2 in 256 */
    int preset_scan;
    int byte_panning;
    int pel_panning;
    int split; /* Line Compare; usually past the end */
    int planes_off;
    int colour_select;
    int bar;        /* the last line before a blanked bar */
    int characters; /* the last before blanking starts; usually past the end */
    int underline;  /* usually below the row */
    int cursor;     /* its address; usually off */
    int cursor_skew;
    bool double_scan;
    bool split_ends_panning;
    bool word_mode;
    bool count_by_two;
    bool interleaved;
    bool p54s;
    bool eight_dots;
    bool line_graphics;
} registers;

enum { BORDER = 3, BAR_LINES = 20, CURSOR_FIRST = 3, CURSOR_LAST = 9 };

static const registers settings[] = {
    {"plain", PLANAR, .start = 0},
    {"start and offset", PLANAR, .start = 0x1234, .offset = 47},
    {"the end of memory", PLANAR, .start = 0xC001},
    {"panning", PLANAR, .byte_panning = 2, .pel_panning = 5},
    {"rows of several scans", PLANAR, .scans = 5, .preset_scan = 3},
    {"double scan", PLANAR, .scans = 3, .double_scan = true},
    {"split", PLANAR, .start = 999, .pel_panning = 3, .split = 301, .scans = 4},
    {"split without panning", PLANAR, .start = 999, .byte_panning = 1, .pel_panning = 3,
     .split = 100, .split_ends_panning = true},
    {"word mode", PLANAR, .word_mode = true},
    {"count by two", PLANAR, .count_by_two = true},
    {"interleaved rows", PLANAR, .scans = 2, .interleaved = true},
    {"planes and colour select", PLANAR, .planes_off = 5, .colour_select = 6},
    {"P54S", PLANAR, .colour_select = 7, .p54s = true},
    {"blanking", PLANAR, .bar = 200, .characters = 69},
    {"plain", CHAINED, .start = 0},
    {"start and panning", CHAINED, .start = 0x2345, .pel_panning = 6},
    {"split", CHAINED, .start = 40, .split = 123},
    {"panning and split", MODE_X, .start = 0xF123, .offset = 44, .pel_panning = 2, .split = 255,
     .split_ends_panning = true},
    {"one scan", MODE_X, .scans = 1},
    {"nine dots", TEXT_MODE, .pel_panning = 8},
    {"line graphics and underline", TEXT_MODE, .pel_panning = 8, .line_graphics = true,
     .underline = 12},
    {"smooth scrolling", TEXT_MODE, .start = 333, .preset_scan = 7, .pel_panning = 3, .split = 350},
    {"eight dots", TEXT_MODE, .eight_dots = true, .pel_panning = 3, .scans = 20, .planes_off = 2},
    {"cursor", TEXT_MODE, .eight_dots = true, .cursor = 500, .cursor_skew = 1},
};

static int either(int value, int usual) {
    return value ? value : usual;
}

static registers completed(registers r) {
    r.offset = either(r.offset, 40);
    r.scans = either(r.scans, r.kind == TEXT_MODE ? 16 : r.kind == PLANAR ? 1 : 2);
    r.split = either(r.split, 1023);
    r.underline = either(r.underline, 31);
    r.characters = either(r.characters, 80);
    return r;
}

/* ---- What registers.asm is to do ---- */

static const char *options_for(registers r, int key) {
    const bool packed = r.kind >= CHAINED;
    const int height = r.kind == PLANAR ? 480 : 400;
    const int blank = either(r.bar, height + 6);
    const int overflow = (r.kind == PLANAR ? 0x26 : 0x07) | (blank >> 5 & 8) | (r.split >> 4 & 16);
    const bool bytes = r.kind == MODE_X || (r.kind == PLANAR && !r.word_mode);
    const int writes[][3] = {
        {0x3D4, 0x11, 0x0C}, /* unlocks the first eight */
        {0x3D4, 0x02, r.characters},
        {0x3D4, 0x07, overflow},
        {0x3D4, 0x08, r.byte_panning << 5 | r.preset_scan},
        {0x3D4, 0x09, r.double_scan << 7 | (r.split >> 3 & 64) | (r.scans - 1)},
        {0x3D4, 0x0A, r.cursor ? CURSOR_FIRST : 0x20},
        {0x3D4, 0x0B, r.cursor_skew << 5 | CURSOR_LAST},
        {0x3D4, 0x0C, r.start >> 8},
        {0x3D4, 0x0D, r.start & 255},
        {0x3D4, 0x0E, r.cursor >> 8},
        {0x3D4, 0x0F, r.cursor & 255},
        {0x3D4, 0x13, r.offset},
        {0x3D4, 0x14, (r.kind == CHAINED) << 6 | r.underline},
        {0x3D4, 0x15, blank & 255},
        {0x3D4, 0x16, (blank + BAR_LINES) & 255},
        {0x3D4, 0x17, 0xA2 | bytes << 6 | r.count_by_two << 3 | !r.interleaved},
        {0x3D4, 0x18, r.split & 255},
        {0x3C4, 0x01, r.kind != TEXT_MODE || r.eight_dots},
        {0x3C0, 0x30,
         r.p54s << 7 | packed << 6 | r.split_ends_panning << 5 | r.line_graphics << 2 |
             (r.kind != TEXT_MODE)},
        {0x3C0, 0x31, BORDER},
        {0x3C0, 0x32, 15 & ~r.planes_off},
        {0x3C0, 0x33, r.pel_panning},
        {0x3C0, 0x34, r.colour_select},
    };
    static const char *const modes[] = {"3 -DCHAINED", "12h", "13h -DCHAINED", "13h -DMODE_X"};
    const char *text = TEXT("-DVIDEO=%s -DKEY=%d -DWRITES=", modes[r.kind], key);
    for (size_t i = 0; i < COUNT(writes); i++) {
        text = TEXT("%s%s%d,%d,%d", text, i ? "," : "", writes[i][0], writes[i][1], writes[i][2]);
    }
    return text;
}

static uint8_t pattern(uint32_t plane, uint32_t address) {
    const uint32_t mixed = (plane << 16 | (address & 0xFFFF)) * 2654435761U;
    return (mixed ^ mixed >> 15) * 2654435761U >> 24;
}

/* ---- What a VGA makes of it ---- */

static int dots_of(registers r) {
    return r.kind >= CHAINED ? 4 : r.kind == TEXT_MODE && !r.eight_dots ? 9 : 8;
}

static int text_colour(registers r, int counter, int scan, int dot, bool cursor_on) {
    const int character = pattern(0, 2 * counter % 0x8000);
    const int attribute = pattern(0, 2 * counter % 0x8000 + 1);
    const bool joins = r.line_graphics && character >= 0xC0 && character <= 0xDF;
    bool lit =
        (dot < 8 || joins) && pattern(2, 32 * character + scan) >> (dot < 8 ? 7 - dot : 0) & 1;
    lit |= scan == r.underline && (attribute & 0x77) == 1;
    lit |= cursor_on && counter == r.cursor + r.cursor_skew && scan >= CURSOR_FIRST &&
           scan <= CURSOR_LAST;
    return lit ? attribute & 15 : attribute >> 4;
}

static int planar_colour(registers r, int counter, int scan, int dot) {
    int address = r.word_mode ? counter << 1 | (counter >> 15 & 1) : counter;
    if (r.interleaved) {
        address = (address & ~0x2000) | (scan & 1) << 13;
    }
    int colour = 0;
    for (int plane = 0; plane < 4; plane++) {
        colour |= (pattern(plane, address) >> (7 - dot) & 1) << plane;
    }
    return colour;
}

static uint8_t word_at(registers r, int x, int y, bool cursor_on) {
    const bool below = y > r.split;
    const bool panned = !(below && r.split_ends_panning);
    const int line = below ? y - r.split - 1 : y;
    const int scans = line / (r.double_scan ? 2 : 1) + (below ? 0 : r.preset_scan);
    const int dots = dots_of(r);
    const int panning = dots == 9 ? (r.pel_panning + 1) % 9 : r.pel_panning * dots / 8;
    const int column = x + (panned ? panning : 0);
    const int counter = (below ? 0 : r.start) + (panned ? r.byte_panning : 0) +
                        scans / r.scans * 2 * r.offset + column / dots / (r.count_by_two ? 2 : 1);
    if (r.kind >= CHAINED) {
        return r.kind == MODE_X ? pattern(column % 4, counter)
                                : pattern(0, 4 * counter + column % 4);
    }
    const int colour = r.kind == PLANAR
                           ? planar_colour(r, counter, scans % r.scans, column % dots)
                           : text_colour(r, counter, scans % r.scans, column % dots, cursor_on);
    static const uint8_t palette[] = {0, 1, 2, 3, 4, 5, 20, 7, 56, 57, 58, 59, 60, 61, 62, 63};
    const int mapped = palette[colour & ~r.planes_off];
    return r.p54s ? r.colour_select << 4 | (mapped & 15) : (r.colour_select & 12) << 4 | mapped;
}

static image expected_frame(registers r, bool cursor_on) {
    oracle chip = {.mode = 13, .mask = 0xFF};
    for (uint32_t n = 0; n < 256; n++) {
        chip.palette[n] = n << 16 | (255 - n) << 8 | (7 * n & 255);
    }
    const int clocks = r.kind >= CHAINED ? 2 : 1;
    const int width = dots_of(r) * (r.characters < 80 ? r.characters + 1 : 80);
    const image picture = image_new(width * clocks, r.kind == PLANAR ? 480 : 400);
    for (int y = 0; y < picture.height; y++) {
        uint8_t words[720];
        uint32_t line[720];
        for (int x = 0; x < width; x++) {
            words[x] = word_at(r, x, y, cursor_on);
        }
        oracle_decode(&chip, (oracle_line){words, width, BORDER, clocks == 2, false}, line);
        const bool blanked = r.bar && y > r.bar && y <= r.bar + BAR_LINES;
        for (int x = 0; x < picture.width; x++) {
            *image_at(picture, x, y) = blanked ? 0 : line[x / clocks];
        }
    }
    return picture;
}

static image shown(const char *program, const char *machine, const char *frames) {
    return SCREENSHOT("--cycles", "50000", "--frames", frames, "--machine", machine, program);
}

static bool same(image a, image b) {
    return a.width == b.width && a.height == b.height &&
           memcmp(a.pixels, b.pixels, sizeof *a.pixels * a.width * a.height) == 0;
}

TEST_EACH(a_chip_in_a_ceg_mode_gets_the_words_of_a_vga, COUNT(settings)) {
    const registers r = completed(settings[_i]);
    const char *program =
        assemble(SOURCE_ROOT "/testdata/dos/card/registers.asm", options_for(r, 13));
    const image expected = expected_frame(r, false);
    static const char *const machines[] = {"vgaonly", "svga_s3"};
    for (size_t i = 0; i < COUNT(machines); i++) {
        const image picture = shown(program, machines[i], "20");
        if (!r.cursor) {
            image_assert_equal(picture, expected);
            continue;
        }
        /* The cursor is on for eight frames, and off for eight. */
        const image later = shown(program, machines[i], "28");
        const bool off_first = same(picture, expected);
        image_assert_equal(off_first ? picture : later, expected);
        image_assert_equal(off_first ? later : picture, expected_frame(r, true));
    }
}
