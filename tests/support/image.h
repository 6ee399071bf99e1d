/* Pictures that tests read and compare. */
#ifndef TESTS_SUPPORT_IMAGE_H
#define TESTS_SUPPORT_IMAGE_H

#include <stdint.h>

typedef struct {
    int width;
    int height;
    int depth;        /* of the PNG: 8, or 16, whose top ten bits are kept */
    uint32_t *pixels; /* 0xRRGGBB; or red << 20 | green << 10 | blue */
} image;

/* Images last until the test ends. */
image image_new(int width, int height);
/* Only an RGB PNG will do. */
image image_read(const char *path);

static inline uint32_t *image_at(image picture, int x, int y) {
    return picture.pixels + (long)y * picture.width + x;
}

/* On a difference, it leaves a picture: expected, actual, and in white where they differ. */
void image_assert_equal(image actual, image expected);
/* Pixels of that colour in a rectangle. */
int image_count(image picture, int x, int y, int width, int height, uint32_t colour);

#endif
