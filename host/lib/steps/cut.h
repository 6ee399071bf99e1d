/* Cuts a staircase into edges. An edge's long runs, its treads, are all horizontal or all vertical,
 * and the runs between them are steps of one pixel. Between two edges there may be a part at 45
 * degrees, where no run is long, and each edge gets half of that.
 *
 *     ______
 *           |___         a shallow edge
 *               |_
 *                 |_  <- the cut
 *                   |_
 *                     |  a steep edge
 *                     |_
 */
#ifndef HOST_STEPS_CUT_H
#define HOST_STEPS_CUT_H

#include "steps/edge.h"
#include "steps/staircase.h"

/* How far the cutting has come. */
typedef struct {
    const staircase *stairs;
    int32_t run; /* the first that is in no edge yet */
    int32_t x;   /* it begins at the top left of this pixel */
    int32_t y;
} cutter;

cutter cut_begin(const staircase *stairs);

/* Gives the next edge that has a step, or returns false. The edge points into `steps`, which needs
 * room for half of the staircase's runs. */
bool cut_next_edge(cutter *c, const steps_planes *planes, int32_t *steps, steps_edge *edge);

#endif
