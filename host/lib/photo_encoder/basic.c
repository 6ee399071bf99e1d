/* A dynamic programme over the 256 pairs that A and B can hold, of which each word changes one.
 * The border leaves entry 0 in A, and the first word sets B, so no line depends on another. */
#include "photo_encoder/basic.h"

#include <stdlib.h>

#define UNREACHED (UINT32_MAX / 2)

/* The cheapest way to encode the line up to some pixel, with a given entry in one register. */
typedef struct {
    uint32_t cost;
    uint8_t a;
    uint8_t b;
    uint8_t step;
    fine_rgb next_target; /* of the next pixel, with this one's error added */
} path;

typedef struct {
    path with_a[BASIC_BANK];
    path with_b[BASIC_BANK];
} column;

struct basic_search {
    uint32_t width;
    column columns[]; /* the first stands for the border */
};

basic_search *basic_create(uint32_t width) {
    return malloc(sizeof(basic_search) + ((size_t)width + 1) * sizeof(column));
}

static void clear(column *c) {
    for (uint32_t i = 0; i < BASIC_BANK; i++) {
        c->with_a[i] = c->with_b[i] = (path){.cost = UNREACHED};
    }
}

/* Whether the cheaper way to that pair keeps A and changes B. */
static bool keeps_a(const column *last, uint32_t a, uint32_t b) {
    return last->with_a[a].cost < last->with_b[b].cost;
}

static const path *path_before(const column *last, uint32_t a, uint32_t b) {
    return keeps_a(last, a, b) ? &last->with_a[a] : &last->with_b[b];
}

static void set_next_target(const line_job *line, const column *last, path *p, uint32_t x) {
    const rgb shown =
        mix_codes(line->colours[p->a], line->colours[BASIC_BANK + p->b], line->mode->mix[p->step]);
    const fine_rgb error = diffusion_error(path_before(last, p->a, p->b)->next_target, shown);
    p->next_target = line_target(line, x + 1, error);
}

static void advance(const line_job *line, const column *last, column *now, uint32_t x) {
    clear(now);
    for (uint32_t a = 0; a < BASIC_BANK; a++) {
        for (uint32_t b = 0; b < BASIC_BANK; b++) {
            const path *from = path_before(last, a, b);
            if (from->cost >= now->with_a[a].cost && from->cost >= now->with_b[b].cost) {
                continue;
            }
            const line_blend blend =
                best_blend(line, line->colours[a], line->colours[BASIC_BANK + b],
                           fine_rounded(from->next_target));
            const path tried = {.cost = from->cost + blend.error,
                                .a = (uint8_t)a,
                                .b = (uint8_t)b,
                                .step = (uint8_t)blend.step};
            if (tried.cost < now->with_a[a].cost) {
                now->with_a[a] = tried;
            }
            if (tried.cost < now->with_b[b].cost) {
                now->with_b[b] = tried;
            }
        }
    }
    for (uint32_t i = 0; i < BASIC_BANK && x + 1 < line->width; i++) {
        set_next_target(line, last, &now->with_a[i], x);
        set_next_target(line, last, &now->with_b[i], x);
    }
}

void basic_encode(basic_search *s, line_job *line) {
    clear(s->columns);
    s->columns[0].with_a[0] = (path){.next_target = line->fine[0]};
    for (uint32_t x = 0; x < line->width; x++) {
        advance(line, &s->columns[x], &s->columns[x + 1], x);
    }
    const path *ends = s->columns[line->width].with_a;
    const path *p = ends;
    for (uint32_t a = 1; a < BASIC_BANK; a++) {
        p = ends[a].cost < p->cost ? &ends[a] : p;
    }
    for (uint32_t x = line->width; x-- > 0;) {
        const column *last = &s->columns[x];
        const uint8_t b = BASIC_BANK + p->b;
        line->result[x] =
            (line_pixel){p->a, b, line->mode->mix[p->step],
                         cegdac_basic_word(keeps_a(last, p->a, p->b) ? b : p->a, p->step)};
        p = path_before(last, p->a, p->b);
    }
}
