/* Picks, out of the whole palette, the few entries that are worth an exact trial. It estimates the
 * error as a quadratic in the levels, in loops that the compiler can vectorise. */
#ifndef HOST_ENCODER_SHORTLIST_H
#define HOST_ENCODER_SHORTLIST_H

#include "photo_encoder/line.h"

enum { SHORTLIST_LANES = 8, SHORTLIST_REACH = 4 /* pixels whose errors are kept */ };

typedef struct {
    uint32_t count;
    uint8_t entries[SHORTLIST_LANES]; /* the best first */
} shortlist;

typedef struct {
    const line_job *line;
    uint32_t entries; /* rounded up to whole lanes */
    float levels[CHANNELS][MOST_ENTRIES];
    float shown[CHANNELS][MOST_ENTRIES];
    int32_t key_bits[MOST_ENTRIES]; /* the entry, or the highest key if it cannot be used */
    /* A cache for the last few pixels. `errors` is indexed by pixel, B and A, and has the error of
     * their best mix. `known` says which pixel each of its rows was computed for. */
    float errors[SHORTLIST_REACH][MOST_ENTRIES][MOST_ENTRIES];
    uint32_t known[SHORTLIST_REACH][MOST_ENTRIES];
} shortlister;

void shortlist_begin(shortlister *s, const line_job *line);
/* The entries that best show `wanted` with no mix. */
shortlist shortlist_plain(const shortlister *s, rgb wanted, uint32_t count);
/* The best entries to mix with `b`, for the pixels from `x` on. */
shortlist shortlist_partners(shortlister *s, uint32_t b, uint32_t x, uint32_t count);
/* The best entries for a thin line in pixel `x` and the next, between `before` and `after`. */
shortlist shortlist_thin(const shortlister *s, uint32_t before, uint32_t after, uint32_t x,
                         uint32_t count);

#endif
