/* Strokes: straight pieces of any width, as the area that they cover in each pixel.
 *
 * A piece is a strip around the line from `from` to `to`. Each pixel's middle has two distances:
 *
 *          . - +-----------------------------+ - .      ^
 *        '     |                             |     '    | across
 *       (  from+---------> along             +to    )   |
 *        .     |                             |     .
 *          ' - +-----------------------------+ - '
 *          cap |<---------- body ----------->| cap
 *
 * Both have FINE_BITS of fraction. Their unit is chosen so that they need no square root: `across`
 * grows by exactly 1 with each pixel along the axis that is more nearly square to the piece.
 *
 * Neighbouring pieces overlap a little, so a target must give a pixel the greatest coverage that
 * any piece of the stroke has there, and not the sum.
 */
#ifndef DRAW_SHAPES_STROKE_H
#define DRAW_SHAPES_STROKE_H

#include "target.h"

enum { MAX_STROKE_WIDTH = 2 * CEGDRAW_MAX_SIZE * CEGDRAW_ONE };

typedef enum {
    CAP_JOINT, /* another piece goes on from here: only the wedge between the two is drawn */
    CAP_ROUND, /* half a disc: a corner, or a round end */
    CAP_FLAT   /* a flat end of the whole stroke */
} cap;

/* A flat end cuts the stroke along the line through `at` that is square to `heading`. */
typedef struct {
    cegdraw_point at;
    cegdraw_point heading; /* into the stroke, of any length */
} flat_end;

struct stroke {
    target *target;
    int32_t width;
    bool flat[2]; /* whether the whole stroke has a flat start, and a flat end */
    flat_end ends[2];

    /* Of the piece that is being drawn. */
    cap caps[2];  /* at `from` and at `to` */
    int32_t bend; /* how far the curve that it stands for bulges from it; 0 if it is straight */
};

/* How far from its path a stroke can touch a pixel. */
static INNER_LOOP int32_t stroke_reach(int32_t width) {
    return greater(width >> 1, HALF_PIXEL) + 1;
}

/* ---- For a target's stroke_piece(): cegdraw_prepare_piece(), and then piece_rows() ---- */

/* A table has 128 areas, for edges from one pixel before the pixel's middle to one after it. */
enum { TABLE_SIZE = 128, TABLE_SHIFT = FINE_BITS + 1 - 7 };

/* A distance that is `base` + x * `step.x` + y * `step.y` at the pixel (x, y), modulo 2^32. */
typedef struct {
    uint32_t base;
    cegdraw_point step;
    const uint8_t *table; /* for an edge that is square to it */
} distance;

typedef struct {
    rectangle pixels; /* that it can touch, within the clip */
    distance across;  /* from a line beside the strip, outside which no pixel is touched */
    distance along;   /* from the start of the body */
    uint32_t span;    /* no pixel is touched from this `across` on */
    int32_t to_table; /* added to `across`, it gives the place in the table for the nearer side */
    int32_t width;
    uint32_t body_length;
    /* From `reach` before the body, for `reach_length`, the caps may touch a pixel. */
    uint32_t reach;
    uint32_t reach_length;
    int32_t margin; /* before the body: the part of the strip that a flat end may cut */
    int32_t length;
    bool round[2];
    uint32_t cut_count;
    distance cuts[2]; /* from the flat ends that cut it */
    int32_t y;        /* the row that is being drawn */
} piece;

/* Returns false if the piece touches no pixel within the target's clip. */
bool cegdraw_prepare_piece(const stroke *s, const cegdraw_point *from, const cegdraw_point *to,
                           piece *p);

/* The coverage of a pixel that is not beside the body, from its two distances. */
uint32_t cegdraw_cap_coverage(const piece *p, uint32_t along, uint32_t across);
/* What the flat ends leave of that coverage, at a pixel of row p->y. */
uint32_t cegdraw_cut_coverage(const piece *p, int32_t x, uint32_t coverage);

/* The coverage of one that is: the area behind the nearer side, less that behind the other.
 * `nearer` is `across` + `to_table`. That is within the span, so each index needs only one bound
 * checked. */
static INNER_LOOP uint8_t body_coverage(const uint8_t *table, int32_t nearer, int32_t width) {
    uint8_t area = FULL_COVERAGE;
    if (USUALLY(nearer < 2 * FINE)) {
        area = table[nearer >> TABLE_SHIFT];
    }
    if (nearer - width >= 0) {
        area = (uint8_t)(area - table[(nearer - width) >> TABLE_SHIFT]);
    }
    return area;
}

/* Where the rows of a piece cross its span. From row to row it steps as in Bresenham's algorithm.
 */
typedef struct {
    int32_t first; /* the first pixel of the row whose `across` is not negative */
    int32_t rest;  /* that distance */
    int32_t first_step;
    int32_t rest_step;
    int32_t carry;
    int32_t count;        /* of the pixels in the span */
    int32_t longer_count; /* the same, if `rest` is below `longer_below` */
    uint32_t longer_below;
} crossing;

static INNER_LOOP crossing first_crossing(const piece *p) {
    const int32_t step = p->across.step.x;
    const int32_t down = p->across.step.y;
    const int32_t rest = (int32_t)(p->across.base + (uint32_t)p->pixels.left * (uint32_t)step +
                                   (uint32_t)p->pixels.top * (uint32_t)down);
    if (step == 0) { /* a level piece covers all of a row, or none */
        return (crossing){p->pixels.left, rest, 0, down, INT32_MAX, 0, CEGDRAW_MAX_SIZE, p->span};
    }
    crossing c = {p->pixels.left - rest / step,
                  rest % step,
                  down / step,
                  down % step,
                  step,
                  (int32_t)p->span / step,
                  (int32_t)p->span / step + 1,
                  (uint32_t)((int32_t)p->span % step)};
    if (c.rest < 0) {
        c.rest += step;
        c.first++;
    }
    if (c.rest_step < 0) {
        c.rest_step += step;
        c.first_step--;
    }
    return c;
}

/* Calls `begin_row` for each row p->y, and `put_pixel` for each pixel that is covered in it, from
 * left to right. Both should be INNER_LOOP functions, which then cost no call. */
static INNER_LOOP void piece_rows(piece *p, void *user, void (*begin_row)(void *user, int32_t y),
                                  void (*put_pixel)(void *user, int32_t x, uint8_t coverage)) {
    crossing c = first_crossing(p);
    uint32_t row_along = p->along.base + (uint32_t)p->pixels.top * (uint32_t)p->along.step.y;
    p->y = p->pixels.top;
    do {
        int32_t x = c.first;
        const int32_t end = lesser(
            x + ((uint32_t)c.rest < c.longer_below ? c.longer_count : c.count), p->pixels.right);
        uint32_t nearer = (uint32_t)(c.rest + p->to_table);
        if (!USUALLY(x >= p->pixels.left)) {
            nearer += (uint32_t)(p->pixels.left - x) * (uint32_t)p->across.step.x;
            x = p->pixels.left;
        }
        uint32_t along = row_along + (uint32_t)x * (uint32_t)p->along.step.x;
        begin_row(user, p->y);
        for (; x < end;
             x++, nearer += (uint32_t)p->across.step.x, along += (uint32_t)p->along.step.x) {
            uint8_t coverage;
            if (USUALLY(along < p->body_length)) {
                coverage = body_coverage(p->across.table, (int32_t)nearer, p->width);
            } else if (along + p->reach < p->reach_length) {
                coverage = (uint8_t)cegdraw_cap_coverage(p, along, nearer - (uint32_t)p->to_table);
                if (!USUALLY(p->cut_count == 0)) {
                    coverage = (uint8_t)cegdraw_cut_coverage(p, x, coverage);
                }
            } else {
                continue;
            }
            if (USUALLY(coverage != 0)) {
                put_pixel(user, x, coverage);
            }
        }
        row_along += (uint32_t)p->along.step.y;
        c.first -= c.first_step;
        c.rest += c.rest_step;
        if (c.rest >= c.carry) {
            c.rest -= c.carry;
            c.first--;
        }
    } while (++p->y < p->pixels.bottom);
}

#endif
