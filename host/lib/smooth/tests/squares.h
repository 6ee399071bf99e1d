/* A turned square on a ground, in several kinds of paint, with its exact coverage. The tests and
 * the benchmark of smoothing use it. It shares no code with the step finder. */
#ifndef HOST_SMOOTH_TESTS_SQUARES_H
#define HOST_SMOOTH_TESTS_SQUARES_H

#include <stdint.h>

enum {
    SQUARE_SIZE = 160 /* of the picture, each way */,
    SQUARE_PIXELS = SQUARE_SIZE * SQUARE_SIZE
};

typedef enum {
    PAINT_FLAT,
    PAINT_GRADED_SKY,
    PAINT_SHADED_FACE,
    PAINT_SHADED_ON_SKY, /* with more colours than Advanced-8 has entries */
    PAINT_SLANTING_SHADES,
    PAINT_FAINT_TEXTURE,
    PAINT_BROAD_BANDS,
    PAINT_EQUALLY_BRIGHT,
    PAINT_COUNT
} square_paint;

extern const char *const square_paint_names[PAINT_COUNT];

typedef struct {
    square_paint paint;
    double side; /* in pixels */
    double degrees;
} square;

/* Gives each pixel the colour that is at its centre, as 0x00RRGGBB. */
void square_draw(const square *s, uint32_t *pixels);

/* The RMS difference between a picture's light and the exact one, over the pixels that the square
 * covers in part. The difference between the square and the ground counts as 1. */
double square_error(const square *s, const uint32_t *pixels);

typedef struct {
    double mean_error;
    double worst_change; /* of the error, from one frame to the next */
} square_motion;

/* Turns the square from level to `degrees`, so slowly that a corner moves a tenth of a pixel in
 * each frame. `show` replaces each jagged frame by what is shown for it. */
square_motion square_turn(const square *s, void (*show)(uint32_t *pixels));

#endif
