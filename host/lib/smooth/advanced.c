#include "smooth/advanced.h"

#include "smooth/shade.h"

#include <string.h>

enum {
    HEAD = 2, /* the two colour words that open a run */
    /* A colour may be wrong by the contrast at the edge, divided by one of these. */
    BLEND_TOLERANCE = 6,  /* for a colour of a blend, in a run */
    PLAIN_TOLERANCE = 12, /* for a plain pixel in a run, once there are no spare entries */
    TINT_TOLERANCE = 24,  /* for a tint, while a better one could be added */
    WORST_TINT = 6        /* for a tint at any time */
};

static void set_entry(advanced_writer *w, uint8_t entry, cegdraw_levels levels) {
    w->levels[entry] = levels;
    planar_set(&w->shown, entry, shade_colour(levels));
}

static bool has_spare_entry(const advanced_writer *w) {
    return w->count < 256 - (CEGDAC_FULL_MIX + 1);
}

void advanced_begin(advanced_writer *w, const smooth_palette *palette) {
    w->palette = palette;
    w->count = palette->count;
    for (uint32_t entry = 0; entry < 256; entry++) {
        set_entry(w, (uint8_t)entry, palette->levels[entry]);
    }
    memset(w->found, UNUSED_ENTRY, sizeof w->found);
}

/* ---- Tints ---- */

static inline uint8_t error_of(const advanced_writer *w, size_t entry, const uint8_t codes[3]) {
    return planar_contrast_with(&w->shown, entry, codes[0], codes[1], codes[2]);
}

static uint8_t nearest_entry(const advanced_writer *w, const uint8_t codes[3]) {
    const size_t end = (size_t)cegdraw_entry(CEGDAC_MODE_ADVANCED_8, w->count - 1) + 1;
    uint8_t errors[256];
    for (size_t entry = 0; entry < end; entry++) {
        errors[entry] = error_of(w, entry, codes);
    }
    memset(errors + CEGDAC_ADVANCED_8_FIRST_MIX, UINT8_MAX, CEGDAC_FULL_MIX + 1);
    uint8_t least = UINT8_MAX;
    for (size_t entry = 0; entry < end; entry++) {
        least = errors[entry] < least ? errors[entry] : least;
    }
    return (uint8_t)((const uint8_t *)memchr(errors, least, end) - errors);
}

static uint8_t mix_level(uint8_t under, uint8_t over, uint32_t coverage) {
    return (uint8_t)((under * (UINT8_MAX - coverage) + over * coverage + UINT8_MAX / 2) /
                     UINT8_MAX);
}

/* The entry that shows a blend best as a plain colour. */
static uint8_t tint_for(advanced_writer *w, uint8_t under, const cegdraw_blend *blend) {
    const cegdraw_levels a = w->levels[under];
    const cegdraw_levels b = w->levels[blend->entry];
    const cegdraw_levels wanted = {mix_level(a.red, b.red, blend->coverage),
                                   mix_level(a.green, b.green, blend->coverage),
                                   mix_level(a.blue, b.blue, blend->coverage)};
    const uint8_t codes[] = {cegdac_gamma(wanted.red), cegdac_gamma(wanted.green),
                             cegdac_gamma(wanted.blue)};
    const int32_t contrast = w->palette->contrast[under][blend->entry];
    uint32_t key = 0;
    for (size_t i = 0; i < sizeof codes; i++) {
        key = key << TINT_KEY_BITS | (uint32_t)codes[i] >> (8 - TINT_KEY_BITS);
    }
    if (w->found[key] == UNUSED_ENTRY) {
        w->found[key] = nearest_entry(w, codes);
        if (has_spare_entry(w) &&
            error_of(w, w->found[key], codes) > 1 + contrast / TINT_TOLERANCE) {
            w->found[key] = (uint8_t)cegdraw_entry(CEGDAC_MODE_ADVANCED_8, w->count++);
            set_entry(w, w->found[key], wanted);
        }
    }
    const uint8_t jagged = blend->coverage > UINT8_MAX / 2 ? blend->entry : under;
    const int32_t error = error_of(w, w->found[key], codes);
    return error <= contrast / WORST_TINT && error < error_of(w, jagged, codes) ? w->found[key]
                                                                                : jagged;
}

/* ---- Runs of mixes ---- */

typedef struct {
    uint8_t old;
    uint8_t new;
    int32_t blend_tolerance; /* in codes */
    int32_t plain_tolerance;
} run;

static inline bool is_within(const advanced_writer *w, uint8_t a, uint8_t b, int32_t tolerance) {
    return a == b || (tolerance > 0 && planar_contrast(&w->shown, a, b) <= tolerance);
}

/* Each of these two returns the pixel's share of the run's old colour, from 0 to 255, or -1 if the
 * run cannot show the pixel. */
static inline int32_t share_in_plain(const advanced_writer *w, const run *r, uint8_t entry) {
    return is_within(w, entry, r->old, r->plain_tolerance)   ? UINT8_MAX
           : is_within(w, entry, r->new, r->plain_tolerance) ? 0
                                                             : -1;
}

static inline int32_t share_in_blend(const advanced_writer *w, const run *r, uint8_t under,
                                     const cegdraw_blend *blend) {
    const uint8_t(*contrast)[256] = w->palette->contrast;
    const uint8_t as_given = larger_byte(contrast[r->old][under], contrast[r->new][blend->entry]);
    const uint8_t swapped = larger_byte(contrast[r->new][under], contrast[r->old][blend->entry]);
    const int32_t share = as_given <= swapped ? UINT8_MAX - blend->coverage : blend->coverage;
    return (as_given <= swapped ? as_given : swapped) <= r->blend_tolerance ? share : -1;
}

static inline uint8_t mix_word(int32_t share_of_old) {
    return (uint8_t)(CEGDAC_ADVANCED_8_FIRST_MIX +
                     (share_of_old * CEGDAC_FULL_MIX + UINT8_MAX / 2) / UINT8_MAX);
}

/* Chooses the colours of a run whose first mix is the pixel of `blend`. False if the two pixels
 * before it cannot be its head, or the pixel after it cannot be its second mix. */
static inline bool open_run(const advanced_writer *w, const uint8_t *pixel,
                            const cegdraw_blend *blend, const cegdraw_blend *end, run *r) {
    const uint8_t(*contrast)[256] = w->palette->contrast;
    const bool next_is_blend = blend + 1 < end && blend[1].x == blend->x + 1;
    r->old = pixel[-1];
    r->new = contrast[r->old][*pixel] > contrast[r->old][blend->entry] ? *pixel : blend->entry;
    r->blend_tolerance = contrast[*pixel][blend->entry] / BLEND_TOLERANCE;
    r->plain_tolerance = has_spare_entry(w) ? 0 : contrast[*pixel][blend->entry] / PLAIN_TOLERANCE;
    /* A plain pixel that comes next should be exact, so its colour is the better choice. */
    if (!next_is_blend && contrast[r->new][pixel[1]] <= r->blend_tolerance) {
        r->new = pixel[1];
    }
    return is_within(w, pixel[-2], r->old, r->plain_tolerance) &&
           share_in_blend(w, r, *pixel, blend) >= 0 &&
           (next_is_blend ? share_in_blend(w, r, pixel[1], blend + 1)
                          : share_in_plain(w, r, pixel[1])) >= 0;
}

/* Writes a run from the pixel of `*blend` on, and moves that past the blends that it took. Returns
 * the first pixel after the run. It goes on through a gap that is too short for another head. */
static inline int32_t write_run(const advanced_writer *w, const run *r, uint8_t *row,
                                const cegdraw_blend **blend, const cegdraw_blend *end) {
    const cegdraw_blend *next = *blend;
    const int32_t first = next->x;
    row[first - 2] = r->old;
    row[first - 1] = r->new;
    int32_t x = first;
    for (; x < first + 2 || (next < end && next->x - x < HEAD); x++) {
        const bool blended = next < end && next->x == x;
        const int32_t share =
            blended ? share_in_blend(w, r, row[x], next) : share_in_plain(w, r, row[x]);
        if (share < 0) {
            break;
        }
        row[x] = mix_word(share);
        next += blended;
    }
    *blend = next;
    return x;
}

void advanced_write_row(advanced_writer *w, uint8_t *row, int32_t width,
                        const cegdraw_blend *blends, size_t count) {
    const cegdraw_blend *const end = blends + count;
    int32_t free_from = 0; /* the first pixel that a head may use */
    for (const cegdraw_blend *blend = blends; blend < end;) {
        uint8_t *const pixel = row + blend->x;
        run r;
        if (blend->x - HEAD >= free_from && blend->x + 1 < width &&
            open_run(w, pixel, blend, end, &r)) {
            free_from = write_run(w, &r, row, &blend, end);
        } else {
            const uint8_t under = *pixel;
            *pixel = tint_for(w, under, blend);
            /* The table of contrasts has no tints, so one cannot be a run's old colour. */
            free_from = *pixel == under || *pixel == blend->entry ? free_from : blend->x;
            blend++;
        }
    }
}
