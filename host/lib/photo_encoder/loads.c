/* The planner goes down the picture a band of rows at a time, and samples the next few bands. A new
 * colour replaces an entry's old one if the error that it saves there outweighs the error that the
 * old one saved, plus the error of the load's repeated pixels. Savings are estimated without mixes,
 * and then scaled by how far mixes lowered the error in the last pass.
 */
#include "photo_encoder/loads.h"

#include "photo_encoder/load_sites.h"

#include <stdlib.h>
#include <string.h>

enum {
    SAMPLES = 3000,
    TRIES = 6,    /* samples tried as each new colour */
    PATIENCE = 3, /* new colours that may fail before the next band is begun */
    BAND_ROWS = 8,
    BANDS_AHEAD = 3,
    LAST_BANDS = 4,       /* kept for the loads that put the first colours back */
    LEAST_LOAD_COST = 100 /* even in a flat area, a load limits the choice of words around it */
};

/* Found by trial, on other pictures than the benchmark's. */
#define LOSS_WEIGHT 1.5F
#define FAR_END_WEIGHT 0.25F

typedef struct {
    rgb wanted;
    uint8_t nearest; /* the nearest entry, and the second nearest */
    uint8_t second;
    uint16_t ends[2]; /* the colours that it was mixed from */
    uint32_t floor;   /* the error that the chip's levels force */
    uint32_t error;   /* above that, with the nearest entry */
    uint32_t second_error;
    float weight; /* pixels that it stands for, less for those further down */
    float mixed;  /* its error above the floor in the last pass */
} sample;

typedef struct {
    plan *plan;
    uint16_t entries[MOST_ENTRIES]; /* the colour in each */
    bool busy[MOST_ENTRIES];        /* it has been loaded in this band */
    uint32_t changed;               /* entries that will need their first colour back */
    uint32_t band;                  /* rows */
    host_buffer sites;
    host_buffer last_sites; /* at the bottom, for the loads that put the first colours back */
    sample samples[SAMPLES];
    uint32_t count;
    float scale;
    uint64_t seed;
} planner;

static uint32_t random_below(planner *n, uint64_t limit) {
    n->seed = n->seed * UINT64_C(6364136223846793005) + 1;
    return (uint32_t)((n->seed >> 20) % limit);
}

static uint32_t error_with(const sample *s, rgb colour) {
    return plain_error(colour, s->wanted) - s->floor;
}

static void offer(const planner *n, sample *s, uint32_t entry) {
    const uint32_t error = error_with(s, n->plan->colours[n->entries[entry]]);
    if (error < s->error) {
        s->second = s->nearest;
        s->second_error = s->error;
        s->nearest = (uint8_t)entry;
        s->error = error;
    } else if (error < s->second_error) {
        s->second = (uint8_t)entry;
        s->second_error = error;
    }
}

static void rank(const planner *n, sample *s) {
    s->error = s->second_error = UINT32_MAX;
    for (uint32_t entry = 0; entry < n->plan->mode.entries; entry++) {
        offer(n, s, entry);
    }
}

static void take_samples(planner *n, uint32_t first, uint32_t end) {
    const plan *p = n->plan;
    const size_t width = p->picture->width;
    const size_t area = (end - first) * width;
    n->count = area < SAMPLES ? (uint32_t)area : SAMPLES;
    for (uint32_t i = 0; i < n->count; i++) {
        const size_t at = first * width + i * area / n->count + random_below(n, area / n->count);
        sample *s = &n->samples[i];
        s->wanted = p->targets[at];
        s->ends[0] = p->pixels[at].a;
        s->ends[1] = p->pixels[at].b;
        s->floor = least_error(&p->gamma, s->wanted);
        s->mixed = (float)(plan_error_at(p, at) - s->floor);
        s->weight = (float)area / (float)n->count * (1.5F - (float)i / (float)n->count);
        rank(n, s);
    }
}

/* The ratio of the error with mixes to the error without them, for the palette of the last pass. */
static void find_scale(planner *n) {
    take_samples(n, 0, n->plan->picture->rows);
    float mixed = 1;
    float plain = 1;
    for (uint32_t i = 0; i < n->count; i++) {
        mixed += n->samples[i].mixed;
        plain += (float)n->samples[i].error;
    }
    n->scale = mixed < plain ? mixed / plain : 1;
}

/* The error that the colour would save. Also moves it to the mean of the samples that it serves. */
static float gain_of(const planner *n, rgb *colour) {
    float gain = 0;
    float sums[CHANNELS + 1] = {0};
    for (const sample *s = n->samples; s < n->samples + n->count; s++) {
        const uint32_t error = error_with(s, *colour);
        if (error < s->error) {
            gain += s->weight * (float)(s->error - error);
            for (size_t channel = 0; channel < CHANNELS; channel++) {
                sums[channel] += s->weight * (float)s->wanted.of[channel];
            }
            sums[CHANNELS] += s->weight;
        }
    }
    for (size_t channel = 0; gain > 0 && channel < CHANNELS; channel++) {
        colour->of[channel] =
            n->plan->gamma.nearest[(uint8_t)(sums[channel] / sums[CHANNELS] + 0.5F)];
    }
    return gain * n->scale;
}

static float best_new_colour(planner *n, rgb *best) {
    uint64_t total = 1;
    for (uint32_t i = 0; i < n->count; i++) {
        total += n->samples[i].error;
    }
    float most = 0;
    for (uint32_t attempt = 0; attempt < TRIES; attempt++) {
        uint64_t left = random_below(n, total);
        const sample *drawn = n->samples;
        for (; drawn + 1 < n->samples + n->count && left >= drawn->error; drawn++) {
            left -= drawn->error;
        }
        rgb colour = nearest_levels(&n->plan->gamma, drawn->wanted);
        const float gain = gain_of(n, &colour);
        if (gain > most) {
            most = gain;
            *best = colour;
        }
    }
    return most > 0 ? gain_of(n, best) : 0;
}

/* The entry whose colour would be missed least. Entry 0 stays, as it is the border, and is returned
 * if no other can be replaced. */
static uint32_t cheapest_entry(const planner *n, float *loss) {
    const uint32_t entries = n->plan->mode.entries;
    float losses[MOST_ENTRIES] = {0};
    for (const sample *s = n->samples; s < n->samples + n->count; s++) {
        losses[s->nearest] += s->weight * (float)(s->second_error - s->error) * n->scale;
        /* A colour can be nearest to nothing, and still be the far end of many mixes. */
        for (size_t i = 0; i < 2 && s->ends[0] != s->ends[1]; i++) {
            losses[s->ends[i]] +=
                n->entries[s->ends[i]] == s->ends[i] ? s->weight * s->mixed * FAR_END_WEIGHT : 0;
        }
    }
    const load_site *last = (const load_site *)n->last_sites.bytes;
    const bool can_restore = n->changed < n->last_sites.size / sizeof(load_site);
    uint32_t best = 0;
    for (uint32_t entry = 1; entry < entries; entry++) {
        const bool first_change = n->entries[entry] == entry;
        if (n->busy[entry] || (first_change && !can_restore)) {
            continue;
        }
        losses[entry] += first_change ? (float)last[n->changed].cost : 0;
        best = best == 0 || losses[entry] < losses[best] ? entry : best;
    }
    *loss = losses[best];
    return best;
}

static bool add_load(planner *n, const load_site *at, uint32_t entry, uint32_t colour) {
    n->changed += n->entries[entry] == entry;
    n->entries[entry] = (uint16_t)colour;
    n->busy[entry] = true;
    bool has_room = true;
    for (uint32_t i = 0; has_room && i < load_site_rows(n->plan); i++) {
        const plan_load load = {(uint16_t)(at->y + i), at->x[i], (uint16_t)colour, (uint8_t)entry};
        has_room = host_buffer_append(&n->plan->loads, &load, sizeof load);
    }
    return has_room;
}

static bool plan_band(planner *n, uint32_t first, uint32_t end) {
    plan *p = n->plan;
    const uint32_t far = first + BANDS_AHEAD * n->band < end ? first + BANDS_AHEAD * n->band : end;
    if (!load_sites_find(p, first, first + n->band, &n->sites)) {
        return false;
    }
    take_samples(n, first + n->band / 2, far);
    memset(n->busy, 0, sizeof n->busy);
    const load_site *sites = (const load_site *)n->sites.bytes;
    for (uint32_t used = 0, misses = 0; used < n->sites.size / sizeof(load_site) &&
                                        misses < PATIENCE && p->colour_count < MOST_COLOURS;) {
        rgb colour = {{0}};
        float loss = 0;
        const float gain = best_new_colour(n, &colour);
        const uint32_t entry = cheapest_entry(n, &loss);
        if (entry == 0 ||
            gain <= loss * LOSS_WEIGHT + (float)(sites[used].cost + LEAST_LOAD_COST)) {
            misses++;
            continue;
        }
        p->colours[p->colour_count] = colour;
        if (!add_load(n, &sites[used++], entry, p->colour_count++)) {
            return false;
        }
        for (sample *s = n->samples; s < n->samples + n->count; s++) {
            if (s->nearest == entry || s->second == entry) {
                rank(n, s);
            } else {
                offer(n, s, entry);
            }
        }
    }
    return true;
}

static int in_order(const void *left, const void *right) {
    const plan_load *a = left;
    const plan_load *b = right;
    return a->y != b->y ? a->y - b->y : a->x - b->x;
}

static bool plan_all(planner *n) {
    plan *p = n->plan;
    const uint32_t rows = p->picture->rows;
    n->band = p->mode.entries < BASIC_BANK ? BAND_ROWS / 2 : BAND_ROWS;
    const uint32_t last_rows = rows / 4 < LAST_BANDS * n->band ? rows / 4 : LAST_BANDS * n->band;
    const uint32_t bottom =
        (rows - last_rows + load_site_rows(p) - 1) / load_site_rows(p) * load_site_rows(p);
    bool has_room = load_sites_find(p, bottom, rows, &n->last_sites);
    find_scale(n);
    for (uint32_t first = 0; has_room && first + 2 * n->band <= bottom; first += n->band) {
        has_room = plan_band(n, first, (bottom + rows) / 2);
    }
    const load_site *last = (const load_site *)n->last_sites.bytes;
    for (uint32_t entry = 0; has_room && entry < p->mode.entries; entry++) {
        has_room = n->entries[entry] == entry || add_load(n, last++, entry, entry);
    }
    if (plan_load_count(p) > 0) {
        qsort(plan_loads(p), plan_load_count(p), sizeof(plan_load), in_order);
    }
    return has_room;
}

bool loads_plan(plan *p) {
    planner *n = calloc(1, sizeof *n);
    if (!n) {
        return false;
    }
    n->plan = p;
    for (uint32_t entry = 0; entry < MOST_ENTRIES; entry++) {
        n->entries[entry] = (uint16_t)entry;
    }
    const bool planned = plan_all(n);
    host_buffer_free(&n->sites);
    host_buffer_free(&n->last_sites);
    free(n);
    return planned;
}
