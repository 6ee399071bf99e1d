/* Some rows give samples of the shading. Then each free entry in turn gets the sample that looks
 * least like any entry so far. In Basic-8 the entries then move to where they serve best. */
#include "shared_entries.h"

#include "rows.h"
#include "shading.h"

enum {
    ROW_STEP = 9,
    COLUMN_STEP = 16,
    /* Advanced-8 keeps a few entries for colours that the samples have missed. */
    MOST_ENTRIES = MAX_FIXED_ENTRIES - 12
};

typedef struct {
    cegdraw_levels colour;
    uint8_t distance; /* from the nearest entry */
} sample;

/* The samples are a hash table of small cubes of colours, so that a colour counts once however
 * common it is. Where two cubes collide, a second hash decides, which is kept in `distance`. */
static NOT_INLINE void add_sample(sample *samples, uint32_t capacity,
                                  const cegdraw_levels *colour) {
    const uint32_t cube = light_is_dark(colour) ? 0xFFFFFF : 0xF8F8F8;
    const uint32_t hash =
        (((uint32_t)(colour->red << 16 | colour->green << 8 | colour->blue) & cube) + 1) *
        0x9E3779B1U;
    sample *s = &samples[(hash >> 16) * capacity >> 16];
    const uint8_t rank = (uint8_t)(hash >> 10) | 1;
    if (rank >= s->distance) {
        *s = (sample){*colour, rank};
    }
}

/* Returns how many it found. */
static uint32_t collect(canvas_state *c, row_range rows, sample *samples, uint32_t capacity) {
    const bool fine = c->palette.colours > MAX_FIXED_ENTRIES;
    memset(samples, 0, capacity * sizeof *samples);
    for (int32_t y = rows.top + (rows.bottom - rows.top - 1) % ROW_STEP / 2; y < rows.bottom;
         y += ROW_STEP) {
        cegdraw_select_row(c, &(rectangle){0, y, c->width, y + 1});
        const uint8_t *const inks = c->band.inks;
        const cegdraw_levels *const colours = band_colours(&c->band);
        for (int32_t x = 0; x < c->width; x++) {
            if (inks[x] < INK_SAMPLE) {
                x = (int32_t)(skip_equal(inks + x, inks[x], (uint32_t)(c->width - x)) - inks) - 1;
            } else if (inks[x] == INK_SAMPLE && (fine || x % COLUMN_STEP == 0)) {
                add_sample(samples, capacity, &colours[x]);
            } else if (inks[x] == INK_BETWEEN) {
                const int32_t next = next_sample(inks, x);
                for (int32_t between = -x & (COLUMN_STEP - 1); between < next - x;
                     between += COLUMN_STEP) {
                    cegdraw_levels colour;
                    cegdraw_light_mix(&colour, &colours[x - 1], &colours[next],
                                      between * FULL_COVERAGE / (next - x));
                    add_sample(samples, capacity, &colour);
                }
                x = next - 1;
            }
        }
    }
    forget_band(c);
    uint32_t count = 0;
    for (uint32_t i = 0; i < capacity; i++) {
        if (samples[i].distance != 0) {
            samples[count++] = (sample){samples[i].colour, UINT8_MAX};
        }
    }
    return count;
}

/* Takes a new entry into the samples' distances. Returns the sample that is now furthest. With
 * `fine`, there are entries enough to give more to the dark colours, in which errors show more. */
static const sample *furthest(sample *samples, uint32_t count, const cegdraw_levels *entry,
                              bool fine) {
    const sample *found = samples;
    for (sample *s = samples; s < samples + count; s++) {
        const int32_t green = s->colour.green - entry->green;
        if (magnitude(green) < 2 * s->distance) {
            const int32_t scale = fine ? 64 + 2 * light_peak(&s->colour) : 768;
            const int32_t square =
                (cegdraw_light_distance(&s->colour, entry) * 256 + scale - 1) / scale;
            if (square < s->distance * s->distance) {
                s->distance = (uint8_t)cegdraw_sqrt((uint32_t)square + (square > 0));
            }
        }
        found = s->distance > found->distance ? s : found;
    }
    return found;
}

/* Shows each sample by its nearest entry, or by its best pair. Then each entry that no shape needs
 * moves by the mean error of its samples, as in Lloyd's algorithm. */
static NOT_INLINE void move_entries(palette *p, const sample *samples, uint32_t count,
                                    bool by_pairs) {
    struct {
        int32_t errors[3];
        int32_t weight;
    } sums[CEGDAC_BASIC_FIRST_B];
    memset(sums, 0, sizeof sums);
    for (const sample *s = samples; s < samples + count; s++) {
        uint8_t pair[2];
        if (by_pairs) {
            (void)cegdraw_palette_pair(p, &s->colour, pair);
        } else {
            pair[0] = pair[1] = cegdraw_palette_for_shading(p, s->colour, NEVER_ADD);
        }
        int32_t share = 0;
        cegdraw_levels shown;
        (void)cegdraw_light_fit(&s->colour, &p->levels[pair[0]], &p->levels[pair[1]], &share);
        cegdraw_light_mix(&shown, &p->levels[pair[0]], &p->levels[pair[1]], share);
        for (uint32_t side = 0; side < 2; side++) {
            share = FULL_COVERAGE - share;
            sums[pair[side]].weight += share * share / FULL_COVERAGE;
            for (uint32_t i = 0; i < 3; i++) {
                sums[pair[side]].errors[i] +=
                    share * (((const uint8_t *)&s->colour)[i] - ((const uint8_t *)&shown)[i]);
            }
        }
    }
    for (uint32_t entry = 0; entry < p->fixed_end; entry++) {
        uint8_t *const levels = (uint8_t *)&p->levels[entry];
        for (uint32_t i = 0; i < 3 && !(p->needs[entry] & NEED_SHAPE); i++) {
            const int32_t move = sums[entry].errors[i] / greater(sums[entry].weight, FULL_COVERAGE);
            levels[i] = (uint8_t)clamp(levels[i] + move, 0, UINT8_MAX);
            p->needs[entry] |= NEED_SENDING;
        }
    }
}

void cegdraw_share_entries(canvas_state *c, row_range rows) {
    /* The memory of the rows of words is free until the render begins. */
    sample *const samples = (sample *)(void *)c->zoomed;
    const uint32_t count =
        collect(c, rows, samples, (uint32_t)((sample *)(void *)c->load_limit - samples));
    palette *p = &c->palette;
    const bool fine = p->colours > MAX_FIXED_ENTRIES;
    const sample *next = samples;
    for (uint32_t entry = 0; entry < p->fixed_end; entry++) {
        next =
            p->needs[entry] & NEED_SHAPE ? furthest(samples, count, &p->levels[entry], fine) : next;
    }
    while (count > 0 && next->distance > 0 && p->fixed_end < MOST_ENTRIES) {
        const cegdraw_levels colour = next->colour;
        if (!light_equal(colour, p->levels[cegdraw_palette_for_shading(p, colour, 0)])) {
            break; /* the palette is full */
        }
        next = furthest(samples, count, &colour, fine);
    }
    for (uint32_t round = 0; round < 4 && p->two_banks && p->full; round++) {
        move_entries(p, samples, count, round >= 2);
    }
}
