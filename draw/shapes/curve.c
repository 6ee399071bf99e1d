/* Each quarter of the arc is halved until its parts are straight enough. */
#include "curve.h"

/* Seen from the centre, the middle of the part from a to b is at (a + b) / (2 cos(angle / 2)), so
 * its bulge is a + b times these fractions of 2^32: for 90 degrees, then 45, and so on. */
static const int32_t bulges[] = {889516852, 176935904, 42071692, 10390756, 2589856,
                                 646976,    161712,    40428,    10108,    2528,
                                 632,       158,       39,       10,       0};

enum { LAST_LEVEL = sizeof bulges / sizeof *bulges - 1 };

/* A part of the arc that waits to be halved or passed on. It starts where the one before ends. */
typedef struct {
    cegdraw_point end;
    uint32_t level; /* how often it has been halved */
} part;

/* All points in here are from the arc's centre. */
typedef struct {
    cegdraw_point least; /* of the sink's box */
    cegdraw_point most;
    cegdraw_point from;
    int32_t left; /* of the quarter's angle, in units that can be halved LAST_LEVEL times */
    int32_t tolerance;
    chord chord;
    part stack[LAST_LEVEL + 1];
} walk;

static INNER_LOOP int32_t angle_of(const part *p) {
    return (QUARTER_TURN << LAST_LEVEL) >> p->level;
}

static INNER_LOOP int32_t bulge_of(int32_t sum, const part *p) {
    return (int32_t)((product(sum, bulges[p->level]) + 0x80000000U) >> 32);
}

/* Whether the range from `a` to `b`, widened by a bulge, meets that from `least` to `most`. */
static INNER_LOOP bool meets(int32_t a, int32_t b, int32_t bulge, int32_t least, int32_t most) {
    return a < b ? b + bulge >= least && a - bulge <= most
                 : a + bulge >= least && b - bulge <= most;
}

/* Halves `p` and skips parts until one is straight enough, and returns that one; or NULL. */
static INNER_LOOP part *next_straight_part(walk *w, part *p) {
    for (;;) {
        const int32_t sum_y = w->from.y + p->end.y;
        w->chord.bulge.y = bulge_of(sum_y, p);
        const int32_t rise = magnitude(w->chord.bulge.y);
        if (meets(w->from.y, p->end.y, rise, w->least.y, w->most.y)) {
            const int32_t sum_x = w->from.x + p->end.x;
            w->chord.bulge.x = bulge_of(sum_x, p);
            const int32_t run = magnitude(w->chord.bulge.x);
            if (run + rise - (lesser(rise, run) >> 1) <= w->tolerance) {
                return p;
            }
            if (meets(w->from.x, p->end.x, run, w->least.x, w->most.x)) {
                p[1].end.x = (sum_x >> 1) + w->chord.bulge.x;
                p[1].end.y = (sum_y >> 1) + w->chord.bulge.y;
                p[1].level = ++p->level;
                p++;
                continue;
            }
        }
        w->chord.first = false;
        w->from = p->end;
        w->left -= angle_of(p);
        if (p == w->stack || w->left <= 0) {
            return NULL;
        }
        p--;
    }
}

void cegdraw_flatten_arc(curve_sink *sink, const arc *a, const cegdraw_point *end) {
    walk w;
    w.least = (cegdraw_point){sink->least.x - a->centre.x, sink->least.y - a->centre.y};
    w.most = (cegdraw_point){sink->most.x - a->centre.x, sink->most.y - a->centre.y};
    w.from = a->start;
    w.tolerance = sink->tolerance;
    w.chord.first = true;
    cegdraw_point to = a->side;
    for (int32_t sweep = a->sweep; sweep > 0; sweep -= QUARTER_TURN) {
        w.left = lesser(sweep, QUARTER_TURN + 1) << LAST_LEVEL;
        w.stack[0] = (part){to, 0};
        to = (cegdraw_point){-w.from.x, -w.from.y};
        for (part *p = w.stack; (p = next_straight_part(&w, p)) != NULL; p--) {
            w.left -= angle_of(p);
            w.chord.last = w.left <= 0;
            const cegdraw_point *const reached = w.chord.last ? end : &p->end;
            w.chord.from = (cegdraw_point){a->centre.x + w.from.x, a->centre.y + w.from.y};
            w.chord.to = (cegdraw_point){a->centre.x + reached->x, a->centre.y + reached->y};
            sink->take(sink, &w.chord);
            w.chord.first = false;
            w.from = p->end;
            if (p == w.stack || w.chord.last) {
                break;
            }
        }
    }
}
