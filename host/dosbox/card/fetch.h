/* Reads a scan line from video memory: four bytes for each character clock. */
#ifndef DOSBOX_CARD_FETCH_H
#define DOSBOX_CARD_FETCH_H

#include "counters.h"

#include <cstddef>

namespace card {

/* In 256 colours, four pixels. In other graphics, eight pixels of each plane. In text, these. */
using Cell = uint8_t[4];
enum { CELL_DOTS, CELL_NINTH_DOT, CELL_FOREGROUND, CELL_BACKGROUND };

/* One more than the picture has, for panning. */
inline uint32_t cells_in_a_line(const Shape &shape) {
    return shape.width / shape.dots + 1;
}

/* They last until the next call, or until DOSBox runs on. */
const Cell *fetch_cells(const Shape &shape, const Counters &counters);

} // namespace card

#endif
