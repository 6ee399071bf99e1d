/* In the Advanced modes, most blends can be written as runs of mixes straight from the band. Two
 * equal plain pixels must come before them, which become the two colours of the run:
 *
 *      covered    0    0   60  255  190    0    0    0
 *      words      0  ink  mix  mix  mix    0    0    0
 *
 * Any other blends are listed for the encoders in mixing/.
 */
#include "plain_row.h"

#include "rows.h"

typedef struct {
    uint8_t *words;
    const uint8_t *covered;
    const uint16_t *marks;
    const uint8_t *mixes; /* for each coverage by a run's new colour, the word */
    int32_t width;
    int32_t right;
    int32_t done; /* the words before it are final */
} mixer;

void cegdraw_prepare_plain_rows(canvas_state *c) {
    if (c->table.mixes[0] != 0) {
        return;
    }
    const uint32_t last_step = cegdac_step_count(c->method) - 1;
    for (uint32_t coverage = 0; coverage <= FULL_COVERAGE; coverage++) {
        const uint32_t step = nearest_step(coverage, last_step);
        c->table.mixes[coverage] = c->method == CEGDAC_METHOD_BASIC_8
                                       ? cegdac_basic_word(CEGDAC_BASIC_FIRST_B, step)
                                       : cegdac_mix_word(c->method, last_step - step);
    }
}

/* Writes the mixes of adjacent pixels that have only that ink and the background, as far as the
 * inside of a shape. `flip` is 0 if the ink is the run's new colour, or else FULL_COVERAGE. Returns
 * the pixel after them. */
static INNER_LOOP int32_t write_blends(const mixer *m, int32_t x, uint8_t ink, uint8_t flip) {
    uint8_t *const words = m->words;
    const uint8_t *const covered = m->covered;
    const uint16_t *const marks = m->marks;
    const uint8_t *const mixes = m->mixes;
    for (;;) {
        uint8_t coverage = covered[x];
        while (USUALLY(coverage != FULL_COVERAGE && marks[x] < MARK_TWO_INKS)) {
            words[x] = mixes[coverage ^ flip];
            if (words[++x] != ink) {
                return x;
            }
            coverage = covered[x];
        }
        if (coverage != FULL_COVERAGE || (covered[x + 1] & covered[x + 2]) == FULL_COVERAGE) {
            return x;
        }
        words[x] = mixes[FULL_COVERAGE ^ flip];
        if (words[++x] != ink) {
            return x;
        }
    }
}

/* Ends the run from `first` to before `x`, if that is easy: four plain pixels of its own follow. */
static INNER_LOOP bool end_run(mixer *m, int32_t first, int32_t x, uint8_t ink, uint8_t flip) {
    const uint32_t next = *(const four_bytes *)(const void *)(m->covered + x);
    if (next != 0 && (next != UINT32_MAX || m->words[x] != ink)) {
        return false;
    }
    if (!USUALLY(x > first + 1)) {
        if (x == first || x == m->width) {
            return false;
        }
        m->words[x++] = m->mixes[(uint8_t)next ^ flip];
    }
    m->words[first - 1] = flip ? 0 : ink;
    m->done = x;
    return true;
}

/* Goes on with a run of one ink and the background, whose mixes from `first` to before `x` are
 * written. Returns whether it could be finished; if not, those words are put back. */
FAST static NOT_INLINE bool finish_run(mixer *m, int32_t first, int32_t x, uint8_t ink) {
    uint8_t *const words = m->words;
    const uint8_t *const covered = m->covered;
    const uint8_t flip = words[first - 1] == 0 ? 0 : FULL_COVERAGE;
    while (!is_blend(covered[x])) {
        /* The run takes in plain pixels if another blend is near, or for its second mix. */
        const int32_t gap = is_blend(covered[x + 1]) ? 1 : is_blend(covered[x + 2]) ? 2 : 0;
        int32_t left = gap != 0 ? gap : x == first + 1;
        for (; left > 0 && (words[x] == 0 || words[x] == ink) && x < m->width; left--, x++) {
            words[x] = m->mixes[covered[x] ^ flip];
        }
        if (left == 0 && gap == 0) {
            words[first - 1] ^= ink;
            m->done = x;
            return true;
        }
        if (left != 0 || words[x] != ink) {
            break;
        }
        x = write_blends(m, x, ink, flip);
        if (end_run(m, first, x, ink, flip)) {
            return true;
        }
    }
    while (--x >= first) {
        words[x] = covered[x] != 0 ? ink : 0;
    }
    return false;
}

/* Writes the runs from `x` on that begin on the background, as those of lines do. Returns the first
 * pixel that is not empty, and not in such a run. */
static NOT_INLINE int32_t write_runs_on_background(mixer *m, int32_t x) {
    for (;;) {
        const int32_t first = (int32_t)(skip_equal(m->covered + x, 0, TO_THE_END) - m->covered);
        const uint8_t ink = m->words[first];
        if (first - 2 < x || ink == 0 || m->covered[first] == FULL_COVERAGE || first >= m->right) {
            return first;
        }
        x = write_blends(m, first, ink, 0);
        if (!end_run(m, first, x, ink, 0) && (x == first || !finish_run(m, first, x, ink))) {
            return first;
        }
        x = m->done;
    }
}

/* The same for one edge between two fills, if no other blend is near. */
static INNER_LOOP bool write_edge(mixer *m, int32_t first) {
    uint8_t *const words = m->words;
    const uint8_t *const covered = m->covered;
    const uint8_t behind = words[first];
    const uint8_t in_front = (uint8_t)m->marks[first];
    const uint8_t old = words[first - 1];
    int32_t end = first;
    while (covered[end] == SHARED && words[end] == behind && m->marks[end] >= MARK_TWO_INKS &&
           (uint8_t)m->marks[end] == in_front) {
        end++;
    }
    const bool single = end == first + 1;
    if ((old != behind && old != in_front) || is_blend(covered[end]) ||
        is_blend(covered[end + 1]) || is_blend(covered[end + 2]) ||
        (single && (end == m->width || (words[end] != behind && words[end] != in_front)))) {
        return false;
    }
    const uint8_t flip = old == behind ? 0 : FULL_COVERAGE;
    words[first - 1] = behind ^ in_front ^ old;
    m->done = end + single;
    if (single) {
        words[end] = m->mixes[words[end] == old ? 0 : FULL_COVERAGE];
    }
    while (--end >= first) {
        words[end] = m->mixes[coverage_in_front(m->marks[end]) ^ flip];
    }
    return true;
}

/* Tries to write a run that begins with the blend at `first`, after the inside of a shape. */
static INNER_LOOP bool write_run(mixer *m, int32_t first) {
    const uint8_t *const word = m->words + first;
    if (first - 2 < m->done || word[-2] != word[-1]) {
        return false;
    }
    if (m->marks[first] >= MARK_TWO_INKS) {
        return write_edge(m, first);
    }
    const uint8_t ink = *word;
    if (ink == 0 || word[-1] != ink) {
        return false;
    }
    const int32_t x = write_blends(m, first, ink, FULL_COVERAGE);
    return end_run(m, first, x, ink, FULL_COVERAGE) || finish_run(m, first, x, ink);
}

/* Lists the blends from `x` on that are at most `gap` apart. Returns the pixel after them. */
static NOT_INLINE int32_t list_cluster(band *b, int32_t x, int32_t right, int32_t gap,
                                       cegdraw_blend **list_end) {
    cegdraw_blend *blend = *list_end;
    for (int32_t end = x + 1; x < end; x++) {
        if (is_blend(b->covered[x])) {
            b->inks[x] = band_read(b, x, blend);
            blend += blend->entry != b->inks[x];
            end = lesser(x + gap + 1, right);
        }
    }
    *list_end = blend;
    return x;
}

/* In Basic-8, while A holds the background, a blend with it is one word that loads its ink into B.
 * Writes such adjacent blends, and returns the pixel after them. */
FAST static NOT_INLINE int32_t write_basic_blends(const band *b, const uint8_t *mixes, int32_t x) {
    uint8_t *const words = b->inks;
    const uint8_t *const covered = b->covered;
    const uint16_t *const marks = b->marks;
    for (; words[x] != 0 && covered[x] != FULL_COVERAGE && marks[x] < MARK_TWO_INKS; x++) {
        words[x] |= mixes[covered[x]];
    }
    return x;
}

static NOT_INLINE void encode_basic_row(canvas_state *c, int32_t x, int32_t right) {
    band *b = &c->band;
    basic_chip chip = BASIC_ROW_START;
    while ((x = band_next_blend(b, x)) < right) {
        if (x > chip.done ? b->inks[x - 1] == 0 : chip.a == 0) {
            const int32_t end = write_basic_blends(b, c->table.mixes, x);
            if (end > x) {
                chip = (basic_chip){0, b->inks[end - 1] % CEGDAC_BASIC_FIRST_B, end};
                x = end;
                continue;
            }
        }
        row_job job;
        cegdraw_blend *end = c->blends;
        x = list_cluster(b, x, right, 1, &end);
        cegdraw_make_job(c, b->inks, end, &job);
        cegdraw_encode_basic(&job, &chip);
    }
}

FAST void cegdraw_encode_plain_row(canvas_state *c, int32_t left, int32_t right) {
    band *b = &c->band;
    if (c->method == CEGDAC_METHOD_BASIC_8) {
        encode_basic_row(c, left, right);
        return;
    }
    mixer m = {b->inks, b->covered, b->marks, c->table.mixes, c->width, right, left};
    for (int32_t x = left; x < right;) {
        if (m.covered[x] == 0) {
            x = write_runs_on_background(&m, x);
        } else if (m.covered[x] == FULL_COVERAGE) {
            x = (int32_t)(skip_equal(m.covered + x, FULL_COVERAGE, TO_THE_END) - m.covered);
        } else if (write_run(&m, x)) {
            x = m.done;
        } else {
            row_job job;
            cegdraw_blend *end = c->blends;
            x = list_cluster(b, x, right, CLUSTER_GAP, &end);
            cegdraw_make_job(c, b->inks, end, &job);
            m.done = cegdraw_encode_advanced(&job, m.done);
        }
    }
}
