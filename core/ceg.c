#include "ceg.h"

#include <math.h>

static const ceg_encoding advanced_4 = {
    .word_bits = 0x0F, .first_mix = 8, .mixes = 8, .load_op = 7, .words_a_channel = 2};
static const ceg_encoding advanced_8 = {
    .word_bits = 0xFF, .first_mix = 192, .mixes = 32, .load_op = 191, .words_a_channel = 1};

static const ceg_mode modes[] = {
    [5] = {.method = METHOD_BASIC},
    [6] = {.method = METHOD_BASIC, .replication = true},
    [9] = {.method = METHOD_ADVANCED, .encoding = &advanced_4},
    [10] = {.method = METHOD_ADVANCED, .encoding = &advanced_4, .replication = true},
    [11] = {.method = METHOD_ADVANCED, .encoding = &advanced_4, .loads = true},
    [13] = {.method = METHOD_ADVANCED, .encoding = &advanced_8},
    [14] = {.method = METHOD_ADVANCED, .encoding = &advanced_8, .replication = true},
    [15] = {.method = METHOD_ADVANCED, .encoding = &advanced_8, .loads = true},
};

const ceg_mode *cegdac_mode(uint8_t byte) {
    return &modes[byte < sizeof modes / sizeof modes[0] ? byte : 0];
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
