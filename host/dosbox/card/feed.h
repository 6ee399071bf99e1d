/* Gives the chip a frame's lines, and keeps the picture that it makes of them.
 *
 * A line that has not changed can still change its colours, or the palette. But a frame that
 * finds the chip in the state in which the last one found it must repeat that one, for as long as
 * its lines are the same. Those lines are held back, and if the whole frame repeats, dropped. */
#ifndef DOSBOX_CARD_FEED_H
#define DOSBOX_CARD_FEED_H

#include "attributes.h"
#include "card.h"

namespace card {

/* For each line from the top, and then once to end the frame. */
void feed_line(const Shape &shape, const Attributes &attributes, const Cell *cells);
void feed_retrace(const Shape &shape, bool whole);
/* The next frame is new, whatever its lines: another picture has been shown since the last. */
void feed_forget();

/* Before anything else is done to the chip: it gets the lines that were held back. */
void feed_catch_up();

/* As `ceg_mode() != 0`, but quick enough for each line. */
bool feed_reads_op_codes();

} // namespace card

#endif
