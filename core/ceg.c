#include "ceg.h"

#include <math.h>

static const ceg_encoding advanced_4 = {
    .word_bits = 0x0F, .first_mix = 8, .mixes = 8, .load_op = 7, .words_a_channel = 2};
static const ceg_encoding advanced_8 = {
    .word_bits = 0xFF, .first_mix = 192, .mixes = 32, .load_op = 191, .words_a_channel = 1};

ceg_mode cegdac_mode(uint8_t byte) {
    static const ceg_encoding *const encodings[] = {
        [CEGDAC_METHOD_ADVANCED_4] = &advanced_4, [CEGDAC_METHOD_ADVANCED_8] = &advanced_8};
    const cegdac_mode_info *row = cegdac_find_mode(byte);
    return (ceg_mode){encodings[row->method], row->method, row->replication, row->loads};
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
