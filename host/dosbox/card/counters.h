/* The CRT controller's state from one scan line to the next: whether the line is displayed, and
 * where in memory it starts. */
#ifndef DOSBOX_CARD_COUNTERS_H
#define DOSBOX_CARD_COUNTERS_H

#include "video_mode.h"

namespace card {

/* The registers that the card latches during the vertical retrace, for the next frame. */
struct Start {
    uint32_t address;
    uint32_t byte_panning;
    uint32_t pel_panning; /* the register's value */
};

struct Counters {
    uint32_t line; /* scan lines from the top, blanked ones included */
    Counter vertical;
    uint32_t address; /* of the row, in character clocks */
    uint32_t row_scan;
    bool second_scan;
    uint32_t byte_panning;
    uint32_t skip; /* words that pel panning pushes off the left edge */
};

/* The counters at the picture's first line, which is `mode.top`. */
Counters first_line(const VideoMode &mode, const Start &start);
/* Takes the step at the end of a scan line, with the registers as they are now. */
void next_line(Counters &counters, const VideoMode &mode);

} // namespace card

#endif
