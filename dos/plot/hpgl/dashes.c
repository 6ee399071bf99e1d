/* Line types. */
#include "plotter.h"

#include <string.h>

enum { DOTS_AT_POINTS = 0, RESTORE_TYPE = 99 };

/* A line with more patterns than this would look solid. */
enum { MOST_PATTERNS = 4096 };

/* In percentages. A dash of 0 is a dot. The HP 7475A has the first six. */
static const struct {
    uint8_t count;
    uint8_t parts[8];
} patterns[LINE_TYPES] = {
    {2, {0, 100}},
    {2, {50, 50}},
    {2, {70, 30}},
    {4, {80, 10, 0, 10}},
    {4, {70, 10, 10, 10}},
    {6, {50, 10, 10, 10, 10, 10}},
    {6, {70, 10, 0, 10, 0, 10}},
    {8, {50, 10, 0, 10, 10, 10, 0, 10}},
};

static void reset_pattern(dash_state *d, uint32_t index) {
    d->part_counts[index] = patterns[index].count;
    for (uint32_t i = 0; i < patterns[index].count; i++) {
        d->parts[index][i] = patterns[index].parts[i];
    }
}

void dashes_reset(plotter *p) {
    memset(&p->dashes, 0, sizeof p->dashes);
    p->dashes.solid = true;
    p->dashes.length = NUMBER(4);
    for (uint32_t i = 0; i < LINE_TYPES; i++) {
        reset_pattern(&p->dashes, i);
    }
}

/* LT */
bool set_line_type(plotter *p) {
    dash_state *d = &p->dashes;
    const int32_t type = to_fixed(given_or(p, 0, 0), 0);
    if (type != RESTORE_TYPE && (magnitude(type) > LINE_TYPES || given_or(p, 1, 1) < 0)) {
        return false;
    }
    d->solid = p->count == 0;
    d->type = d->solid || type == RESTORE_TYPE ? d->type : type;
    d->length = given_or(p, 1, d->length);
    d->in_millimetres = given_or(p, 2, d->in_millimetres) != 0;
    d->period = d->phase = 0;
    return true;
}

/* UL */
bool define_line_type(plotter *p) {
    dash_state *d = &p->dashes;
    const uint32_t index = (uint32_t)magnitude(whole_part(given_or(p, 0, NUMBER(1)))) - 1;
    if (index >= LINE_TYPES) {
        return false;
    }
    for (uint32_t i = 0; i < LINE_TYPES; i++) {
        if (p->count == 0 || i == index) {
            reset_pattern(d, i);
        }
    }
    int32_t total = 0;
    for (uint32_t i = 1; i < p->count; i++) {
        if (p->given[i] < 0 || p->given[i] > NUMBER(INT16_MAX)) {
            return false;
        }
        total += to_fixed(p->given[i], 8);
    }
    for (uint32_t i = 1; i < p->count && total > 0; i++) {
        d->parts[index][i - 1] = (uint16_t)scaled(to_fixed(p->given[i], 8), 10000, total);
        d->part_counts[index] = (uint8_t)i;
    }
    return total > 0 || p->count < 2;
}

/* The patterns lie end to end, and the line begins `phase` into the first:
 *
 *     |=====  ==  |=====  ==  |=====  ==  |
 *        from ------------------- to
 */
static void draw_patterns(plotter *p, cegdraw_point from, cegdraw_point to, int32_t length,
                          int32_t period, int32_t phase) {
    const uint32_t index = (uint32_t)magnitude(p->dashes.type) - 1;
    const uint16_t *parts = p->dashes.parts[index];
    const uint32_t count = p->dashes.part_counts[index];
    int32_t ends[MOST_PARTS + 1] = {0};
    for (uint32_t i = 0; i < count; i++) {
        ends[i + 1] = ends[i] + parts[i];
    }
    for (uint32_t i = 1; i <= count; i++) {
        ends[i] = scaled(period, ends[i], ends[count]);
    }
    if (p->dashes.type < 0) {
        phase = ends[1] / 2; /* so that the line has half a dash at each end */
    }
    const cegdraw_point step = way(from, to);
    for (int32_t start = -phase; start <= length && keep_working(p, count); start += period) {
        for (uint32_t i = 0; i < count; i += 2) {
            const int32_t first = greater(start + ends[i], 0);
            const int32_t last = lesser(start + ends[i + 1], length);
            if (first < last || (first == last && parts[i] == 0)) {
                ink_line(p, moved(from, step, first, length), moved(from, step, last, length));
            }
        }
    }
}

void dashed_line(plotter *p, cegdraw_point from, cegdraw_point to) {
    dash_state *d = &p->dashes;
    if (d->solid || d->type == DOTS_AT_POINTS) {
        ink_line(p, d->solid ? from : to, to);
        return;
    }
    if (d->period == 0) {
        d->period = d->in_millimetres ? scaled(to_fixed(d->length, 12), MILLIMETRE, 1 << 12)
                                      : percent_of(page_diagonal(&p->page), d->length);
        d->phase = 0;
    }
    const int32_t length = length_of(way(from, to));
    if (d->period < HPGL_UNIT || length / d->period > MOST_PATTERNS || length == 0) {
        ink_line(p, from, to);
    } else if (d->type < 0) {
        const int32_t whole_patterns = greater((length + d->period / 2) / d->period, 1);
        draw_patterns(p, from, to, length, length / whole_patterns, 0);
    } else {
        draw_patterns(p, from, to, length, d->period, d->phase);
        d->phase = (d->phase + length) % d->period;
    }
}
