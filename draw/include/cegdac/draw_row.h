/* The drawing library's second layer: it turns a row of coverage into words for the CEG/DAC.
 * SPDX-License-Identifier: MIT
 *
 * It can be used without a canvas. It has no state, so any thread may call it, and each row's
 * words are right whatever the rows before it left in the chip. In the Advanced modes it uses
 * only the mixing rules 1, 3 and 7, which have two sources. See docs/reference/draw-reference.md.
 */
#ifndef CEGDAC_DRAW_ROW_H
#define CEGDAC_DRAW_ROW_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A colour as the chip's palette holds it in a CEG mode: in linear light, from 0 to 255. */
typedef struct cegdraw_levels {
    uint8_t red;
    uint8_t green;
    uint8_t blue;
} cegdraw_levels;

/* The levels that the chip shows nearest to an sRGB colour, 0xRRGGBB. */
cegdraw_levels cegdraw_levels_of(uint32_t colour);

/* The palette entry for a mode's colour number `index`, or -1 if the mode has not so many.
 * Basic-8 has 16, Advanced-4 has 8 and Advanced-8 has 224; a mode with loads has one less.
 * In Basic-8 the caller must put each colour in entry + 16 as well. */
int32_t cegdraw_entry(uint32_t mode, uint32_t index);

/* A pixel that is partly covered by a second colour. */
typedef struct cegdraw_blend {
    uint16_t x;
    uint8_t entry;    /* of the second colour */
    uint8_t coverage; /* by that colour: 0 is none, and 255 is the whole pixel */
} cegdraw_blend;

/* Encodes a row in place. On entry `row` has a palette entry for each of `width` pixels, all of
 * them entries that cegdraw_entry() gives, and `blends` lists the pixels that have a second
 * colour, from left to right. On return `row` has the words for that CEG mode.
 *
 * A pixel that is not in `blends` shows its entry exactly. Where the chip cannot show a blend, it
 * gets the nearest colour that the chip can show there. `palette` is indexed by entry, and is
 * read only at the entries that the row uses. The time taken depends on `count`, not on `width`.
 *
 * Returns false, and changes nothing, if `mode` is not a CEG mode or a blend is out of order,
 * outside the row or of an entry that the mode lacks. */
bool cegdraw_encode_row(uint32_t mode, const cegdraw_levels *palette, uint8_t *row, size_t width,
                        const cegdraw_blend *blends, size_t count);

#ifdef __cplusplus
}
#endif

#endif
