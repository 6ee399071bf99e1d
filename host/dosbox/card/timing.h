/* The CRT controller's horizontal and vertical counters, which make the display enable and
 * blanking signals.
 *
 * A VGA does not calculate with its timing registers. It compares them with a running counter, and
 * sets or clears a signal when they are equal. So a value past the total is never met, and
 * blanking that has not ended by the total goes on into the next line or frame. */
#ifndef DOSBOX_CARD_TIMING_H
#define DOSBOX_CARD_TIMING_H

#include <cstdint>

namespace card {

/* The registers of one direction. Horizontal counts are character clocks. Vertical counts are scan
 * lines, or pairs of them: see lines_per_count(). */
struct Timing {
    uint32_t total;       /* the counter runs from 0 to total - 1 */
    uint32_t display_end; /* the last count that is displayed */
    uint32_t blank_start; /* blanking begins after this count */
    uint32_t blank_end;   /* and ends after the next count whose low bits are these */
    uint32_t low_bits;    /* the mask for that comparison */
};

bool operator==(const Timing &a, const Timing &b);

Timing horizontal_timing();
/* `strict` is that of VideoMode. */
Timing vertical_timing(bool strict);
/* 2 if the vertical counter advances on every second scan line, else 1. An interlaced picture is
 * drawn with both of its fields in one frame, which comes to the same. */
uint32_t lines_per_count();

/* A counter, with the two signals as they are during its present count. */
struct Counter {
    uint32_t count;
    bool displaying;
    bool blanking;
};

/* A counter at 0, after a whole line or frame with these registers. */
Counter start_counter(const Timing &timing);
void advance(Counter &counter, const Timing &timing);

/* From `first` up to, but not including, `end`. */
struct Span {
    uint16_t first;
    uint16_t end;
};

/* What the signals do in one line or frame, in counts. */
struct Signals {
    uint16_t displayed; /* display enable lasts for this many counts, from 0 */
    /* The displayed counts that are blanked. Blanking that wraps around makes two spans. */
    Span blanked[2];
    Span visible; /* from the first count that shows the picture to the last; empty if none does */
};

/* With `early`, blanking begins and ends one count sooner, as it does in DOSBox's own drawing. */
Signals run_counter(const Timing &timing, bool early);

} // namespace card

#endif
