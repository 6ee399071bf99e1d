/* The attribute controller: turns a line's cells into the words that the DAC gets. */
#ifndef DOSBOX_CARD_ATTRIBUTES_H
#define DOSBOX_CARD_ATTRIBUTES_H

#include "fetch.h"

namespace card {

/* All but the cells that a line's words depend on. It has no padding, so memcmp compares it. */
struct Attributes {
    enum Source : uint8_t { PICTURE, BORDER, BLANK };
    Source source;
    uint8_t border;
    uint8_t skip;
    uint8_t planes;      /* Colour Plane Enable */
    uint8_t high_nibble; /* in 256 colours: its value, or one of these */
    enum : uint8_t { MAPPED = 16, UNMAPPED = 17 };
    uint8_t palette[16]; /* in 256 colours, the registers; else with Colour Select in them */
};

Attributes read_attributes(const Shape &shape, const Counters &counters);

/* `cells` are read only for a picture. The words of a blanked line are 0. */
void make_words(const Shape &shape, const Attributes &attributes, const Cell *cells,
                uint8_t *words);

} // namespace card

#endif
