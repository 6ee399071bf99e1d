/* The reference decoder: written to be read beside the data sheets. Only it can trace. */
#ifndef CEGDAC_REFERENCE_H
#define CEGDAC_REFERENCE_H

#include "converter.h"

/* Any line. */
void cegdac_reference_decode(cegdac_chip *chip, const cegdac_chip_line *line);
/* A line that is not blanked, in a CEG mode. */
void cegdac_reference_decode_ceg(cegdac_chip *chip, const cegdac_chip_line *line);

static inline void emit_pixel(const cegdac_chip *chip, const cegdac_chip_line *line,
                              const cegdac_chip_pixel *pixel) {
    if (line->out) {
        line->out[pixel->x] = cegdac_pack_code(chip, pixel->code, line->ten_bits);
    }
    if (line->trace) {
        line->trace(line->user, pixel);
    }
}

#endif
