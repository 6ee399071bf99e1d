#include "steps/lone_steps.h"

#include "steps/cover.h"

#include <stdlib.h>

enum { CORNER_REACH = 3 }; /* in pixels */

void lone_steps_add(lone_steps *all, const steps_planes *planes, const steps_edge *edge,
                    float strength) {
    if (all->count < MOST_LONE_STEPS) {
        const ptrdiff_t middle = edge_pixel(edge, edge->length / 2, 0) - planes->entries;
        lone_step *added = &all->steps[all->count++];
        *added = (lone_step){.edge = *edge,
                             .step = edge->steps[0],
                             .strength = strength,
                             .x = (int32_t)(middle % planes->pitch),
                             .y = (int32_t)(middle / planes->pitch)};
        added->edge.steps = &added->step;
    }
}

static bool is_level(const steps_edge *e) {
    return e->along == 1 || e->along == -1;
}

/* A level edge that falls to the right is turned clockwise, and so is an upright one that falls to
 * the left. */
static bool is_turned_clockwise(const steps_edge *e) {
    return is_level(e) ? e->along > 0 : e->across < 0;
}

/* Whether they could be two sides of one turned shape: adjacent, or else opposite, with the shape's
 * colour between them. The two sides of a thin line are opposite. */
static bool are_of_one_shape(const steps_planes *planes, const lone_step *a, const lone_step *b) {
    const int32_t size = a->edge.length > b->edge.length ? a->edge.length : b->edge.length;
    if (abs(a->x - b->x) > 2 * size || abs(a->y - b->y) > 2 * size ||
        is_turned_clockwise(&a->edge) != is_turned_clockwise(&b->edge)) {
        return false;
    }
    const uint8_t *far_a = edge_pixel(&a->edge, a->step, 1);
    const uint8_t *far_b = edge_pixel(&b->edge, b->step, 1);
    const uint8_t near_a = far_a[-a->edge.across];
    const uint8_t near_b = far_b[-b->edge.across];
    const int32_t contrast = planes->contrast[*far_a][near_a];
    const bool facing =
        are_alike(planes, *far_a, near_b, contrast) || are_alike(planes, near_a, *far_b, contrast);
    const bool same_way =
        are_alike(planes, *far_a, *far_b, contrast) || are_alike(planes, near_a, near_b, contrast);
    return is_level(&a->edge) == is_level(&b->edge) ? facing && !same_way : facing || same_way;
}

/* Whether an edge with more steps has been smoothed close to that place on this one. */
static bool meets_smoothed_edge(const steps_edge *e, int32_t along, int32_t tread) {
    for (int32_t across = (tread - CORNER_REACH) * e->scale_across;
         across < (tread + CORNER_REACH) * e->scale_across; across++) {
        for (int32_t at = (along - CORNER_REACH) * e->scale_along;
             at < (along + CORNER_REACH) * e->scale_along; at++) {
            if (e->covers[across * e->cover_across + at * e->cover_along].coverage != 0) {
                return true;
            }
        }
    }
    return false;
}

uint64_t lone_steps_cover(lone_steps *all, const steps_planes *planes) {
    lone_step *const end = all->steps + all->count;
    for (lone_step *s = all->steps; s < end; s++) {
        s->slants =
            meets_smoothed_edge(&s->edge, 0, 0) || meets_smoothed_edge(&s->edge, s->edge.length, 1);
        for (const lone_step *other = all->steps; other < end && !s->slants; other++) {
            s->slants = other != s && are_of_one_shape(planes, s, other);
        }
    }
    uint64_t sum = 0;
    for (const lone_step *s = all->steps; s < end; s++) {
        const float fitted = (float)s->step;
        sum += s->slants ? cover_edge(planes, &s->edge, &fitted, s->strength) : 0;
    }
    all->count = 0;
    return sum;
}
