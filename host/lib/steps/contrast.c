#include "steps/contrast.h"

#include <string.h>

enum {
    /* Neighbours that differ by no more than this are on a smooth gradient. */
    GRADIENT_CONTRAST = 4,
    GROUP = sizeof(uint64_t)
};

static inline uint64_t load_group(const uint8_t *bytes) {
    uint64_t group;
    memcpy(&group, bytes, sizeof group);
    return group;
}

/* The contrast of each pixel in a row with its neighbour. Most of a drawing is flat, so it first
 * lists the groups of pixels that have any, with no branch that the CPU would have to predict. */
static void measure_row(const uint8_t (*contrast)[256], const uint8_t *pixels,
                        const uint8_t *neighbours, size_t width, uint8_t *restrict out) {
    uint16_t starts[STEPS_MOST_SIDE / GROUP];
    size_t count = 0;
#pragma GCC unroll 4
    for (size_t x = 0; x < width; x += GROUP) {
        starts[count] = (uint16_t)x;
        count += load_group(pixels + x) != load_group(neighbours + x);
    }
    memset(out, 0, width);
    for (size_t i = 0; i < count; i++) {
        for (size_t x = starts[i]; x < starts[i] + (size_t)GROUP; x++) {
            out[x] = contrast[pixels[x]][neighbours[x]];
        }
    }
}

static ptrdiff_t top_left_of_square(const steps_planes *planes, ptrdiff_t middle) {
    return middle - TEXTURE_WINDOW / 2 * (planes->pitch + 1);
}

/* The pairs are each pixel of every second row, with the one above it and the one to its left. */
int32_t contrast_count_changes(const steps_planes *planes, ptrdiff_t middle, uint8_t limit) {
    uint8_t changes[TEXTURE_WINDOW] = {0};
    for (ptrdiff_t y = 0; y < TEXTURE_WINDOW; y += 2) {
        const ptrdiff_t row = top_left_of_square(planes, middle) + y * planes->pitch;
#pragma GCC unroll 1 /* or else it is not vectorised */
        for (ptrdiff_t x = 0; x < TEXTURE_WINDOW; x++) {
            changes[x] = (uint8_t)(changes[x] + (planes->with_upper[row + x] > limit) +
                                   (planes->with_left[row + x] > limit));
        }
    }
    int32_t sum = 0;
    for (size_t x = 0; x < TEXTURE_WINDOW; x++) {
        sum += changes[x];
    }
    return sum;
}

/* The contrast that an edge must exceed in the square around `middle`. In a calm square, any that
 * can be seen will do. In a texture it is 2.56 times the mean contrast of the pairs. A dither of
 * two colours has its full contrast in over 40% of them, so nothing in it stands out. */
static uint8_t find_threshold(const steps_planes *planes, ptrdiff_t middle) {
    int32_t threshold = 0;
    if (contrast_count_changes(planes, middle, GRADIENT_CONTRAST) > TEXTURE_CHANGES) {
        int32_t sum = 0;
        for (ptrdiff_t y = 0; y < TEXTURE_WINDOW; y += 2) {
            const ptrdiff_t row = top_left_of_square(planes, middle) + y * planes->pitch;
            for (ptrdiff_t x = 0; x < TEXTURE_WINDOW; x++) {
                sum += planes->with_upper[row + x] + planes->with_left[row + x];
            }
        }
        threshold = sum / TEXTURE_CHANGES;
    }
    return (uint8_t)(threshold < LEAST_CONTRAST ? LEAST_CONTRAST - 1
                     : threshold > UINT8_MAX    ? UINT8_MAX
                                                : threshold);
}

void contrast_measure(const steps_planes *planes, int32_t width, int32_t rows) {
    const steps_planes p = *planes; /* a copy, which the stores below cannot change */
    for (ptrdiff_t row = 0; row < rows * p.pitch; row += p.pitch) {
        const uint8_t *pixels = p.entries + row;
        measure_row(p.contrast, pixels, pixels - p.pitch, (size_t)width, p.with_upper + row);
        measure_row(p.contrast, pixels, pixels - 1, (size_t)width, p.with_left + row);
    }
    for (ptrdiff_t y = 0; y < rows; y += TEXTURE_WINDOW) {
        uint8_t *threshold = p.thresholds + y / TEXTURE_WINDOW * p.threshold_pitch;
        for (ptrdiff_t x = 0; x < width; x += TEXTURE_WINDOW) {
            *threshold++ =
                find_threshold(planes, y * p.pitch + x + TEXTURE_WINDOW / 2 * (p.pitch + 1));
        }
    }
}

uint8_t contrast_threshold_near(const steps_planes *planes, ptrdiff_t at) {
    const ptrdiff_t down = planes->threshold_pitch;
    const uint8_t *last = planes->thresholds +
                          (at / planes->pitch + TEXTURE_WINDOW / 2) / TEXTURE_WINDOW * down +
                          (at % planes->pitch + TEXTURE_WINDOW / 2) / TEXTURE_WINDOW;
    const uint8_t lower = last[0] > last[-1] ? last[0] : last[-1];
    const uint8_t upper = last[-down] > last[-down - 1] ? last[-down] : last[-down - 1];
    return lower > upper ? lower : upper;
}
