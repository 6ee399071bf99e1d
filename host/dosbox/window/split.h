/* The left half of the picture as a plain VGA's DAC would show the same words. */
#ifndef DOSBOX_WINDOW_SPLIT_H
#define DOSBOX_WINDOW_SPLIT_H

#include "dosbox/card/card.h"

namespace window {

class Split : public card::Listener {
  public:
    void toggle() {
        on_ = !on_;
    }
    bool is_on() const {
        return on_;
    }
    /* `shown` is `frame`, perhaps within a border. The result lasts until the next call. */
    card::Frame apply(const card::Frame &frame, card::Frame shown);

  private:
    bool wants_lines() override;
    void line(uint32_t y, const cegdac_line &line) override;
    void port_written(uint16_t port, uint8_t value) override;
    void read_palette();

    uint32_t palette_[256] = {}; /* for each word, so with the mask in it */
    std::vector<uint32_t> plain_;
    std::vector<uint32_t> pixels_;
    bool on_ = false;
    bool written_ = false;
};

Split &split();

} // namespace window

#endif
