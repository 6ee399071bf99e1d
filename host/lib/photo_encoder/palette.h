/* Chooses the plan's colours, and then fits them to the pixels that have come to use them. */
#ifndef HOST_ENCODER_PALETTE_H
#define HOST_ENCODER_PALETTE_H

#include "photo_encoder/plan.h"

/* Chooses a colour for each entry by k-means, as for a plain DAC. Returns true if they show every
 * pixel as well as the chip can. */
bool palette_begin(plan *p);
/* Adjusts each colour to the pixels that used it in the last pass. Returns false if out of memory.
 */
bool palette_refit(plan *p);
/* Replaces the colours that the last pass did not use by those of pixels with large errors. */
void palette_reseed(plan *p, uint32_t round);

#endif
