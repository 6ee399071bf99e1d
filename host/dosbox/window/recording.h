/* DOSBox's own screenshots and videos, of the frames that come from the chip. */
#ifndef DOSBOX_WINDOW_RECORDING_H
#define DOSBOX_WINDOW_RECORDING_H

#include "dosbox/card/card.h"

namespace window {

/* For each whole frame. It does nothing unless their keys have been pressed. */
void record(const card::Frame &frame);

} // namespace window

#endif
