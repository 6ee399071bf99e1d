#include "timing.h"

#include "vga.h"

#include <cstring>

namespace card {
namespace {

/* Bit `from` of an overflow register, as bit `to` of a count. */
uint32_t bit(uint8_t overflow, uint32_t from, uint32_t to) {
    return (overflow >> from & 1U) << to;
}

void extend(Span &span, uint32_t count) {
    if (span.end == 0) {
        span.first = static_cast<uint16_t>(count);
    }
    span.end = static_cast<uint16_t>(count + 1);
}

} // namespace

bool operator==(const Timing &a, const Timing &b) {
    return std::memcmp(&a, &b, sizeof a) == 0;
}

Timing horizontal_timing() {
    const VGA_Crtc &crtc = vga.crtc;
    const uint8_t more = vga.s3.ex_hor_overflow; /* DOSBox keeps every SVGA's here */
    Timing timing = {};
    timing.total = (crtc.horizontal_total | bit(more, 0, 8)) + 5;
    timing.display_end = crtc.horizontal_display_end | bit(more, 1, 8);
    timing.blank_start = crtc.start_horizontal_blanking | bit(more, 2, 8);
    timing.blank_end =
        (crtc.end_horizontal_blanking & 0x1FU) | bit(crtc.end_horizontal_retrace, 7, 5);
    timing.low_bits = 0x3F;
    return timing;
}

Timing vertical_timing(bool strict) {
    const VGA_Crtc &crtc = vga.crtc;
    const uint8_t more = vga.s3.ex_ver_overflow;
    Timing timing = {};
    timing.total = (crtc.vertical_total | bit(crtc.overflow, 0, 8) | bit(crtc.overflow, 5, 9) |
                    bit(more, 0, 10)) +
                   2;
    timing.display_end = crtc.vertical_display_end | bit(crtc.overflow, 1, 8) |
                         bit(crtc.overflow, 6, 9) | bit(more, 1, 10);
    timing.blank_start = crtc.start_vertical_blanking | bit(crtc.overflow, 3, 8) |
                         bit(crtc.maximum_scan_line, 5, 9) | bit(more, 2, 10);
    timing.low_bits = 0x7F;
    timing.blank_end = crtc.end_vertical_blanking & timing.low_bits;
    /* Games cut off the top of the picture with a start of 0. DOSBox hides line 0 as well. */
    if (timing.blank_start == 0 && !strict) {
        timing.blank_start = timing.total - 1;
    }
    return timing;
}

uint32_t lines_per_count() {
    enum : uint8_t { COUNT_LINE_PAIRS = 0x04 /* in CRT Mode Control */ };
    return vga.crtc.mode_control & COUNT_LINE_PAIRS || vga.svga.interlaced ? 2 : 1;
}

Counter start_counter(const Timing &timing) {
    Counter counter = {};
    while (counter.count < timing.total) {
        advance(counter, timing);
    }
    /* Blanking that wraps around to end at 0 hides nothing. S3's BIOS and drivers rely on that. */
    return {0, true, counter.blanking && timing.blank_end != 0};
}

void advance(Counter &counter, const Timing &timing) {
    if (counter.count == timing.display_end) {
        counter.displaying = false;
    }
    if (counter.count == timing.blank_start) {
        counter.blanking = true;
    } else if ((counter.count & timing.low_bits) == timing.blank_end) {
        counter.blanking = false;
    }
    counter.count++;
}

Signals run_counter(const Timing &timing, bool early) {
    Signals signals = {};
    Counter counter = start_counter(timing);
    while (counter.displaying && counter.count < timing.total) {
        const Counter before = counter;
        advance(counter, timing);
        if (early ? counter.blanking : before.blanking) {
            extend(signals.blanked[signals.visible.end == 0 ? 0 : 1], before.count);
        } else {
            extend(signals.visible, before.count);
        }
    }
    signals.displayed = static_cast<uint16_t>(counter.count);
    return signals;
}

} // namespace card
