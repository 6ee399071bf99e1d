/* NEON on AArch64: 16 pixels at a time, with a vector for each channel. */
#include "kernel.h"

#if CEGDAC_NEON_KERNEL

#include <arm_neon.h>
#include <string.h>

enum { NEON_LANES = 16, NEON_TABLE = 64 };

/* For each pixel, where A and B come from, and B's share. */
typedef struct {
    uint8x16_t a_from;
    uint8x16_t b_from;
    uint8x16_t mix;
} neon_plan;

static void neon_copy_masked(const uint8_t *from, uint32_t count, uint8_t mask, uint8_t *to) {
    size_t at = 0;
    for (; at + KERNEL_BLOCK <= count; at += KERNEL_BLOCK) {
        UNROLLED
        for (size_t i = 0; i < KERNEL_BLOCK; i += NEON_LANES) {
            vst1q_u8(to + at + i, vld1q_u8(from + at + i) & vdupq_n_u8(mask));
        }
    }
    cegdac_portable_kernel.copy_masked(from + at, count - (uint32_t)at, mask, to + at);
}

static uint32_t neon_find_mixes(uint32_t method, const uint8_t *words, uint32_t blocks,
                                uint64_t *bits) {
    const uint8x16_t selector = vdupq_n_u8(mix_selector(method));
    const uint8x16_t first = vdupq_n_u8(cegdac_mix_word(method, 0));
    const uint8x16_t own_bit = vreinterpretq_u8_u64(vdupq_n_u64(UINT64_C(0x8040201008040201)));
    uint32_t most = 0;
    for (size_t block = 0; block < blocks; block++) {
        uint8x16_t found[4];
        UNROLLED
        for (size_t i = 0; i < 4; i++, words += NEON_LANES) {
            found[i] = vceqq_u8(vld1q_u8(words) & selector, first) & own_bit;
        }
        const uint8x16_t nibbles =
            vpaddq_u8(vpaddq_u8(found[0], found[1]), vpaddq_u8(found[2], found[3]));
        bits[block] = vgetq_lane_u64(vreinterpretq_u64_u8(vpaddq_u8(nibbles, nibbles)), 0);
        most = most_bits(most, bits[block]);
    }
    return most;
}

/* ---- The rules ----
 *
 * Pixels take their colours from two vectors: `ahead` has the tokens from two pixels on, and
 * `behind` the 16 before those. Later tokens have higher places, so a running maximum finds the
 * last that loads a register. */

/* The place of each pixel's token in those two vectors, counted from 1. */
static inline uint8x16_t neon_places(void) {
    static const uint8_t places[] = {15, 16, 17, 18, 19, 20, 21, 22,
                                     23, 24, 25, 26, 27, 28, 29, 30};
    return vld1q_u8(places);
}

/* The same for a single vector that has a lane for each pixel. */
static inline uint8x16_t neon_lanes(void) {
    return vsubq_u8(neon_places(), vdupq_n_u8(NEON_LANES - 2));
}

/* Counted from 0, so that with none it is past the end, where a look-up changes nothing. */
static inline uint8x16_t neon_last_of(uint8x16_t places) {
    const uint8x16_t none = vdupq_n_u8(0);
    places = vmaxq_u8(places, vextq_u8(none, places, 15));
    places = vmaxq_u8(places, vextq_u8(none, places, 14));
    places = vmaxq_u8(places, vextq_u8(none, places, 12));
    places = vmaxq_u8(places, vextq_u8(none, places, 8));
    return vsubq_u8(places, vdupq_n_u8(1));
}

static inline uint8x16_t neon_look_up(const void *sixteen_bytes, uint8x16_t index) {
    return vqtbl1q_u8(vld1q_u8((const uint8_t *)sixteen_bytes), index);
}

/* From the tokens' top bytes. `b_from` is a lane of what A held before each pixel. */
static ALWAYS_INLINE neon_plan neon_plan_advanced(const rule_masks *rules, uint8x16_t behind,
                                                  uint8x16_t ahead) {
    const uint8x16_t here = vextq_u8(behind, ahead, 14);
    const uint8x16_t next = vextq_u8(behind, ahead, 15);
    /* Each of these keeps the top bits of its first operand, and inserts the second below them. */
    const uint8x16_t first_two = vsriq_n_u8(vextq_u8(behind, ahead, 13), here, 1);
    const uint8x16_t last_two = vsriq_n_u8(next, ahead, 1);
    const uint8x16_t window = vshrq_n_u8(vsriq_n_u8(first_two, last_two, 2), 4);
    const uint8x16_t taken = vsubq_u8(neon_places(), neon_look_up(rules->a_from_next, window));
    const uint8x16_t mix = vbslq_u8(neon_look_up(rules->mix_from_next, window), next, here);
    const neon_plan plan = {neon_last_of(taken & neon_look_up(rules->a_loads, window)),
                            neon_last_of(neon_lanes() & neon_look_up(rules->b_takes_a, window)),
                            (mix & neon_look_up(rules->mix_and, window)) ^
                                neon_look_up(rules->mix_xor, window)};
    return plan;
}

static ALWAYS_INLINE neon_plan neon_plan_basic(uint8x16_t behind, uint8x16_t ahead) {
    const uint8x16_t here = vextq_u8(behind, ahead, 14);
    const uint8x16_t loads_b = vcltzq_s8(vreinterpretq_s8_u8(here));
    const neon_plan plan = {neon_last_of(~loads_b & neon_places()),
                            neon_last_of(loads_b & neon_places()),
                            here & vdupq_n_u8(CEGDAC_FULL_MIX)};
    return plan;
}

/* ---- The arithmetic ---- */

/* The instruction doubles its product. */
static inline uint8x16_t neon_quotients(uint16x8_t sums) {
    const int16x8_t biased = vreinterpretq_s16_u16(vaddq_u16(sums, vdupq_n_u16(SUM_BIAS)));
    return vreinterpretq_u8_s16(vqdmulhq_n_s16(biased, ONE_31ST / 2));
}

static inline uint8x16_t neon_mix_channel(uint8x16_t a, uint8x16_t b, uint8x16_t of_a,
                                          uint8x16_t of_b) {
    const uint16x8_t low =
        vmlal_u8(vmull_u8(vget_low_u8(a), vget_low_u8(of_a)), vget_low_u8(b), vget_low_u8(of_b));
    const uint16x8_t high = vmlal_high_u8(vmull_high_u8(a, of_a), b, of_b);
    return vuzp1q_u8(neon_quotients(low), neon_quotients(high));
}

/* Each quarter of the table answers for the bytes that lie in it. */
static ALWAYS_INLINE uint8x16x4_t neon_correct(const uint8_t *gamma, uint8x16_t linear[CHANNELS]) {
    uint8x16x4_t pixels;
    UNROLLED
    for (size_t quarter = 0; quarter < 4; quarter++) {
        const uint8x16x4_t table = vld1q_u8_x4(gamma + quarter * NEON_TABLE);
        UNROLLED
        for (size_t i = 0; i < CHANNELS; i++) {
            pixels.val[i] = quarter == 0 ? vqtbl4q_u8(table, linear[i])
                                         : vqtbx4q_u8(pixels.val[i], table, linear[i]);
            linear[i] = vsubq_u8(linear[i], vdupq_n_u8(NEON_TABLE));
        }
    }
    pixels.val[3] = vdupq_n_u8(0);
    return pixels;
}

static ALWAYS_INLINE void neon_mix(const cegdac_chip *chip, const uint32_t *tokens, uint32_t count,
                                   mix_registers held, uint32_t *out, bool basic) {
    const rule_masks *rules = basic ? NULL : &rules_of(chip)->masks;
    uint32_t last[NEON_LANES];
    uint8x16_t a[CHANNELS];
    uint8x16_t b[CHANNELS];
    UNROLLED
    for (size_t i = 0; i < CHANNELS; i++) {
        a[i] = vdupq_n_u8((uint8_t)(held.a >> 8 * i));
        b[i] = vdupq_n_u8((uint8_t)(held.b >> 8 * i));
    }
    const uint8x16_t full = vdupq_n_u8(CEGDAC_FULL_MIX);
    uint8x16x4_t behind = vld4q_u8((const uint8_t *)(tokens + 2 - NEON_LANES));
    for (size_t x = 0; x < count; x += NEON_LANES) {
        const uint8x16x4_t ahead = vld4q_u8((const uint8_t *)(tokens + 2 + x));
        const neon_plan plan = basic ? neon_plan_basic(behind.val[3], ahead.val[3])
                                     : neon_plan_advanced(rules, behind.val[3], ahead.val[3]);
        const uint8x16_t of_b = plan.mix;
        uint8x16_t linear[CHANNELS];
        UNROLLED
        for (size_t i = 0; i < CHANNELS; i++) {
            const uint8x16x2_t colours = {{behind.val[i], ahead.val[i]}};
            const uint8x16_t earlier_a = a[i];
            const uint8x16_t last_b = vdupq_laneq_u8(b[i], NEON_LANES - 1);
            a[i] = vqtbx2q_u8(vdupq_laneq_u8(earlier_a, NEON_LANES - 1), colours, plan.a_from);
            b[i] = basic ? vqtbx2q_u8(last_b, colours, plan.b_from)
                         : vqtbx1q_u8(last_b, vextq_u8(earlier_a, a[i], 15), plan.b_from);
            linear[i] = neon_mix_channel(a[i], b[i], of_b ^ full, of_b);
        }
        uint32_t *to = count - x < NEON_LANES ? last : out + x;
        vst4q_u8((uint8_t *)to, neon_correct(chip->cache.gamma, linear));
        behind = ahead;
    }
    const size_t rest = count % NEON_LANES;
    memcpy(out + count - rest, last, rest * sizeof *out);
}

static void neon_mix_advanced(const cegdac_chip *chip, const uint32_t *tokens, uint32_t count,
                              mix_registers held, uint32_t *out) {
    neon_mix(chip, tokens, count, held, out, false);
}

static void neon_mix_basic(const cegdac_chip *chip, const uint32_t *tokens, uint32_t count,
                           mix_registers held, uint32_t *out) {
    neon_mix(chip, tokens, count, held, out, true);
}

/* A look-up by vectors would take 16 of the slow four-register table instructions for 16 words. */
const kernel_loops cegdac_neon_kernel = {"neon",
                                         cegdac_runs_anywhere,
                                         neon_copy_masked,
                                         cegdac_look_up,
                                         neon_find_mixes,
                                         neon_mix_advanced,
                                         neon_mix_basic,
                                         8,
                                         NULL};

#endif
