#include "comparison.h"

#include "last_frame.h"
#include "messages.h"

#include "dosbox/smooth/smooth.h"

#include "compare/compare.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace window {
namespace {

constexpr uint32_t VGA_BITS = 6;

enum class View : uint8_t { NONE, RENDERING, WORDS, UNSMOOTHED };

/* The colour that a plain DAC gives each word, with the chip's present palette and mask. */
Palette plain_palette() {
    const cegdac_status status = host_plugin_status(&card::plugin, card::chip);
    const uint32_t spare_bits = card::plugin.api->describe(card::chip)->output_bits - VGA_BITS;
    Palette palette = {};
    for (uint32_t word = 0; word < palette.size(); word++) {
        for (const uint32_t stored : status.palette[word & status.mask]) {
            const uint32_t value = stored >> spare_bits;
            palette[word] = palette[word] << 8 | value << 2 | value >> 4;
        }
    }
    return palette;
}

/* Sends the card's lines through a plain DAC. That sees no palette loads in the words, so within a
 * frame its palette changes only through the ports. */
class PlainDac : public card::Listener {
  public:
    void follow(bool following) {
        following_ = following;
        finished_.clear();
    }

    /* Replaces the picture in `pixels`, which has the size of `frame`, and leaves any border. */
    void draw(const card::Frame &frame, uint32_t *pixels) const {
        if (finished_.empty() || width_ > frame.width || height_ > frame.height) {
            /* No frame has passed since it began to follow, as during a pause. */
            const Palette palette = plain_palette();
            std::transform(frame.words, frame.words + size_t{frame.width} * frame.height, pixels,
                           [&](uint8_t word) { return palette[word]; });
            return;
        }
        pixels += size_t{frame.height - height_} / 2 * frame.width + (frame.width - width_) / 2;
        for (size_t y = 0; y < height_; y++) {
            std::copy_n(&finished_[y * width_], width_, pixels + y * frame.width);
        }
    }

    bool has_changed() {
        return std::exchange(changed_, false);
    }

  private:
    bool wants_lines() override {
        lines_.clear();
        return following_;
    }

    void port_written(uint16_t /*port*/, uint8_t /*value*/) override {
        written_ = true;
    }

    void line(uint32_t y, const cegdac_line &line) override {
        if (std::exchange(written_, false) || y == 0) {
            palette_ = plain_palette();
        }
        for (uint32_t x = 0; x < line.width; x++) {
            lines_.push_back(line.words ? palette_[line.words[x]] : 0);
        }
    }

    void frame_done(const card::Frame &frame) override {
        if (following_ && frame.whole && lines_.size() == size_t{frame.width} * frame.height) {
            changed_ |= lines_ != finished_;
            finished_.swap(lines_);
            width_ = frame.width;
            height_ = frame.height;
        }
    }

    Palette palette_ = {};
    std::vector<uint32_t> lines_; /* of the present frame, so far */
    std::vector<uint32_t> finished_;
    uint32_t width_ = 0;
    uint32_t height_ = 0;
    bool following_ = false;
    bool written_ = false;
    bool changed_ = false;
};

struct Comparison {
    View view = View::NONE;
    float line = 0.5F;
    bool changed = false;
    std::string title;
    PlainDac plain_dac;
    compare_plain *rendering = nullptr; /* kept until DOSBox ends */
    std::vector<uint32_t> left;
    std::vector<uint32_t> right;
};

Comparison &comparison() {
    static Comparison only;
    return only;
}

bool chip_drew_the_frame() {
    return card::chip && !rendered_palette() && last_frame().width > 0;
}

/* Smoothing leaves a program alone if that has entered a CEG mode itself. */
View present_view() {
    const bool smoothing =
        (smooth::is_on() && card::ceg_mode() == 0) || !unsmoothed_pixels().empty();
    return comparison().view != View::NONE && smoothing ? View::UNSMOOTHED : comparison().view;
}

const char *left_label() {
    return present_view() == View::UNSMOOTHED  ? "Original"
           : present_view() == View::RENDERING ? COMPARE_LABEL_PLAIN
                                               : COMPARE_LABEL_WORDS;
}

std::string right_label() {
    if (present_view() == View::UNSMOOTHED) {
        return unsmoothed_pixels().empty() ? std::string("As is - ") + smooth::why_not()
                                           : "Smoothed";
    }
    return card::ceg_mode() != 0 ? COMPARE_LABEL_CHIP : "No CEG mode";
}

/* Repeats each pixel `times` times, in place. */
void widen(std::vector<uint32_t> &pixels, size_t times) {
    const size_t count = pixels.size();
    pixels.resize(count * times);
    for (size_t i = count; times > 1 && i-- > 0;) {
        std::fill_n(&pixels[i * times], times, uint32_t{pixels[i]});
    }
}

} // namespace

void listen_for_comparison() {
    card::listen(comparison().plain_dac);
}

void next_comparison() {
    Comparison &c = comparison();
    if (c.view == View::NONE && !chip_drew_the_frame()) {
        inform("there is nothing to compare: this video mode does not go through the chip");
        return;
    }
    c.view = c.view == View::NONE                ? View::RENDERING
             : present_view() == View::RENDERING ? View::WORDS
                                                 : View::NONE;
    c.plain_dac.follow(c.view == View::WORDS);
    c.changed = true;
}

bool is_comparing() {
    return comparison().view != View::NONE && chip_drew_the_frame();
}

std::string comparison_title() {
    return is_comparing() ? left_label() + std::string(" | ") + right_label() : "";
}

float comparison_line() {
    return comparison().line;
}

void set_comparison_line(float position) {
    comparison().line = std::max(0.0F, std::min(position, 1.0F));
    comparison().changed = true;
}

bool comparison_has_changed() {
    /* The labels follow the chip's mode and the smoothing, even if no pixel does. */
    const std::string title = comparison_title();
    comparison().changed |= std::exchange(comparison().title, title) != title;
    const bool plain_changed = comparison().plain_dac.has_changed();
    return std::exchange(comparison().changed, false) || plain_changed;
}

card::Frame compared_frame() {
    Comparison &c = comparison();
    card::Frame frame = last_frame();
    c.right.assign(frame.pixels, frame.pixels + size_t{frame.width} * frame.height);
    const View view = present_view();
    if (view != View::RENDERING) {
        c.left = unsmoothed_pixels().empty() ? c.right : unsmoothed_pixels();
        if (view == View::WORDS) {
            c.plain_dac.draw(frame, c.left.data());
        }
        widen(c.left, c.right.size() * frame.clocks / c.left.size());
    }
    widen(c.right, frame.clocks);
    frame.width *= frame.clocks;
    frame.clocks = 1;
    frame.words = nullptr;
    frame.pixels = c.right.data();

    compare_pair pair = {};
    pair.width = frame.width;
    pair.height = frame.height;
    pair.right = frame.pixels;
    pair.left = view != View::RENDERING
                    ? c.left.data()
                    : compare_plain_render(&c.rendering, frame.pixels, frame.width, frame.height);
    pair.left_label = left_label();
    const std::string label = right_label();
    pair.right_label = label.c_str();
    pair.line = static_cast<uint32_t>(std::lround(c.line * static_cast<float>(frame.width)));
    if (pair.left) {
        compare_draw_split(&pair, c.right.data());
    }
    return frame;
}

bool compared_picture(std::vector<uint32_t> &pixels, uint32_t &width) {
    if (!is_comparing()) {
        return false;
    }
    const card::Frame frame = compared_frame();
    pixels.assign(frame.pixels, frame.pixels + size_t{frame.width} * frame.height);
    width = frame.width;
    return true;
}

} // namespace window
