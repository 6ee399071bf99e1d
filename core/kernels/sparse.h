/* The shortcut for stretches with few mixes. A palette look-up shows every word as a plain pixel,
 * and then each mix, and the colour before it, is patched. It needs `has_plain_pixels`. */
#ifndef CEGDAC_SPARSE_H
#define CEGDAC_SPARSE_H

#include "kernel.h"

/* Lists the positions of the set bits in so many blocks, and returns how many there are. It may
 * overwrite three more elements of `positions`. */
uint32_t cegdac_list_bits(const uint64_t *bits, uint32_t blocks, uint32_t *positions);

/* Patches `count` pixels, given the positions of their mixes, and of the word after them if that
 * is a mix. Returns the registers after the pixels. It also reads two words on either side. */
mix_registers cegdac_patch_mixes(const cegdac_chip *chip, const uint8_t *words, uint32_t count,
                                 const uint32_t *positions, uint32_t listed, mix_registers held,
                                 uint32_t *out);

/* ---- Lone mixes ----
 *
 * Most mixes of line art are lone: they have at least LONE_GAP colours on either side.
 *
 *     word     C  C  C  M  C  C  C
 *     place       0  1  2  3
 *     patched        *  *
 *
 * The two patched pixels depend only on the four words with a place, and two plain pixels follow,
 * which replace both registers. So lone mixes can be patched in any order, many at a time. */

enum { LONE_GAP = 3, LONE_PLACE_OF_MIX = 2, LONE_PIXELS = 2 };

/* That holds unless the rules let B keep a colour from further back. */
static inline bool has_lone_mixes(const rule_masks *rules) {
    return rules->b_takes_a[MIX_NEXT] != 0;
}

/* Patches the lone mixes of `count` pixels through the kernel, and drops them from `positions`.
 * It overwrites one more element. Returns how many are left for cegdac_patch_mixes, which must
 * follow. */
uint32_t cegdac_patch_lone_mixes(const cegdac_chip *chip, const kernel_loops *kernel,
                                 const uint8_t *words, uint32_t count, uint32_t *positions,
                                 uint32_t listed, uint32_t *out);

#endif
