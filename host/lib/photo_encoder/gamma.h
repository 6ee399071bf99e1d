/* The chip's gamma, and the errors that follow from it. A colour of the palette is in levels, and a
 * wanted colour is in codes. An error is the squared difference between codes. */
#ifndef HOST_ENCODER_GAMMA_H
#define HOST_ENCODER_GAMMA_H

#include "photo_encoder/rgb.h"

#include <cegdac/opcodes.h>

/* Each is indexed by a wanted code. */
typedef struct {
    float level[256];     /* the level, with its fraction, that would show that code */
    float weight[256];    /* the error that being one level off causes there */
    uint8_t nearest[256]; /* the whole level that shows closest to it */
} gamma_tables;

void gamma_fill_tables(gamma_tables *gamma);

static inline rgb nearest_levels(const gamma_tables *gamma, rgb wanted) {
    return (rgb){
        {gamma->nearest[wanted.of[0]], gamma->nearest[wanted.of[1]], gamma->nearest[wanted.of[2]]}};
}

static inline rgb plain_codes(rgb colour) {
    return (rgb){
        {cegdac_gamma(colour.of[0]), cegdac_gamma(colour.of[1]), cegdac_gamma(colour.of[2])}};
}

static inline rgb mix_codes(rgb a, rgb b, uint32_t mix) {
    return plain_codes(
        (rgb){{cegdac_mix_level(a.of[0], b.of[0], mix), cegdac_mix_level(a.of[1], b.of[1], mix),
               cegdac_mix_level(a.of[2], b.of[2], mix)}});
}

static inline uint32_t plain_error(rgb colour, rgb wanted) {
    return rgb_squared_distance(plain_codes(colour), wanted);
}

/* The error that remains with the best colour that the chip has. */
static inline uint32_t least_error(const gamma_tables *gamma, rgb wanted) {
    return plain_error(nearest_levels(gamma, wanted), wanted);
}

#endif
