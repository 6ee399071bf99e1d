/* A beam search along the line. By the rules of docs/reference/chip-behaviour.md, a line is made
 * of:
 *
 *   plain   C       shows itself (rule 1)
 *   run     C M M.. after a plain B: shows B again, and then any mixes of the two (rules 3 and 7)
 *   turn    C M M.. after a run: a new A with the same B. Its first two pixels are alike (4 and 7).
 *   thin    C M     between two plain colours: mixes C with the one before, and then, in the
 *                   opposite share, with the one after (rules 2 and 5)
 *
 * A line begins with a plain pixel and ends with one or in a run, so it looks the same within
 * any border of colours.
 *
 * With error diffusion, each path carries the error of its own last pixel on to the next.
 */
#include "photo_encoder/advanced.h"

#include "photo_encoder/shortlist.h"

#include <stdlib.h>
#include <string.h>

enum {
    PLAINS = 3,       /* colours tried for each pixel */
    RUNS = 12,        /* paths kept that end in a run */
    OPENING = 3,      /* pixels before a run or a turn can end */
    SOURCES = 2,      /* B entries from which runs, and likewise turns, may start at each pixel */
    PARTNERS = 5,     /* A entries tried with each of those */
    THIN_COLOURS = 2, /* colours tried for a thin line */
    PIECES_A_PIXEL = PLAINS + 1 + 2 * SOURCES * PARTNERS,
    SLACK_PIXELS = 4, /* the slack is the error of this many recent pixels, plus LEAST_SLACK */
    LEAST_SLACK = 10
};

typedef enum { PIECE_PLAIN, PIECE_RUN, PIECE_TURN, PIECE_THIN } piece_kind;

/* A piece of a line. It covers the pixels from `x` to the start of the next piece. */
typedef struct {
    uint32_t before; /* the previous piece; 0 for none */
    uint16_t x;
    uint8_t kind;
    uint8_t a;
    uint8_t b;
    uint8_t step;        /* of a turn's or a thin line's first mix */
    fine_rgb left_error; /* of the pixel before it */
} piece;

/* One way to encode the line up to some pixel. */
typedef struct {
    uint32_t cost; /* of all pixels so far */
    uint32_t piece;
    uint8_t a;
    uint8_t b;
    fine_rgb error; /* of its last pixel */
} path;

/* The paths that can end at one pixel, each list with the cheapest first. */
typedef struct {
    path plains[PLAINS];
    path runs[RUNS];
    uint32_t plain_count;
    uint32_t run_count;
    uint32_t best;
} column;

struct advanced_search {
    shortlister lists;
    line_job *line;
    column columns[OPENING + 1];
    uint32_t slack; /* a path that costs this much more than the best is given up */
    uint32_t piece_count;
    piece pieces[];
};

advanced_search *advanced_create(uint32_t width) {
    return malloc(sizeof(advanced_search) + ((size_t)width * PIECES_A_PIXEL + 1) * sizeof(piece));
}

static column *column_at(advanced_search *s, uint32_t x) {
    return &s->columns[x % (OPENING + 1)];
}

static uint32_t add_piece(advanced_search *s, piece added) {
    s->pieces[s->piece_count] = added;
    return s->piece_count++;
}

static void insert(path *list, uint32_t at, path added) {
    for (; at > 0 && list[at - 1].cost > added.cost; at--) {
        list[at] = list[at - 1];
    }
    list[at] = added;
}

/* ---- Adding pixels to a path ---- */

static inline void add_pixel(const line_job *line, path *p, uint32_t x, rgb shown) {
    const fine_rgb target = line_target(line, x, p->error);
    p->cost += rgb_squared_distance(shown, fine_rounded(target)) * line->repeats[x];
    p->error = diffusion_error(target, shown);
}

static inline void add_plain(const line_job *line, path *p, uint32_t x, uint32_t entry) {
    add_pixel(line, p, x, plain_codes(line->colours[entry]));
}

/* Adds the best mix of the path's A and B, and returns its step. */
static inline uint32_t add_mix(const line_job *line, path *p, uint32_t x) {
    const fine_rgb target = line_target(line, x, p->error);
    const line_blend blend =
        best_blend(line, line->colours[p->a], line->colours[p->b], fine_rounded(target));
    p->cost += blend.error * line->repeats[x];
    p->error = diffusion_error(target, blend.shown);
    return blend.step;
}

/* Adds pixel `x` and the next, which share one mix, and returns its step. The first has the path's
 * A and B, and the second has `next_a` and `next_b`. */
static inline uint32_t add_pair(const line_job *line, path *p, uint32_t x, uint32_t next_a,
                                uint32_t next_b) {
    const rgb *colours = line->colours;
    float along = 0;
    float length = 0;
    project(line, colours[p->a], colours[p->b], fine_rounded(line_target(line, x, p->error)),
            &along, &length);
    project(line, colours[next_a], colours[next_b], line->wanted[x + 1], &along, &length);
    const uint32_t step = step_below(line, along, length);
    path tried[] = {*p, *p};
    for (uint32_t i = 0; i < 2; i++) {
        const uint32_t mix = line->mode->mix[step + i];
        add_pixel(line, &tried[i], x, mix_codes(colours[p->a], colours[p->b], mix));
        add_pixel(line, &tried[i], x + 1, mix_codes(colours[next_a], colours[next_b], mix));
    }
    const bool above = tried[1].cost < tried[0].cost;
    *p = tried[above];
    return step + above;
}

/* A piece that begins at `x`, after the path `from`. */
static piece piece_after(const path *from, uint32_t x, piece_kind kind, const path *with,
                         uint32_t step) {
    return (piece){from->piece, (uint16_t)x,   (uint8_t)kind, with->a,
                   with->b,     (uint8_t)step, from->error};
}

static bool is_hopeless(const advanced_search *s, const column *now, uint32_t cost) {
    return cost > now->best + s->slack;
}

/* ---- Runs and turns ---- */

static void extend_runs(advanced_search *s, const column *last, column *now, uint32_t x) {
    for (uint32_t i = 0; i < last->run_count && !is_hopeless(s, last, last->runs[i].cost); i++) {
        path run = last->runs[i];
        add_mix(s->line, &run, x);
        insert(now->runs, now->run_count++, run);
        now->best = run.cost < now->best ? run.cost : now->best;
    }
}

/* Keeps a new run unless a cheaper one has the same A and B, or the list is full of cheaper ones.
 */
static void offer_run(advanced_search *s, column *now, path run, piece opened) {
    if (is_hopeless(s, now, run.cost)) {
        return;
    }
    uint32_t at = 0;
    while (at < now->run_count && (now->runs[at].a != run.a || now->runs[at].b != run.b)) {
        at++;
    }
    at -= at == RUNS;
    if (at == now->run_count || run.cost < now->runs[at].cost) {
        now->run_count += at == now->run_count;
        run.piece = add_piece(s, opened);
        insert(now->runs, at, run);
        now->best = run.cost < now->best ? run.cost : now->best;
    }
}

/* Starts new runs whose first three pixels end at `x`. */
static void open_runs(advanced_search *s, const column *from, column *now, uint32_t x) {
    const line_job *line = s->line;
    uint32_t opened = 0;
    for (uint32_t i = 0; i < from->plain_count && opened < SOURCES; i++) {
        const path *plain = &from->plains[i];
        path repeated = *plain;
        add_plain(line, &repeated, x - 2, plain->a);
        if (is_hopeless(s, now, repeated.cost)) {
            continue;
        }
        opened++;
        const shortlist list = shortlist_partners(&s->lists, plain->a, x - 1, PARTNERS);
        for (uint32_t n = 0; n < list.count; n++) {
            path run = repeated;
            run.a = list.entries[n];
            add_mix(line, &run, x - 1);
            if (!is_hopeless(s, now, run.cost)) {
                add_mix(line, &run, x);
                offer_run(s, now, run, piece_after(plain, x - 2, PIECE_RUN, &run, 0));
            }
        }
    }
}

static void open_turns(advanced_search *s, const column *from, column *now, uint32_t x) {
    const line_job *line = s->line;
    /* The first two pixels of a turn show the same colour. */
    const uint32_t unavoidable = rgb_squared_distance(line->wanted[x - 2], line->wanted[x - 1]) / 2;
    uint8_t tried[SOURCES];
    uint32_t opened = 0;
    for (uint32_t i = 0; i < from->run_count && opened < SOURCES; i++) {
        const path *run = &from->runs[i];
        if (is_hopeless(s, now, run->cost + unavoidable)) {
            return;
        }
        if (opened > 0 && memchr(tried, run->b, opened)) {
            continue;
        }
        tried[opened++] = run->b;
        const shortlist list = shortlist_partners(&s->lists, run->b, x - 1, PARTNERS);
        for (uint32_t n = 0; n < list.count; n++) {
            path turn = *run;
            turn.a = list.entries[n];
            const uint32_t step = add_pair(line, &turn, x - 2, turn.a, turn.b);
            if (!is_hopeless(s, now, turn.cost)) {
                add_mix(line, &turn, x);
                offer_run(s, now, turn, piece_after(run, x - 2, PIECE_TURN, &turn, step));
            }
        }
    }
}

/* ---- Plain pixels and thin lines ---- */

/* The data sheet allows a load only after two pixels of one kind. */
static void add_plains(advanced_search *s, const column *last, column *now, uint32_t x) {
    const line_job *line = s->line;
    const bool after_run =
        line->repeats[x] == 1 && last->run_count > 0 && last->runs[0].cost < last->plains[0].cost;
    const path *from = after_run ? last->runs : last->plains;
    const shortlist list =
        shortlist_plain(&s->lists, fine_rounded(line_target(line, x, from->error)), PLAINS);
    for (uint32_t n = 0; n < list.count; n++) {
        path plain = *from;
        plain.a = plain.b = list.entries[n];
        add_plain(line, &plain, x, plain.a);
        plain.piece = add_piece(s, piece_after(from, x, PIECE_PLAIN, &plain, 0));
        insert(now->plains, now->plain_count++, plain);
    }
    now->best = now->plains[0].cost;
}

/* Puts a thin line before the best plain pixel at `x`, if that makes its path cheaper. */
static void try_thin_line(advanced_search *s, const path *from, column *now, uint32_t x) {
    const line_job *line = s->line;
    path *to = &now->plains[0];
    if (from->cost + plain_error(line->colours[to->a], line->wanted[x]) >= to->cost) {
        return;
    }
    const shortlist list = shortlist_thin(&s->lists, from->a, to->a, x - 2, THIN_COLOURS);
    piece best = {0};
    for (uint32_t n = 0; n < list.count; n++) {
        path thin = *from;
        thin.a = list.entries[n];
        const uint32_t step = add_pair(line, &thin, x - 2, to->a, thin.a);
        add_plain(line, &thin, x, to->a);
        if (thin.cost < to->cost) {
            to->cost = thin.cost;
            to->error = thin.error;
            best = piece_after(from, x - 2, PIECE_THIN, &thin, step);
        }
    }
    if (best.kind == PIECE_THIN) {
        s->pieces[to->piece].before = add_piece(s, best);
        now->best = to->cost < now->best ? to->cost : now->best;
    }
}

/* ---- The line ---- */

static void advance(advanced_search *s, uint32_t x) {
    const line_job *line = s->line;
    const column *last = column_at(s, x + OPENING);
    const column *from = column_at(s, x + 1);
    column *now = column_at(s, x);
    now->plain_count = now->run_count = 0;
    add_plains(s, last, now, x);
    /* No source says that a load repeats a mix, so the sure rules avoid that. */
    if (line->repeats[x] == 1 || !line->sure) {
        extend_runs(s, last, now, x);
    }
    if (x >= OPENING && line->repeats[x] + line->repeats[x - 1] + line->repeats[x - 2] == OPENING) {
        if (!line->sure) {
            try_thin_line(s, from->plains, now, x);
        }
        open_runs(s, from, now, x);
        if (!line->sure) {
            open_turns(s, from, now, x);
        }
    }
    const uint32_t step = now->best > last->best ? (now->best - last->best) / line->repeats[x] : 0;
    s->slack = (7 * s->slack + SLACK_PIXELS * step + 8 * LEAST_SLACK) / 8;
}

/* The steps of a run are not stored, so this finds them again as the search did. */
static void write_piece(line_job *line, const piece *p, uint32_t end) {
    line_pixel *out = line->result;
    const uint8_t own_mix = line->mode->mix[p->step];
    const uint8_t first_mix = p->kind == PIECE_PLAIN ? 0
                              : p->kind == PIECE_RUN ? CEGDAC_FULL_MIX
                                                     : own_mix;
    out[p->x] = (line_pixel){p->a, p->b, first_mix, mode_word_of(p->a)};
    path replay = {.a = p->a, .b = p->b, .error = p->left_error};
    const rgb first = mix_codes(line->colours[p->a], line->colours[p->b], first_mix);
    add_pixel(line, &replay, p->x, first);
    for (uint32_t x = p->x + 1U; x < end; x++) {
        uint32_t step = p->step;
        if (x == p->x + 1U && p->kind != PIECE_RUN) {
            add_pixel(line, &replay, x, first);
        } else {
            step = add_mix(line, &replay, x);
        }
        out[x] = (line_pixel){p->a, p->b, line->mode->mix[step],
                              cegdac_mix_word(line->mode->method, step)};
    }
    if (p->kind == PIECE_THIN) {
        out[p->x + 1].a = out[end].a;
        out[p->x + 1].b = p->a;
    }
}

/* Inlining everything keeps the paths in registers. */
__attribute__((flatten)) void advanced_encode(advanced_search *s, line_job *line) {
    s->line = line;
    s->piece_count = 1;
    s->slack = 64;
    shortlist_begin(&s->lists, line);
    *column_at(s, OPENING) = (column){.plain_count = 1};
    for (uint32_t x = 0; x < line->width; x++) {
        advance(s, x);
    }
    const column *last = column_at(s, line->width - 1);
    const bool in_run = last->run_count > 0 && last->runs[0].cost < last->plains[0].cost;
    uint32_t end = line->width;
    for (uint32_t at = in_run ? last->runs[0].piece : last->plains[0].piece; at != 0;
         at = s->pieces[at].before) {
        write_piece(line, &s->pieces[at], end);
        end = s->pieces[at].x;
    }
}
