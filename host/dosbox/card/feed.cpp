#include "feed.h"

#include "vga.h"

#include <algorithm>
#include <cstring>

namespace card {
namespace {

/* The last frame, which the present one overwrites line by line. */
struct Picture {
    VideoMode mode;
    std::vector<Attributes> attributes;
    std::vector<uint8_t> cells;
    std::vector<uint8_t> words;
    std::vector<uint32_t> pixels;
    std::vector<uint8_t> state; /* the chip's, when the frame began */
};

struct Feed {
    Picture picture;
    std::vector<uint8_t> state;
    std::vector<Listener *> followers; /* the listeners that want this frame's lines */
    uint32_t y;
    uint32_t kept;  /* lines of the last frame that are in `picture` */
    bool accessed;  /* a port has been accessed since the last frame began */
    bool disturbed; /* likewise, and in the middle of the picture */
    bool repeating; /* a line that is the same as before has the same pixels */
    bool holding;   /* the chip has had none of this frame's lines */
    bool changed;
    bool mode_known;
    bool reads_op_codes;
};

Feed feed; // NOLINT(cert-err58-cpp): empty vectors throw nothing

/* Compares the chip's present state with the one in which the picture's frame began. */
bool in_the_same_state() {
    feed.state.resize(plugin.api->save_state(chip, feed.state.data(), feed.state.size()));
    if (feed.state.size() != feed.picture.state.size()) {
        plugin.api->save_state(chip, feed.state.data(), feed.state.size());
    }
    return !feed.state.empty() && feed.state == feed.picture.state;
}

/* A plugin with no inspect extension does not say which mode it is in. */
bool may_read_op_codes() {
    return !plugin.inspect || feed_reads_op_codes();
}

void begin(const VideoMode &mode) {
    Picture &picture = feed.picture;
    if (!same_picture(mode, picture.mode) || mode.period % 2 != picture.mode.period % 2) {
        const size_t lines = mode.height;
        picture.attributes.resize(lines);
        picture.cells.resize(lines * cells_in_a_line(mode) * sizeof(Cell));
        picture.words.resize(lines * mode.width);
        picture.pixels.resize(lines * mode.width);
        feed.kept = 0;
    }
    picture.mode = mode;
    feed.followers.clear();
    for (Listener *listener : listeners()) {
        if (listener->wants_lines()) {
            feed.followers.push_back(listener);
        }
    }
    feed.repeating = in_the_same_state() && !feed.disturbed && feed.kept == mode.height;
    picture.state = feed.state;
    /* After a port access, the state may be the same only because the program has undone the
     * picture's palette loads. Those must then run again. */
    const bool loads_due = feed.accessed && may_read_op_codes();
    feed.holding = feed.repeating && !loads_due && feed.followers.empty() &&
                   !(plugin.capture && plugin.capture->active(chip));
    feed.accessed = false;
    feed.disturbed = false;
    feed.changed = false;
}

/* Stores a line in the picture. Returns true if the last frame had the same line there. */
bool keep(uint32_t y, const Attributes &attributes, const Cell *cells) {
    Picture &picture = feed.picture;
    const size_t size = cells_in_a_line(picture.mode) * sizeof(Cell);
    uint8_t *kept = &picture.cells[y * size];
    if (y < feed.kept && std::memcmp(&picture.attributes[y], &attributes, sizeof attributes) == 0 &&
        (!cells || std::memcmp(kept, cells, size) == 0)) {
        return true;
    }
    picture.attributes[y] = attributes;
    if (cells) {
        std::memcpy(kept, cells, size);
    }
    make_words(picture.mode, attributes, cells, &picture.words[size_t{y} * picture.mode.width]);
    return false;
}

void send(uint32_t y, bool for_pixels) {
    Picture &picture = feed.picture;
    const size_t start = size_t{y} * picture.mode.width;
    const bool blanked = picture.attributes[y].source == Attributes::BLANK;
    cegdac_line line = {};
    line.size = sizeof line;
    line.width = picture.mode.width;
    line.clocks = std::min(picture.mode.clocks, 2U); /* the chip decodes a longer word once too */
    line.border = picture.attributes[y].border;
    line.flags = (blanked ? CEGDAC_LINE_BLANKED : 0) |
                 (picture.mode.period % 2 != 0 ? CEGDAC_LINE_ODD_PERIOD : 0);
    line.words = blanked ? nullptr : &picture.words[start];
    line.out = for_pixels ? &picture.pixels[start] : nullptr;
    for (Listener *listener : feed.followers) {
        listener->line(y, line);
    }
    plugin.api->scanline(chip, &line);
    /* The plugin can blank only a whole line. */
    for (const Span span : picture.attributes[y].blanked) {
        std::fill_n(&picture.pixels[start] + span.first, span.end - span.first, 0);
    }
}

void send_held_lines() {
    for (uint32_t y = 0; feed.holding && y < feed.y; y++) {
        send(y, false);
    }
    feed.holding = false;
}

} // namespace

void feed_line(const VideoMode &mode, const Attributes &attributes, const Cell *cells) {
    if (feed.y == 0) {
        begin(mode);
    }
    if (!keep(feed.y, attributes, cells) || !feed.repeating) {
        send_held_lines();
        send(feed.y, true);
        feed.changed = true;
        /* Outside the CEG modes, one line has no bearing on the next. */
        feed.repeating &= !may_read_op_codes();
    } else if (!feed.holding) {
        send(feed.y, false);
    }
    feed.y++;
}

void feed_retrace(const VideoMode &mode, const cegdac_timing &timing, bool whole) {
    if (feed.y == 0) {
        return;
    }
    if (feed.y != mode.height) {
        send_held_lines();
    }
    if (!feed.holding) {
        plugin.api->retrace(chip);
    }
    const Picture &picture = feed.picture;
    const Frame frame = {picture.mode.width,
                         picture.mode.height,
                         picture.mode.clocks,
                         scans_of_a_row(),
                         static_cast<float>(1000 / vga.draw.delay.vtotal),
                         picture.mode.format != Format::text,
                         whole,
                         feed.changed,
                         picture.words.data(),
                         picture.pixels.data(),
                         timing};
    /* Listeners drop a frame that is not whole, so the next one must count as changed. */
    feed.kept = whole ? feed.y : 0;
    feed.y = 0;
    feed.holding = false;
    feed.mode_known = false;
    for (Listener *listener : listeners()) {
        listener->frame_done(frame);
    }
}

void feed_forget() {
    feed.kept = 0;
}

void feed_catch_up() {
    send_held_lines();
    feed.accessed = true;
    feed.disturbed |= feed.y != 0;
    feed.repeating = false;
    feed.mode_known = false;
}

bool feed_reads_op_codes() {
    if (!feed.mode_known) {
        feed.reads_op_codes = ceg_mode() != 0;
        feed.mode_known = true;
    }
    return feed.reads_op_codes;
}

} // namespace card
