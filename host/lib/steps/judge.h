/* Tells the edges of lines and shapes from the staircases in small text, dithers and textures. */
#ifndef HOST_STEPS_JUDGE_H
#define HOST_STEPS_JUDGE_H

#include "steps/edge.h"
#include "steps/staircase.h"

/* A quick test for a staircase in which judge_edge() would refuse every edge: it has one step at
 * most, between short treads. Wherever two lines cross there are several. */
bool judge_is_speck(const staircase *stairs);

/* The width or height, whichever is more, from the staircase's first step to its last. Once that is
 * more than a letter's, it need not be exact.
 *
 *     __________
 *               |___
 *                   |___
 *                       |__________
 *               <------->
 */
int32_t judge_extent(const staircase *stairs);

/* How strongly to smooth the edge, from 0 for not at all to 1 for in full. A doubtful edge gets a
 * value between, so that a moving shape does not switch from jagged to smooth in one frame.
 *
 * `extent` is that of the edge's staircase. An edge with one step needs more evidence than this:
 * see lone_steps.h. */
float judge_edge(const steps_planes *planes, const steps_edge *edge, int32_t extent);

#endif
