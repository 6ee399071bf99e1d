/* Which kernel a chip uses. */
#ifndef CEGDAC_CHOICE_H
#define CEGDAC_CHOICE_H

#include "kernel.h"

/* NULL when the chip uses the reference decoder. */
const kernel_loops *cegdac_kernel_of(const cegdac_chip *chip);
void cegdac_use_best_kernel(cegdac_chip *chip);

#endif
