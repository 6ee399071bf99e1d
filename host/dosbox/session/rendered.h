/* Reads a frame that went past the chip back from DOSBox's renderer. */
#ifndef DOSBOX_SESSION_RENDERED_H
#define DOSBOX_SESSION_RENDERED_H

#include "dosbox/card/card.h"

namespace session {

class Rendered {
  public:
    void begin_frame();
    /* It has no words, and pixels only if they are wanted. They last until the next call. */
    card::Frame last_frame(bool with_pixels);

  private:
    std::vector<uint32_t> pixels_;
    bool graphics_ = false;
};

} // namespace session

#endif
