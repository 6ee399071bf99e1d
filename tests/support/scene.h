/* Pictures to encode. */
#ifndef TESTS_SUPPORT_SCENE_H
#define TESTS_SUPPORT_SCENE_H

#include "commands.h"

/* Gradients in three directions, with edges and some grain. */
static inline image scene(int width, int rows) {
    uint64_t seed = 1990;
    const image picture = image_new(width, rows);
    for (int i = 0; i < width * rows; i++) {
        const int x = i % width;
        const int y = i / width;
        const uint32_t blue = (x / 23 + y / 17) % 2 * 120 + 60 + test_random(&seed) % 8;
        picture.pixels[i] = (60 + x * 195 / width) << 16 | (255 - y * 195 / rows) << 8 | blue;
    }
    return picture;
}

static inline const char *as_ppm(image picture) {
    FILE *out = fopen(test_path("in.ppm"), "wb");
    fprintf(out, "P6 %d %d 255\n", picture.width, picture.height);
    for (int i = 0; i < 3 * picture.width * picture.height; i++) {
        fputc((uint8_t)(picture.pixels[i / 3] >> (16 - i % 3 * 8)), out);
    }
    fclose(out);
    return test_path("in.ppm");
}

#define ENCODE(name, ...) TEST_RUN(CEGTOOL, "encode", "-o", test_path(name), __VA_ARGS__)

#endif
