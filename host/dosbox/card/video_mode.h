/* The format and size of the picture, from the registers as they are now. DOSBox's own record of
 * the video mode is not used, as it follows the registers only after 50 ms. */
#ifndef DOSBOX_CARD_VIDEO_MODE_H
#define DOSBOX_CARD_VIDEO_MODE_H

#include "timing.h"

namespace card {

/* How memory turns into pixels. A byte is one pixel in `packed`, and two in `nibbles`. `none` is
 * for the high-colour modes, which bypass the chip. */
enum class Format { none, text, one_bit, two_bits, planar, nibbles, packed };

struct VideoMode {
    Format format;
    bool extended; /* an SVGA's own mode, to which the VGA's ways of addressing do not apply */
    /* The chip is in a CEG mode, where one wrong word can change the palette for good. Otherwise
     * a few of DOSBox's short cuts stay, as software that looks right there may count on them. */
    bool strict;
    uint32_t dots;            /* words that one fetch from memory gives */
    uint32_t character_width; /* words in a character clock */
    uint32_t clocks;          /* dot clocks that a word lasts: 1, 2 or 4 */

    uint32_t characters; /* character clocks for which the display is enabled */
    uint32_t width;      /* in words, less those that are blanked at the right */
    uint32_t period;     /* dot clocks in a whole line */

    uint32_t lines;  /* scan lines for which the display is enabled */
    uint32_t top;    /* scan lines that are blanked above the picture */
    uint32_t height; /* in scan lines, less those that are blanked above and below */
};

VideoMode read_video_mode(bool strict);

/* Whether the registers still give the lines of that mode, apart from their blanking. */
bool lines_still_fit(const VideoMode &mode);

/* Whether both have the same format, and display the same number of characters in a line. */
bool same_line_format(const VideoMode &a, const VideoMode &b);
/* Whether both have the same line format, and show the same part of the frame. */
bool same_picture(const VideoMode &a, const VideoMode &b);

/* The horizontal counter's signals, from the registers as they are now. */
const Signals &horizontal_signals(bool strict);

/* Whether text has nine dots, panning and the underline. DOSBox's SVGAs leave out all three. */
bool has_whole_text(bool strict);

/* 2 if each row of memory is scanned an even number of times, else 1. */
uint32_t scans_of_a_row();

} // namespace card

#endif
