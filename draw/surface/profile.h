/* A thin stroke's profile: the word for a pixel at each distance across the stroke. */
#ifndef DRAW_SURFACE_PROFILE_H
#define DRAW_SURFACE_PROFILE_H

#include "words.h"

enum {
    WIDEST_PROFILE = 4 * CEGDRAW_ONE,
    PROFILE_BITS = 5, /* a profile has 32 words for each pixel of distance */
    PROFILE_SIZE = (WIDEST_PROFILE / CEGDRAW_ONE + 2) << PROFILE_BITS
};

/* A pixel is a square, so the profile depends a little on the stroke's angle to the nearest axis.
 */
typedef enum { NEAR_AXIS, SLOPING, NEAR_DIAGONAL, JAGGED, SLANTS } slant;

typedef struct {
    four_bytes words[PROFILE_SIZE / 4];
    int32_t half;  /* how many on each side of the middle show the stroke */
    int32_t width; /* of the pen that they are for; 0 at first */
    uint32_t ink;  /* their low five bits */
} profile;

static INNER_LOOP uint8_t *profile_middle(profile *p) {
    return (uint8_t *)p->words + PROFILE_SIZE / 2;
}

/* Makes the profile that of a pen. That is quick if only the ink differs. */
void cegdraw_profile_update(profile *p, slant angle, int32_t width, uint32_t ink);

#endif
