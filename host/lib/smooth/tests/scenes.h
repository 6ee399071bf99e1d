/* Jagged pictures in two colours, with the exact coverage of the shapes that they stand for. The
 * tests and the benchmark of smoothing use them. They share no code with the step finder. */
#ifndef HOST_SMOOTH_TESTS_SCENES_H
#define HOST_SMOOTH_TESTS_SCENES_H

#include <stdbool.h>
#include <stdint.h>

enum { SCENE_WIDTH = 640, SCENE_ROWS = 480, SCENE_PIXELS = SCENE_WIDTH * SCENE_ROWS };

typedef struct {
    uint32_t pixels[SCENE_PIXELS]; /* black or white, as 0x00RRGGBB */
    /* For each pixel, which of 16 x 16 points a shape covers. All zero for a dither. */
    uint16_t samples[SCENE_PIXELS][16];
} scene;

/* `s` is zeroed. The names are shallow, steep, crossing, circles, discs, ordered and diffused.
 * False for another. The true lines and circles have the light of the jagged ones. */
bool scene_draw(scene *s, const char *name);

/* The RMS difference between a picture's light and the exact coverage, over the pixels that a shape
 * touches. The inside of a disc does not count. The picture may be `scale` times as large, and is
 * then averaged. Light is the green channel to the power of 2.3, as the chip assumes. */
double scene_error(const scene *s, const uint32_t *picture, uint32_t scale);
/* The share of the picture's pixels that differ from the jagged ones. */
double scene_share_changed(const scene *s, const uint32_t *picture, uint32_t scale);

#endif
