#include "photo_encoder/gamma.h"

#include <math.h>

void gamma_fill_tables(gamma_tables *gamma) {
    const double exponent = CEGDAC_GAMMA_TENTHS / 10.0;
    for (uint32_t code = 0; code <= UINT8_MAX; code++) {
        const double level = 255 * pow(code / 255.0, exponent);
        /* The curve is vertical at black, where the first whole step is what counts. */
        const double slope = pow(fmax(level, 0.4) / 255, 1 / exponent - 1) / exponent;
        gamma->level[code] = (float)level;
        gamma->weight[code] = (float)(slope * slope);
        gamma->nearest[code] = cegdac_nearest_level((uint8_t)code);
    }
}
