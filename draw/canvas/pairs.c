#include "pairs.h"

#include "rows.h"

enum {
    PAIR_STEP = 20, /* the most pixels for which one pair is chosen */
    MEMOS = 128
};

/* The search for a pair is slow, and the row below has nearly the same colours. So its results are
 * kept in a hash table, in the memory that Basic-8 does not need for ramps. */
typedef struct {
    uint8_t pair;  /* two entries of four bits */
    uint8_t key;   /* the rest of the hash */
    uint8_t error; /* in levels, plus 1: a colour that is further from the pair needs a search */
} memo;
_Static_assert(sizeof(memo) * MEMOS <= sizeof(ramp) * 2 * MAX_RAMPS, "the table must fit");

void cegdraw_forget_pairs(const canvas_state *c) {
    memset(c->rows[0].ramps, 0, sizeof(memo) * MEMOS);
}

static NOT_INLINE void search_pair(const shaded_row *row, const cegdraw_levels *colour, memo *m) {
    palette *p = &row->canvas->palette;
    if (!p->full) {
        (void)cegdraw_palette_for_shading(p, *colour, row->spacing);
    }
    uint8_t pair[2];
    const uint32_t error = cegdraw_sqrt((uint32_t)cegdraw_palette_pair(p, colour, pair));
    const int32_t allowed = (int32_t)(error + error / 8) + 1 + light_peak(colour) / 24;
    m->pair = (uint8_t)(pair[0] << 4 | pair[1]);
    m->error = (uint8_t)lesser(allowed, UINT8_MAX);
}

/* Sets the ramp's two entries for a colour, and returns the share of `over` in that colour. */
static INNER_LOOP int32_t choose_pair(const shaded_row *row, const cegdraw_levels *colour,
                                      basic_ramp *r) {
    const cegdraw_levels *levels = row->canvas->palette.levels;
    const uint32_t cell =
        (uint32_t)(colour->red >> 4 << 8 | colour->green >> 4 << 4 | colour->blue >> 4);
    const uint32_t hash = cell * 0x9E3779B1U >> 17;
    memo *m = (memo *)(void *)row->canvas->rows[0].ramps + (hash >> 8);
    for (bool search = m->key != (uint8_t)hash;; search = true) {
        if (search) {
            m->key = (uint8_t)hash;
            search_pair(row, colour, m);
        }
        r->under = m->pair >> 4;
        r->over = m->pair & 15;
        int32_t share;
        const int32_t error =
            cegdraw_light_fit(colour, &levels[r->under], &levels[r->over], &share);
        if (search || error < m->error * m->error) {
            return share;
        }
    }
}

/* How much the share of `over` grows from one colour to another. */
static NOT_INLINE int32_t growth_of_share(const cegdraw_levels *from, const cegdraw_levels *to,
                                          const cegdraw_levels *under, const cegdraw_levels *over) {
    const int32_t along = (to->red - from->red) * (over->red - under->red) +
                          (to->green - from->green) * (over->green - under->green) +
                          (to->blue - from->blue) * (over->blue - under->blue);
    return along * FULL_COVERAGE / (cegdraw_light_distance(under, over) + 1);
}

/* Shades `length` pixels from r->x, whose colour goes evenly from `from` towards `to`. */
static NOT_INLINE void shade_evenly(shaded_row *row, const row_job *job, basic_ramp *r,
                                    int32_t length, const cegdraw_levels *from,
                                    const cegdraw_levels *to) {
    int32_t pair = -1;
    int32_t growth = 0;
    for (int32_t done = 0; done < length; done += r->count, r->x += r->count) {
        r->count = lesser(length - done, PAIR_STEP);
        cegdraw_levels middle;
        cegdraw_light_mix(&middle, from, to, (done + r->count / 2) * FULL_COVERAGE / length);
        const int32_t share = choose_pair(row, &middle, r);
        if (pair != (r->under << 4 | r->over)) {
            pair = r->under << 4 | r->over;
            growth = growth_of_share(from, to, &job->palette[r->under], &job->palette[r->over]);
        }
        const int32_t half = growth * (r->count / 2) / length;
        r->shares[0] = clamp(share - half, 0, FULL_COVERAGE);
        r->shares[1] = clamp(share + half, 0, FULL_COVERAGE);
        cegdraw_encode_basic_ramp(job, &row->chip, r);
    }
}

static void write_blends(shaded_row *row, row_job *job) {
    cegdraw_make_job(row->canvas, row->out->words, row->blends_end, job);
    cegdraw_encode_basic(job, &row->chip);
    row->blends_end = row->canvas->blends;
}

void cegdraw_write_basic_blends(shaded_row *row) {
    row_job job;
    write_blends(row, &job);
}

uint8_t cegdraw_shade_by_pairs(shaded_row *row, int32_t x, int32_t end) {
    const band *b = &row->canvas->band;
    const cegdraw_levels *colours = band_colours(b);
    row_job job;
    write_blends(row, &job);
    basic_ramp r = {.x = x};
    while (r.x < end) {
        /* Samples that lie close together and have much the same colour share a part. */
        int32_t next = r.x + 1 < end ? next_sample(b->inks, r.x + 1) : r.x;
        while (next + 1 < end && next - r.x < PAIR_STEP / 4 && b->inks[next + 1] == INK_SAMPLE &&
               cegdraw_light_distance(&colours[r.x], &colours[next + 1]) < 64) {
            next++;
        }
        /* The stretch's last pixel goes with the part before it, if that is long. */
        const bool to_the_end = next + 1 == end && (next == r.x || next - r.x >= PAIR_STEP / 4);
        shade_evenly(row, &job, &r, next - r.x + to_the_end, &colours[r.x], &colours[next]);
    }
    return r.shares[1] > FULL_COVERAGE / 2 ? r.over : r.under;
}
