/* Frames begin by DOSBox's frame clock, which takes 50 ms to follow a change of mode. Until it has,
 * the new mode's lines are fitted into the old mode's frames. */
#include "video.h"

#include "feed.h"
#include "frame_clock.h"
#include "hooks.h"

#include "pic.h"
#include "vga.h"

#include <algorithm>
#include <cmath>

namespace card {
namespace {

/* About 150 ms, which is what DOSBox allows for a small change of height to be undone. */
constexpr uint32_t FRAMES_BEFORE_RESIZING = 10;

struct Beam {
    VideoMode mode;
    VideoMode wanted;       /* the mode that the registers gave as this frame began */
    uint32_t frames_wanted; /* for how many frames they have given it */
    cegdac_timing timing;
    Counters counters;
    uint32_t lines_left;
    float line_time; /* in milliseconds */
    uint32_t pel_panning;
    bool restarted; /* the BIOS has set a mode during this frame */
    bool outdated;  /* the registers have left this frame's mode */
    bool passed_by; /* DOSBox drew the last frame */
};

Beam beam;

void draw_line(Bitu /*unused*/) {
    VideoMode &mode = beam.mode;
    mode.strict = feed_reads_op_codes();
    /* The step from the line above is taken only now, so that it sees that line's writes. */
    if (beam.lines_left < mode.height) {
        next_line(beam.counters, mode);
    }
    beam.outdated |= beam.restarted || (mode.strict && !lines_still_fit(mode));
    Attributes attributes = read_attributes(mode, beam.counters);
    if (beam.outdated) {
        attributes.source = Attributes::BLANK;
    }
    const bool fetched = attributes.source == Attributes::PICTURE;
    feed_line(mode, attributes, fetched ? fetch_cells(mode, beam.counters) : nullptr);
    if (--beam.lines_left > 0) {
        PIC_AddEvent(draw_line, beam.line_time);
    } else {
        feed_retrace(mode, beam.timing, !beam.restarted);
    }
}

void latch_panning(Bitu /*unused*/) {
    beam.pel_panning = vga.attr.horizontal_pel_panning;
}

/* Some games shake the picture by a line or two, or wipe it by moving the blanking. So outside the
 * CEG modes such a change shows within the old size, until it has lasted for some frames. */
VideoMode next_mode() {
    const VideoMode &last = beam.mode;
    const VideoMode now = read_video_mode(feed_reads_op_codes());
    beam.frames_wanted = same_picture(now, beam.wanted) ? beam.frames_wanted + 1 : 0;
    beam.wanted = now;
    const bool slight = same_line_format(now, last) &&
                        std::max(now.lines, last.lines) - std::min(now.lines, last.lines) < 3;
    const bool waits = slight && !now.strict && !last.strict && !beam.restarted &&
                       beam.frames_wanted < FRAMES_BEFORE_RESIZING;
    return waits ? last : now;
}

Start next_start() {
    if (beam.restarted) {
        latch_panning(0);
        return {static_cast<uint32_t>(vga.config.display_start), vga.config.bytes_skip,
                beam.pel_panning};
    }
    return {static_cast<uint32_t>(vga.config.real_start),
            static_cast<uint32_t>(vga.draw.bytes_skip), beam.pel_panning};
}

uint32_t total_lines() {
    return static_cast<uint32_t>(std::lround(vga.draw.delay.vtotal / vga.draw.delay.htotal));
}

void tell_timing() {
    beam.timing = {sizeof beam.timing, beam.mode.period, total_lines(),
                   static_cast<uint32_t>(std::lround(1e6 / vga.draw.delay.vtotal))};
    if (plugin.timing) {
        plugin.timing->frame(chip, &beam.timing);
    }
}

void begin_frame() {
    tell_timing();
    const auto &delay = vga.draw.delay;
    const VideoMode &mode = beam.mode;
    const double line_time =
        std::min(delay.htotal, std::min(delay.vdend, delay.vtotal) / (mode.top + mode.height));
    beam.counters = first_line(mode, next_start());
    beam.lines_left = mode.height;
    beam.line_time = static_cast<float>(line_time);
    beam.restarted = false;
    beam.outdated = false;
    if (mode.format == Format::text) {
        vga.draw.cursor.count++;
    }
    /* Each line is drawn a quarter of the way along. So what a program writes in the horizontal
     * blanking shows on the next line, even if the emulated CPU is a little late. */
    PIC_AddEvent(draw_line, static_cast<float>((mode.top + 0.25) * line_time));
    PIC_RemoveEvents(latch_panning);
    PIC_AddEvent(latch_panning,
                 static_cast<float>(std::min(delay.vrend, delay.vtotal - line_time)));
}

bool take_frame() {
    if (beam.lines_left > 0) {
        /* DOSBox has restarted its frame clock. */
        PIC_RemoveEvents(draw_line);
        beam.lines_left = 0;
        feed_retrace(beam.mode, beam.timing, false);
    }
    beam.mode = next_mode();
    if (beam.mode.format == Format::none) {
        beam.passed_by = true;
        return false;
    }
    if (beam.passed_by) {
        VGA_KillDrawing();
        feed_forget();
        beam.passed_by = false;
        beam.restarted = true;
    }
    follow_timing_registers();
    begin_frame();
    return true;
}

} // namespace

/* For the plugin a frame ends with its last line, so the vertical blanking belongs to the next. */
void tell_beam() {
    const auto &delay = vga.draw.delay;
    if (!plugin.timing || beam.line_time <= 0 || !plugin.capture || !plugin.capture->active(chip)) {
        return;
    }
    const bool in_picture = beam.lines_left > 0;
    const double lines =
        (PIC_FullIndex() - delay.framestart) / (in_picture ? beam.line_time : delay.htotal);
    const double line = std::floor(lines) - beam.mode.top - (in_picture ? 0 : total_lines());
    plugin.timing->beam(chip, static_cast<int32_t>(in_picture ? line : std::min(line, -1.0)),
                        static_cast<uint32_t>((lines - std::floor(lines)) * beam.mode.period));
}

void restart_video() {
    beam.restarted = true;
}

} // namespace card

bool DAC_TakesFrame() {
    if (card::chip && card::take_frame()) {
        return true;
    }
    for (card::Listener *listener : card::listeners()) {
        listener->frame_passes_by();
    }
    return false;
}
