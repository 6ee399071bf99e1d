/* An edge with one step may be a nearly level side of a shape that is turned a little. It may as
 * well be two bars of a chart that differ by one pixel, which must stay as they are.
 *
 *      _______                        _______
 *     |       |______                |       |_______
 *    _|              |               |               |
 *   |               _|               |               |
 *   |______        |                 |_______________|
 *          |_______|
 *       turned                            not turned
 *
 * So lone steps are collected, and one is smoothed only if another side of its shape slants too. */
#ifndef HOST_STEPS_LONE_STEPS_H
#define HOST_STEPS_LONE_STEPS_H

#include "steps/edge.h"

enum { MOST_LONE_STEPS = 256 }; /* any more in one picture stay as they are */

typedef struct {
    steps_edge edge;
    int32_t step; /* what edge.steps points to */
    float strength;
    int32_t x; /* of the edge's middle */
    int32_t y;
    bool slants; /* the evidence has been found */
} lone_step;

typedef struct {
    int32_t count;
    lone_step steps[MOST_LONE_STEPS];
} lone_steps;

/* `strength` is from judge_edge(). */
void lone_steps_add(lone_steps *all, const steps_planes *planes, const steps_edge *edge,
                    float strength);

/* Call it once all other edges are covered. Returns the sum of what cover_edge() returned. */
uint64_t lone_steps_cover(lone_steps *all, const steps_planes *planes);

#endif
