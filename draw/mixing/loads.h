/* What shading adds to a row of an Advanced method: ramps of mixes, and palette loads. */
#ifndef DRAW_MIXING_LOADS_H
#define DRAW_MIXING_LOADS_H

#include "encode.h"

enum { MAX_RAMPS = 48 };

/* Pixels that go evenly from one entry to another. Until its mixes are written, the left half of
 * a ramp has the first entry as a plain colour, and the right half the second. */
typedef struct {
    uint16_t start;
    uint16_t end; /* the first pixel after it */
    uint8_t from;
    uint8_t to;
} ramp;

typedef struct {
    uint8_t *words; /* with room for one more */
    int32_t width;
    uint32_t method;
    uint32_t ramp_count;
    ramp *ramps; /* MAX_RAMPS of them */
} ramp_row;

/* Whether a ramp of that length rises so far that the eye would see its 32 mixes as bands. */
bool cegdraw_ramp_shows_steps(const cegdraw_levels *from, const cegdraw_levels *to, int32_t length);

/* Once the row's blends are encoded, shortens its ramps to the pixels that those have left. */
void cegdraw_trim_ramps(ramp_row *row);
/* Writes the mixes. To make room for loads, the pixels at each end of each ramp stay plain as far
 * as they are within `error` levels of that end. */
void cegdraw_write_ramps(const ramp_row *row, const cegdraw_levels *palette, int32_t error);

/* Finds places for up to `count` loads where `words` have one plain colour. Returns how many. */
uint32_t cegdraw_find_load_places(const ramp_row *row, const uint8_t *words, uint32_t count,
                                  uint16_t *places);

#endif
