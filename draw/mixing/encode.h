/* What the row encoders of the Basic and the Advanced methods share. */
#ifndef DRAW_MIXING_ENCODE_H
#define DRAW_MIXING_ENCODE_H

#include "../light.h"

#include <cegdac/opcodes.h>

/* Advanced-8 has entries to spare. They can hold tints: the colours of the first entries, mixed
 * with entry 0. Tint n of an entry, which is n / steps of its colour, is at entry + n * stride. */
typedef struct {
    uint8_t stride; /* 0 if there are no tints */
    uint8_t steps;
} tint_layout;

/* The arguments of cegdraw_encode_row(), known to be valid. */
typedef struct {
    uint32_t method;
    const cegdraw_levels *palette;
    uint8_t *row;
    int32_t width;
    const cegdraw_blend *blends;
    const cegdraw_blend *blends_end;
    tint_layout tints;
} row_job;

/* The step, from 0 to `last_step`, that is nearest to a share from 0 to FULL_COVERAGE. */
static INNER_LOOP uint32_t nearest_step(uint32_t share, uint32_t last_step) {
    return (share * last_step * 257 + 0x8000) >> 16;
}

void cegdraw_encode_basic(const row_job *job);
void cegdraw_encode_advanced(const row_job *job);

static inline void encode_valid_row(const row_job *job) {
    if (job->method == CEGDAC_METHOD_BASIC_8) {
        cegdraw_encode_basic(job);
    } else {
        cegdraw_encode_advanced(job);
    }
}

#endif
