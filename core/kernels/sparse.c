#include "sparse.h"

#include "wide.h"

uint32_t cegdac_list_bits(const uint64_t *bits, uint32_t blocks, uint32_t *positions) {
    size_t listed = 0;
    for (uint32_t block = 0; block < blocks; block++) {
        uint64_t left = bits[block];
        /* Three bits at a time finish most blocks at once, so the branch is easy to predict. */
        do {
            UNROLLED
            for (uint32_t i = 0; i < 3; i++) {
                positions[listed] = block * KERNEL_BLOCK + lowest_bit(left | UINT64_C(1) << 63);
                listed += left != 0;
                left &= left - 1;
            }
        } while (left);
    }
    return (uint32_t)listed;
}

/* The registers after `count` plain pixels, the last of which is just before `end`. */
static inline mix_registers after_plain_pixels(const uint32_t *table, const uint8_t *end,
                                               size_t count, mix_registers held) {
    if (count > 0) {
        held.b = count > 1 ? table[end[-2]] : held.a;
        held.a = table[end[-1]];
    }
    return held;
}

/* Applies a pixel's rule, and returns the pixel. `colour` and `mix` are the tokens that it uses if
 * the rule takes a colour or shows a mix. */
static ALWAYS_INLINE uint32_t follow_rule(const cegdac_chip *chip, const rule_masks *rules,
                                          size_t window, uint32_t colour, uint32_t mix,
                                          mix_registers *held) {
    held->b = rules->b_takes_a[window] ? held->a : held->b;
    held->a = rules->a_loads[window] ? colour : held->a;
    const uint8_t share =
        (uint8_t)(mix >> TOKEN_MIX_SHIFT & rules->mix_and[window]) ^ rules->mix_xor[window];
    return mix_wide(chip, widen(held->a), widen(held->b), share);
}

mix_registers cegdac_patch_mixes(const cegdac_chip *chip, const uint8_t *words, uint32_t count,
                                 const uint32_t *positions, uint32_t listed, mix_registers held,
                                 uint32_t *out) {
    const uint32_t *table = chip->cache.tokens;
    const rule_masks *rules = &rules_of(chip)->masks;
    size_t done = 0; /* pixels whose rules `held` has had */
    for (const uint32_t *end = positions + listed; positions < end; positions++) {
        const size_t x = *positions;
        const uint8_t *word = words + x;
        const uint32_t previous = table[word[-1]];
        const uint32_t mix = table[word[0]];
        const uint32_t next = table[word[1]];
        size_t window = flag_of(previous) * MIX_HERE + MIX_NEXT + flag_of(next) * MIX_AFTER_NEXT;
        if (x > done) { /* The pixel before the mix is a colour. */
            const uint32_t before = flag_of(table[word[-2]]) * MIX_BEFORE;
            held = after_plain_pixels(table, word - 1, x - 1 - done, held);
            out[x - 1] = follow_rule(chip, rules, before + window, previous, mix, &held);
        }
        if (x == count) {
            return held;
        }
        window = window * 2 + flag_of(table[word[2]]);
        out[x] = follow_rule(chip, rules, window, next, rules->mix_from_next[window] ? next : mix,
                             &held);
        done = x + 1;
    }
    return after_plain_pixels(table, words + count, count - done, held);
}

uint32_t cegdac_patch_lone_mixes(const cegdac_chip *chip, const kernel_loops *kernel,
                                 const uint8_t *words, uint32_t count, uint32_t *positions,
                                 uint32_t listed, uint32_t *out) {
    if (listed == 0 || !kernel->patch_lone_mixes || !has_lone_mixes(&rules_of(chip)->masks)) {
        return listed;
    }
    /* To choose would cost more than to patch them all, and the others again afterwards. Only a
     * mix at either end is left out, as one of its pixels is outside. */
    const uint32_t first = positions[0] == 0;
    const uint32_t end = listed - (positions[listed - 1] == count);
    kernel->patch_lone_mixes(chip, words, positions + first, end - first, out);

    /* The words just outside are not known here, and so count as mixes. */
    positions[listed] = count;
    size_t kept = 0;
    uint32_t near_last = positions[0] < LONE_GAP;
    for (size_t i = 0; i < listed; i++) {
        const uint32_t x = positions[i];
        const uint32_t near_next = positions[i + 1] - x <= LONE_GAP;
        positions[kept] = x;
        kept += near_last | near_next;
        near_last = near_next;
    }
    return (uint32_t)kept;
}
