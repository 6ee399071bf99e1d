#include "video_mode.h"

#include "vga.h"

namespace card {
namespace {

enum : uint8_t {
    EIGHT_DOTS = 0x01,  /* in the sequencer's Clocking Mode */
    HALF_CLOCK = 0x08,  /* likewise */
    DOUBLE_SCAN = 0x80, /* in Maximum Scan Line */
    COUNT_BY_TWO = 0x08,
    S3_ONE_CLOCK = 0x10 /* in CR3A: a 256-colour pixel lasts one clock */
};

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
        return vga.svga.nibbles ? Format::nibbles : Format::packed;
    default:
        return Format::none;
    }
}

/* Fills in the members up to `characters`. */
VideoMode read_line_format(bool strict) {
    VideoMode mode = {};
    mode.format = read_format();
    mode.extended = vga.mode == M_LIN4 || vga.mode == M_LIN8;
    mode.strict = strict;
    const bool nine = mode.format == Format::text && !(vga.seq.clocking_mode & EIGHT_DOTS);
    mode.dots = mode.character_width = nine && has_whole_text(strict) ? 9 : 8;
    /* DOSBox's BIOS halves the clock in mode 6, which no VGA does. */
    mode.clocks = vga.seq.clocking_mode & HALF_CLOCK && mode.format != Format::one_bit ? 2 : 1;
    if (mode.format == Format::packed) {
        mode.dots = 4;
        if (!mode.extended || (svgaCard == SVGA_S3Trio && (vga.crtc.mode_control & COUNT_BY_TWO ||
                                                           !(vga.s3.reg_3a & S3_ONE_CLOCK)))) {
            mode.character_width = 4;
            mode.clocks *= 2;
        }
    } else if (vga.svga.double_fetch) {
        mode.character_width *= 2;
    }
    mode.characters = horizontal_signals(strict).displayed;
    return mode;
}

/* If everything is blanked, the picture is black, and as large as what is displayed. */
Span picture_of(const Signals &signals) {
    return signals.visible.end != 0 ? signals.visible : Span{0, signals.displayed};
}

} // namespace

VideoMode read_video_mode(bool strict) {
    VideoMode mode = read_line_format(strict);
    mode.width = picture_of(horizontal_signals(strict)).end * mode.character_width;
    mode.period = horizontal_timing().total * mode.character_width * mode.clocks;

    const Signals vertical = run_counter(vertical_timing(strict), false);
    const Span picture = picture_of(vertical);
    mode.lines = vertical.displayed * lines_per_count();
    mode.top = picture.first * lines_per_count();
    mode.height = picture.end * lines_per_count() - mode.top;
    return mode;
}

bool lines_still_fit(const VideoMode &mode) {
    return same_line_format(mode, read_line_format(mode.strict));
}

bool same_line_format(const VideoMode &a, const VideoMode &b) {
    return a.format == b.format && a.extended == b.extended &&
           a.character_width == b.character_width && a.clocks == b.clocks &&
           a.characters == b.characters;
}

bool same_picture(const VideoMode &a, const VideoMode &b) {
    return same_line_format(a, b) && a.width == b.width && a.top == b.top && a.height == b.height;
}

/* This is asked for each line, so the counter is run again only when a register has changed. */
const Signals &horizontal_signals(bool strict) {
    static Timing known_timing;
    static bool known_strict;
    static Signals signals;
    const Timing timing = horizontal_timing();
    if (!(timing == known_timing) || strict != known_strict) {
        known_timing = timing;
        known_strict = strict;
        signals = run_counter(timing, !strict);
    }
    return signals;
}

bool has_whole_text(bool strict) {
    return strict || svgaCard == SVGA_None;
}

uint32_t scans_of_a_row() {
    const uint8_t rows = vga.crtc.maximum_scan_line;
    return rows & DOUBLE_SCAN || (vga.mode != M_TEXT && rows % 2 == 1) ? 2 : 1;
}

} // namespace card
