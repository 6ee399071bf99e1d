/* The curve between sRGB's codes and linear light. */
#ifndef HOST_ENCODER_SRGB_H
#define HOST_ENCODER_SRGB_H

#include <math.h>
#include <stdint.h>

/* From 0 for black to 1 for white. */
static inline float srgb_light(uint32_t code) {
    const double value = code / 255.0;
    return (float)(value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4));
}

static inline uint8_t srgb_code(double light) {
    light = fmin(fmax(light, 0), 1);
    return (uint8_t)lround(
        255 * (light <= 0.0031308 ? light * 12.92 : 1.055 * pow(light, 1 / 2.4) - 0.055));
}

#endif
