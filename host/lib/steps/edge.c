#include "steps/edge.h"

enum { LEAST_SIDE = 4 /* pixels that the next side of a polygon must go on for */ };

bool edge_steps_back(const steps_planes *planes, const steps_edge *e, int32_t way) {
    /*     . . . . . . .     .  the colour `outside` the shape
     *     . . . E # # #     E  `end`, the shape's last pixel along the tread
     *     . . I # # # #     I  `inside`, its first pixel after the step back
     *     . . # # # # #
     */
    const ptrdiff_t outwards = way * e->along;
    const ptrdiff_t inwards = -way * e->across;
    const uint8_t *end = way < 0 ? e->entries : edge_pixel(e, e->length - 1, e->count) + inwards;
    const uint8_t *inside = end + outwards + inwards;
    const uint8_t outside = end[-inwards];
    const int32_t contrast = planes->contrast[*end][outside];
    if (*inside == planes->outside || !are_alike(planes, *inside, *end, contrast) ||
        !are_alike(planes, inside[-inwards], outside, contrast)) {
        return false;
    }
    for (int32_t depth = 0; depth < LEAST_SIDE; depth++, inside += inwards) {
        if (!are_alike(planes, *inside, *end, contrast) ||
            !are_alike(planes, inside[outwards], outside, contrast)) {
            return true;
        }
    }
    return false;
}
