/* A copy of the last whole frame. The card and DOSBox's renderer overwrite theirs line by line,
 * but a screenshot or a comparison needs a whole one at any moment, also during a pause. */
#ifndef DOSBOX_WINDOW_LAST_FRAME_H
#define DOSBOX_WINDOW_LAST_FRAME_H

#include "dosbox/card/card.h"

#include <array>

namespace window {

using Palette = std::array<uint32_t, 256>;

/* `shown` is the card's frame `own` after smoothing, or else that frame itself. */
void keep_frame(const card::Frame &shown, const card::Frame &own);
/* Replaces a kept frame of the card's with the same one, smoothed or not as is now chosen. */
void keep_frame_again();
/* The frame that DOSBox's renderer has just finished, in place of one from the card. */
void keep_rendered_frame();

/* Its width is 0 before the first frame. One in a high-colour mode has no words. */
const card::Frame &last_frame();
/* The last frame's pixels before smoothing, or none if it was not smoothed. A row has the same
 * number of dot clocks as the smoothed one, but may have fewer pixels. */
const std::vector<uint32_t> &unsmoothed_pixels();
/* The colour of each word, if the last frame is the renderer's. Otherwise null. */
const Palette *rendered_palette();

} // namespace window

#endif
