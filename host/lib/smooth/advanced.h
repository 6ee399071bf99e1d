/* Writes a smoothed row as words of Advanced-8, by the sure mixing rules alone. Those allow runs of
 * this form:
 *
 *     words   old  new  mix  mix ...        at least two mixes
 *     shown   old  old  any mix of old and new
 *
 * The drawing library's encoder needs the two colours of a run to be exact, and the palette to be
 * fixed. Beside a gradient or a texture no two pixels have the same colours, so this one accepts
 * colours that are close. Where no run fits, it puts the blended colour in a spare entry. */
#ifndef HOST_SMOOTH_ADVANCED_H
#define HOST_SMOOTH_ADVANCED_H

#include "smooth/palette.h"
#include "smooth/planar.h"

enum { TINT_KEY_BITS = 5 }; /* of each channel */

/* What it keeps from one row of a picture to the next. A tint is an entry that shows a blend. */
typedef struct {
    const smooth_palette *palette;
    uint32_t count;             /* of entries in use: the palette's, and then the tints */
    cegdraw_levels levels[256]; /* of all those, by entry */
    planar_colours shown;       /* what the chip shows for each */
    /* The entry that was found for each blended colour, by the top bits of its codes. */
    uint8_t found[1 << 3 * TINT_KEY_BITS];
} advanced_writer;

/* Before each picture. */
void advanced_begin(advanced_writer *writer, const smooth_palette *palette);

/* As cegdraw_encode_row(): `row` has entries of the palette, and gets the words. */
void advanced_write_row(advanced_writer *writer, uint8_t *row, int32_t width,
                        const cegdraw_blend *blends, size_t count);

#endif
