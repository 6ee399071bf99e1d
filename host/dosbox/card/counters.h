/* The CRT controller's counters, which say where in memory each scan line starts. */
#ifndef DOSBOX_CARD_COUNTERS_H
#define DOSBOX_CARD_COUNTERS_H

#include "shape.h"

namespace card {

/* What a frame takes over from the retrace before it. */
struct Start {
    uint32_t address;
    uint32_t byte_panning;
    uint32_t pel_panning; /* the register's value */
};

struct Counters {
    uint32_t line;    /* from the top, blanked ones too */
    uint32_t address; /* of the row, in character clocks */
    uint32_t row_scan;
    bool second_scan;
    uint32_t byte_panning;
    uint32_t skip; /* words that pel panning pushes off the left edge */
};

/* For the first line of the picture. */
Counters first_line(const Shape &shape, const Start &start);
void next_line(Counters &counters, const Shape &shape);

} // namespace card

#endif
