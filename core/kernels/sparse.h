/* Where mixes are few, a plain look-up shows the colours, and each mix then mends two pixels. */
#ifndef CEGDAC_SPARSE_H
#define CEGDAC_SPARSE_H

#include "kernel.h"

/* Lists the places of the bits in so many blocks, and returns how many there are. It may write
 * three more. */
uint32_t cegdac_list_bits(const uint64_t *bits, uint32_t blocks, uint32_t *places);

/* Mends the pixel of each listed mix and, unless it is the first of all, the pixel before it.
 * Returns what the registers hold after `count` words. Two words on either side count too. */
mix_registers cegdac_mend_mixes(const cegdac_chip *chip, const uint8_t *words, uint32_t count,
                                const uint32_t *places, uint32_t listed, mix_registers held,
                                uint32_t *out);

#endif
