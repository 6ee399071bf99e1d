/* What the row encoders of the Basic and the Advanced methods share. */
#ifndef DRAW_MIXING_ENCODE_H
#define DRAW_MIXING_ENCODE_H

#include "../bytes.h"
#include "../light.h"

#include <cegdac/opcodes.h>

/* Advanced-8 has entries to spare. They can hold tints: the colours of the first entries, mixed
 * with entry 0. Tint n of an entry, which is n / steps of its colour, is at entry + n * stride. */
typedef struct {
    uint8_t stride; /* 0 if there are no tints */
    uint8_t steps;
} tint_layout;

enum {
    /* In the Advanced modes, blends that are at most this far apart are encoded together. */
    CLUSTER_GAP = 3,
    /* In any mode, the words on one side of so many equal plain pixels do not depend on the other
     * side. A row can be cut in the middle of them. */
    QUIET_PIXELS = 8
};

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

/* In Basic-8, what the words before `done` have left in the chip's two registers: entries from 0 to
 * 15, or UNKNOWN_ENTRY. */
typedef struct {
    int32_t a;
    int32_t b;
    int32_t done;
} basic_chip;

enum { UNKNOWN_ENTRY = -1 };
#define BASIC_ROW_START ((basic_chip){UNKNOWN_ENTRY, UNKNOWN_ENTRY, 0})

/* Pixels in which the share of `over` changes evenly, from `shares[0]` towards `shares[1]`. */
typedef struct {
    int32_t x;
    int32_t count;
    uint8_t under;
    uint8_t over;
    int32_t shares[2];
} basic_ramp;

/* A row of Basic-8 may be encoded in parts, from left to right: lists of blends, and ramps. */
void cegdraw_encode_basic(const row_job *job, basic_chip *chip);
void cegdraw_encode_basic_ramp(const row_job *job, basic_chip *chip, const basic_ramp *r);
/* It leaves alone the words before `done`. Returns the first word after those that it has taken. */
int32_t cegdraw_encode_advanced(const row_job *job, int32_t done);

static inline void encode_valid_row(const row_job *job) {
    if (job->method == CEGDAC_METHOD_BASIC_8) {
        cegdraw_encode_basic(job, &BASIC_ROW_START);
    } else {
        (void)cegdraw_encode_advanced(job, 0);
    }
}

#endif
