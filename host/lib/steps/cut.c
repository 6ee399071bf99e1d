#include "steps/cut.h"

static bool is_horizontal(int32_t run) {
    return run % 2 != 0;
}

/* The number of the first run that has any length. */
static int32_t first_run(const staircase *s) {
    return s->runs[0] == 0 ? 1 : 0;
}

cutter cut_begin(const staircase *stairs) {
    return (cutter){stairs, first_run(stairs), stairs->x, stairs->y};
}

/* The run after the last of the edge that begins with run `first`. */
static int32_t find_end_of_edge(const staircase *s, int32_t first, bool *shallow) {
    int32_t tread = first;
    while (tread < s->count && s->runs[tread] == 1) {
        tread++;
    }
    *shallow = tread == s->count || is_horizontal(tread);
    /* The edge ends before a run that should be a step, and is too long for one. */
    int32_t step = tread + 1;
    while (step < s->count && s->runs[step] == 1) {
        step += 2;
    }
    if (step >= s->count) {
        return s->count;
    }
    int32_t last_long = step - 1;
    while (s->runs[last_long] == 1) {
        last_long -= 2;
    }
    return (last_long + step + 1) / 2;
}

/* An edge with no steps yet, at the place that has been reached. */
static steps_edge begin_edge(const cutter *c, const steps_planes *p, bool shallow) {
    const int32_t side = c->stairs->side;
    /* An edge that goes to the left begins with the pixel to the left of that place. */
    const int32_t shift = side < 0 ? -1 : 0;
    return (steps_edge){
        .entries = p->entries + c->y * p->pitch + c->x + shift,
        .along = shallow ? side : p->pitch,
        .across = shallow ? p->pitch : side,
        .covers = p->covers + p->cover_pitch * c->y * p->scale_y + (c->x * p->scale_x + shift),
        .cover_along = shallow ? side : p->cover_pitch,
        .cover_across = shallow ? p->cover_pitch : side,
        .scale_along = shallow ? p->scale_x : p->scale_y,
        .scale_across = shallow ? p->scale_y : p->scale_x,
    };
}

static void move_on(cutter *c, bool shallow, int32_t along, int32_t across) {
    c->x += c->stairs->side * (shallow ? along : across);
    c->y += shallow ? across : along;
}

/* The edge may have no steps. A run at either end of the staircase is never one, as it has a tread
 * on only one side. */
static steps_edge cut_edge(cutter *c, const steps_planes *planes, int32_t *steps) {
    const staircase *s = c->stairs;
    bool shallow = false;
    const int32_t end = find_end_of_edge(s, c->run, &shallow);
    int32_t count = 0;
    int32_t run = c->run;
    if (is_horizontal(run) != shallow) { /* it begins with a run that is no tread */
        if (run == first_run(s)) {
            move_on(c, shallow, 0, s->runs[run]);
        } else if (run + 1 < s->count) {
            steps[count++] = 0;
        }
        run++;
    }
    int32_t length = 0;
    /* A tread has a step after it unless it is the edge's last run, or that step the staircase's.
     */
    const int32_t end_of_steps = end < s->count - 1 ? end : s->count - 1;
    for (; run + 1 < end_of_steps; run += 2) {
        length += s->runs[run];
        steps[count++] = length;
    }
    length += run < end ? s->runs[run] : 0;

    steps_edge edge = begin_edge(c, planes, shallow);
    edge.length = length;
    edge.count = count;
    edge.steps = steps;
    move_on(c, shallow, length, count);
    c->run = end;
    return edge;
}

bool cut_next_edge(cutter *c, const steps_planes *planes, int32_t *steps, steps_edge *edge) {
    while (c->run < c->stairs->count) {
        *edge = cut_edge(c, planes, steps);
        if (edge->count > 0) {
            return true;
        }
    }
    return false;
}
