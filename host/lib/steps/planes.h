/* The step finder's working memory. Each plane has a margin, so that a pixel's neighbours can be
 * read without a test of its position. */
#ifndef HOST_STEPS_PLANES_H
#define HOST_STEPS_PLANES_H

#include "steps/steps.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { STEPS_MARGIN = 16 /* in the picture's pixels, on every side */ };

/* The contrast of two colours is their largest difference in red, green or blue, from 0 to 255.
 * Stair steps with less contrast than this are too faint to see. */
enum { LEAST_CONTRAST = 12 };

typedef struct {
    /* The contrast of any two entries. The margin's entry has none with any other, so that the
     * picture's own sides are not taken for edges. */
    const uint8_t (*contrast)[256];
    uint8_t outside; /* the entry in the margin */

    /* Three planes of one layout. Each pointer is to the picture's top left pixel. */
    const uint8_t *entries;
    uint8_t *with_upper; /* each pixel's contrast with the one above it */
    uint8_t *with_left;  /* and with the one to its left */
    ptrdiff_t pitch;

    /* For each square of TEXTURE_WINDOW pixels, the contrast that an edge must exceed to stand out
     * in it. There is a margin of one square. */
    uint8_t *thresholds;
    ptrdiff_t threshold_pitch;

    /* The result, in which each of the picture's pixels has scale_x by scale_y. */
    steps_cover *covers;
    ptrdiff_t cover_pitch;
    int32_t scale_x;
    int32_t scale_y;
} steps_planes;

/* Whether two entries count as one colour beside an edge that has `edge_contrast`. */
static inline bool are_alike(const steps_planes *planes, uint8_t a, uint8_t b,
                             int32_t edge_contrast) {
    return 3 * planes->contrast[a][b] <= edge_contrast;
}

#endif
