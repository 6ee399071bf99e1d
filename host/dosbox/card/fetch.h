/* Reads a scan line from video memory: four bytes for each fetch. */
#ifndef DOSBOX_CARD_FETCH_H
#define DOSBOX_CARD_FETCH_H

#include "counters.h"

#include <cstddef>

namespace card {

/* What one fetch reads. In 256 colours it is four pixels. In other graphics modes it is a
 * byte of each plane, or eight pixels. In text modes its bytes are named by CELL_*. */
using Cell = uint8_t[4];
enum { CELL_DOTS, CELL_NINTH_DOT, CELL_FOREGROUND, CELL_BACKGROUND };

/* A line has two more cells than the picture's width needs, for pel panning to shift in. */
inline uint32_t cells_in_a_line(const VideoMode &mode) {
    return mode.width / mode.dots + 2;
}

/* The result is valid until the next call, or until the emulated CPU runs again. */
const Cell *fetch_cells(const VideoMode &mode, const Counters &counters);

} // namespace card

#endif
