/* Up to 256 colours, with an array for each channel, so that the compiler can compare many at once.
 */
#ifndef HOST_SMOOTH_PLANAR_H
#define HOST_SMOOTH_PLANAR_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint8_t red[256];
    uint8_t green[256];
    uint8_t blue[256];
} planar_colours;

/* `colour` is 0xRRGGBB. */
static inline void planar_set(planar_colours *all, size_t index, uint32_t colour) {
    all->red[index] = (uint8_t)(colour >> 16);
    all->green[index] = (uint8_t)(colour >> 8);
    all->blue[index] = (uint8_t)colour;
}

static inline uint8_t larger_byte(uint8_t a, uint8_t b) {
    return a > b ? a : b;
}

static inline uint8_t byte_difference(uint8_t a, uint8_t b) {
    return (uint8_t)(larger_byte(a, b) - (a < b ? a : b));
}

/* The largest difference in red, green or blue between one of them and another colour. */
static inline uint8_t planar_contrast_with(const planar_colours *all, size_t index, uint8_t red,
                                           uint8_t green, uint8_t blue) {
    return larger_byte(byte_difference(all->red[index], red),
                       larger_byte(byte_difference(all->green[index], green),
                                   byte_difference(all->blue[index], blue)));
}

/* Likewise between two of them. */
static inline uint8_t planar_contrast(const planar_colours *all, size_t a, size_t b) {
    return planar_contrast_with(all, b, all->red[a], all->green[a], all->blue[a]);
}

#endif
