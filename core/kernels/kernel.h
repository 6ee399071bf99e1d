/* The fast decoders. decode.c plans each line; a kernel is the inner loops for one kind of CPU.
 *
 * Kernels work on the tokens of cache.h. In the Advanced modes they know no rule themselves: for
 * each pixel they form its window, and look up what it does in the rule_masks of rules.h.
 */
#ifndef CEGDAC_KERNEL_H
#define CEGDAC_KERNEL_H

#include "../cache.h"
#include "../compiler.h"
#include "../rules.h"

#include <cegdac/bytes.h>

#if defined(__GNUC__) && defined(__x86_64__) && (defined(__clang__) || __GNUC__ >= 8)
#define CEGDAC_X86_KERNELS 1
#else
#define CEGDAC_X86_KERNELS 0
#endif

#if defined(__GNUC__) && defined(__AARCH64EL__) && defined(__ARM_NEON)
#define CEGDAC_NEON_KERNEL 1
#else
#define CEGDAC_NEON_KERNEL 0
#endif

enum {
    KERNEL_BLOCK = 64,
    /* (sum + SUM_BIAS) * ONE_31ST >> 16 is cegdac_mix_level's quotient, for every sum of a mix. */
    SUM_BIAS = CEGDAC_MIX_ROUNDING + 1,
    ONE_31ST = 2114
};

/* The A and B registers. Each has a colour in its low three bytes; its top byte is ignored. */
typedef struct {
    uint32_t a;
    uint32_t b;
} mix_registers;

/* Writes the pixels of `count` tokens. `held` has the registers before the first of them. The
 * windows include one token before them and two after them. The function may also read, and
 * ignore, half a KERNEL_BLOCK of tokens on either side. */
typedef void mix_function(const cegdac_chip *chip, const uint32_t *tokens, uint32_t count,
                          mix_registers held, uint32_t *out);

typedef struct {
    const char *name;
    bool (*runs_here)(void);
    /* to[i] = from[i] & mask */
    void (*copy_masked)(const uint8_t *from, uint32_t count, uint8_t mask, uint8_t *to);
    /* out[i] = table[words[i]] */
    void (*look_up)(const uint32_t *table, const uint8_t *words, uint32_t count, uint32_t *out);
    /* Sets a bit for each mix, in whole blocks of KERNEL_BLOCK words. Returns the highest number
     * of mixes in any one block. */
    uint32_t (*find_mixes)(uint32_t method, const uint8_t *words, uint32_t blocks, uint64_t *bits);
    mix_function *mix_advanced;
    mix_function *mix_basic;
    /* With up to this many mixes in a block, the shortcut of sparse.h is faster. */
    uint32_t sparse_limit;
    /* NULL, or a faster way to patch the lone mixes of sparse.h. It treats the mix at each of the
     * positions as lone, and writes out[position - 1] and out[position]. */
    void (*patch_lone_mixes)(const cegdac_chip *chip, const uint8_t *words,
                             const uint32_t *positions, uint32_t listed, uint32_t *out);
} kernel_loops;

extern const kernel_loops cegdac_portable_kernel;
extern const kernel_loops cegdac_avx2_kernel;
extern const kernel_loops cegdac_avx512_kernel;
extern const kernel_loops cegdac_neon_kernel;

/* Two functions of the portable kernel that other kernels use too. */
bool cegdac_runs_anywhere(void);
void cegdac_look_up(const uint32_t *table, const uint8_t *words, uint32_t count, uint32_t *out);

/* The bits of a word that all mixes have in common. */
static inline uint8_t mix_selector(uint32_t method) {
    return (uint8_t) ~(cegdac_step_count(method) - 1U);
}

/* 1 for a token that has TOKEN_FLAG, else 0. */
static inline uint32_t flag_of(uint32_t token) {
    return token >> 31;
}

static inline uint32_t window_at(const uint32_t *token) {
    return flag_of(token[-1]) * MIX_BEFORE | flag_of(token[0]) * MIX_HERE |
           flag_of(token[1]) * MIX_NEXT | flag_of(token[2]) * MIX_AFTER_NEXT;
}

static inline uint32_t most_bits(uint32_t so_far, uint64_t bits) {
    const uint32_t count = count_bits(bits);
    return count > so_far ? count : so_far;
}

/* Eight words as one number, with the first in the low byte. */
static inline uint64_t eight_words(const uint8_t *words) {
    return cegdac_get_le32(words) | (uint64_t)cegdac_get_le32(words + 4) << 32;
}

/* Looks up eight words. It is unrolled, as a loop would cost as much as the look-ups. */
static inline void look_up_eight(const uint32_t *RESTRICT table, const uint8_t *RESTRICT words,
                                 uint32_t *RESTRICT out) {
    UNROLLED
    for (uint32_t i = 0; i < 8; i++) {
        out[i] = table[words[i]];
    }
}

#endif
