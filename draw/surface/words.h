/* What a surface's words mean, and how one is drawn over another.
 *
 * In Basic-8 each word loads the register A or B, and shows a mix of the two. A surface keeps the
 * ground in A. A plain word loads a ground and shows it. An ink word loads B, and shows some
 * sevenths of that ink over the last ground on its left:
 *
 *     word    plain 0   ink 5, 2/7   ink 5, 6/7   plain 0   ink 3, 4/7   plain 3   ink 5, 7/7
 *     A       0         0            0            0         0            3         3
 *     shows   0         5 over 0     5 over 0     0         3 over 0     3         5
 *
 * So a stroke writes ink words, whatever lies beside them, and a fill writes plain ones. Where a
 * stroke covers the pixel that loads a new ground, a third kind of word loads it all the same, and
 * mixes it with the ink that the pixel before has left in B.
 */
#ifndef DRAW_SURFACE_WORDS_H
#define DRAW_SURFACE_WORDS_H

#include "pixels.h"

#include <cegdac/opcodes.h>

enum {
    INK = CEGDAC_BASIC_FIRST_B,
    COLOUR_BITS = INK - 1,
    ENTRY_BITS = INK | COLOUR_BITS,
    STEP_SHIFT = CEGDAC_BASIC_STEP_SHIFT,
    LAST_STEP = 7,
    STEP_BITS = LAST_STEP << STEP_SHIFT,
    /* As a ground: it is not known. As a word it shows no ink, so any ink may replace it. */
    NO_GROUND = INK
};

/* The nearest of the eight mixes to a coverage from 0 to 255. */
static INNER_LOOP uint32_t step_of(uint32_t coverage) {
    return (coverage * LAST_STEP + 128) >> 8;
}

/* Draws ink over other ink, or over the plain ground that A holds. The pixel takes the greater of
 * the two mixes, so the pieces of a stroke do not add up where they join, and drawing it again
 * changes nothing. It has room for one ink: the new one, unless that is the weaker and covers less
 * than half. */
static INNER_LOOP void join_ink(word_pointer at, uint8_t ink) {
    if (USUALLY(ink >= *at)) {
        *at = ink;
    } else if (ink >= (*at & STEP_BITS) || ink >> STEP_SHIFT > LAST_STEP / 2) {
        *at = (uint8_t)((*at & STEP_BITS) | (ink & ENTRY_BITS));
    }
}

/* The ground that A holds before that pixel of the window, or NO_GROUND. */
uint32_t cegdraw_ground_before(const pixels *p, word_pointer at);

/* A word that loaded `ground` has been overwritten, just before `at`. Mends the ink from `at` on.
 */
void cegdraw_restore_ground(const pixels *p, word_pointer at, uint32_t ground);

/* Draws an ink word over any pixel of the window. `ground` is what A holds before the pixel, or
 * NO_GROUND. Returns the same for the next pixel. */
uint32_t cegdraw_put_ink(const pixels *p, word_pointer at, uint32_t ink, uint32_t ground);

#endif
