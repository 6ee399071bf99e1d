/* The fast decoders. decode.c plans each line; a kernel is the inner loops for one kind of CPU.
 * Tokens are those of cache.h. The rules of rules.c are built into the loops as logic. */
#ifndef CEGDAC_KERNEL_H
#define CEGDAC_KERNEL_H

#include "cache.h"
#include "ceg.h"
#include "converter.h"

#if defined(__x86_64__) && defined(__GNUC__)
#define CEGDAC_X86_KERNELS 1
#else
#define CEGDAC_X86_KERNELS 0
#endif

enum {
    KERNEL_BLOCK = 64,
    /* sum * ONE_31ST >> 16 >> ONE_31ST_SHIFT is sum / 31, for every sum that a mix can have. */
    ONE_31ST = 8457,
    ONE_31ST_SHIFT = 2
};

/* The A and B registers, in the low three bytes; the fourth means nothing. */
typedef struct {
    uint32_t a;
    uint32_t b;
} mix_registers;

/* Shows `count` tokens. It may read one before them and two after. `out` may be `tokens - 1`. */
typedef void mix_function(const struct cegdac_chip_cache *cache, const uint32_t *tokens,
                          uint32_t count, mix_registers *registers, uint32_t *out);

typedef struct {
    const char *name;
    bool (*runs_here)(void);
    /* to[i] = from[i] & mask */
    void (*copy_masked)(const uint8_t *from, uint32_t count, uint8_t mask, uint8_t *to);
    /* out[i] = table[words[i]] */
    void (*look_up)(const uint32_t *table, const uint8_t *words, uint32_t count, uint32_t *out);
    /* Sets a bit for each mix, in whole blocks of KERNEL_BLOCK words. False if there is none. */
    bool (*find_mixes)(const ceg_encoding *encoding, const uint8_t *words, uint32_t blocks,
                       uint64_t *bits);
    mix_function *mix_advanced;
    mix_function *mix_basic;
    /* Out of 16 groups, how many can have mixes before it is faster to skip none. */
    uint32_t sparse_limit;
} kernel;

extern const kernel cegdac_portable_kernel;
extern const kernel cegdac_avx2_kernel;
extern const kernel cegdac_avx512_kernel;

/* The bits of a word that equal `first_mix` if it is a mix. */
static inline uint8_t mix_selector(const ceg_encoding *encoding) {
    return (uint8_t) ~(encoding->mixes - 1U);
}

/* Eight at a time keeps the loads and stores busy, with no loop between them. */
static inline void look_up_eight(const uint32_t *restrict table, const uint8_t *restrict words,
                                 uint32_t *restrict out) {
#pragma GCC unroll 8
    for (uint32_t i = 0; i < 8; i++) {
        out[i] = table[words[i]];
    }
}

#endif
