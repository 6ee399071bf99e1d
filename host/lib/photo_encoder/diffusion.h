/* Error diffusion within the encoder's search. A pixel's target is its wanted colour, plus shares
 * of the errors that its neighbours to the left and above were left with. */
#ifndef HOST_ENCODER_DIFFUSION_H
#define HOST_ENCODER_DIFFUSION_H

#include "photo_encoder/rgb.h"

enum {
    FINE_STEPS = 16, /* in a code */
    /* No more is passed on, in codes. A larger error is an edge or a colour that the palette lacks,
     * and would only stain its neighbours. */
    MOST_ERROR = 12,
    /* The shares, in 16ths, found by trial. They leave less error after a blur than Floyd and
     * Steinberg's. Their sum is below 16, so an error that cannot be made up for dies away. */
    FROM_LEFT = 8,
    FROM_ABOVE_LEFT = -3,
    FROM_ABOVE = 7,
    FROM_ABOVE_RIGHT = 2
};

/* Codes, or differences between them, in FINE_STEPS. */
typedef struct {
    int16_t of[CHANNELS];
} fine_rgb;

static inline fine_rgb fine_from(rgb colour) {
    return (fine_rgb){{(int16_t)(colour.of[0] * FINE_STEPS), (int16_t)(colour.of[1] * FINE_STEPS),
                       (int16_t)(colour.of[2] * FINE_STEPS)}};
}

/* The colour must be within the range of codes, as every target is. */
static inline rgb fine_rounded(fine_rgb colour) {
    rgb rounded;
    for (size_t channel = 0; channel < CHANNELS; channel++) {
        rounded.of[channel] =
            (uint8_t)((uint32_t)(colour.of[channel] + FINE_STEPS / 2) / FINE_STEPS);
    }
    return rounded;
}

static inline fine_rgb diffusion_error(fine_rgb target, rgb shown) {
    for (size_t channel = 0; channel < CHANNELS; channel++) {
        const int32_t error = target.of[channel] - shown.of[channel] * FINE_STEPS;
        const int32_t most = MOST_ERROR * FINE_STEPS;
        target.of[channel] = (int16_t)(error < -most ? -most : error > most ? most : error);
    }
    return target;
}

/* Adds `shares`, which are errors times their weights in 16ths. A grey takes only their mean, so
 * that it stays grey. */
static inline fine_rgb diffusion_add(fine_rgb target, const int32_t shares[CHANNELS]) {
    const bool grey = target.of[0] == target.of[1] && target.of[1] == target.of[2];
    const int32_t mean = (shares[0] + shares[1] + shares[2]) / CHANNELS;
    for (size_t channel = 0; channel < CHANNELS; channel++) {
        const int32_t sum = target.of[channel] + (grey ? mean : shares[channel]) / 16;
        const int32_t white = UINT8_MAX * FINE_STEPS;
        target.of[channel] = (int16_t)(sum < 0 ? 0 : sum > white ? white : sum);
    }
    return target;
}

static inline fine_rgb diffusion_from_left(fine_rgb target, fine_rgb left) {
    const int32_t shares[] = {FROM_LEFT * left.of[0], FROM_LEFT * left.of[1],
                              FROM_LEFT * left.of[2]};
    return diffusion_add(target, shares);
}

/* `above` has the errors of the three pixels above, from left to right. */
static inline fine_rgb diffusion_from_above(fine_rgb target, const fine_rgb above[3]) {
    int32_t shares[CHANNELS];
    for (size_t channel = 0; channel < CHANNELS; channel++) {
        shares[channel] = FROM_ABOVE_LEFT * above[0].of[channel] +
                          FROM_ABOVE * above[1].of[channel] +
                          FROM_ABOVE_RIGHT * above[2].of[channel];
    }
    return diffusion_add(target, shares);
}

#endif
