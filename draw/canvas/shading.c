/* A stretch of shaded pixels is cut into ramps. Each ramp is as long as it can be while a straight
 * line between its ends passes near all of its samples:
 *
 *      level |          o__o__o            o  a sample
 *            |     o _/        \_
 *            |    _/             \o
 *            |  o/
 *            +--+-------+-----+---+-- x    + the ends of the ramps
 *
 * The ends get loaded entries. If the row above has no room for so many loads, the ramps are made
 * longer, and at last their ends take fixed entries.
 */
#include "shading.h"

#include "pairs.h"

enum {
    CHANNELS = 3,
    SHORTEST_RAMP = 4,
    LONG_PART = 24, /* between two samples; it is a ramp by itself */
    /* A step of so many levels from one pixel to the next is an edge within the shading. */
    EDGE_STEP = 20,
    LOOK_AHEAD = 6, /* from a blend, for the stretch that it belongs to */
    MOST_SLACK = 4,
    FEWEST_SHARED_LOADS = 8, /* with fewer, a row needs fixed entries however long its ramps are */
    DARK_ENTRIES = 96,       /* dark colours may fill the fixed entries up to this one */
    ZOOM_MARGIN = 8,
    NO_ENTRY = CEGDAC_EXIT_ENTRY /* which is a colour in no mode */
};

typedef struct {
    shaded_row *row;
    band *band;
    palette *palette;
    const cegdraw_levels *colours; /* of the row's samples */
    uint8_t *words;
    uint32_t load_limit;
    int32_t slack;    /* the factor by which ramps may stray further from their samples */
    bool needs_slack; /* the loads ran out, so the row is to be shaded again with more */
    uint8_t entry;    /* the last that shading got in this row, or NO_ENTRY */

    /* The ramp that is growing. It starts with `entry`. A line from its start passes near all of
     * its samples if its slopes are within these. */
    int32_t start;
    int32_t last;
    bool has_slopes; /* from its second sample on */
    int32_t least_slopes[CHANNELS];
    int32_t most_slopes[CHANNELS];
} shader;

/* ---- Entries ---- */

/* Two colours look the same if they are less than this many levels apart. The chip's gamma makes
 * an error show the more, the darker the colour is. */
static INNER_LOOP int32_t tolerance_of(const cegdraw_levels *colour) {
    return 1 + ((colour->red + colour->green + colour->blue) >> 8);
}

/* Likewise for a few pixels at an edge. */
static INNER_LOOP int32_t edge_tolerance_of(const cegdraw_levels *colour) {
    return 1 + lesser(light_peak(colour) / 6, 8 * tolerance_of(colour));
}

/* A row's entries are loaded in the row above, and must not show there. So even and odd rows take
 * turns, from the top of the palette down. Returns 0 if there is none left. */
static uint8_t next_loaded_entry(const shader *s) {
    const palette *p = s->palette;
    const uint32_t from_top = 2 * s->row->load_count + (uint32_t)s->row->y % 2 + 1;
    if (s->row->load_count >= s->load_limit || p->first_loaded + from_top > p->colours) {
        return 0;
    }
    const uint32_t index = p->colours - from_top;
    return (uint8_t)(index < CEGDAC_ADVANCED_8_LOAD ? index : index + 256 - p->colours);
}

/* The row's loaded entry that is nearest to a colour, if its squared distance is below `*least`. */
FAST static uint8_t nearest_load(const shader *s, const cegdraw_levels *colour, int32_t *least) {
    uint8_t nearest = NO_ENTRY;
    for (const uint8_t *load = s->row->loads + s->row->load_count; load > s->row->loads;) {
        const cegdraw_levels *levels = &s->palette->levels[*--load];
        const int32_t green = levels->green - colour->green;
        if (green * green < *least) {
            const int32_t distance = light_distance(colour, levels);
            nearest = distance < *least ? *load : nearest;
            *least = lesser(distance, *least);
        }
    }
    return nearest;
}

static uint8_t entry_for(shader *s, const cegdraw_levels *colour, int32_t tolerance) {
    shaded_row *row = s->row;
    palette *p = s->palette;
    int32_t least = tolerance * tolerance;
    if (s->entry != NO_ENTRY && light_distance(colour, &p->levels[s->entry]) < least) {
        return s->entry;
    }
    /* The same few dark colours come in row after row, so they are worth a fixed entry each. */
    const bool dark = light_is_dark(colour) && p->colours > MAX_FIXED_ENTRIES;
    if (dark || !row->use_loads) {
        const int32_t spacing = dark && p->fixed_end < DARK_ENTRIES ? 0
                                : row->use_loads                    ? NEVER_ADD
                                                                    : row->spacing;
        const uint8_t fixed = cegdraw_palette_for_shading(p, *colour, spacing);
        if (!row->use_loads || light_equal(*colour, p->levels[fixed])) {
            return fixed;
        }
    }
    uint8_t entry = nearest_load(s, colour, &least);
    if (entry != NO_ENTRY) {
        return entry;
    }
    entry = next_loaded_entry(s);
    if (entry != 0) {
        p->levels[entry] = *colour;
        return row->loads[row->load_count++] = entry;
    }
    if (s->slack < MOST_SLACK && row->load_count >= FEWEST_SHARED_LOADS) {
        s->needs_slack = true;
        return 0;
    }
    const uint8_t fixed = cegdraw_palette_for_shading(p, *colour, row->spacing);
    least = cegdraw_light_distance(colour, &p->levels[fixed]) + 1;
    entry = nearest_load(s, colour, &least);
    return entry != NO_ENTRY ? entry : fixed;
}

/* For the sample at `x`. It also becomes s->entry. */
static uint8_t take_entry(shader *s, int32_t x, bool at_edge) {
    const cegdraw_levels *colour = &s->colours[x];
    return s->entry =
               entry_for(s, colour, at_edge ? edge_tolerance_of(colour) : tolerance_of(colour));
}

/* ---- Ramps ---- */

/* Ends the ramp at its last sample, and starts the next one there. */
static void close_ramp(shader *s) {
    const int32_t length = s->last - s->start;
    if (length == 0) {
        return;
    }
    const uint8_t from = s->entry;
    const uint8_t to = take_entry(s, s->last, false);
    const int32_t half = (length + 1) / 2;
    set_bytes(s->words + s->start, from, (uint32_t)half);
    set_bytes(s->words + s->start + half, to, (uint32_t)(length - half) + 1);
    ramp_row *out = s->row->out;
    if (to != from && length >= SHORTEST_RAMP && out->ramp_count < MAX_RAMPS) {
        out->ramps[out->ramp_count++] = (ramp){(uint16_t)s->start, (uint16_t)s->last, from, to};
    }
    s->start = s->last;
}

/* Whether the ramp can go on to the sample at `x`, past its last one. */
static bool can_reach(shader *s, int32_t x) {
    const uint8_t *start = (const uint8_t *)&s->colours[s->start];
    const uint8_t *last = (const uint8_t *)&s->colours[s->last];
    const uint8_t *next = (const uint8_t *)&s->colours[x];
    const int32_t so_far = s->last - s->start;
    const int32_t length = x - s->start;
    for (uint32_t i = 0; i < CHANNELS; i++) {
        const int32_t rise = (last[i] - start[i]) * FINE;
        const int32_t tolerance = (FINE + last[i] * (FINE / 128)) * s->slack;
        const int32_t least = (rise - tolerance) / so_far;
        const int32_t most = (rise + tolerance) / so_far;
        s->least_slopes[i] = s->has_slopes ? greater(s->least_slopes[i], least) : least;
        s->most_slopes[i] = s->has_slopes ? lesser(s->most_slopes[i], most) : most;
        const int32_t slope = (next[i] - start[i]) * FINE / length;
        if (slope < s->least_slopes[i] || slope > s->most_slopes[i]) {
            return false;
        }
    }
    s->has_slopes = true;
    return s->slack == MOST_SLACK ||
           !cegdraw_ramp_shows_steps(&s->colours[s->start], &s->colours[x], length);
}

static void add_sample(shader *s, int32_t x) {
    const bool alone =
        s->slack == 1 && (x - s->last >= LONG_PART || s->last - s->start >= 2 * LONG_PART);
    if (s->last > s->start && (alone || light_is_dark(&s->colours[s->last]) || !can_reach(s, x))) {
        close_ramp(s);
    }
    if (s->last == s->start) {
        s->has_slopes = false;
    }
    s->last = x;
}

/* A run of mixes opens with two pixels of one colour, so a ramp that a blend follows ends so. */
static void close_before_blend(shader *s, int32_t first) {
    close_ramp(s);
    s->words[greater(s->last - 1, first)] = s->entry;
}

static bool is_edge_after(const shader *s, int32_t x, int32_t end) {
    return x + 1 < end && s->band->inks[x + 1] == INK_SAMPLE &&
           cegdraw_light_distance(&s->colours[x], &s->colours[x + 1]) > EDGE_STEP * EDGE_STEP;
}

/* Where one shaded shape ends in front of another, a pixel or three have a mix of their colours.
 * That is too short for a ramp, so they become blends. Returns false if there are none after
 * s->last. */
static bool shade_inner_edge(shader *s, int32_t first, int32_t end) {
    const int32_t before = s->last;
    int32_t after = before;
    while (after - before <= SHORTEST_RAMP && is_edge_after(s, after, end)) {
        after++;
    }
    if (after - before < 2 || after - before > SHORTEST_RAMP) {
        return false;
    }
    close_before_blend(s, first);
    const uint8_t under = s->entry;
    const uint8_t over = s->words[after] = take_entry(s, after, false);
    for (int32_t x = before + 1; x < after; x++) {
        int32_t share = 0;
        (void)cegdraw_light_fit(&s->colours[x], &s->palette->levels[under],
                                &s->palette->levels[over], &share);
        s->words[x] = under;
        *s->row->blends_end = (cegdraw_blend){(uint16_t)x, over, (uint8_t)share};
        s->row->blends_end += over != under;
    }
    s->start = s->last = after;
    return true;
}

/* A fine mesh has a sample in nearly every pixel. Those that differ little from the last are left
 * out, as long as that leaves no greater gap than the shortest ramp. */
static INNER_LOOP int32_t next_useful_sample(const shader *s, int32_t end) {
    const uint8_t *const inks = s->band->inks;
    const cegdraw_levels *const last = &s->colours[s->last];
    const int32_t far = s->last + SHORTEST_RAMP;
    if (far < end && inks[far] == INK_SAMPLE && !light_is_dark(last)) {
        int32_t x = far;
        while (x > s->last && (inks[x] != INK_SAMPLE ||
                               light_distance(last, &s->colours[x]) < EDGE_STEP * EDGE_STEP)) {
            x--;
        }
        if (x == s->last) {
            return far;
        }
    }
    return inks[s->last + 1] == INK_SAMPLE ? s->last + 1 : next_sample(inks, s->last + 1);
}

/* The pixels from `first` to before `end` all have shading, and are no blends. */
static void shade_stretch(shader *s, int32_t first, int32_t end) {
    if (end - first < SHORTEST_RAMP) {
        for (int32_t x = first; x < end; x++) {
            s->words[x] = s->band->inks[x] == INK_SAMPLE ? take_entry(s, x, true) : s->entry;
        }
        return;
    }
    s->start = s->last = first;
    s->words[first] = take_entry(s, first, false);
    while (s->last + 1 < end && !s->needs_slack) {
        const int32_t next = next_useful_sample(s, end);
        if (next > s->last + 1 || !shade_inner_edge(s, first, end)) {
            add_sample(s, next);
        }
    }
    close_before_blend(s, first);
}

/* ---- A row ---- */

/* The entry for the shaded side of the blend at `x`, which has `share` of the pixel. Another entry
 * than its neighbours' would break their run of mixes, so theirs is taken if it is near enough. */
static uint8_t entry_for_blend(shader *s, int32_t x, uint8_t other, int32_t share) {
    const cegdraw_levels *colour = &s->colours[x];
    const cegdraw_levels *levels = s->palette->levels;
    const bool after_blend = x > 0 && is_blend(s->band->covered[x - 1]);
    const bool may_go_on =
        s->entry != NO_ENTRY && (after_blend || (x > 0 && s->band->inks[x - 1] == INK_SAMPLE));
    const int32_t error = may_go_on ? light_distance(colour, &levels[s->entry]) : INT32_MAX;
    const int32_t contrast = light_distance(colour, &levels[other]);
    int32_t allowed = contrast * 512 / (share * share + 256); /* the less of it shows, the more */
    if (error >= allowed) {
        const int32_t tolerance = edge_tolerance_of(colour);
        allowed += tolerance * tolerance;
    }
    if (error < allowed) {
        return s->entry;
    }
    /* Right after a stretch, the only other choice is a jagged edge. */
    const int32_t lost = lesser(share, FULL_COVERAGE - share);
    if (may_go_on && !after_blend && (error >> 4) * share * share < (contrast >> 4) * lost * lost) {
        return s->entry;
    }
    int32_t next = x + 1;
    while (next - x < LOOK_AHEAD && next < s->band->target.clip.right &&
           is_blend(s->band->covered[next])) {
        next++;
    }
    const bool joins = s->band->inks[next] == INK_SAMPLE &&
                       cegdraw_light_distance(colour, &s->colours[next]) < allowed;
    return take_entry(s, joins ? next : x, !joins);
}

static void shade_blend(shader *s, int32_t x) {
    cegdraw_blend *blend = s->row->blends_end;
    uint8_t under = band_read(s->band, x, blend);
    if (under == INK_SAMPLE) {
        under = entry_for_blend(s, x, blend->entry, FULL_COVERAGE - blend->coverage);
    } else if (blend->entry == INK_SAMPLE) {
        blend->entry = entry_for_blend(s, x, under, blend->coverage);
    }
    s->words[x] = under;
    s->row->blends_end += blend->entry != under;
}

/* The pixels from `x` to before `end` have one ink each. */
static void shade_filled(shader *s, int32_t x, int32_t end) {
    const uint8_t *const inks = s->band->inks;
    while (x < end) {
        if (inks[x] < INK_SAMPLE) {
            x = (int32_t)(skip_equal(inks + x, inks[x], (uint32_t)(end - x)) - inks);
            continue;
        }
        const int32_t first = x;
        do {
            x = inks[x + 1] == INK_BETWEEN ? next_sample(inks, x + 1) : x + 1;
        } while (x < end && inks[x] == INK_SAMPLE);
        if (s->row->out->method == CEGDAC_METHOD_BASIC_8) {
            s->entry = cegdraw_shade_by_pairs(s->row, first, x);
        } else {
            shade_stretch(s, first, x);
        }
    }
}

static void shade_range(shader *s, int32_t x, int32_t right) {
    const uint8_t *const covered = s->band->covered;
    while (x < right && !s->needs_slack) {
        if (is_blend(covered[x])) {
            shade_blend(s, x++);
            continue;
        }
        const int32_t end = (int32_t)(skip_equal(covered + x, covered[x], TO_THE_END) - covered);
        if (covered[x] != 0) {
            shade_filled(s, x, lesser(end, right));
        }
        x = end;
    }
}

void cegdraw_shade_row(shaded_row *row, uint32_t load_limit) {
    canvas_state *c = row->canvas;
    shader s;
    s.row = row;
    s.band = &c->band;
    s.palette = &c->palette;
    s.colours = band_colours(s.band);
    s.words = row->out->words;
    s.load_limit = load_limit;
    /* What the zoom leaves out needs no loads. */
    int32_t left = greater(c->zoom.left - ZOOM_MARGIN, 0);
    int32_t right = lesser(c->zoom.left + c->width / c->zoom.factor + ZOOM_MARGIN, c->width);
    while (s.band->inks[left] == INK_BETWEEN) {
        left--;
    }
    right = next_sample(s.band->inks, right - 1) + 1;
    if (right - left < c->width) {
        memset(s.words, 0, (size_t)c->width);
    }
    memcpy(s.words + left, s.band->inks + left, (size_t)(right - left));
    s.needs_slack = true;
    for (s.slack = 1; s.needs_slack; s.slack++) {
        s.needs_slack = false;
        s.entry = NO_ENTRY;
        row->blends_end = c->blends;
        row->load_count = 0;
        row->out->ramp_count = 0;
        row->chip = BASIC_ROW_START;
        shade_range(&s, left, right);
    }
    if (c->method == CEGDAC_METHOD_BASIC_8) {
        cegdraw_write_basic_blends(row);
    }
}
