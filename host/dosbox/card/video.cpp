/* The frame clock, and so all that a program can time, stays DOSBox's: it follows a change of mode
 * after 50 ms. Until then, the new mode's lines are fitted into the old mode's frames. */
#include "video.h"

#include "feed.h"
#include "hooks.h"

#include "pic.h"
#include "vga.h"

#include <algorithm>
#include <cmath>

namespace card {
namespace {

struct Beam {
    Shape shape;
    Counters counters;
    uint32_t lines_left;
    float line_time; /* in milliseconds */
    uint32_t pel_panning;
    bool restarted;
    bool outdated;  /* the registers have left this frame's mode */
    bool unsettled; /* as this frame began, DOSBox had yet to follow a change of mode */
    bool passed_by; /* DOSBox drew the last frame */
};

Beam beam;

void draw_line(Bitu /*unused*/) {
    Shape &shape = beam.shape;
    shape.strict = feed_reads_op_codes();
    beam.outdated |= beam.restarted || (shape.strict && !lines_alike(shape, read_shape(true)));
    Attributes attributes = read_attributes(shape, beam.counters);
    if (beam.outdated) {
        attributes.source = Attributes::BLANK;
    }
    const bool fetched = attributes.source == Attributes::PICTURE;
    feed_line(shape, attributes, fetched ? fetch_cells(shape, beam.counters) : nullptr);
    next_line(beam.counters, shape);
    if (--beam.lines_left > 0) {
        PIC_AddEvent(draw_line, beam.line_time);
    } else {
        feed_retrace(shape, !beam.restarted);
    }
}

void latch_panning(Bitu /*unused*/) {
    beam.pel_panning = vga.attr.horizontal_pel_panning;
}

/* Outside the CEG modes, the picture keeps its size where it does in DOSBox. Some games shake it
 * by a line or two, or wipe it by moving the blanking. */
Shape next_shape() {
    const Shape &last = beam.shape;
    const Shape now = read_shape(feed_reads_op_codes());
    if (now.strict || last.strict || beam.restarted || now.format != last.format) {
        return now;
    }
    if (!vga.draw.resizing) {
        return beam.unsettled ? now : last;
    }
    const bool slight = lines_alike(now, last) && now.top == last.top &&
                        std::max(now.height, last.height) - std::min(now.height, last.height) < 3;
    return slight ? last : now;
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
    const cegdac_timing timing = {sizeof timing, beam.shape.period, total_lines(),
                                  static_cast<uint32_t>(std::lround(1e6 / vga.draw.delay.vtotal))};
    if (plugin.timing) {
        plugin.timing->frame(chip, &timing);
    }
}

void begin_frame() {
    tell_timing();
    const auto &delay = vga.draw.delay;
    const Shape &shape = beam.shape;
    const double line_time = std::min(
        {delay.htotal, delay.vdend / shape.height, delay.vtotal / (shape.top + shape.height + 1)});
    beam.counters = first_line(shape, next_start());
    beam.lines_left = shape.height;
    beam.line_time = static_cast<float>(line_time);
    beam.restarted = false;
    beam.outdated = false;
    if (shape.format == Format::text) {
        vga.draw.cursor.count++;
    }
    /* Early in the line, so that what a program writes in its blanking falls on the next. */
    PIC_AddEvent(draw_line, static_cast<float>((shape.top + 0.25) * line_time));
    PIC_RemoveEvents(latch_panning);
    PIC_AddEvent(latch_panning, static_cast<float>(delay.vrend));
}

bool take_frame() {
    if (beam.lines_left > 0) {
        /* DOSBox has restarted its frame clock. */
        PIC_RemoveEvents(draw_line);
        beam.lines_left = 0;
        feed_retrace(beam.shape, false);
    }
    beam.shape = next_shape();
    beam.unsettled = vga.draw.resizing;
    if (beam.shape.format == Format::none || beam.shape.width == 0 || beam.shape.height == 0) {
        beam.passed_by = true;
        return false;
    }
    if (beam.passed_by) {
        VGA_KillDrawing();
        feed_forget();
        beam.passed_by = false;
        beam.restarted = true;
    }
    begin_frame();
    return true;
}

} // namespace

/* The chip's frame ends with its last line, so all of the blanking belongs to the next. */
void tell_beam() {
    const auto &delay = vga.draw.delay;
    if (!plugin.timing || beam.line_time <= 0 || !plugin.capture || !plugin.capture->active(chip)) {
        return;
    }
    const bool in_picture = beam.lines_left > 0;
    const double lines =
        (PIC_FullIndex() - delay.framestart) / (in_picture ? beam.line_time : delay.htotal);
    const double line = std::floor(lines) - beam.shape.top - (in_picture ? 0 : total_lines());
    plugin.timing->beam(chip, static_cast<int32_t>(in_picture ? line : std::min(line, -1.0)),
                        static_cast<uint32_t>((lines - std::floor(lines)) * beam.shape.period));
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
