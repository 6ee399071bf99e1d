/* Smoothing for programs that know nothing of CEG. It listens to the card, finds the stair steps in
 * each finished frame, and has a second chip show them blended. The card and its chip, which the
 * program sees, are not touched. */
#ifndef DOSBOX_SMOOTH_SMOOTH_H
#define DOSBOX_SMOOTH_SMOOTH_H

#include "dosbox/card/card.h"

namespace smooth {

/* After the overscan's listener is added, and before those that call shown(). */
void listen();
/* Adds [smooth] to the configuration, after [dac]. */
void add_section();

bool is_on();
/* Takes effect from the next frame. If it cannot be switched on, it tells the user why. */
void set_on(bool on);

/* In a listener's frame_done: the frame to show. That is the card's frame, within its border if
 * that is shown, and smoothed if it can be. A smoothed frame has one word for each dot clock and a
 * row for each scan line, so `clocks` and `scans` are 1. */
const card::Frame &shown(const card::Frame &frame);

/* After set_on(), for a window that cannot wait for the next frame, as during a pause. `frame` is a
 * copy of the card's last whole frame, with any border. Returns what shown() would have. */
const card::Frame &show_again(const card::Frame &frame);

/* The second chip's mode if the last whole frame was smoothed, and otherwise 0. */
uint32_t mode();
/* In a few words, why that frame was shown as it is, although smoothing is on. */
const char *why_not();

/* The chip for every call of the capture extension: the one that is capturing, or else the one
 * whose pixels are shown. Null if there is no plugin. */
cegdac_instance *capture_chip();

} // namespace smooth

#endif
