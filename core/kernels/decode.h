/* A scan line, decoded with the chip's kernel. */
#ifndef CEGDAC_DECODE_H
#define CEGDAC_DECODE_H

#include <cegdac/core.h>

/* False, with nothing done, for a line that is left to the reference decoder. */
bool cegdac_kernel_decode(cegdac_chip *chip, const cegdac_chip_line *line);

#endif
