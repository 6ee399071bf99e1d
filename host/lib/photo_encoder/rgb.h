/* A picture in true colour, as the encoder takes it. */
#ifndef HOST_ENCODER_RGB_H
#define HOST_ENCODER_RGB_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

enum { CHANNELS = 3 };

/* Either codes (what the screen shows) or levels (the chip's linear light), as each use says. */
typedef struct {
    uint8_t of[CHANNELS]; /* red, green, blue */
} rgb;

typedef struct {
    uint32_t width;
    uint32_t rows;
    rgb *pixels; /* in sRGB codes; top row first, not padded */
} encoder_picture;

static inline rgb *picture_row_at(const encoder_picture *picture, size_t y) {
    return picture->pixels + y * picture->width;
}

static inline size_t picture_size(const encoder_picture *picture) {
    return (size_t)picture->width * picture->rows;
}

/* As 0xRRGGBB. */
static inline uint32_t rgb_packed(rgb colour) {
    return (uint32_t)(colour.of[0] << 16 | colour.of[1] << 8 | colour.of[2]);
}

/* A copy of the pixels as 0xRRGGBB, for the caller to free. NULL if out of memory. */
static inline uint32_t *picture_packed(const encoder_picture *picture) {
    uint32_t *packed = calloc(picture_size(picture), sizeof *packed);
    for (size_t i = 0; packed && i < picture_size(picture); i++) {
        packed[i] = rgb_packed(picture->pixels[i]);
    }
    return packed;
}

static inline uint32_t rgb_squared_distance(rgb first, rgb second) {
    int32_t sum = 0;
    for (size_t channel = 0; channel < CHANNELS; channel++) {
        const int32_t difference = first.of[channel] - second.of[channel];
        sum += difference * difference;
    }
    return (uint32_t)sum;
}

#endif
