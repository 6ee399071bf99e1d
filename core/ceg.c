#include "ceg.h"

#include <math.h>

/* The word's bits, the first mix, the mixes, the load's op code, and its words for a channel. */
static const ceg_encoding advanced_4 = {0x0F, 8, 8, 7, 2};
static const ceg_encoding advanced_8 = {0xFF, 192, 32, 191, 1};

ceg_mode cegdac_mode(uint8_t byte) {
    const cegdac_mode_info *row = cegdac_find_mode(byte);
    const ceg_mode mode = {row->method == CEGDAC_METHOD_ADVANCED_4   ? &advanced_4
                           : row->method == CEGDAC_METHOD_ADVANCED_8 ? &advanced_8
                                                                     : NULL,
                           (cegdac_method)row->method, row->replication, row->loads};
    return mode;
}

uint8_t cegdac_eight_step_mix(uint32_t step) {
    static const uint8_t mixes[] = {0, 4, 9, 13, 18, 22, 27, 31};
    return mixes[step];
}

/* The exponent is from "Gamma Correction". [A] It rounds to the nearest code. */
void cegdac_fill_gamma(uint8_t table[256]) {
    for (uint32_t value = 0; value <= UINT8_MAX; value++) {
        table[value] = (uint8_t)lround(UINT8_MAX * pow(value / (double)UINT8_MAX, 1 / 2.3));
    }
}
