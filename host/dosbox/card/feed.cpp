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
    std::vector<uint8_t> chip_state; /* when the frame began */
};

/* What is done with a line that is the same as in the last frame. A line that differs is always
 * decoded. Within a frame, the state only moves down this list. */
enum class State {
    holding,   /* it is held back: the chip has had none of this frame's lines */
    repeating, /* the chip gets it, but its old pixels are kept; no pixel has changed so far */
    updating,  /* likewise, but another line has changed */
    decoding   /* it is decoded again, as the chip may now give other pixels for it */
};

/* When the chip's ports have been accessed since the last frame began, from harmless to worst. */
enum class Access { none, between_frames, during_the_picture };

/* Whether the chip is in a CEG mode. A port access can change that. */
enum class OpCodes { unknown, ignored, read };

struct Feed {
    Picture picture;
    std::vector<uint8_t> chip_state;
    std::vector<Listener *> followers; /* the listeners that want this frame's lines */
    uint32_t y;
    uint32_t kept; /* lines of the last frame that are in `picture` */
    State state = State::decoding;
    Access access;
    OpCodes op_codes;
};

Feed feed; // NOLINT(cert-err58-cpp): empty vectors throw nothing

/* Compares the chip's present state with the one in which the picture's frame began. */
bool in_the_same_state() {
    std::vector<uint8_t> &now = feed.chip_state;
    now.resize(plugin.api->save_state(chip, now.data(), now.size()));
    if (now.size() != feed.picture.chip_state.size()) {
        plugin.api->save_state(chip, now.data(), now.size());
    }
    return !now.empty() && now == feed.picture.chip_state;
}

/* A plugin with no inspect extension does not say which mode it is in. */
bool may_read_op_codes() {
    return !plugin.inspect || feed_reads_op_codes();
}

State first_state() {
    if (!in_the_same_state() || feed.access == Access::during_the_picture ||
        feed.kept != feed.picture.mode.height) {
        return State::decoding;
    }
    /* After a port access, the chip's state may be the same only because the program has undone the
     * picture's palette loads. Those must then run again. */
    const bool loads_due = feed.access != Access::none && may_read_op_codes();
    const bool watched =
        !feed.followers.empty() || (plugin.capture && plugin.capture->active(chip));
    return loads_due || watched ? State::repeating : State::holding;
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
    feed.state = first_state();
    feed.access = Access::none;
    picture.chip_state = feed.chip_state;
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
    if (feed.state == State::holding) {
        for (uint32_t y = 0; y < feed.y; y++) {
            send(y, false);
        }
        feed.state = State::repeating;
    }
}

} // namespace

void feed_line(const VideoMode &mode, const Attributes &attributes, const Cell *cells) {
    if (feed.y == 0) {
        begin(mode);
    }
    if (!keep(feed.y, attributes, cells) || feed.state == State::decoding) {
        send_held_lines();
        send(feed.y, true);
        /* Outside the CEG modes, one line has no bearing on the next. */
        feed.state = std::max(feed.state, may_read_op_codes() ? State::decoding : State::updating);
    } else if (feed.state != State::holding) {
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
    if (feed.state != State::holding) {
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
                         feed.state >= State::updating,
                         picture.words.data(),
                         picture.pixels.data(),
                         timing};
    /* Listeners drop a frame that is not whole, so the next one must count as changed. */
    feed.kept = whole ? feed.y : 0;
    feed.y = 0;
    feed.state = State::decoding;
    feed.op_codes = OpCodes::unknown;
    for (Listener *listener : listeners()) {
        listener->frame_done(frame);
    }
}

void feed_forget() {
    feed.kept = 0;
}

void feed_catch_up() {
    send_held_lines();
    feed.state = State::decoding;
    feed.access =
        std::max(feed.access, feed.y == 0 ? Access::between_frames : Access::during_the_picture);
    feed.op_codes = OpCodes::unknown;
}

bool feed_reads_op_codes() {
    if (feed.op_codes == OpCodes::unknown) {
        feed.op_codes = ceg_mode() != 0 ? OpCodes::read : OpCodes::ignored;
    }
    return feed.op_codes == OpCodes::read;
}

} // namespace card
