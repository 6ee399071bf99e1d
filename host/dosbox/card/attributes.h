/* The attribute controller: turns a line's cells into the words that the DAC gets. */
#ifndef DOSBOX_CARD_ATTRIBUTES_H
#define DOSBOX_CARD_ATTRIBUTES_H

#include "fetch.h"

namespace card {

/* Everything except the cells that a line's words depend on. It has no padding, so that memcmp can
 * compare two of them. */
struct Attributes {
    enum Source : uint8_t { PICTURE, BORDER, BLANK };
    /* These stretches of words are blanked, or past the end of the display. They hold the border's
     * word, which is what the chip is taken to get at the ends of any line. */
    Span blanked[2];
    Span undisplayed;
    Source source;
    uint8_t border;
    uint8_t skip;   /* words that pel panning pushes off the left edge */
    uint8_t planes; /* Colour Plane Enable */
    /* In 256 colours: the value of each word's high nibble, or else where it comes from. */
    uint16_t high_nibble;
    enum : uint8_t { MAPPED = 16, UNMAPPED = 17 };
    uint8_t palette[16]; /* in 256 colours, the registers; otherwise with Colour Select applied */
};

Attributes read_attributes(const VideoMode &mode, const Counters &counters);

/* `cells` is read only if the source is PICTURE. The words of a blanked line are 0. */
void make_words(const VideoMode &mode, const Attributes &attributes, const Cell *cells,
                uint8_t *words);

} // namespace card

#endif
