/* Pixels that do not depend on their neighbours: Table III of the ADV478 and CEG sheets. */
#include "reference.h"

#include "adv7151_bits.h"
#include "emit.h"
#include "models.h"
#include "reference_ceg.h"

#include <string.h>

static cegdac_chip_pixel decode_word(const cegdac_chip *chip, const cegdac_chip_line *line,
                                     uint32_t x) {
    const cegdac_chip_registers *registers = &chip->registers;
    cegdac_chip_pixel pixel = ALL_ZERO;
    pixel.x = pixel.source = x;
    pixel.word = line->words ? line->words[x] & registers->mask : 0;
    const uint32_t overlay = line->overlay && chip_has(chip, CEGDAC_MODEL_OVERLAYS)
                                 ? line->overlay[x] % CEGDAC_CHIP_OVERLAYS
                                 : 0;
    if (chip_has(chip, CEGDAC_MODEL_TEN_BITS) &&
        !is_selected(chip, line->select ? line->select[x] : 0)) {
        pixel.kind = CEGDAC_WORD_DESELECTED;
    } else if (line->blanked) {
        pixel.kind = CEGDAC_WORD_BLANK;
    } else if (overlay != 0) {
        pixel.kind = CEGDAC_WORD_OVERLAY;
        cegdac_converter_code(chip, registers->overlays[overlay], pixel.code);
    } else {
        pixel.kind = CEGDAC_WORD_COLOUR;
        cegdac_converter_code(chip, registers->palette[pixel.word], pixel.code);
    }
    memcpy(pixel.linear, pixel.code, sizeof pixel.linear);
    return pixel;
}

void cegdac_reference_decode(cegdac_chip *chip, const cegdac_chip_line *line) {
    /* Under BLANK the pixel inputs are ignored, so nothing is decoded. */
    if (chip->registers.mode != 0 && !line->blanked) {
        cegdac_reference_decode_ceg(chip, line);
        return;
    }
    for (uint32_t x = 0; x < line->width; x++) {
        const cegdac_chip_pixel pixel = decode_word(chip, line, x);
        emit_pixel(chip, line, &pixel);
    }
}
