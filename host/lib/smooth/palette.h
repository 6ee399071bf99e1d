/* Gives a picture's colours entries of the chip's palette, and says what the picture loses by it.
 */
#ifndef HOST_SMOOTH_PALETTE_H
#define HOST_SMOOTH_PALETTE_H

#include "smooth/colours.h"

#include <cegdac/draw_row.h>
#include <cegdac/opcodes.h>

/* No colour gets this entry, whose word is a mix. It has no contrast with any other. */
enum { UNUSED_ENTRY = CEGDAC_ADVANCED_8_FIRST_MIX };

typedef struct {
    uint32_t count; /* of entries. The first 16 suit Basic-8, and all suit Advanced-8. */
    uint8_t entry_of[MOST_LISTED_COLOURS]; /* by a colour's number */
    cegdraw_levels levels[256];            /* by entry */
    uint8_t contrast[256][256];            /* as steps_picture has it */
    /* The visible part of the squared error in the colours, summed over the picture's pixels. It is
     * in the units of steps_jaggedness(). */
    uint64_t loss;
} smooth_palette;

/* `areas` has the number of pixels of each colour. False if Advanced-8 has too few entries, even
 * when colours that are nearly the same share one. */
bool palette_choose(smooth_palette *palette, const colour_list *list, const uint32_t *areas);

#endif
