/* Turns an edge into coverage. The area between the stairs and the true edge goes to the colour
 * that lies on the other side of the stairs in the same column.
 *
 *     `-.._____
 *          `-..|      <- the near side's colour covers this part of the far side's pixels
 *              |`-..
 *              |____`-..__    <- and the far side's covers this part of the near side's
 *
 * As much is taken as is given, so a line or a shape keeps its light. */
#ifndef HOST_STEPS_COVER_H
#define HOST_STEPS_COVER_H

#include "steps/edge.h"

/* `fitted` is from fit_steps(), and `strength` from judge_edge(). Returns the edge's squared
 * contrast, times the length that it smoothed. */
uint64_t cover_edge(const steps_planes *planes, const steps_edge *edge, const float *fitted,
                    float strength);

#endif
