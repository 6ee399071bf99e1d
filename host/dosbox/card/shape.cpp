#include "shape.h"

#include "vga.h"

#include <algorithm>

namespace card {
namespace {

enum : uint8_t {
    EIGHT_DOTS = 0x01,  /* in the sequencer's Clocking Mode */
    HALF_CLOCK = 0x08,  /* likewise */
    DOUBLE_SCAN = 0x80, /* in Maximum Scan Line */
    COUNT_BY_TWO = 0x08,
    S3_ONE_CLOCK = 0x10 /* in CR3A: a 256-colour pixel lasts one clock */
};

/* Bit `from` of an overflow register, as bit `to` of a count. */
uint32_t bit(uint8_t overflow, uint32_t from, uint32_t to) {
    return (overflow >> from & 1U) << to;
}

Format read_format() {
    switch (vga.mode) {
    case M_TEXT:
        return Format::text;
    case M_CGA2:
        return Format::one_bit;
    case M_CGA4:
        return Format::two_bits;
    case M_EGA:
    case M_LIN4:
        return Format::planar;
    case M_VGA:
    case M_LIN8:
        return Format::packed;
    default:
        return Format::none;
    }
}

void read_horizontal(Shape &shape) {
    const uint8_t more = vga.s3.ex_hor_overflow; /* DOSBox keeps every SVGA's here */
    const uint32_t total = (vga.crtc.horizontal_total | bit(more, 0, 8)) + 5;
    const uint32_t enabled = (vga.crtc.horizontal_display_end | bit(more, 1, 8)) + 1;
    /* DOSBox blanks one character early. */
    const uint32_t unblanked =
        (vga.crtc.start_horizontal_blanking | bit(more, 2, 8)) + (shape.strict ? 1 : 0);
    const uint32_t characters = std::min(enabled, unblanked);

    const bool nine = shape.format == Format::text && !(vga.seq.clocking_mode & EIGHT_DOTS);
    shape.dots = nine && has_whole_text(shape.strict) ? 9 : 8;
    shape.width = characters * shape.dots;
    /* DOSBox's BIOS halves the clock in mode 6, which no VGA does. */
    shape.clocks = vga.seq.clocking_mode & HALF_CLOCK && shape.format != Format::one_bit ? 2 : 1;
    if (shape.format == Format::packed) {
        const bool halved = !shape.extended || vga.crtc.mode_control & COUNT_BY_TWO ||
                            (svgaCard == SVGA_S3Trio && !(vga.s3.reg_3a & S3_ONE_CLOCK));
        shape.dots = 4;
        shape.clocks = halved ? 2 : 1;
        shape.width /= shape.clocks;
    }
    shape.period = characters > 0 ? total * (shape.width * shape.clocks / characters) : 0;
    shape.odd_period = shape.dots == 9 && shape.clocks == 1 && total % 2 == 1;
}

void read_vertical(Shape &shape) {
    const VGA_Crtc &crtc = vga.crtc;
    const uint8_t more = vga.s3.ex_ver_overflow;
    const uint32_t total = (crtc.vertical_total | bit(crtc.overflow, 0, 8) |
                            bit(crtc.overflow, 5, 9) | bit(more, 0, 10)) +
                           2;
    uint32_t bottom = (crtc.vertical_display_end | bit(crtc.overflow, 1, 8) |
                       bit(crtc.overflow, 6, 9) | bit(more, 1, 10)) +
                      1;
    const uint32_t start = (crtc.start_vertical_blanking | bit(crtc.overflow, 3, 8) |
                            bit(crtc.maximum_scan_line, 5, 9) | bit(more, 2, 10)) +
                           1;
    /* Blanking ends after the next line whose low seven bits match. */
    const uint32_t end = start + (crtc.end_vertical_blanking - start - 1) % 128 + 2;

    if (end > total) {
        /* It runs on into the next frame, unless it would end on the first line. */
        shape.top = end % 128 == 1 ? 0 : end % 128;
        bottom = std::min(bottom, start);
    } else if (start == 1) {
        shape.top = end;
    } else if (end >= bottom) {
        bottom = std::min(bottom, start);
    } else if (shape.strict) {
        shape.bar_start = start;
        shape.bar_end = end;
    }
    shape.height = bottom - std::min(bottom, shape.top);
}

} // namespace

Shape read_shape(bool strict) {
    Shape shape = {};
    shape.format = read_format();
    shape.extended = vga.mode == M_LIN4 || vga.mode == M_LIN8;
    shape.strict = strict;
    read_horizontal(shape);
    read_vertical(shape);
    return shape;
}

bool lines_alike(const Shape &a, const Shape &b) {
    return a.format == b.format && a.extended == b.extended && a.dots == b.dots &&
           a.width == b.width && a.clocks == b.clocks;
}

bool has_whole_text(bool strict) {
    return strict || svgaCard == SVGA_None;
}

uint32_t scans_of_a_row() {
    const uint8_t rows = vga.crtc.maximum_scan_line;
    return rows & DOUBLE_SCAN || (vga.mode != M_TEXT && rows % 2 == 1) ? 2 : 1;
}

} // namespace card
