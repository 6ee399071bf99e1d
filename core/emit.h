/* How the reference decoder hands a pixel to the host. */
#ifndef CEGDAC_EMIT_H
#define CEGDAC_EMIT_H

#include "converter.h"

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
