/* The row encoder for Advanced-8 and Advanced-4, by the mixing rules 1, 3 and 7 alone.
 *
 * Those rules allow plain colours, and runs of this form:
 *
 *     words   old  new  mix  mix ...      at least two mixes
 *     shown   old  old  any mix of old and new
 *
 * So each change to another pair of colours costs two pixels that show one of the pair alone.
 * Blends that lie close together are a cluster. A cluster with one pair of colours becomes one
 * run. One on the background takes tints, if the palette has them. For any other, a dynamic
 * programme chooses the runs by their squared error, following the best two at each pixel.
 */
#include "encode.h"

enum {
    HEAD = 2,         /* the colour words that open a run */
    WINDOW = 160,     /* the most pixels that are searched at once */
    OPEN_RUNS = 2,    /* the most runs that the search follows at once */
    RECENT = 4,       /* the pixels of the shortest run */
    NEVER = 1 << 28,  /* the cost of changing a plain pixel; no sum of real costs reaches it */
    HOPELESS = 40000, /* so much more cost than the best way is seldom made up */
    NO_RUN = 255,     /* as the start of a run: the pixel is a plain colour */
    CARRIED_RUN = 254 /* as the start of a run: it began in the window before */
};

typedef struct {
    uint8_t old;
    uint8_t new;
    uint8_t start; /* of its head, in the window */
} run;

typedef struct {
    run run;
    int32_t cost; /* of the window so far, if this run reaches the present pixel */
} open_run;

typedef struct {
    uint8_t under;
    uint8_t over; /* the same as `under` in a plain pixel */
    uint8_t coverage;
    bool mixed; /* `wanted` is set; that waits until it is needed */
    cegdraw_levels wanted;
    int32_t contrast;    /* the squared distance between its two colours */
    int32_t cost_before; /* the least for the window's pixels before this one */
} pixel;

typedef struct {
    const cegdraw_levels *palette;
    uint32_t first_mix;
    uint32_t last_step;
    int32_t limit;        /* a run that costs more is given up */
    pixel recent[RECENT]; /* indexed by the place in the window, modulo RECENT */
    open_run open[OPEN_RUNS];
    run ends[WINDOW]; /* the best way to end at each pixel */
} search;

static INNER_LOOP bool is_in(uint32_t entry, uint32_t old, uint32_t new) {
    return entry == old || entry == new;
}

/* A mix word holds the share of the old colour. */
static INNER_LOOP uint8_t mix_word(const search *s, uint32_t share_of_old) {
    return (uint8_t)(s->first_mix + nearest_step(share_of_old, s->last_step));
}

/* The share of `old` in the mix of `old` and `new` that is nearest to a blend of other colours. */
static NOT_INLINE int32_t nearest_share(const cegdraw_levels *palette, uint8_t under,
                                        const cegdraw_blend *blend, uint8_t old, uint8_t new) {
    cegdraw_levels wanted;
    int32_t share = 0;
    cegdraw_light_mix(&wanted, &palette[under], &palette[blend->entry], blend->coverage);
    (void)cegdraw_light_fit(&wanted, &palette[new], &palette[old], &share);
    return share;
}

/* ---- A cluster with one pair of colours ---- */

/* The last blend of the cluster that begins at `blend`. */
static const cegdraw_blend *last_of_cluster(const cegdraw_blend *blend, const cegdraw_blend *end) {
    while (blend + 1 < end && blend[1].x - blend->x <= CLUSTER_GAP) {
        blend++;
    }
    return blend;
}

/* Likewise if the pixels from `blend` to there have only those two colours, and otherwise NULL. */
static NOT_INLINE const cegdraw_blend *last_of_pair(const row_job *job, const cegdraw_blend *blend,
                                                    uint8_t old, uint8_t new) {
    for (const uint8_t *word = job->row + blend->x;; blend++) {
        if (*word == old ? blend->entry != new : *word != new || blend->entry != old) {
            return NULL;
        }
        int32_t gap = 0;
        if (blend + 1 == job->blends_end || (gap = blend[1].x - blend->x) > CLUSTER_GAP) {
            return blend;
        }
        for (word++; gap > 1; gap--, word++) {
            if (!is_in(*word, old, new)) {
                return NULL;
            }
        }
    }
}

/* Writes the mixes of a run, up to the pixel of the blend `last`. */
FAST static NOT_INLINE void write_mixes(const search *s, uint8_t *word, const cegdraw_blend *blend,
                                        const cegdraw_blend *last, uint8_t old) {
    for (uint16_t x = blend->x; blend <= last; x++, word++) {
        const uint8_t coverage = blend->x == x ? blend++->coverage : 0;
        *word = mix_word(s, *word == old ? (uint8_t)~coverage : coverage);
    }
}

/* Writes the cluster as one run, if that shows it exactly, and returns its last blend; or NULL.
 * The pixels before `done` are taken, and that is moved past the run. */
static const cegdraw_blend *write_simple_run(const row_job *job, const search *s,
                                             const cegdraw_blend *first, int32_t *done) {
    uint8_t *const word = job->row + first->x;
    if (first->x - HEAD < *done || word[-2] != word[-1]) {
        return NULL;
    }
    const uint8_t old = word[-1];
    const uint8_t new = *word ^ first->entry ^ old;
    const cegdraw_blend *const last = last_of_pair(job, first, old, new);
    if (!last || (last == first && (last->x + 1 == job->width || !is_in(word[1], old, new)))) {
        return NULL;
    }
    word[-1] = new;
    write_mixes(s, word, first, last, old);
    *done = last->x + 1;
    if (last == first) {
        word[1] = mix_word(s, word[1] == old ? FULL_COVERAGE : 0);
        ++*done;
    }
    return last;
}

/* ---- A cluster on the background ---- */

/* Shows each blend as a plain tint, if nearly all of them are of entry 0 and another. */
static NOT_INLINE bool write_tints(const row_job *job, const cegdraw_blend *first,
                                   const cegdraw_blend *last) {
    uint8_t *const row = job->row;
    int32_t balance = 0;
    for (const cegdraw_blend *blend = first; blend <= last; blend++) {
        balance += row[blend->x] == 0 || blend->entry == 0 ? 1 : -2;
    }
    if (balance < 0) {
        return false;
    }
    for (const cegdraw_blend *blend = first; blend <= last; blend++) {
        uint8_t *const word = row + blend->x;
        const bool over = *word == 0 || (blend->entry != 0 && blend->coverage > FULL_COVERAGE / 2);
        const uint8_t entry = over ? blend->entry : *word;
        int32_t share = over ? blend->coverage : FULL_COVERAGE - blend->coverage;
        if (*word != 0 && blend->entry != 0) {
            share = nearest_share(job->palette, *word, blend, entry, 0);
        }
        const uint32_t step = nearest_step((uint32_t)share, job->tints.steps);
        const uint32_t offset = step == job->tints.steps ? 0 : step * job->tints.stride;
        *word = step == 0 ? 0 : (uint8_t)(entry + offset);
    }
    return true;
}

/* ---- The search ---- */

static const cegdraw_levels *wanted_colour(const search *s, pixel *p) {
    if (!p->mixed) {
        cegdraw_light_mix(&p->wanted, &s->palette[p->under], &s->palette[p->over], p->coverage);
        p->mixed = true;
    }
    return &p->wanted;
}

/* Of showing a pixel as one of its own colours, when the other has that share of it. */
static INNER_LOOP int32_t cost_of_losing(const pixel *p, int32_t share) {
    return ((p->contrast * share >> 8) * share) >> 8;
}

static int32_t cost_as_colour(const search *s, pixel *p, uint8_t entry) {
    if (entry == p->under || entry == p->over) {
        return cost_of_losing(p, entry == p->under ? p->coverage : FULL_COVERAGE - p->coverage);
    }
    return p->under == p->over ? NEVER
                               : cegdraw_light_distance(wanted_colour(s, p), &s->palette[entry]);
}

static INNER_LOOP int32_t cost_as_mix(const search *s, pixel *p, uint8_t old, uint8_t new) {
    if (is_in(p->under, old, new) && is_in(p->over, old, new)) {
        return 0;
    }
    int32_t share;
    return p->under == p->over
               ? NEVER
               : cegdraw_light_fit(wanted_colour(s, p), &s->palette[new], &s->palette[old], &share);
}

static INNER_LOOP pixel *recent(search *s, int32_t place) {
    return &s->recent[(uint32_t)place % RECENT];
}

/* Considers a run of the colours of `blend` whose second mix is at `place`. */
static void try_run(search *s, const pixel *blend, int32_t place) {
    const int32_t start = place - HEAD - 1;
    open_run *rival = s->open;
    for (open_run *open = s->open; open < s->open + OPEN_RUNS; open++) {
        if (is_in(blend->under, open->run.old, open->run.new) &&
            is_in(blend->over, open->run.old, open->run.new)) {
            rival = open;
            break;
        }
        rival = open->cost > rival->cost ? open : rival;
    }
    int32_t cost = recent(s, start)->cost_before;
    if (cost >= rival->cost) {
        return;
    }
    /* The old colour is the one that the head has, if it has either. */
    pixel *const head = recent(s, start + 1);
    const uint8_t most = head->coverage > FULL_COVERAGE / 2 ? head->over : head->under;
    const uint8_t old = is_in(most, blend->under, blend->over) ? most
                        : head->under == blend->over           ? blend->over
                                                               : blend->under;
    const uint8_t new = blend->under ^ blend->over ^ old;
    cost += cost_as_colour(s, head, old) + cost_as_colour(s, recent(s, start), old);
    if (cost >= rival->cost || cost > s->limit) {
        return;
    }
    /* `blend` is one of the two mixes, and costs nothing. */
    cost += cost_as_mix(s, recent(s, blend == recent(s, place) ? place - 1 : place), old, new);
    if (cost < rival->cost) {
        *rival = (open_run){{old, new, (uint8_t)start}, cost};
    }
}

/* Takes the pixel at `place` into the search. Returns the least cost of the window so far. */
static inline int32_t advance(search *s, int32_t place) {
    pixel *const p = recent(s, place);
    s->limit = p->cost_before + HOPELESS;
    for (open_run *open = s->open; open < s->open + OPEN_RUNS; open++) {
        open->cost = open->cost > s->limit
                         ? NEVER
                         : open->cost + cost_as_mix(s, p, open->run.old, open->run.new);
    }
    if (place > HEAD) {
        const pixel *before = recent(s, place - 1);
        if (before->under != before->over) {
            try_run(s, before, place);
        }
        if (p->under != p->over && (p->under != before->under || p->over != before->over)) {
            try_run(s, p, place);
        }
    }
    int32_t least = p->cost_before + cost_of_losing(p, p->coverage > FULL_COVERAGE / 2
                                                           ? FULL_COVERAGE - p->coverage
                                                           : p->coverage);
    s->ends[place].start = NO_RUN;
    for (const open_run *open = s->open; open < s->open + OPEN_RUNS; open++) {
        if (open->cost < least) {
            least = open->cost;
            s->ends[place] = open->run;
        }
    }
    return least;
}

static uint8_t word_in_run(const search *s, uint8_t under, const cegdraw_blend *blend, run r) {
    if (!blend || blend->entry == under) {
        return mix_word(s, under == r.old ? FULL_COVERAGE : 0);
    }
    if (is_in(under, r.old, r.new) && is_in(blend->entry, r.old, r.new)) {
        return mix_word(s, under == r.old ? FULL_COVERAGE - blend->coverage : blend->coverage);
    }
    return mix_word(s, (uint32_t)nearest_share(s->palette, under, blend, r.old, r.new));
}

/* Writes the best words for a window, from right to left. `after` is the first blend past it. */
static void write_window(const row_job *job, const search *s, int32_t left, int32_t size,
                         const cegdraw_blend *after) {
    uint8_t *const words = job->row + left;
    run r = {0, 0, NO_RUN};
    for (int32_t place = size - 1; place >= 0; place--) {
        const bool blended = after > job->blends && after[-1].x == left + place;
        const cegdraw_blend *blend = blended ? --after : NULL;
        if (r.start == NO_RUN) {
            r = s->ends[place];
        }
        if (r.start == NO_RUN) {
            if (blend && blend->coverage > FULL_COVERAGE / 2) {
                words[place] = blend->entry;
            }
        } else if (place == r.start) {
            words[place] = r.old;
            r.start = NO_RUN;
        } else {
            words[place] = place == r.start + 1 ? r.new : word_in_run(s, words[place], blend, r);
        }
    }
}

/* Encodes the pixels from `left` to before `right`. `blend` is the first blend among them. */
static void search_cluster(const row_job *job, search *s, const cegdraw_blend *blend, int32_t left,
                           int32_t right) {
    run last = {0, 0, NO_RUN};
    for (; left < right; left += WINDOW) {
        for (uint32_t i = 0; i < OPEN_RUNS; i++) {
            s->open[i] = (open_run){{0, 0, NO_RUN}, NEVER};
        }
        if (last.start != NO_RUN) {
            s->open[0] = (open_run){{last.old, last.new, CARRIED_RUN}, 0};
        }
        const int32_t size = right - left < WINDOW ? right - left : WINDOW;
        int32_t cost = 0;
        for (int32_t place = 0; place < size; place++) {
            pixel *p = &s->recent[(uint32_t)place % RECENT];
            p->over = p->under = job->row[left + place];
            p->coverage = 0;
            p->contrast = 0;
            p->mixed = false;
            if (blend < job->blends_end && blend->x == left + place) {
                p->over = blend->entry;
                p->coverage = blend++->coverage;
                p->contrast = cegdraw_light_distance(&s->palette[p->under], &s->palette[p->over]);
            }
            p->cost_before = cost;
            cost = advance(s, place);
        }
        write_window(job, s, left, size, blend);
        last = s->ends[size - 1];
    }
}

int32_t cegdraw_encode_advanced(const row_job *job, int32_t done) {
    search s;
    s.palette = job->palette;
    s.first_mix = cegdac_mix_word(job->method, 0);
    s.last_step = cegdac_step_count(job->method) - 1;
    for (const cegdraw_blend *first = job->blends; first < job->blends_end;) {
        const cegdraw_blend *last = write_simple_run(job, &s, first, &done);
        if (!last) {
            last = last_of_cluster(first, job->blends_end);
            const int32_t left = first->x - HEAD - 1 < done ? done : first->x - HEAD - 1;
            done = last->x + 2 < job->width ? last->x + 2 : job->width;
            if (job->tints.stride == 0 || !write_tints(job, first, last)) {
                search_cluster(job, &s, first, left, done);
            }
        }
        first = last + 1;
    }
    return done;
}
