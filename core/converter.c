#include "converter.h"

#include "adv7151_bits.h"
#include "models.h"

enum { LOW_TWO_BITS = 3 };

void cegdac_converter_code(const cegdac_chip *chip, const uint16_t stored[3], uint16_t code[3]) {
    const bool narrow = chip_has(chip, CEGDAC_MODEL_TEN_BITS)
                            ? !(chip->registers.mr1 & MR1_TEN_BIT_RAM)
                            : in_six_bit_operation(chip);
    for (uint32_t channel = 0; channel < CHANNELS; channel++) {
        code[channel] = narrow ? stored[channel] & (uint16_t)~LOW_TWO_BITS : stored[channel];
    }
}

uint32_t cegdac_pack_code(const cegdac_chip *chip, const uint16_t code[3], bool ten_bits) {
    if (chip_has(chip, CEGDAC_MODEL_TEN_BITS)) {
        return ten_bits ? pack_deep(code[RED], code[GREEN], code[BLUE])
                        : pack_rgb(code[RED] >> 2U, code[GREEN] >> 2U, code[BLUE] >> 2U);
    }
    uint32_t pixel = pack_rgb(code[RED], code[GREEN], code[BLUE]);
    if (in_six_bit_operation(chip)) {
        /* A convention of display, as in DOSBox, so that 3Fh is white. */
        pixel |= pixel >> 6 & pack_rgb(LOW_TWO_BITS, LOW_TWO_BITS, LOW_TWO_BITS);
    }
    return ten_bits ? deepen(pixel) : pixel;
}
