/* An edge is a part of a staircase whose steps are all one pixel high, so it is within 45 degrees
 * of one axis. It is described along and across that axis, and the same code serves every
 * direction.
 *
 *      0     steps[0]  steps[1]  steps[2]   length
 *      |_________                                      --> along
 *        tread 0 |_________          near side        |
 *                  tread 1 |_________                 v across
 *        far side            tread 2 |_________
 *                                      tread 3
 */
#ifndef HOST_STEPS_EDGE_H
#define HOST_STEPS_EDGE_H

#include "steps/planes.h"

typedef struct {
    /* The first pixel on the far side of tread 0, and the offsets to its neighbours. */
    const uint8_t *entries;
    ptrdiff_t along;
    ptrdiff_t across;
    /* Likewise in the result, where a pixel of the picture has scale_along by scale_across. */
    steps_cover *covers;
    ptrdiff_t cover_along;
    ptrdiff_t cover_across;
    int32_t scale_along;
    int32_t scale_across;

    int32_t length;
    int32_t count;        /* of steps: at least 1 */
    const int32_t *steps; /* where each is, from 0 to `length` */
} steps_edge;

/* The pixel on the far side of a tread, `along` pixels from the edge's start. */
static inline const uint8_t *edge_pixel(const steps_edge *e, int32_t along, int32_t tread) {
    return e->entries + along * e->along + tread * e->across;
}

/* Whether the boundary steps back at the outer end of the first tread (`way` is -1) or of the last
 * (`way` is 1). That tread is then the top of an arc. A step that belongs to the next side of a
 * polygon does not count.
 *
 *          _________                  _________
 *     ____| tread 0 |____           _| tread 0 |____
 *                        |____     |                |____
 *                                  |
 *        steps back                | does not
 */
bool edge_steps_back(const steps_planes *planes, const steps_edge *e, int32_t way);

#endif
