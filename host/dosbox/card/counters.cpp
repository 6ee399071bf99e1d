#include "counters.h"

#include "vga.h"

namespace card {
namespace {

enum : uint8_t {
    ROW_SCAN_BITS = 0x1F,
    DOUBLE_SCAN = 0x80,
    SPLIT_ENDS_PANNING = 0x20 /* in the attribute controller's Mode Control */
};

uint32_t words_panned(const VideoMode &mode, uint32_t value) {
    if (mode.format == Format::text && !has_whole_text(mode.strict)) {
        return 0;
    }
    if (mode.dots == 9) {
        return value < 8 ? value + 1 : 0;
    }
    if (mode.format == Format::packed) {
        return vga.svga.fine_panning ? value % 8 : value % 8 / 2;
    }
    return value % 8 * (mode.character_width / 8);
}

void split_screen(Counters &counters) {
    counters.address = 0;
    counters.row_scan = 0;
    counters.second_scan = false;
    if (vga.attr.mode_control & SPLIT_ENDS_PANNING) {
        counters.byte_panning = 0;
        counters.skip = 0;
    }
}

} // namespace

Counters first_line(const VideoMode &mode, const Start &start) {
    Counters counters = {};
    counters.vertical = start_counter(vertical_timing(mode.strict));
    /* In mode 6 DOSBox counts the start in words, as a CGA does. */
    counters.address = start.address * (mode.format == Format::one_bit && !mode.strict ? 2 : 1);
    counters.row_scan = vga.config.hlines_skip;
    counters.byte_panning = start.byte_panning;
    counters.skip = words_panned(mode, start.pel_panning);
    /* With a Line Compare of 0, an S3 splits the screen above the first line, not below it. */
    if (svgaCard == SVGA_S3Trio && vga.config.line_compare == 0) {
        split_screen(counters);
    }
    while (counters.line < mode.top) {
        next_line(counters, mode);
    }
    return counters;
}

void next_line(Counters &counters, const VideoMode &mode) {
    const uint32_t last = vga.crtc.maximum_scan_line & ROW_SCAN_BITS;
    counters.second_scan = vga.crtc.maximum_scan_line & DOUBLE_SCAN && !counters.second_scan;
    if (!counters.second_scan) {
        /* A counter that is past the last scan of a row runs on through 31. DOSBox's does not. */
        const bool row_ends = mode.strict ? counters.row_scan == last : counters.row_scan >= last;
        counters.row_scan = row_ends ? 0 : (counters.row_scan + 1) & ROW_SCAN_BITS;
        counters.address += row_ends ? 2 * static_cast<uint32_t>(vga.config.scan_len) : 0;
    }
    if (++counters.line % lines_per_count() != 0) {
        return;
    }
    if (counters.vertical.count == vga.config.line_compare &&
        (svgaCard != SVGA_S3Trio || vga.config.line_compare != 0)) {
        split_screen(counters);
    }
    advance(counters.vertical, vertical_timing(mode.strict));
}

} // namespace card
