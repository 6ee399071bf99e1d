#include "photo_encoder/shortlist.h"

#include <string.h>

/* Entries are sorted by a key: the whole part of the score, and then the entry in the low bits. */
enum { ENTRY_BITS = 8, BARRED_KEY = INT32_MAX };

#define FINENESS 4.0F /* steps of score to a unit of error, where that is not whole */
#define MOST_SCORE 65000.0F

/* These loops take much of the encoder's time. Where the loader can choose, they also get a copy
 * for AVX2, which gives the same results. */
#if defined(__x86_64__) && defined(__GLIBC__)
#define ALSO_FOR_AVX2 __attribute__((target_clones("avx2", "default"), flatten))
#else
#define ALSO_FOR_AVX2
#endif

static inline float least(float a, float b) {
    return a < b ? a : b;
}

static inline float share_within(float share) {
    return least(share > 0 ? share : 0, 1);
}

void shortlist_begin(shortlister *s, const line_job *line) {
    s->line = line;
    s->entries = (line->mode->entries + SHORTLIST_LANES - 1) / SHORTLIST_LANES * SHORTLIST_LANES;
    for (uint32_t entry = 0; entry < s->entries; entry++) {
        const bool usable = entry < line->mode->entries && line->usable[entry];
        s->key_bits[entry] = usable ? (int32_t)entry : BARRED_KEY;
        for (size_t channel = 0; channel < CHANNELS; channel++) {
            const uint8_t level = usable ? line->colours[entry].of[channel] : 0;
            s->levels[channel][entry] = level;
            s->shown[channel][entry] = cegdac_gamma(level);
        }
    }
    memset(s->known, UINT8_MAX, sizeof s->known);
}

/* Takes the best of each lane, and then the best of those. */
static shortlist pick(const shortlister *s, const float *restrict scores, uint32_t count) {
    int32_t best[SHORTLIST_LANES];
    for (size_t lane = 0; lane < SHORTLIST_LANES; lane++) {
        best[lane] = BARRED_KEY;
    }
    for (size_t first = 0; first < s->entries; first += SHORTLIST_LANES) {
#pragma GCC unroll 1 /* GCC does not vectorise it once it is unrolled */
        for (size_t lane = 0; lane < SHORTLIST_LANES; lane++) {
            const int32_t score = (int32_t)least(scores[first + lane], MOST_SCORE);
            const int32_t key = (score > 0 ? score : 0) << ENTRY_BITS | s->key_bits[first + lane];
            best[lane] = key < best[lane] ? key : best[lane];
        }
    }
    /* A key's place is the number of keys below it. Only barred keys can be equal. */
    shortlist list = {0};
    for (size_t lane = 0; lane < SHORTLIST_LANES; lane++) {
        uint32_t place = 0;
        for (size_t other = 0; other < SHORTLIST_LANES; other++) {
            place += best[other] < best[lane];
        }
        list.entries[place] = (uint8_t)best[lane];
        list.count += best[lane] != BARRED_KEY && place < count;
    }
    return list;
}

ALSO_FOR_AVX2 shortlist shortlist_plain(const shortlister *s, rgb wanted, uint32_t count) {
    float scores[MOST_ENTRIES];
    for (size_t entry = 0; entry < s->entries; entry++) {
        const float red = s->shown[0][entry] - (float)wanted.of[0];
        const float green = s->shown[1][entry] - (float)wanted.of[1];
        const float blue = s->shown[2][entry] - (float)wanted.of[2];
        scores[entry] = red * red + green * green + blue * blue;
    }
    return pick(s, scores, count);
}

/* The terms of a pixel's error that depend on only one colour of a mix. The whole error is
 * rest - 2 * along * s + length * s^2, where s is the other colour's share. */
typedef struct {
    float from[CHANNELS];
    float weight[CHANNELS];
    float pull[CHANNELS];
    float rest;
} view;

static view view_of(const shortlister *s, uint32_t entry, uint32_t x) {
    view v = {0};
    for (size_t channel = 0; channel < CHANNELS; channel++) {
        const uint8_t wanted = s->line->wanted[x].of[channel];
        const float off = s->line->gamma->level[wanted] - s->levels[channel][entry];
        v.from[channel] = s->levels[channel][entry];
        v.weight[channel] = s->line->gamma->weight[wanted];
        v.pull[channel] = s->line->gamma->weight[wanted] * off;
        v.rest += v.pull[channel] * off;
    }
    return v;
}

static inline void measure(const shortlister *s, const view *v, size_t entry, float *along,
                           float *length) {
    const float red = s->levels[0][entry] - v->from[0];
    const float green = s->levels[1][entry] - v->from[1];
    const float blue = s->levels[2][entry] - v->from[2];
    *along = v->pull[0] * red + v->pull[1] * green + v->pull[2] * blue;
    *length = v->weight[0] * red * red + v->weight[1] * green * green + v->weight[2] * blue * blue;
}

/* What the steps of a mix add to the error on average, for each unit of `length`. */
static float coarseness(const shortlister *s) {
    const float steps = (float)(s->line->mode->steps - 1);
    return 1 / (12 * steps * steps);
}

static const float *errors_with(shortlister *s, uint32_t b, uint32_t x) {
    float *restrict errors = s->errors[x % SHORTLIST_REACH][b];
    if (s->known[x % SHORTLIST_REACH][b] == x) {
        return errors;
    }
    s->known[x % SHORTLIST_REACH][b] = x;
    const view v = view_of(s, b, x);
    const float coarse = coarseness(s);
    for (size_t entry = 0; entry < s->entries; entry++) {
        float along = 0;
        float length = 0;
        measure(s, &v, entry, &along, &length);
        const float share = share_within(along / (length + 1e-3F));
        errors[entry] = v.rest + length * (share * share + coarse) - 2 * along * share;
    }
    return errors;
}

ALSO_FOR_AVX2 shortlist shortlist_partners(shortlister *s, uint32_t b, uint32_t x, uint32_t count) {
    const uint32_t last = s->line->width - 1;
    const float *first = errors_with(s, b, x);
    const float *second = errors_with(s, b, x + 1);
    const float *third = errors_with(s, b, x + 2 < last ? x + 2 : last);
    float scores[MOST_ENTRIES];
    for (size_t entry = 0; entry < s->entries; entry++) {
        scores[entry] = FINENESS * (first[entry] + second[entry] + third[entry]) + 1;
    }
    return pick(s, scores, count);
}

/* The line's colour has the share s in the first pixel, and 1 - s in the second. */
ALSO_FOR_AVX2 shortlist shortlist_thin(const shortlister *s, uint32_t before, uint32_t after,
                                       uint32_t x, uint32_t count) {
    const view left = view_of(s, before, x);
    const view right = view_of(s, after, x + 1);
    const float coarse = coarseness(s);
    float scores[MOST_ENTRIES];
    for (size_t entry = 0; entry < s->entries; entry++) {
        float along[2];
        float length[2];
        measure(s, &left, entry, &along[0], &length[0]);
        measure(s, &right, entry, &along[1], &length[1]);
        const float both = length[0] + length[1];
        const float share = share_within((along[0] - along[1] + length[1]) / (both + 1e-3F));
        const float other = 1 - share;
        scores[entry] = FINENESS * (left.rest + right.rest + both * coarse +
                                    share * (length[0] * share - 2 * along[0]) +
                                    other * (length[1] * other - 2 * along[1])) +
                        1;
    }
    return pick(s, scores, count);
}
