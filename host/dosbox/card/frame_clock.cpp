#include "frame_clock.h"

#include "card.h"
#include "hooks.h"
#include "video_mode.h"

#include "vga.h"

#include <array>

namespace card {
namespace {

/* The values that the frame clock depends on. They are only ever compared. */
using Settings = std::array<uint32_t, 7>;

Settings applied;
Settings last_frame;

Settings read_settings() {
    enum : uint32_t { RETRACE_END_BITS = 0x0F, CLOCK_SELECT = 0x0C };
    return {horizontal_timing().total,
            vertical_timing(true).total,
            lines_per_count(),
            vga.crtc.vertical_retrace_start,
            vga.crtc.vertical_retrace_end & RETRACE_END_BITS,
            vga.misc_output & CLOCK_SELECT,
            svga.get_clock ? static_cast<uint32_t>(svga.get_clock()) : 0};
}

bool card_draws() {
    return chip && read_video_mode(true).format != Format::none;
}

} // namespace

void follow_timing_registers() {
    const Settings now = read_settings();
    if (now == last_frame && now != applied) {
        VGA_StartResize();
    }
    last_frame = now;
}

} // namespace card

Bitu DAC_LinesPerCount() {
    return card::card_draws() ? card::lines_per_count() : 1;
}

/* On a VGA the bit is set while the display is not enabled. DOSBox sets it during blanking, and
 * takes no account of a halved dot clock there. */
void DAC_TimeDisplayEnable() {
    card::applied = card::read_settings();
    if (card::card_draws()) {
        const card::VideoMode mode = card::read_video_mode(true);
        auto &delay = vga.draw.delay;
        delay.hblkstart = delay.htotal * mode.characters / card::horizontal_timing().total;
        delay.hblkend = delay.htotal;
        delay.vdend = delay.htotal * mode.lines;
    }
}
