#include "photo_encoder/palette.h"

#include "system/work.h"

#include <stdlib.h>
#include <string.h>

enum { SAMPLES = 24000, MEANS_ROUNDS = 6, SWEEPS = 2 };

/* ---- The first colours ---- */

typedef struct {
    rgb colour;
    uint8_t entry;
    uint32_t error; /* beyond what the chip's levels force */
} sample;

static uint32_t excess(const plan *p, rgb colour, rgb wanted) {
    return plain_error(colour, wanted) - least_error(&p->gamma, wanted);
}

/* Gives each colour of the picture an entry. Returns false if there are too many. */
static bool take_every_colour(plan *p) {
    uint32_t count = p->fixed_colours;
    uint32_t last = 0;
    for (size_t i = 0; i < plan_size(p); i++) {
        const rgb wanted = nearest_levels(&p->gamma, p->picture->pixels[i]);
        if (count > 0 && memcmp(&p->colours[last], &wanted, sizeof wanted) == 0) {
            continue;
        }
        for (last = 0; last < count && memcmp(&p->colours[last], &wanted, sizeof wanted) != 0;) {
            last++;
        }
        if (last == count && count == p->mode.entries) {
            return false;
        }
        p->colours[last] = wanted;
        count += last == count;
    }
    return true;
}

static void offer(const plan *p, sample *samples, size_t count, uint32_t entry) {
    for (size_t i = 0; i < count; i++) {
        const uint32_t error = excess(p, p->colours[entry], samples[i].colour);
        if (error < samples[i].error) {
            samples[i].error = error;
            samples[i].entry = (uint8_t)entry;
        }
    }
}

/* Each new colour is a sample, drawn with a chance in proportion to its error. */
static void spread_colours(plan *p, sample *samples, size_t count) {
    uint64_t seed = 1990;
    for (uint32_t entry = 0; entry < p->mode.entries; entry++) {
        uint64_t total = 1;
        for (size_t i = 0; i < count; i++) {
            total += samples[i].error;
        }
        seed = seed * UINT64_C(6364136223846793005) + 1;
        uint64_t left = (seed >> 11) % total;
        size_t drawn = 0;
        for (; drawn + 1 < count && left >= samples[drawn].error; drawn++) {
            left -= samples[drawn].error;
        }
        if (entry >= p->fixed_colours) {
            p->colours[entry] = nearest_levels(&p->gamma, samples[drawn].colour);
        }
        offer(p, samples, count, entry);
    }
}

static void move_to_means(plan *p, sample *samples, size_t count) {
    uint32_t sums[MOST_ENTRIES][CHANNELS + 1] = {{0}};
    for (size_t i = 0; i < count; i++) {
        for (size_t channel = 0; channel < CHANNELS; channel++) {
            sums[samples[i].entry][channel] += samples[i].colour.of[channel];
        }
        sums[samples[i].entry][CHANNELS]++;
        samples[i].error = UINT32_MAX;
    }
    for (uint32_t entry = 0; entry < p->mode.entries; entry++) {
        const uint32_t members = sums[entry][CHANNELS];
        for (size_t channel = 0; members > 0 && entry >= p->fixed_colours && channel < CHANNELS;
             channel++) {
            p->colours[entry].of[channel] =
                p->gamma.nearest[(sums[entry][channel] + members / 2) / members];
        }
        offer(p, samples, count, entry);
    }
}

static int darker(const void *left, const void *right) {
    const rgb *a = left;
    const rgb *b = right;
    const int32_t by_sum = a->of[0] + a->of[1] + a->of[2] - b->of[0] - b->of[1] - b->of[2];
    return by_sum != 0 ? by_sum : memcmp(a, b, sizeof *a);
}

/* Basic-8 mixes one bank of entries with the other, so the sorted colours go to the two in turn. If
 * one bank can hold all the colours, both get them all. */
static void split_into_banks(plan *p) {
    rgb sorted[2 * BASIC_BANK];
    memcpy(sorted, p->colours, sizeof sorted);
    const bool spare = darker(&sorted[0], &sorted[BASIC_BANK]) == 0;
    for (size_t i = 0; i < (size_t)2 * BASIC_BANK; i++) {
        p->colours[i / 2 + i % 2 * BASIC_BANK] = sorted[spare ? BASIC_BANK + i / 2 : i];
    }
}

bool palette_begin(plan *p) {
    p->colour_count = p->mode.entries;
    memset(p->colours, 0, p->mode.entries * sizeof *p->colours);
    const bool exact = take_every_colour(p);
    if (!exact) {
        sample samples[SAMPLES];
        const size_t count = plan_size(p) < SAMPLES ? plan_size(p) : SAMPLES;
        for (size_t i = 0; i < count; i++) {
            /* One sample from each equal stretch of pixels, at a hashed place within it. */
            const size_t first = (size_t)((uint64_t)i * plan_size(p) / count);
            const size_t at = first + (i * 2654435761U >> 8) % (plan_size(p) / count);
            samples[i] = (sample){p->picture->pixels[at], 0, UINT32_MAX};
        }
        spread_colours(p, samples, count);
        for (uint32_t round = 0; round < MEANS_ROUNDS; round++) {
            move_to_means(p, samples, count);
        }
    }
    /* Entry 0 is also the border. */
    qsort(p->colours, p->mode.entries, sizeof *p->colours, darker);
    if (p->mode.method == CEGDAC_METHOD_BASIC_8) {
        split_into_banks(p);
    }
    return exact;
}

/* ---- Fitting ---- */

/* A pixel that uses a colour: the other colour of its mix, and what it should show. */
typedef struct {
    uint16_t other;
    uint8_t others_share;
    rgb wanted;
} user;

typedef struct {
    plan *plan;
    size_t *ends; /* of each colour's users */
    user *users;
} fitting;

static uint64_t error_at_level(const plan *p, const user *first, const user *end, size_t channel,
                               uint32_t level) {
    uint64_t sum = 0;
    for (const user *u = first; u < end; u++) {
        const uint8_t mixed =
            cegdac_mix_level(level, p->colours[u->other].of[channel], u->others_share);
        const int32_t difference = cegdac_gamma(mixed) - u->wanted.of[channel];
        sum += (uint32_t)(difference * difference);
    }
    return sum;
}

/* Moves the level up or down, in growing steps, for as long as the error falls. */
static void fit_level(plan *p, const user *first, const user *end, uint8_t *level, size_t channel) {
    uint64_t best = error_at_level(p, first, end, channel, *level);
    const uint8_t start = *level;
    for (int32_t direction = 1; direction >= -1 && *level == start; direction -= 2) {
        for (int32_t step = 1;; step += (step + 1) / 2) {
            const int32_t tried = start + direction * step;
            const uint64_t error = tried >= 0 && tried <= UINT8_MAX
                                       ? error_at_level(p, first, end, channel, (uint32_t)tried)
                                       : UINT64_MAX;
            /* Near white, two levels show alike. */
            if (error > best || (error == best && step > 1)) {
                break;
            }
            *level = error < best ? (uint8_t)tried : *level;
            best = error;
        }
    }
}

static void fit_channel(void *context, uint32_t channel, uint32_t thread) {
    const fitting *f = context;
    plan *p = f->plan;
    (void)thread;
    for (uint32_t sweep = 0; sweep < SWEEPS; sweep++) {
        for (uint32_t colour = p->fixed_colours; colour < p->colour_count; colour++) {
            fit_level(p, f->users + (colour > 0 ? f->ends[colour - 1] : 0),
                      f->users + f->ends[colour], &p->colours[colour].of[channel], channel);
        }
    }
}

/* Before `users` is allocated, this only counts. */
static void add_user(fitting *f, uint32_t colour, user added) {
    if (f->users) {
        f->users[f->ends[colour]] = added;
    }
    f->ends[colour]++;
}

static void list_users(fitting *f) {
    const plan *p = f->plan;
    for (size_t i = 0; i < plan_size(p); i++) {
        const plan_pixel pixel = p->pixels[i];
        const rgb wanted = p->targets[i];
        if (pixel.a == NO_COLOUR) {
            continue;
        }
        if (pixel.mix < CEGDAC_FULL_MIX || pixel.a == pixel.b) {
            add_user(f, pixel.a, (user){pixel.b, pixel.a == pixel.b ? 0 : pixel.mix, wanted});
        }
        if (pixel.mix > 0 && pixel.a != pixel.b) {
            add_user(f, pixel.b, (user){pixel.a, (uint8_t)(CEGDAC_FULL_MIX - pixel.mix), wanted});
        }
    }
}

bool palette_refit(plan *p) {
    fitting f = {.plan = p, .ends = calloc(p->colour_count, sizeof *f.ends)};
    if (!f.ends) {
        return false;
    }
    list_users(&f);
    size_t total = 0;
    for (uint32_t colour = 0; colour < p->colour_count; colour++) {
        const size_t count = f.ends[colour];
        f.ends[colour] = total;
        total += count;
    }
    f.users = calloc(total + 1, sizeof *f.users);
    const bool has_room = f.users != NULL;
    if (has_room) {
        list_users(&f);
        system_parallel_for(CHANNELS, system_cpu_count() > 1 ? CHANNELS : 1, fit_channel, &f);
    }
    free(f.users);
    free(f.ends);
    return has_room;
}

/* ---- Reseeding ---- */

void palette_reseed(plan *p, uint32_t round) {
    bool used[MOST_ENTRIES] = {0};
    uint64_t total = 0;
    for (size_t i = 0; i < plan_size(p); i++) {
        if (p->pixels[i].a != NO_COLOUR) {
            used[p->pixels[i].a] = used[p->pixels[i].b] = true;
            total += plan_error_at(p, i);
        }
    }
    uint64_t seed = round;
    for (uint32_t entry = 1; entry < p->mode.entries && total > 0; entry++) {
        if (used[entry]) {
            continue;
        }
        seed = seed * UINT64_C(6364136223846793005) + 1;
        uint64_t left = (seed >> 11) % total;
        for (size_t i = 0; i < plan_size(p); i++) {
            const uint32_t error = p->pixels[i].a != NO_COLOUR ? plan_error_at(p, i) : 0;
            if (left < error) {
                p->colours[entry] = nearest_levels(&p->gamma, p->picture->pixels[i]);
                break;
            }
            left -= error;
        }
    }
}
