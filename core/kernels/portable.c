/* Plain C, for any CPU. The other kernels leave the ends of their lines to it. */
#include "kernel.h"

#include <cegdac/bytes.h>

#include <string.h>

#define EACH_BYTE UINT64_C(0x0101010101010101)

static bool runs_here(void) {
    return true;
}

static void copy_masked(const uint8_t *from, uint32_t count, uint8_t mask, uint8_t *to) {
    memcpy(to, from, count);
    for (size_t at = 0; mask != UINT8_MAX && at < count; at++) {
        to[at] &= mask;
    }
}

static void look_up(const uint32_t *table, const uint8_t *words, uint32_t count, uint32_t *out) {
    size_t at = 0;
    for (; at + 16 <= count; at += 16) {
        look_up_eight(table, words + at, out + at);
        look_up_eight(table, words + at + 8, out + at + 8);
    }
    for (; at < count; at++) {
        out[at] = table[words[at]];
    }
}

static bool find_mixes(const ceg_encoding *encoding, const uint8_t *words, uint32_t blocks,
                       uint64_t *bits) {
    const uint64_t selector = EACH_BYTE * mix_selector(encoding);
    const uint64_t first = EACH_BYTE * encoding->first_mix;
    uint64_t any = 0;
    for (size_t block = 0; block < blocks; block++) {
        uint64_t found = 0;
#pragma GCC unroll 8
        for (uint32_t at = 0; at < KERNEL_BLOCK; at += 8, words += 8) {
            const uint64_t eight = cegdac_get_le32(words) | (uint64_t)cegdac_get_le32(words + 4)
                                                                << 32;
            /* The selector's low bit is clear, so halving leaves each byte its own top bit. */
            const uint64_t differs = ((eight & selector) ^ first) >> 1;
            const uint64_t tops = (EACH_BYTE * 0x80 - differs) & EACH_BYTE * 0x80;
            found |= (tops * UINT64_C(0x0002040810204081)) >> 56 << at;
        }
        bits[block] = found;
        any |= found;
    }
    return any != 0;
}

static inline uint32_t mix_pixel(const uint8_t *gamma, uint32_t a, uint32_t b, uint32_t token) {
    const uint32_t mix = token >> TOKEN_MIX_SHIFT & MIX_FULL;
    /* Red and blue are far enough apart to share a product. */
    const uint32_t outer =
        (b & 0xFF00FF) * mix + (a & 0xFF00FF) * (MIX_FULL - mix) + MIX_ROUNDING * UINT32_C(0x10001);
    return pack_rgb(gamma[(outer >> 16) / MIX_FULL],
                    gamma[mix_channel(a >> 8 & UINT8_MAX, b >> 8 & UINT8_MAX, mix)],
                    gamma[(outer & 0xFFFF) / MIX_FULL]);
}

/* `yes` where the top bit of `condition` is set, without a branch that could be guessed wrong. */
static inline uint32_t choose(uint32_t condition, uint32_t yes, uint32_t no) {
    return no ^ ((yes ^ no) & (0U - (condition >> 31)));
}

static void mix_advanced(const struct cegdac_chip_cache *cache, const uint32_t *tokens,
                         uint32_t count, mix_registers *registers, uint32_t *out) {
    const uint32_t full = (uint32_t)MIX_FULL << TOKEN_MIX_SHIFT;
    uint32_t a = registers->a;
    uint32_t b = registers->b;
    for (const uint32_t *at = tokens; at < tokens + count; at++) {
        const uint32_t before = at[-1];
        const uint32_t here = at[0];
        const uint32_t next = at[1];
        const uint32_t lone_mix = ~before & here & ~next;
        const uint32_t rule_3 = ~before & ~here & next & at[2];
        const uint32_t rule_4 = before & ~here & next;
        const uint32_t loads_a = ~here | (lone_mix & ~at[2]);
        b = choose(loads_a & ~rule_4, a, b);
        a = choose(loads_a, choose(here, next, here), a);
        const uint32_t mix = choose(here, here, next) ^ choose(lone_mix & at[2], full, 0);
        *out++ = mix_pixel(cache->gamma, a, b, choose(rule_3, full, mix));
    }
    *registers = (mix_registers){a, b};
}

static void mix_basic(const struct cegdac_chip_cache *cache, const uint32_t *tokens, uint32_t count,
                      mix_registers *registers, uint32_t *out) {
    uint32_t a = registers->a;
    uint32_t b = registers->b;
    for (size_t at = 0; at < count; at++) {
        const uint32_t token = tokens[at];
        a = choose(token, a, token);
        b = choose(token, token, b);
        out[at] = mix_pixel(cache->gamma, a, b, token);
    }
    *registers = (mix_registers){a, b};
}

const kernel cegdac_portable_kernel = {
    .name = "portable",
    .runs_here = runs_here,
    .copy_masked = copy_masked,
    .look_up = look_up,
    .find_mixes = find_mixes,
    .mix_advanced = mix_advanced,
    .mix_basic = mix_basic,
    .sparse_limit = 14,
};
