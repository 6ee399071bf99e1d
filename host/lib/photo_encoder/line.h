/* One scan line to encode, with the palette that it has. */
#ifndef HOST_ENCODER_LINE_H
#define HOST_ENCODER_LINE_H

#include "photo_encoder/diffusion.h"
#include "photo_encoder/gamma.h"
#include "photo_encoder/mode.h"

#include <cegdac/plugin.h>

/* What a pixel shows: the entries in registers A and B, and their mix. */
typedef struct {
    uint8_t a;
    uint8_t b;
    uint8_t mix;
    uint8_t word;
} line_pixel;

typedef struct {
    const gamma_tables *gamma;
    const mode_model *mode;
    bool sure;                 /* only rules 1, 3 and 7 may be used */
    rgb colours[MOST_ENTRIES]; /* in levels */
    bool usable[MOST_ENTRIES]; /* false for an entry that this line loads */
    uint32_t width;
    bool diffuse;                    /* each pixel makes up for the error of the one to its left */
    fine_rgb fine[CEGDAC_MAX_WIDTH]; /* each pixel's target, before that error is added */
    rgb wanted[CEGDAC_MAX_WIDTH];    /* the same, rounded */
    /* How many pixels of the screen each one fills: 1, or more where a palette load repeats it. No
     * load follows either of the first two pixels. */
    uint8_t repeats[CEGDAC_MAX_WIDTH];
    line_pixel result[CEGDAC_MAX_WIDTH];
} line_job;

/* The target of pixel `x`, given the error of the pixel to its left. */
static inline fine_rgb line_target(const line_job *line, uint32_t x, fine_rgb left_error) {
    return line->diffuse ? diffusion_from_left(line->fine[x], left_error) : line->fine[x];
}

/* The mix of two colours that comes closest to a wanted one. */
typedef struct {
    uint32_t error;
    uint32_t step;
    rgb shown;
} line_blend;

/* The step at or before the place that `project` has found. */
static inline uint32_t step_below(const line_job *line, float along, float length) {
    const float step = along * (float)(line->mode->steps - 1) / (length + 1e-6F);
    const int32_t whole = (int32_t)(step < CEGDAC_FULL_MIX ? step : CEGDAC_FULL_MIX);
    const int32_t last = (int32_t)line->mode->steps - 2;
    const int32_t at_most = whole < last ? whole : last;
    return (uint32_t)(at_most > 0 ? at_most : 0);
}

/* Adds one pixel's part to a weighted projection on the line from `a` to `b`. */
static inline void project(const line_job *line, rgb a, rgb b, rgb wanted, float *along,
                           float *length) {
    for (size_t channel = 0; channel < CHANNELS; channel++) {
        const float span = (float)(b.of[channel] - a.of[channel]);
        const float weighted = span * line->gamma->weight[wanted.of[channel]];
        *along += weighted * (line->gamma->level[wanted.of[channel]] - (float)a.of[channel]);
        *length += weighted * span;
    }
}

static inline line_blend best_blend(const line_job *line, rgb a, rgb b, rgb wanted) {
    float along = 0;
    float length = 0;
    project(line, a, b, wanted, &along, &length);
    const uint32_t step = step_below(line, along, length);
    const rgb below = mix_codes(a, b, line->mode->mix[step]);
    const rgb above = mix_codes(a, b, line->mode->mix[step + 1]);
    const uint32_t below_error = rgb_squared_distance(below, wanted);
    const uint32_t above_error = rgb_squared_distance(above, wanted);
    return above_error < below_error ? (line_blend){above_error, step + 1, above}
                                     : (line_blend){below_error, step, below};
}

#endif
