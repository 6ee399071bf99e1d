#include "hpgl.h"

/* In other files most pairs of letters are no instruction, and digits and signs stand alone. */
bool hpgl_is_a_plot(const hpgl_report *report) {
    const uint32_t *skipped = report->skipped;
    return report->understood > skipped[HPGL_UNKNOWN] + skipped[HPGL_WRONG] +
                                    skipped[HPGL_STRAY] / 2 + 4 * skipped[HPGL_ENDLESS_LABEL];
}
