/* AVX2: eight pixels at a time. A token's top bit is what the blends and the move-masks test. */
#include "kernel.h"

#if CEGDAC_X86_KERNELS

#include <immintrin.h>

#define AVX2 __attribute__((target("avx2")))

enum { LANES = 8, BYTES = 32 };

static bool runs_here(void) {
    __builtin_cpu_init();
    return __builtin_cpu_supports("avx2");
}

AVX2 static inline __m256i load(const void *from) {
    return _mm256_loadu_si256(from);
}

AVX2 static inline void store(void *to, __m256i value) {
    _mm256_storeu_si256(to, value);
}

AVX2 static void copy_masked(const uint8_t *from, uint32_t count, uint8_t mask, uint8_t *to) {
    size_t at = 0;
    for (; at + BYTES <= count; at += BYTES) {
        store(to + at, load(from + at) & _mm256_set1_epi8((char)mask));
    }
    for (; at < count; at++) {
        to[at] = from[at] & mask;
    }
}

/* The gather instruction is slower than plain loads on many CPUs. */
static void look_up(const uint32_t *table, const uint8_t *words, uint32_t count, uint32_t *out) {
    cegdac_portable_kernel.look_up(table, words, count, out);
}

AVX2 static bool find_mixes(const ceg_encoding *encoding, const uint8_t *words, uint32_t blocks,
                            uint64_t *bits) {
    const __m256i selector = _mm256_set1_epi8((char)mix_selector(encoding));
    const __m256i first = _mm256_set1_epi8((char)encoding->first_mix);
    uint64_t any = 0;
    for (size_t block = 0; block < blocks; block++, words += KERNEL_BLOCK) {
        const __m256i low = _mm256_cmpeq_epi8(load(words) & selector, first);
        const __m256i high = _mm256_cmpeq_epi8(load(words + BYTES) & selector, first);
        bits[block] = (uint32_t)_mm256_movemask_epi8(low) |
                      (uint64_t)(uint32_t)_mm256_movemask_epi8(high) << BYTES;
        any |= bits[block];
    }
    return any != 0;
}

AVX2 static inline __m256i choose(__m256i condition, __m256i yes, __m256i no) {
    return (__m256i)_mm256_blendv_ps((__m256)no, (__m256)yes, (__m256)condition);
}

AVX2 static inline __m256i last_lane(__m256i lanes) {
    return _mm256_permutevar8x32_epi32(lanes, _mm256_set1_epi32(LANES - 1));
}

/* Each lane takes the value of the last lane, up to itself, that `loads`; or else `held`. The
 * exponent of a float says which bit of a number is the highest, and its low bits are the lane. */
AVX2 static inline __m256i fill_forward(__m256i loads, __m256i values, __m256i held) {
    const __m256i up_to = _mm256_setr_epi32(0x2, 0x6, 0xE, 0x1E, 0x3E, 0x7E, 0xFE, 0x1FE);
    const __m256i seen = _mm256_set1_epi32(_mm256_movemask_ps((__m256)loads) << 1) & up_to;
    const __m256i lane = _mm256_srli_epi32((__m256i)_mm256_cvtepi32_ps(seen), 23);
    return choose(_mm256_cmpeq_epi32(seen, _mm256_setzero_si256()), held,
                  _mm256_permutevar8x32_epi32(values, lane));
}

/* A shuffle gives 0 for a negative index, so a byte picks up the steps of its own row and of the
 * rows before it. */
AVX2 static inline __m256i correct_bytes(const uint8_t *steps, __m256i linear) {
    __m256i index = linear & _mm256_set1_epi8(0x7F);
    __m256i low = _mm256_setzero_si256();
    __m256i high = low;
#pragma GCC unroll 8
    for (size_t row = 0; row < 128; row += 16) {
        const __m128i low_row = _mm_loadu_si128((const void *)(steps + row));
        const __m128i high_row = _mm_loadu_si128((const void *)(steps + 128 + row));
        low ^= _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(low_row), index);
        high ^= _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(high_row), index);
        index = _mm256_sub_epi8(index, _mm256_set1_epi8(16));
    }
    return _mm256_blendv_epi8(low, high, linear);
}

/* A pass of its own keeps the CPU busier. Every fourth vector rides in the others' spare bytes. */
AVX2 static void correct_gamma(const uint8_t *steps, uint32_t *pixels, const uint32_t *end) {
    const __m256i colour = _mm256_set1_epi32(TOKEN_COLOUR);
    const size_t lanes = LANES;
    for (; end - pixels >= (ptrdiff_t)(4 * lanes); pixels += 4 * lanes) {
        __m256i rider = load(pixels + 3 * lanes);
        __m256i corrected = _mm256_setzero_si256();
#pragma GCC unroll 3
        for (size_t at = 0; at < 3 * lanes; at += lanes) {
            const __m256i both =
                correct_bytes(steps, load(pixels + at) | _mm256_slli_epi32(rider, 24));
            store(pixels + at, both & colour);
            corrected = _mm256_srli_epi32(corrected | (both & ~colour), 8);
            rider = _mm256_srli_epi32(rider, 8);
        }
        store(pixels + 3 * lanes, corrected);
    }
    for (; pixels < end; pixels += lanes) {
        store(pixels, correct_bytes(steps, load(pixels)));
    }
}

AVX2 static inline __m256i weigh(__m256i colours, __m256i weights) {
    const __m256i sum =
        _mm256_add_epi16(_mm256_maddubs_epi16(colours, weights), _mm256_set1_epi16(MIX_ROUNDING));
    return _mm256_srli_epi16(_mm256_mulhi_epu16(sum, _mm256_set1_epi16(ONE_31ST)), ONE_31ST_SHIFT);
}

/* Before gamma. `mixes` has them where a token does. */
AVX2 static inline __m256i mix_pixels(__m256i a, __m256i b, __m256i mixes) {
    const __m256i to_channels =
        _mm256_broadcastsi128_si256(_mm_setr_epi32(0x03030303, 0x07070707, 0x0B0B0B0B, 0x0F0F0F0F));
    const __m256i full = _mm256_set1_epi32(0x010101 * MIX_FULL);
    const __m256i of_b = _mm256_shuffle_epi8(mixes, to_channels) & full;
    const __m256i of_a = of_b ^ full;
    const __m256i low = weigh(_mm256_unpacklo_epi8(a, b), _mm256_unpacklo_epi8(of_a, of_b));
    const __m256i high = weigh(_mm256_unpackhi_epi8(a, b), _mm256_unpackhi_epi8(of_a, of_b));
    return _mm256_packus_epi16(low, high);
}

AVX2 static inline mix_registers held_in(__m256i a, __m256i b) {
    return (mix_registers){(uint32_t)_mm256_cvtsi256_si32(a), (uint32_t)_mm256_cvtsi256_si32(b)};
}

AVX2 static void mix_advanced(const struct cegdac_chip_cache *cache, const uint32_t *tokens,
                              uint32_t count, mix_registers *registers, uint32_t *out) {
    const __m256i one_lane_on = _mm256_setr_epi32(0, 0, 1, 2, 3, 4, 5, 6);
    __m256i held_a = _mm256_set1_epi32((int32_t)registers->a);
    __m256i held_b = _mm256_set1_epi32((int32_t)registers->b);
    uint32_t *first = out;
    for (; count >= LANES; count -= LANES, tokens += LANES, out += LANES) {
        const __m256i before = load(tokens - 1);
        const __m256i here = load(tokens);
        const __m256i next = load(tokens + 1);
        const __m256i after_next = load(tokens + 2);
        const __m256i lone_mix = here & ~(before | next);
        const __m256i rule_3 = next & after_next & ~(before | here);
        const __m256i rule_4 = before & next & ~here;
        const __m256i loads_a = ~here | (lone_mix & ~after_next);
        const __m256i a = fill_forward(loads_a, choose(here, next, here), held_a);
        const __m256i old_a =
            _mm256_blend_epi32(_mm256_permutevar8x32_epi32(a, one_lane_on), held_a, 1);
        const __m256i b = fill_forward(loads_a & ~rule_4, old_a, held_b);
        const __m256i reversed = _mm256_srai_epi32(lone_mix & after_next, 31);
        const __m256i mixes = (choose(here, here, next) ^ reversed) | _mm256_srai_epi32(rule_3, 31);
        store(out, mix_pixels(a, b, mixes));
        held_a = last_lane(a);
        held_b = last_lane(b);
    }
    *registers = held_in(held_a, held_b);
    correct_gamma(cache->gamma_steps, first, out);
    _mm256_zeroupper();
    cegdac_portable_kernel.mix_advanced(cache, tokens, count, registers, out);
}

AVX2 static void mix_basic(const struct cegdac_chip_cache *cache, const uint32_t *tokens,
                           uint32_t count, mix_registers *registers, uint32_t *out) {
    __m256i held_a = _mm256_set1_epi32((int32_t)registers->a);
    __m256i held_b = _mm256_set1_epi32((int32_t)registers->b);
    uint32_t *first = out;
    for (; count >= LANES; count -= LANES, tokens += LANES, out += LANES) {
        const __m256i here = load(tokens);
        const __m256i a = fill_forward(~here, here, held_a);
        const __m256i b = fill_forward(here, here, held_b);
        store(out, mix_pixels(a, b, here));
        held_a = last_lane(a);
        held_b = last_lane(b);
    }
    *registers = held_in(held_a, held_b);
    correct_gamma(cache->gamma_steps, first, out);
    _mm256_zeroupper();
    cegdac_portable_kernel.mix_basic(cache, tokens, count, registers, out);
}

const kernel cegdac_avx2_kernel = {
    .name = "avx2",
    .runs_here = runs_here,
    .copy_masked = copy_masked,
    .look_up = look_up,
    .find_mixes = find_mixes,
    .mix_advanced = mix_advanced,
    .mix_basic = mix_basic,
    .sparse_limit = 11,
};

#endif
