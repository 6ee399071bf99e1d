/* The video mode, as the registers have it now. DOSBox's own idea of it lags by 50 ms. */
#ifndef DOSBOX_CARD_SHAPE_H
#define DOSBOX_CARD_SHAPE_H

#include <cstdint>

namespace card {

/* How memory turns into pixels. `none` is for modes that go past the DAC's palette. */
enum class Format { none, text, one_bit, two_bits, planar, packed };

struct Shape {
    Format format;
    bool extended; /* an SVGA's own mode, to which the VGA's ways of addressing do not apply */
    /* The chip is in a CEG mode, where one wrong word can change the palette for good. Otherwise
     * a few of DOSBox's short cuts stay, as software that looks right there may count on them. */
    bool strict;
    uint32_t dots;   /* words in a character clock */
    uint32_t width;  /* in words */
    uint32_t clocks; /* dot clocks that a word lasts */
    uint32_t period; /* dot clocks in a whole line */
    bool odd_period; /* a whole line lasts an odd number of dot clocks */
    uint32_t top;    /* scan lines that are blanked above the picture */
    uint32_t height;
    uint32_t bar_start; /* from this scan line to before `bar_end`, the picture is blanked */
    uint32_t bar_end;
};

Shape read_shape(bool strict);

/* Whether a line of the one is also a line of the other. */
bool lines_alike(const Shape &a, const Shape &b);

/* DOSBox's SVGAs draw text in eight dots, and neither pan nor underline it. */
bool has_whole_text(bool strict);

/* 2 if the rows of memory are each scanned an even number of times, else 1. */
uint32_t scans_of_a_row();

} // namespace card

#endif
