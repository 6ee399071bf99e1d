/* Sends a frame's lines to the chip, and keeps the picture that comes back.
 *
 * A still picture need not be decoded again. If a frame begins with the chip in the same state as
 * the last frame did, then the same lines give the same pixels. If the last frame also left that
 * state unchanged, the chip need not see the lines at all. They are held back until a line differs
 * or a port is accessed, and are dropped if the frame ends first. */
#ifndef DOSBOX_CARD_FEED_H
#define DOSBOX_CARD_FEED_H

#include "attributes.h"
#include "card.h"

namespace card {

/* Call feed_line for each line from the top, and then feed_retrace to end the frame. */
void feed_line(const VideoMode &mode, const Attributes &attributes, const Cell *cells);
void feed_retrace(const VideoMode &mode, const cegdac_timing &timing, bool whole);
/* Makes the next frame count as changed, as is needed after DOSBox has drawn one by itself. */
void feed_forget();

/* Sends the lines that were held back. Call it before any other access to the chip. */
void feed_catch_up();

/* The same as `ceg_mode() != 0`, but cached, so that it can be asked for each line. */
bool feed_reads_op_codes();

} // namespace card

#endif
