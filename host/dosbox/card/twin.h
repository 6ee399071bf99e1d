/* A second chip of the same kind, to ask what the first would show without disturbing it. */
#ifndef DOSBOX_CARD_TWIN_H
#define DOSBOX_CARD_TWIN_H

#include "card.h"

namespace card {

class Twin {
  public:
    Twin() = default;
    Twin(const Twin &) = delete;
    Twin &operator=(const Twin &) = delete;
    ~Twin();

    /* Takes the chip's present state. The other calls need this to have succeeded. */
    bool follow();
    cegdac_instance *instance() const {
        return instance_;
    }
    /* A line like `model`, but of these words, and with no overlay. */
    void decode(cegdac_line model, const std::vector<uint8_t> &words, uint32_t *pixels) const;

  private:
    cegdac_instance *instance_ = nullptr;
    std::vector<uint8_t> state_;
};

} // namespace card

#endif
