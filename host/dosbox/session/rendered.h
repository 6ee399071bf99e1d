/* Reads a frame that went past the chip back from DOSBox's renderer. */
#ifndef DOSBOX_SESSION_RENDERED_H
#define DOSBOX_SESSION_RENDERED_H

#include "dosbox/card/card.h"

namespace session {

/* The frame that it drew last, with no words. Its pixels go into `pixels`, unless that is null. */
card::Frame rendered_frame(std::vector<uint32_t> *pixels);

} // namespace session

#endif
