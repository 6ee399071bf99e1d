/* Plain C, for any CPU. */
#include "kernel.h"
#include "wide.h"

#include <string.h>

bool cegdac_runs_anywhere(void) {
    return true;
}

static void portable_copy_masked(const uint8_t *from, uint32_t count, uint8_t mask, uint8_t *to) {
    size_t at = 0;
    for (; at + 16 <= count; at += 16) {
        uint64_t words[2];
        memcpy(words, from + at, sizeof words);
        words[0] &= EACH_BYTE * mask;
        words[1] &= EACH_BYTE * mask;
        memcpy(to + at, words, sizeof words);
    }
    for (; at < count; at++) {
        to[at] = from[at] & mask;
    }
}

void cegdac_look_up(const uint32_t *table, const uint8_t *words, uint32_t count, uint32_t *out) {
    size_t at = 0;
    for (; at + 16 <= count; at += 16) {
        look_up_eight(table, words + at, out + at);
        look_up_eight(table, words + at + 8, out + at + 8);
    }
    for (; at < count; at++) {
        out[at] = table[words[at]];
    }
}

static uint32_t portable_find_mixes(uint32_t method, const uint8_t *words, uint32_t blocks,
                                    uint64_t *bits) {
    const uint64_t selector = EACH_BYTE * mix_selector(method);
    const uint64_t first = EACH_BYTE * cegdac_mix_word(method, 0);
    uint32_t most = 0;
    for (size_t block = 0; block < blocks; block++) {
        uint64_t found = 0;
        UNROLLED
        for (uint32_t at = 0; at < KERNEL_BLOCK; at += 8, words += 8) {
            /* The selector's low bit is clear, so halving leaves each byte its own top bit. */
            const uint64_t differs = ((eight_words(words) & selector) ^ first) >> 1;
            const uint64_t tops = (EACH_BYTE * 0x80 - differs) & EACH_BYTE * 0x80;
            found |= (tops * UINT64_C(0x0002040810204081)) >> 56 << at;
        }
        bits[block] = found;
        most = found ? most_bits(most, found) : most;
    }
    return most;
}

/* `yes` where `mask` is set, without a branch that could be guessed wrong. */
static inline uint64_t pick(int64_t mask, uint64_t yes, uint64_t no) {
    return no ^ ((yes ^ no) & (uint64_t)mask);
}

/* One window's rule_masks, in the widths that the loop below uses. */
typedef struct {
    int64_t b_takes_a;
    int64_t a_loads;
    uint32_t a_from; /* 0 for this pixel, and 1 for the next */
    uint32_t mix_from;
    uint32_t mix_and;
    uint32_t mix_xor;
} pixel_action;

static void portable_mix_advanced(const cegdac_chip *chip, const uint32_t *tokens, uint32_t count,
                                  mix_registers held, uint32_t *out) {
    const rule_masks *rules = &rules_of(chip)->masks;
    pixel_action actions[WINDOWS];
    for (size_t i = 0; i < WINDOWS; i++) {
        actions[i].b_takes_a = rules->b_takes_a[i] ? -1 : 0;
        actions[i].a_loads = rules->a_loads[i] ? -1 : 0;
        actions[i].a_from = rules->a_from_next[i] != 0;
        actions[i].mix_from = rules->mix_from_next[i] != 0;
        actions[i].mix_and = rules->mix_and[i];
        actions[i].mix_xor = rules->mix_xor[i];
    }
    uint64_t a = widen(held.a);
    uint64_t b = widen(held.b);
    size_t window = window_at(tokens) >> 1;
    for (const uint32_t *end = tokens + count; tokens < end; tokens++) {
        window = (window * 2 + flag_of(tokens[2])) % WINDOWS;
        const pixel_action *action = &actions[window];
        const uint32_t mix = tokens[action->mix_from] >> TOKEN_MIX_SHIFT;
        b = pick(action->b_takes_a, a, b);
        a = pick(action->a_loads, widen(tokens[action->a_from]), a);
        *out++ = mix_wide(chip, a, b, (mix & action->mix_and) ^ action->mix_xor);
    }
}

static void portable_mix_basic(const cegdac_chip *chip, const uint32_t *tokens, uint32_t count,
                               mix_registers held, uint32_t *out) {
    uint64_t a = widen(held.a);
    uint64_t b = widen(held.b);
    for (size_t at = 0; at < count; at++) {
        const uint32_t token = tokens[at];
        const int64_t loads_b = -(int64_t)flag_of(token);
        a = pick(loads_b, a, widen(token));
        b = pick(loads_b, widen(token), b);
        out[at] = mix_wide(chip, a, b, mix_in(token));
    }
}

const kernel_loops cegdac_portable_kernel = {"portable",
                                             cegdac_runs_anywhere,
                                             portable_copy_masked,
                                             cegdac_look_up,
                                             portable_find_mixes,
                                             portable_mix_advanced,
                                             portable_mix_basic,
                                             16,
                                             NULL};
