/* In each row, an edge adds to the cells the area that lies on its right, with the sign of its
 * direction. The running total along the row is then each pixel's coverage:
 *
 *      +-----+--\--+-----+-----+-/---+
 *      |     |   \#|#####|#####|/    |
 *      +-----+----\+-----+-----/-----+
 *      cells   +.3   +.7    0    -.9   -.1
 *      total    .3    1     1     .1    0
 *
 * That is exact unless contours overlap within a pixel, or meet there with opposite windings. So
 * an edge also flips a bit for each sample point on its right. The bits tell where the area is
 * wrong, and let a target see whether two shapes in one pixel lie side by side or one on the other.
 */
#include "fill.h"

enum {
    ONE_EDGE = 1 << SAMPLES, /* in a cell's count of edges */
    /* How far the share of samples can be from the true area, in 256ths of a pixel. */
    SAMPLING_ERROR = 56,
    /* Edges are cut to lie this near to the origin, so that FINE positions fit. */
    EDGE_LIMIT = 2 * CEGDRAW_MAX_SIZE * CEGDRAW_ONE - 1,
    SLOPE_BITS = 14
};

/* Sample n lies in row n and column 5 n % 13 of a 13 x 13 grid, which spreads them evenly in every
 * direction. Column c therefore has sample 8 c % 13. This is the set in the first n columns. */
#define IN(c, n) ((c) < (n) ? 1 << 8 * (c) % SAMPLES : 0)
#define LEFT_OF(n)                                                                                 \
    (IN(0, n) | IN(1, n) | IN(2, n) | IN(3, n) | IN(4, n) | IN(5, n) | IN(6, n) | IN(7, n) |       \
     IN(8, n) | IN(9, n) | IN(10, n) | IN(11, n) | IN(12, n))
static const uint16_t samples_left_of[SAMPLES + 1] = {
    LEFT_OF(0), LEFT_OF(1), LEFT_OF(2), LEFT_OF(3),  LEFT_OF(4),  LEFT_OF(5),  LEFT_OF(6),
    LEFT_OF(7), LEFT_OF(8), LEFT_OF(9), LEFT_OF(10), LEFT_OF(11), LEFT_OF(12), LEFT_OF(13)};

static INNER_LOOP void begin_row(target *t) {
    if (t->begin_row) {
        t->begin_row(t);
    }
}

/* ---- From edges to cells ---- */

static INNER_LOOP int32_t x_at(const fill_edge *e, int32_t y) {
    const int32_t moved = (int32_t)(product(e->slope, y - e->top) >> PIXEL_BITS);
    return (e->x + moved + FINE / CEGDRAW_ONE / 2) >> (FINE_BITS - PIXEL_BITS);
}

/* The samples above that height within the pixel. */
static INNER_LOOP uint32_t samples_above(int32_t y) {
    return (1U << ((y * SAMPLES + HALF_PIXEL) >> PIXEL_BITS)) - 1;
}

/* The samples left of an edge that crosses the pixel from `x0` to `x1`. For them, it is taken to be
 * upright, which is as near as they can tell. */
static INNER_LOOP uint32_t samples_before(int32_t x0, int32_t x1) {
    return samples_left_of[((x0 + x1) * SAMPLES + CEGDRAW_ONE) >> (PIXEL_BITS + 1)];
}

/* The area left of such an edge, over that height. */
static INNER_LOOP int32_t area_before(int32_t x0, int32_t x1, int32_t height) {
    return (height * (x0 + x1) + CEGDRAW_ONE) >> (PIXEL_BITS + 1);
}

/* Adds the part of an edge from `top` to `bottom` within row t->y to the cells. */
FAST static NOT_INLINE void add_part(fill *f, const fill_edge *e, int32_t top, int32_t bottom) {
    const target *t = f->target;
    const int32_t row = t->y * CEGDRAW_ONE;
    int32_t x_top = x_at(e, row + top);
    int32_t x_bottom = x_at(e, row + bottom);
    if (t->jagged) {
        /* A pixel is filled if its middle is. */
        if (top > HALF_PIXEL || bottom <= HALF_PIXEL) {
            return;
        }
        x_top = x_bottom = (x_at(e, row + HALF_PIXEL) + HALF_PIXEL - 1) & -CEGDRAW_ONE;
        top = 0;
        bottom = CEGDRAW_ONE;
    }
    const int32_t left = lesser(x_top, x_bottom);
    const int32_t run = magnitude(x_bottom - x_top);
    /* All that lies left of the clip goes to the one cell before it. */
    int32_t column = clamp(left >> PIXEL_BITS, t->clip.left - 1, t->clip.right);
    f->left = lesser(f->left, column);
    int32_t x0 = greater(left - column * CEGDRAW_ONE, 0);
    int32_t done = 0; /* of its height */
    for (fill_cell *cell = t->cells + column + 1; column < t->clip.right;
         column++, cell++, x0 = 0) {
        const int32_t beyond = left + run - (column + 1) * CEGDRAW_ONE;
        const int32_t x1 = clamp(CEGDRAW_ONE + beyond, 0, CEGDRAW_ONE);
        const int32_t reached = bottom - top - (beyond > 0 ? beyond * (bottom - top) / run : 0);
        const int32_t before = area_before(x0, x1, reached - done) * e->winding;
        cell[0].area = (uint16_t)(cell[0].area + (reached - done) * e->winding - before);
        cell[1].area = (uint16_t)(cell[1].area + before);
        const uint32_t rows = x_top == left
                                  ? samples_above(top + done) ^ samples_above(top + reached)
                                  : samples_above(bottom - done) ^ samples_above(bottom - reached);
        const uint32_t missed = rows & samples_before(x0, x1);
        cell[0].samples = (uint16_t)((cell[0].samples ^ rows ^ missed) + ONE_EDGE);
        cell[1].samples = (uint16_t)(cell[1].samples ^ missed);
        done = reached;
        if (beyond <= 0) {
            break;
        }
    }
    f->right = greater(f->right, column);
}

/* Adds the edges in a list to the cells, for row t->y. */
static NOT_INLINE void add_row(fill *f, const fill_edge *e) {
    const int32_t row = f->target->y * CEGDRAW_ONE;
    for (; e; e = e->next) {
        add_part(f, e, greater(e->top - row, 0), lesser(e->bottom - row, CEGDRAW_ONE));
    }
}

/* ---- Rows between two edges ----
 *
 * Most rows of most shapes are crossed by just two edges, in different pixels. Such a row needs no
 * cells, and gets the same runs without them.
 */

/* One of the two edges, as it moves down from row to row. */
typedef struct {
    int32_t left;  /* of its two ends in the present row, with FINE_BITS of fraction */
    int32_t run;   /* from there to the other end */
    int32_t slope; /* negative if the left end is the lower one */
    uint32_t flip; /* 0 if the shape is on its right, and else ALL_SAMPLES */
} side;

enum { TO_POSITION = FINE_BITS - PIXEL_BITS };

static NOT_INLINE void begin_side(side *s, const fill_edge *e, int32_t row) {
    s->left = e->x + (int32_t)(product(e->slope, row - e->top) >> PIXEL_BITS) +
              (1 << TO_POSITION) / 2 + lesser(e->slope, 0);
    s->run = magnitude(e->slope);
    s->slope = e->slope;
}

/* `area` and `samples` are those on the right of the edge. */
static INNER_LOOP void pass_pixel(target *t, const side *s, int32_t column, int32_t area,
                                  uint32_t samples) {
    area = s->flip ? CEGDRAW_ONE - area : area;
    if (USUALLY(area != 0)) {
        t->fill_run(t, column, column + 1, (uint32_t)(area - (area >> PIXEL_BITS)),
                    samples ^ s->flip);
    }
}

/* Passes on the pixels that the edge crosses in this row. */
static NOT_INLINE void pass_side(target *t, const side *s) {
    const int32_t left = s->left >> TO_POSITION;
    const int32_t run = ((s->left + s->run) >> TO_POSITION) - left;
    int32_t column = left >> PIXEL_BITS;
    int32_t x0 = left & (CEGDRAW_ONE - 1);
    int32_t x1 = x0 + run;
    int32_t done = 0;    /* of the row's height */
    uint32_t passed = 0; /* the samples in that part of it */
    for (; x1 > CEGDRAW_ONE; x1 -= CEGDRAW_ONE, x0 = 0) {
        const int32_t rest = (int32_t)((uint32_t)(x1 - CEGDRAW_ONE) * CEGDRAW_ONE / (uint32_t)run);
        const int32_t reached = CEGDRAW_ONE - rest;
        const uint32_t rows =
            s->slope < 0 ? ALL_SAMPLES ^ samples_above(rest) : samples_above(reached);
        pass_pixel(t, s, column++, reached - area_before(x0, CEGDRAW_ONE, reached - done),
                   rows ^ ((rows ^ passed) & samples_before(x0, CEGDRAW_ONE)));
        done = reached;
        passed = rows;
    }
    pass_pixel(t, s, column, CEGDRAW_ONE - area_before(x0, x1, CEGDRAW_ONE - done),
               ALL_SAMPLES ^ (~passed & samples_before(x0, x1)));
}

/* Fills the rows from t->y to `end` that lie between those two edges alone, within the clip.
 * It stops at the first row that does not. */
static NOT_INLINE void fill_between(target *t, const fill_edge *a, const fill_edge *b,
                                    int32_t end) {
    side sides[2];
    begin_side(&sides[0], a, t->y * CEGDRAW_ONE);
    begin_side(&sides[1], b, t->y * CEGDRAW_ONE);
    side *const first = &sides[sides[0].left > sides[1].left];
    side *const second = &sides[first == sides];
    first->flip = 0;
    second->flip = ALL_SAMPLES;
    for (; t->y < end; t->y++, first->left += first->slope, second->left += second->slope) {
        const int32_t last = greater(first->left + first->run - (1 << TO_POSITION), first->left);
        const int32_t inner_left = (last >> FINE_BITS) + 1;
        const int32_t inner_right = second->left >> FINE_BITS;
        if (inner_left > inner_right || first->left >> FINE_BITS < t->clip.left ||
            (second->left + second->run) >> FINE_BITS >= t->clip.right) {
            return;
        }
        begin_row(t);
        pass_side(t, first);
        if (inner_left < inner_right) {
            t->fill_run(t, inner_left, inner_right, FULL_COVERAGE, ALL_SAMPLES);
        }
        pass_side(t, second);
    }
}

/* ---- From cells to runs ---- */

/* The coverage, in 256ths, of a pixel that no edge or several edges cross. `area` counts each part
 * of it as often as the outline winds round that part. `odd` is the samples with an odd winding. */
static NOT_INLINE int32_t checked_area(int32_t area, uint32_t odd, bool crossed, bool even_odd) {
    const int32_t sampled = (sample_count(odd) * CEGDRAW_ONE + SAMPLES / 2) / SAMPLES;
    if ((odd == ALL_SAMPLES && (crossed || area < CEGDRAW_ONE - CEGDRAW_ONE / SAMPLES / 2)) ||
        (odd == 0 && crossed && even_odd)) {
        return sampled; /* a seam within the shape, which must not show */
    }
    if (magnitude(area - sampled) <= SAMPLING_ERROR) {
        return area;
    }
    if (even_odd || area < sampled) {
        return sampled; /* windings of both signs */
    }
    /* Parts that are wound twice count twice in the area, and not at all in the samples. */
    const int32_t mean = (area + sampled) / 2;
    return mean > CEGDRAW_ONE - SAMPLING_ERROR / 2 ? CEGDRAW_ONE : mean;
}

/* The first cell from `cell` on that is not zero. */
static INNER_LOOP fill_cell *next_change(fill_cell *cell) {
    const uint8_t *const bytes = (const uint8_t *)cell;
    return cell + (size_t)(skip_equal(bytes, 0, TO_THE_END) - bytes) / sizeof *cell;
}

FAST static NOT_INLINE void pass_runs(const fill *f, bool even_odd) {
    target *t = f->target;
    fill_cell *const cells = t->cells + 1;
    fill_cell *const end = cells + lesser(f->right + 2, t->clip.right);
    begin_row(t);
    end->area = 1; /* stops the search for the next change */
    fill_cell total = {0, 0};
    for (fill_cell *cell = cells + f->left; cell < end;) {
        const uint32_t edges = cell->samples / ONE_EDGE;
        total.area = (uint16_t)(total.area + cell->area);
        total.samples = (total.samples ^ cell->samples) & ALL_SAMPLES;
        *cell = (fill_cell){0, 0};
        const int32_t x = (int32_t)(cell - cells);
        cell = edges == 0 && x >= t->clip.left ? next_change(cell + 1) : cell + 1;
        int32_t area = magnitude((int16_t)total.area);
        if (even_odd) {
            area = CEGDRAW_ONE - magnitude(area % (2 * CEGDRAW_ONE) - CEGDRAW_ONE);
        }
        if (edges != 1 && (area != CEGDRAW_ONE || total.samples != ALL_SAMPLES) &&
            (area | total.samples) != 0) {
            area = checked_area(area, total.samples, edges != 0, even_odd);
        }
        if (area != 0 && x >= t->clip.left) {
            t->fill_run(t, x, (int32_t)(cell - cells), (uint32_t)lesser(area, FULL_COVERAGE),
                        total.samples);
        }
    }
    *end = (fill_cell){0, 0};
}

/* ---- The table of edges ---- */

static bool is_near(const cegdraw_point *point) {
    return (uint32_t)point->x + EDGE_LIMIT <= 2U * EDGE_LIMIT &&
           (uint32_t)point->y + EDGE_LIMIT <= 2U * EDGE_LIMIT;
}

/* An edge beside the screen counts only by its height. Any other is halved until it is near. */
/* NOLINTNEXTLINE(misc-no-recursion): at most 12 deep */
static NOT_INLINE void add_far_edge(fill *f, const cegdraw_point *from, const cegdraw_point *to) {
    cegdraw_point ends[] = {*from, *to};
    if (greater(from->x, to->x) < 0 || lesser(from->x, to->x) > EDGE_LIMIT / 2 + 1) {
        for (uint32_t i = 0; i < 2; i++) {
            ends[i] = (cegdraw_point){from->x < 0 ? -EDGE_LIMIT : EDGE_LIMIT,
                                      clamp(ends[i].y, 0, EDGE_LIMIT)};
        }
        cegdraw_fill_edge(f, &ends[0], &ends[1]);
        return;
    }
    ends[0] = (cegdraw_point){(from->x >> 1) + (to->x >> 1), (from->y >> 1) + (to->y >> 1)};
    cegdraw_fill_edge(f, from, ends);
    cegdraw_fill_edge(f, ends, to);
}

/* NOLINTNEXTLINE(misc-no-recursion): see add_far_edge() */
void cegdraw_fill_edge(fill *f, const cegdraw_point *from, const cegdraw_point *to) {
    const cegdraw_point *upper = from->y < to->y ? from : to;
    const cegdraw_point *lower = from->y < to->y ? to : from;
    if (lower->y <= f->top * CEGDRAW_ONE || upper->y >= f->bottom * CEGDRAW_ONE ||
        upper->y == lower->y) {
        return;
    }
    if (!is_near(from) || !is_near(to)) {
        add_far_edge(f, from, to);
        return;
    }
    if (f->edge_count == f->target->edge_count) {
        if (f->bottom - f->top > 1) {
            f->overflow = true;
            return;
        }
        /* A single row can take its edges in several lots. */
        add_row(f, f->starting[0]);
        f->starting[0] = NULL;
        f->edge_count = 0;
    }
    fill_edge *e = &f->target->edges[f->edge_count++];
    const uint32_t run = gap_between(upper->x, lower->x);
    const uint32_t height = (uint32_t)(lower->y - upper->y);
    const int32_t slope = run >> SLOPE_BITS >= height
                              ? FINE << SLOPE_BITS
                              : (int32_t)divide((uint64_t)run * FINE, height);
    fill_edge **list = &f->starting[greater((upper->y >> PIXEL_BITS) - f->top, 0)];
    *e = (fill_edge){
        *list,    upper->x * (FINE / CEGDRAW_ONE), lower->x < upper->x ? -slope : slope, upper->y,
        lower->y, upper == from ? 1 : -1};
    *list = e;
}

/* Fills the rows of `f`, whose edges are in the table. */
static void fill_rows(fill *f, bool even_odd) {
    target *t = f->target;
    fill_edge *active = NULL;
    while (t->y < f->bottom) {
        const int32_t y = t->y;
        for (fill_edge *e = f->starting[y - f->top], *next; e; e = next) {
            next = e->next;
            e->next = active;
            active = e;
        }
        const fill_edge *const second = active ? active->next : NULL;
        if (second && !second->next && !t->jagged && f->left == INT32_MAX &&
            greater(active->top, second->top) <= y * CEGDRAW_ONE) {
            const int32_t last =
                lesser(lesser(active->bottom, second->bottom) >> PIXEL_BITS, f->bottom);
            int32_t end = y + 1;
            while (end < last && !f->starting[end - f->top]) {
                end++;
            }
            if (end <= last) {
                fill_between(t, active, second, end);
            }
        }
        if (t->y == y) {
            add_row(f, active);
            if (f->left < t->clip.right) {
                pass_runs(f, even_odd);
            }
            f->left = INT32_MAX;
            f->right = -1;
            t->y++;
        }
        for (fill_edge **link = &active; *link;) {
            if ((*link)->bottom <= t->y * CEGDRAW_ONE) {
                *link = (*link)->next;
            } else {
                link = &(*link)->next;
            }
        }
    }
}

void cegdraw_fill(target *t, const record *shape, outline_fn outline) {
    fill f;
    f.target = t;
    f.top = greater(t->clip.top, shape->top);
    int32_t rows = MOST_FILL_ROWS;
    for (const int32_t bottom = lesser(t->clip.bottom, shape->bottom); f.top < bottom;) {
        rows = lesser(rows, bottom - f.top);
        f.bottom = f.top + rows;
        f.overflow = false;
        f.edge_count = 0;
        f.left = INT32_MAX;
        f.right = -1;
        memset(f.starting, 0, (size_t)rows * sizeof(fill_edge *));
        t->y = f.top;
        outline(&f, shape);
        if (f.overflow) {
            rows /= 2;
            continue;
        }
        fill_rows(&f, shape->flags & FILL_EVEN_ODD);
        f.top = f.bottom;
    }
}
