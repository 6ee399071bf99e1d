/* The encoding so far: the colours, the loads that put them into entries, and what each pixel
 * shows. */
#ifndef HOST_ENCODER_PLAN_H
#define HOST_ENCODER_PLAN_H

#include "common/buffer.h"
#include "photo_encoder/gamma.h"
#include "photo_encoder/mode.h"

enum { MOST_COLOURS = UINT16_MAX, NO_COLOUR = UINT16_MAX };

/* A palette load. No pixel of its row uses the entry, so it does not matter where in the row the
 * load takes effect, nor whether the row is scanned twice. */
typedef struct {
    uint16_t y;
    uint16_t x; /* of the pixel before the load, which the chip repeats during it */
    uint16_t colour;
    uint8_t entry;
} plan_load;

typedef struct {
    uint16_t
        a; /* indices into the plan's colours; NO_COLOUR in a row that the last pass left out */
    uint16_t b;
    uint8_t mix;
} plan_pixel;

typedef struct {
    gamma_tables gamma;
    mode_model mode;
    bool sure;    /* only the sure rules, and loads that are right in interlaced order too */
    bool diffuse; /* each pixel makes up for the errors of its neighbours */
    const encoder_picture *picture;
    /* What the last pass aimed at in each pixel. With error diffusion, that is the picture plus the
     * neighbours' errors, so colours that are fitted to it move towards what the palette lacks. */
    rgb *targets;
    /* In levels. The palette that each frame starts and ends with comes first, and then the colours
     * that loads bring in. */
    rgb colours[MOST_COLOURS];
    uint32_t colour_count;
    uint32_t fixed_colours; /* this many at the start must not be changed */
    host_buffer loads;      /* of plan_load, by row and then by column */
    plan_pixel *pixels;
    uint8_t *words;
} plan;

static inline uint32_t plan_load_count(const plan *p) {
    return (uint32_t)(p->loads.size / sizeof(plan_load));
}

static inline plan_load *plan_loads(const plan *p) {
    return (plan_load *)p->loads.bytes;
}

static inline size_t plan_size(const plan *p) {
    return picture_size(p->picture);
}

/* The codes that pixel `i` shows. */
static inline rgb plan_shown_at(const plan *p, size_t i) {
    const plan_pixel pixel = p->pixels[i];
    return mix_codes(p->colours[pixel.a], p->colours[pixel.b], pixel.mix);
}

static inline uint32_t plan_error_at(const plan *p, size_t i) {
    return rgb_squared_distance(plan_shown_at(p, i), p->targets[i]);
}

#endif
