/* A row of an area in the colour F, on the ground g. Its left edge is ink over g. Its right edge
 * comes after F has been loaded, so there the ink is g:
 *
 *     coverage   0         2/7          1         1         5/7          0
 *     word       plain g   ink F, 2/7   plain F   plain F   ink g, 2/7   plain g
 *
 * If an older stroke goes on to the right, nothing loads g again, and that is mended at the end.
 */
#include "areas.h"

static word_pointer word_of(surface *s, uint32_t number) {
    return pixels_at(&s->pixels, pixels_reach(&s->pixels, number));
}

void cegdraw_area_end(surface *s) {
    if (s->row.lost != NO_GROUND) {
        cegdraw_restore_ground(&s->pixels, word_of(s, s->row.next), s->row.lost);
    }
    s->row = (row_state){UINT32_MAX, NO_GROUND, NO_GROUND};
}

static void put_ground(surface *s, uint32_t row, int32_t x, int32_t end, uint32_t colour) {
    const uint32_t first = row + (uint32_t)x;
    const uint32_t next = row + (uint32_t)end;
    uint32_t lost = NO_GROUND;
    if (s->row.next == first && end == x + 1 && *word_of(s, first) & INK) {
        lost = s->row.lost;
    } else if (s->row.lost != NO_GROUND) {
        cegdraw_area_end(s);
    }
    if (end < s->pixels.source.width) {
        word_pointer after = word_of(s, next);
        if (!(*after & INK)) {
            lost = NO_GROUND;
            *after &= COLOUR_BITS; /* any ink that it mixed in from its left is gone */
        } else if (lost == NO_GROUND) {
            lost = cegdraw_ground_before(&s->pixels, after);
        }
    }
    cegdraw_pixels_fill(&s->pixels, first, colour, next - first);
    const bool mend = lost != colour && end < s->pixels.source.width;
    s->row = (row_state){next, colour, mend ? lost : NO_GROUND};
    s->has_grounds |= colour != 0;
}

void cegdraw_area_erase(surface *s, uint32_t row, int32_t x, int32_t end) {
    if (x < end) {
        put_ground(s, row, x, end, 0);
    }
}

/* Two fills of one colour are taken to lie side by side, so that they leave no seam. The pieces of
 * a stroke overlap. */
static uint32_t combined(uint32_t step, uint32_t old_step, bool is_fill) {
    return (uint32_t)(is_fill ? lesser((int32_t)(step + old_step), LAST_STEP)
                              : greater((int32_t)step, (int32_t)old_step));
}

/* A holds the area's own colour, so the word's ink is what the area leaves uncovered. */
static uint32_t right_edge(row_state *row, uint32_t old, uint32_t step, bool is_fill) {
    const uint32_t old_step = old >> STEP_SHIFT;
    uint32_t rest = old & COLOUR_BITS;
    if (!(old & INK)) {
        row->lost = rest == row->ground ? NO_GROUND : rest;
    } else if (row->lost == NO_GROUND) {
        step = combined(step, LAST_STEP - old_step, is_fill); /* it is a right edge already */
    } else if (rest == row->ground) {
        step = combined(step, old_step, is_fill);
        rest = row->lost;
    } else if (2 * old_step < LAST_STEP - step) {
        rest = row->lost;
    }
    return rest == row->ground ? rest : (LAST_STEP - step) << STEP_SHIFT | INK | rest;
}

static void put_edge(surface *s, uint32_t number, uint32_t step, bool is_fill) {
    word_pointer at = word_of(s, number);
    const uint32_t old = *at;
    if (s->row.ground == NO_GROUND) {
        s->row.ground = cegdraw_ground_before(&s->pixels, at);
    }
    if (s->row.ground == (s->ink & COLOUR_BITS)) {
        *at = (uint8_t)right_edge(&s->row, old, step, is_fill);
    } else {
        if ((old & ENTRY_BITS) == s->ink) {
            step = combined(step, old >> STEP_SHIFT, is_fill);
        }
        s->row.ground = cegdraw_put_ink(&s->pixels, at, step << STEP_SHIFT | s->ink, s->row.ground);
    }
    s->row.next = number + 1;
}

/* Whether a run along a level edge makes up just what a fill of another colour left uncovered. */
static bool meets_level_edge(surface *s, uint32_t number, uint32_t step) {
    const uint32_t old = *word_of(s, number);
    const uint32_t sum = step + (old >> STEP_SHIFT);
    return old & INK && old & COLOUR_BITS && (old & ENTRY_BITS) != s->ink && sum >= LAST_STEP - 1 &&
           sum <= LAST_STEP + 1 && *word_of(s, number + 1) == old;
}

static void put_run(surface *s, int32_t x, int32_t end, uint32_t step, bool is_fill) {
    const uint32_t row = (uint32_t)(s->context.target.y * s->pixels.source.pitch);
    const uint32_t colour = s->ink & COLOUR_BITS;
    if (step == 0) {
        return;
    }
    if (s->row.next != row + (uint32_t)x || x == 0) {
        cegdraw_area_end(s);
    }
    if (step == LAST_STEP || s->erasing) {
        put_ground(s, row, x, end, colour);
        return;
    }
    if (is_fill && end - x > 2 && s->row.ground != colour &&
        meets_level_edge(s, row + (uint32_t)x + 1, step)) {
        /* One pixel is given up to load A, and the rest can then mix the two colours. */
        put_ground(s, row, x, x + 1, colour);
        x++;
    }
    for (; x < end; x++) {
        put_edge(s, row + (uint32_t)x, step, is_fill);
    }
    if (end == s->pixels.source.width) {
        s->row.lost = NO_GROUND;
    }
}

void cegdraw_area_run(target *t, int32_t x, int32_t end, uint32_t coverage, uint32_t samples) {
    (void)samples;
    put_run(surface_of(t), x, end, step_of(coverage), true);
}

/* ---- Wide strokes, whose pixels are gathered into runs ---- */

typedef struct {
    surface *surface;
    int32_t x;
    int32_t end;
    uint32_t step;
} run;

static NOT_INLINE void end_run(run *r) {
    put_run(r->surface, r->x, r->end, r->step, false);
    r->step = 0;
}

static INNER_LOOP void begin_row(void *user, int32_t y) {
    run *r = user;
    end_run(r);
    r->surface->context.target.y = y;
}

static INNER_LOOP void put_pixel(void *user, int32_t x, uint8_t coverage) {
    run *r = user;
    const uint32_t step = step_of(coverage);
    if (step != r->step || x != r->end) {
        end_run(r);
        r->x = x;
        r->step = step;
    }
    r->end = x + 1;
}

void cegdraw_area_piece(const stroke *st, const cegdraw_point *from, const cegdraw_point *to) {
    piece p;
    run r = {surface_of(st->target), 0, 0, 0};
    if (cegdraw_prepare_piece(st, from, to, &p)) {
        piece_rows(&p, &r, begin_row, put_pixel);
        end_run(&r);
        cegdraw_area_end(r.surface);
    }
}
