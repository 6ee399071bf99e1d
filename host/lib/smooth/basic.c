#include "smooth/basic.h"

#include <cegdac/opcodes.h>

enum { LAST_STEP = 7 };

bool basic_write_on_background(const uint8_t *row, const steps_cover *covers, size_t width,
                               uint8_t *restrict words) {
    uint8_t misfits = 0; /* not 0 after a blend of two other colours */
    for (size_t x = 0; x < width; x++) {
        const uint8_t step =
            (uint8_t)((uint16_t)(covers[x].coverage * LAST_STEP + UINT8_MAX / 2) / UINT8_MAX);
        const uint8_t under = row[x];
        const uint8_t over = covers[x].entry & (uint8_t) - (step != 0);
        const uint8_t colour = under | over;
        const uint8_t share = step ^ (LAST_STEP & (uint8_t) - (under != 0));
        misfits |= under < over ? under : over;
        words[x] =
            cegdac_basic_word(colour + CEGDAC_BASIC_FIRST_B, share) & (uint8_t) - (colour != 0);
    }
    return misfits == 0 && words[0] == 0;
}
