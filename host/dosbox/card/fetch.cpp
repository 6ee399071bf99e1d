#include "fetch.h"

#include "vga.h"

#include <cstring>

namespace card {
namespace {

enum : uint8_t {
    /* CRT Mode Control */
    KEEP_ADDRESS_13 = 0x01,
    KEEP_ADDRESS_14 = 0x02,
    COUNT_BY_TWO = 0x08,
    WRAP_AT_15 = 0x20,
    BYTE_MODE = 0x40,
    /* Underline Location */
    UNDERLINE_BITS = 0x1F,
    COUNT_BY_FOUR = 0x20,
    DOUBLEWORD_MODE = 0x40,
    /* The attribute controller's Mode Control */
    LINE_GRAPHICS = 0x04,
    BLINKING = 0x08
};

constexpr uint32_t MOST_CELLS = 2 * 512 + 2;
/* DOSBox keeps text and CGA pictures as the CPU sees them. */
constexpr uint32_t WINDOW_MASK = 0x7FFF;

Cell cells[MOST_CELLS];

/* For the CGA's interleaved rows, the row scan counter can replace bits 13 and 14 of an address. */
uint32_t replaced_bits() {
    return (~uint32_t{vga.crtc.mode_control} & (KEEP_ADDRESS_13 | KEEP_ADDRESS_14)) << 13U;
}

uint32_t interleaved(uint32_t address, const Counters &at) {
    return (address & ~replaced_bits()) | (at.row_scan << 13 & replaced_bits());
}

/* ---- Text ---- */

void draw_cursor(const VideoMode &mode, const Counters &at) {
    const auto &cursor = vga.draw.cursor;
    const uint32_t skew = mode.strict ? cursor.delay : 0;
    const Bitu column = vga.config.cursor_start - (at.address + at.byte_panning);
    if (cursor.enabled && cursor.count & 8 && at.row_scan >= cursor.sline &&
        at.row_scan <= cursor.eline && column < cells_in_a_line(mode) - skew) {
        cells[column + skew][CELL_DOTS] = 0xFF;
    }
}

void fetch_text(const VideoMode &mode, const Counters &at) {
    const bool blinking = vga.attr.mode_control & BLINKING;
    const uint8_t hidden = blinking && vga.draw.cursor.count & 16 ? 0x80 : 0;
    const uint8_t backgrounds = blinking ? 7 : 15;
    const uint8_t joins = vga.attr.mode_control & LINE_GRAPHICS ? 1 : 0;
    const bool underlined = has_whole_text(mode.strict) &&
                            at.row_scan == (vga.crtc.underline_location & UNDERLINE_BITS);
    const uint8_t *const memory = vga.mem.linear;
    const uint8_t *const fonts[] = {vga.draw.font_tables[0] + at.row_scan,
                                    vga.draw.font_tables[1] + at.row_scan};
    const uint32_t count = cells_in_a_line(mode);
    uint32_t address = 2 * (at.address + at.byte_panning);
    for (uint32_t i = 0; i < count; i++, address += 2) {
        const size_t character = memory[address & WINDOW_MASK];
        const uint8_t attribute = memory[(address & WINDOW_MASK) + 1];
        uint8_t dots = fonts[attribute >> 3 & 1][32 * character];
        uint8_t ninth = character >> 5 == 0xC0 >> 5 ? dots & joins : 0;
        if (attribute & hidden) {
            dots = ninth = 0;
        } else if (underlined && (attribute & 0x77) == 0x01) {
            dots = ninth = 0xFF;
        }
        cells[i][CELL_DOTS] = dots;
        cells[i][CELL_NINTH_DOT] = ninth;
        cells[i][CELL_FOREGROUND] = attribute & 15;
        cells[i][CELL_BACKGROUND] = attribute >> 4 & backgrounds;
    }
    draw_cursor(mode, at);
}

/* ---- The CGA's modes ---- */

/* Packs bits 0, 2, 4 and so on up to 14 into one byte. */
uint8_t even_bits(uint32_t bits) {
    bits &= 0x5555;
    bits = (bits | bits >> 1) & 0x3333;
    bits = (bits | bits >> 2) & 0x0F0F;
    return static_cast<uint8_t>(bits | bits >> 4);
}

void fetch_cga(const VideoMode &mode, const Counters &at) {
    const bool pairs = mode.format == Format::two_bits;
    for (uint32_t i = 0; i < cells_in_a_line(mode); i++) {
        const uint32_t address = (at.address + at.byte_panning + i) * (pairs ? 2 : 1);
        const uint8_t *bytes = vga.mem.linear + (interleaved(address, at) & WINDOW_MASK);
        const auto both = static_cast<uint32_t>(bytes[0] << 8 | bytes[1]);
        cells[i][0] = pairs ? even_bits(both) : bytes[0];
        cells[i][1] = pairs ? even_bits(both >> 1) : 0;
        cells[i][2] = cells[i][3] = 0;
    }
}

/* ---- 16 and 256 colours ---- */

/* How far the address counter is shifted on its way to memory: 0 in byte mode. */
uint32_t address_shift(const VideoMode &mode) {
    const bool packed = mode.format == Format::packed;
    /* A Tseng has the pixels of mode 13h side by side, and not in every fourth cell. */
    if (mode.extended || (packed && !vga.config.compatible_chain4)) {
        return 0;
    }
    if (vga.crtc.underline_location & DOUBLEWORD_MODE) {
        return packed || mode.strict ? 2 : 0;
    }
    return mode.strict && !(vga.crtc.mode_control & BYTE_MODE) ? 1 : 0;
}

/* How far the character clock is shifted before it advances the address counter. */
uint32_t clock_shift(const VideoMode &mode) {
    if (mode.extended || !mode.strict) {
        return 0;
    }
    if (vga.crtc.mode_control & COUNT_BY_TWO) {
        return 1;
    }
    return vga.crtc.underline_location & COUNT_BY_FOUR ? 2 : 0;
}

const Cell *fetch_planes(const VideoMode &mode, const Counters &at) {
    const auto *memory = reinterpret_cast<const Cell *>(vga.mem.linear);
    const auto last = static_cast<uint32_t>(vga.vmemwrap / sizeof(Cell) - 1);
    const uint32_t first = (at.address + at.byte_panning) * (vga.svga.double_fetch ? 2 : 1);
    const uint32_t count = cells_in_a_line(mode);
    const uint32_t shift = address_shift(mode);
    const uint32_t slower = clock_shift(mode);
    const bool interleaving = !mode.extended && replaced_bits() != 0;
    if (interleaving || slower != 0 || shift == 1) {
        const uint32_t wrapped_bit = vga.crtc.mode_control & WRAP_AT_15 ? 15 : 13;
        for (uint32_t i = 0; i < count; i++) {
            const uint32_t counter = first + (i >> slower);
            const uint32_t address =
                counter << shift | (shift == 1 ? counter >> wrapped_bit & 1 : 0);
            std::memcpy(cells[i], memory[interleaved(address, at) & last], sizeof(Cell));
        }
    } else if (shift != 0 || (first & last) + count > last) {
        for (uint32_t i = 0; i < count; i++) {
            std::memcpy(cells[i], memory[(first + i) << shift & last], sizeof(Cell));
        }
    } else {
        return memory + (first & last);
    }
    return cells;
}

/* The S3's cursor has 64 lines of 64 pixels: in turn, 16 bits to AND and 16 bits to XOR. */
const Cell *with_s3_cursor(const Cell *picture, const VideoMode &mode, const Counters &at) {
    const VGA_HWCURSOR &cursor = vga.s3.hgc;
    const uint32_t y = at.line / scans_of_a_row();
    const uint32_t row = y - cursor.originy + cursor.posy;
    if (y < cursor.originy || row >= 64) {
        return picture;
    }
    std::memmove(cells, picture, cells_in_a_line(mode) * sizeof(Cell));
    uint8_t *pixels = reinterpret_cast<uint8_t *>(cells) + at.skip;
    const uint8_t *pattern = vga.mem.linear + (cursor.startaddr * 1024U + row * 16) % vga.vmemsize;
    for (uint32_t column = cursor.posx, x = cursor.originx; column < 64 && x < mode.width;
         column++, x++) {
        const uint32_t byte = column / 16 * 4 + column / 8 % 2;
        const bool keeps = pattern[byte] << column % 8 & 0x80;
        const bool flips = pattern[byte + 2] << column % 8 & 0x80;
        const uint8_t drawn = flips ? cursor.forestack[0] : cursor.backstack[0];
        pixels[x] = keeps ? static_cast<uint8_t>(pixels[x] ^ (flips ? 0xFF : 0)) : drawn;
    }
    return cells;
}

} // namespace

const Cell *fetch_cells(const VideoMode &mode, const Counters &counters) {
    if (mode.format == Format::text) {
        fetch_text(mode, counters);
        return cells;
    }
    if (mode.format == Format::one_bit || mode.format == Format::two_bits) {
        fetch_cga(mode, counters);
        return cells;
    }
    const Cell *picture = fetch_planes(mode, counters);
    const bool has_cursor = mode.extended && mode.format == Format::packed &&
                            svga.hardware_cursor_active && svga.hardware_cursor_active();
    return has_cursor ? with_s3_cursor(picture, mode, counters) : picture;
}

} // namespace card
