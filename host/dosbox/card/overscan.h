/* The border around the picture, as the chip would decode it. */
#ifndef DOSBOX_CARD_OVERSCAN_H
#define DOSBOX_CARD_OVERSCAN_H

#include "card.h"

namespace card {

/* In dot clocks at each side, and in scan lines above and below: what a VGA's BIOS leaves. */
constexpr uint32_t BORDER_SIZE = 8;

/* Before any other listener is added. */
void prepare_overscan();
void show_overscan(bool shown);

/* In a listener's frame_done: that frame within its border, or else the frame itself. */
const Frame &with_overscan(const Frame &frame);

} // namespace card

#endif
