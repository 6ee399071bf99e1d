#include "smooth.h"

#include "second_chip.h"

#include "dosbox/card/overscan.h"

#include "smooth/choice.h"

#include "dosbox.h"

#include "control.h"
#include "setup.h"

#include <memory>
#include <utility>

namespace smooth {
namespace {

const char *const NEEDS_CEG = "smoothing needs a chip with CEG modes. Choose the adv7141, adv7146 "
                              "or adv7148, without cegdis=1.";

/* Each fits in half of the comparison's picture, as a label. */
const char *describe(smooth_refusal refusal) {
    switch (refusal) {
    case SMOOTH_NO_STEPS:
        return "no stair steps";
    case SMOOTH_TOO_DARK:
        return "too dark";
    case SMOOTH_TOO_MANY_COLOURS:
        return "too many colours";
    default:
        return "avoiding flicker";
    }
}

class Smoothing : public card::Listener {
  public:
    bool is_on() const {
        return on_;
    }
    /* False if the card's chip has no CEG modes. */
    bool set_on(bool on) {
        on_ = on && chip_.create();
        return on_ == on;
    }
    SecondChip &chip() {
        return chip_;
    }

    const card::Frame &shown(const card::Frame &frame) const {
        return renewed_ || picture_.mode != 0 ? frame_ : card::with_overscan(frame);
    }
    uint32_t mode() const {
        return choice_.mode;
    }
    const char *why_not() const {
        return obstacle_ ? obstacle_ : describe(choice_.refusal);
    }

    /* The second chip may be capturing, and this is no new frame. So another chip shows it. */
    const card::Frame &show_again(const card::Frame &frame) {
        SecondChip spare;
        choice_ = {};
        is_read_ = false;
        picture_.mode = 0;
        frame_ = frame;
        if (choose_mode(frame) != 0 && spare.create()) {
            smooth_frame(frame, spare);
            spare.destroy();
        }
        shown_again_ = true;
        return frame_;
    }

  private:
    bool wants_lines() override {
        replay_.clear();
        began_in_ceg_ = card::ceg_mode() != 0;
        return chip_.is_capturing();
    }
    void line(uint32_t y, const cegdac_line &line) override {
        replay_.add_line(y, line);
    }
    void port_written(uint16_t port, uint8_t value) override {
        replay_.add_write(port, value);
    }
    void port_read(uint16_t port) override {
        replay_.add_read(port);
    }

    /* The mode to smooth this frame in, or 0 to leave it as it is. */
    uint32_t choose_mode(const card::Frame &frame) {
        if (!on_ || obstacle_ || !smoother_) {
            choice_ = {};
            is_read_ = false;
            return 0;
        }
        if (frame.changed || !is_read_) {
            const smooth_source source = {frame.pixels, frame.width, frame.height, 1,
                                          frame.clocks, frame.scans};
            findings_ = smoother_read(smoother_.get(), &source);
            is_read_ = true;
        }
        return smooth_choice_next(&choice_, &findings_);
    }

    void smooth_frame(const card::Frame &frame, SecondChip &chip) {
        const bool changed = frame.changed || choice_.mode != picture_.mode;
        if (changed) {
            smoother_encode(smoother_.get(), choice_.mode, &picture_);
        }
        pixels_.resize(size_t{picture_.width} * picture_.lines);
        if (changed || chip.is_capturing()) {
            chip.show(picture_, changed ? pixels_.data() : nullptr);
        }
        frame_.width = picture_.width;
        frame_.clocks = frame_.scans = 1;
        frame_.words = picture_.words;
        frame_.pixels = pixels_.data();
    }

    void frame_passes_by() override {
        obstacle_ = "high colour";
        choice_ = {};
    }

    void frame_done(const card::Frame &own) override {
        if (own.whole) {
            obstacle_ = began_in_ceg_ || card::ceg_mode() != 0 ? "already in CEG"
                        : own.graphics                         ? nullptr
                                                               : "text mode";
        }
        if (!chip_.instance()) {
            return;
        }
        if (card::plugin.timing) {
            card::plugin.timing->frame(chip_.instance(), &own.timing);
        }
        const card::Frame &frame = card::with_overscan(own);
        const uint32_t mode_before = picture_.mode;
        frame_ = frame;
        if (frame.whole && choose_mode(frame) != 0) {
            smooth_frame(frame, chip_);
        } else {
            picture_.mode = 0;
        }
        if (picture_.mode == 0 && chip_.is_capturing()) {
            chip_.repeat(replay_);
        }
        replay_.clear();
        renewed_ = std::exchange(shown_again_, false) || picture_.mode != mode_before;
        frame_.changed |= renewed_;
    }

    std::unique_ptr<smoother, void (*)(smoother *)> smoother_{smoother_create(), smoother_destroy};
    bool on_ = false;
    SecondChip chip_;
    smooth_choice choice_ = {};
    Replay replay_;
    smooth_picture picture_ = {}; /* of the last frame; its mode is 0 if that was not smoothed */
    std::vector<uint32_t> pixels_;
    card::Frame frame_ = {};
    const char *obstacle_ = nullptr; /* why no frame of the present video mode can be smoothed */
    smooth_findings findings_ = {};
    bool is_read_ = false;     /* the smoother has the last frame, and `findings_` is its answer */
    bool renewed_ = false;     /* the last frame is shown in another way than the one before */
    bool shown_again_ = false; /* only the window has the last frame as it is shown now */
    bool began_in_ceg_ = false;
};

Smoothing &smoothing() {
    static Smoothing only;
    return only;
}

void start_up(Section *section) {
    section->AddDestroyFunction([](Section * /*section*/) { smoothing().chip().destroy(); });
    if (!smoothing().set_on(static_cast<Section_prop *>(section)->Get_bool("smooth"))) {
        card::fail(NEEDS_CEG);
    }
}

bool card_is_capturing() {
    return card::chip && card::plugin.capture && card::plugin.capture->active(card::chip);
}

} // namespace

void listen() {
    card::listen(smoothing());
}

void add_section() {
    control->AddSection_prop("smooth", start_up)
        ->Add_bool("smooth", Property::Changeable::OnlyAtStart, false)
        ->Set_help("Smooth the jagged lines of programs that know nothing of CEG.\n"
                   "This is a filter of cegdac's own, which writes the chip's op codes.");
}

bool is_on() {
    return smoothing().is_on();
}

void set_on(bool on) {
    if (!smoothing().set_on(on)) {
        card::tell(CEGDAC_LOG_INFO, NEEDS_CEG);
    } else if (on && card_is_capturing()) {
        card::tell(CEGDAC_LOG_INFO, "this capture began without smoothing, and goes on so. Start "
                                    "another to capture the smoothed picture.");
    }
}

const card::Frame &shown(const card::Frame &frame) {
    return smoothing().shown(frame);
}

const card::Frame &show_again(const card::Frame &frame) {
    return smoothing().show_again(frame);
}

uint32_t mode() {
    return smoothing().mode();
}

const char *why_not() {
    return smoothing().why_not();
}

cegdac_instance *capture_chip() {
    Smoothing &s = smoothing();
    return s.chip().is_capturing() || (s.is_on() && !card_is_capturing()) ? s.chip().instance()
                                                                          : card::chip;
}

} // namespace smooth
