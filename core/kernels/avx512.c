/* AVX-512 with VBMI: tables are looked up by byte permutes, 64 words at a time, and the rules are
 * masks over 16 pixels. */
#include "avx.h"

#if CEGDAC_X86_KERNELS

#define AVX512 __attribute__((target("avx512f,avx512bw,avx512cd,avx512dq,avx512vbmi,popcnt")))

enum { AVX512_LANES = 16, AVX512_BYTES = 64 };

/* A table of 256 bytes. */
typedef struct {
    __m512i quarter[4];
} byte_table;

static bool avx512_runs_here(void) {
    __builtin_cpu_init();
    return __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512cd") &&
           __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vbmi");
}

static inline uint64_t first_lanes(size_t count) {
    return count >= AVX512_BYTES ? UINT64_MAX : (UINT64_C(1) << count) - 1;
}

AVX512 static inline __m512i avx512_load(const void *from) {
    return _mm512_loadu_si512(from);
}

AVX512 static inline __m512i look_up_bytes(const byte_table *table, __m512i index) {
    return _mm512_mask_blend_epi8(
        _mm512_movepi8_mask(index),
        _mm512_permutex2var_epi8(table->quarter[0], index, table->quarter[1]),
        _mm512_permutex2var_epi8(table->quarter[2], index, table->quarter[3]));
}

AVX512 static void avx512_copy_masked(const uint8_t *from, uint32_t count, uint8_t mask,
                                      uint8_t *to) {
    const __m512i masks = _mm512_set1_epi8((char)mask);
    size_t at = 0;
    for (; at + AVX512_BYTES <= count; at += AVX512_BYTES) {
        _mm512_storeu_si512(to + at, avx512_load(from + at) & masks);
    }
    const uint64_t rest = first_lanes(count - at);
    _mm512_mask_storeu_epi8(to + at, rest, _mm512_maskz_loadu_epi8(rest, from + at) & masks);
}

/* Transposes four vectors as a 4 x 4 matrix of 128-bit lanes. */
AVX512 static inline void transpose(__m512i rows[4]) {
    const __m512i a = _mm512_shuffle_i32x4(rows[0], rows[1], 0x44);
    const __m512i b = _mm512_shuffle_i32x4(rows[0], rows[1], 0xEE);
    const __m512i c = _mm512_shuffle_i32x4(rows[2], rows[3], 0x44);
    const __m512i d = _mm512_shuffle_i32x4(rows[2], rows[3], 0xEE);
    rows[0] = _mm512_shuffle_i32x4(a, c, 0x88);
    rows[1] = _mm512_shuffle_i32x4(a, c, 0xDD);
    rows[2] = _mm512_shuffle_i32x4(b, d, 0x88);
    rows[3] = _mm512_shuffle_i32x4(b, d, 0xDD);
}

/* Transposes one vector as a 4 x 4 matrix of 32-bit lanes. */
AVX512 static inline __m512i transpose_lanes(__m512i lanes) {
    return _mm512_permutexvar_epi32(
        _mm512_setr_epi32(0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15), lanes);
}

/* Makes a table of each byte of the entries. */
AVX512 static inline void split_table(const uint32_t *table, byte_table planes[4]) {
    const __m512i by_byte = _mm512_set4_epi32(0x0F0B0703, 0x0E0A0602, 0x0D090501, 0x0C080400);
    UNROLLED
    for (size_t quarter = 0; quarter < 4; quarter++) {
        __m512i rows[4];
        UNROLLED
        for (size_t i = 0; i < 4; i++, table += AVX512_LANES) {
            rows[i] = transpose_lanes(_mm512_shuffle_epi8(avx512_load(table), by_byte));
        }
        transpose(rows);
        UNROLLED
        for (size_t plane = 0; plane < 4; plane++) {
            planes[plane].quarter[quarter] = rows[plane];
        }
    }
}

AVX512 static inline void look_up_block(const byte_table planes[4], __m512i words,
                                        __m512i entries[4]) {
    /* The unpacks below work within 128-bit lanes, and this undoes their order. */
    const __m512i index = transpose_lanes(words);
    const __m512i byte_0 = look_up_bytes(&planes[0], index);
    const __m512i byte_1 = look_up_bytes(&planes[1], index);
    const __m512i byte_2 = look_up_bytes(&planes[2], index);
    const __m512i byte_3 = look_up_bytes(&planes[3], index);
    const __m512i first_low = _mm512_unpacklo_epi8(byte_0, byte_1);
    const __m512i first_high = _mm512_unpacklo_epi8(byte_2, byte_3);
    const __m512i second_low = _mm512_unpackhi_epi8(byte_0, byte_1);
    const __m512i second_high = _mm512_unpackhi_epi8(byte_2, byte_3);
    entries[0] = _mm512_unpacklo_epi16(first_low, first_high);
    entries[1] = _mm512_unpackhi_epi16(first_low, first_high);
    entries[2] = _mm512_unpacklo_epi16(second_low, second_high);
    entries[3] = _mm512_unpackhi_epi16(second_low, second_high);
}

AVX512 static void avx512_look_up(const uint32_t *table, const uint8_t *words, uint32_t count,
                                  uint32_t *out) {
    byte_table planes[4];
    __m512i entries[4];
    split_table(table, planes);
    for (; count >= AVX512_BYTES; count -= AVX512_BYTES, words += AVX512_BYTES) {
        look_up_block(planes, avx512_load(words), entries);
        UNROLLED
        for (size_t i = 0; i < 4; i++, out += AVX512_LANES) {
            _mm512_storeu_si512(out, entries[i]);
        }
    }
    if (count > 0) {
        const uint64_t rest = first_lanes(count);
        look_up_block(planes, _mm512_maskz_loadu_epi8(rest, words), entries);
        for (size_t at = 0; at < count; at += AVX512_LANES) {
            _mm512_mask_storeu_epi32(out + at, (__mmask16)(rest >> at), entries[at / AVX512_LANES]);
        }
    }
}

AVX512 static uint32_t avx512_find_mixes(uint32_t method, const uint8_t *words, uint32_t blocks,
                                         uint64_t *bits) {
    const __m512i selector = _mm512_set1_epi8((char)mix_selector(method));
    const __m512i first = _mm512_set1_epi8((char)cegdac_mix_word(method, 0));
    uint32_t most = 0;
    for (size_t block = 0; block < blocks; block++, words += KERNEL_BLOCK) {
        bits[block] = _mm512_cmpeq_epi8_mask(avx512_load(words) & selector, first);
        most = most_bits(most, bits[block]);
    }
    return most;
}

/* Each lane takes the value of the last lane, up to itself, that `loads`. With none, the count of
 * leading zeros is 32, which picks the last lane of `held`. */
AVX512 static inline __m512i fill_forward(__mmask16 loads, __m512i values, __m512i held) {
    const __m512i up_to = _mm512_setr_epi32(0x1, 0x3, 0x7, 0xF, 0x1F, 0x3F, 0x7F, 0xFF, 0x1FF,
                                            0x3FF, 0x7FF, 0xFFF, 0x1FFF, 0x3FFF, 0x7FFF, 0xFFFF);
    const __m512i zeros = _mm512_lzcnt_epi32(_mm512_broadcastmw_epi32(loads) & up_to);
    return _mm512_permutex2var_epi32(values, zeros ^ _mm512_set1_epi32(31), held);
}

AVX512 static inline __m512i weigh(__m512i colours, __m512i weights) {
    const __m512i sum =
        _mm512_add_epi16(_mm512_maddubs_epi16(colours, weights), _mm512_set1_epi16(SUM_BIAS));
    return _mm512_mulhi_epu16(sum, _mm512_set1_epi16(ONE_31ST));
}

/* `mixes` has them where a token does. */
AVX512 static inline __m512i mix_pixels(const byte_table *gamma, __m512i a, __m512i b,
                                        __m512i mixes) {
    const __m512i to_channels = _mm512_set4_epi32(0x0F0F0F0F, 0x0B0B0B0B, 0x07070707, 0x03030303);
    const __m512i full = _mm512_set1_epi32(0x010101 * CEGDAC_FULL_MIX);
    const __m512i of_b = _mm512_shuffle_epi8(mixes, to_channels) & full;
    const __m512i of_a = of_b ^ full;
    const __m512i low = weigh(_mm512_unpacklo_epi8(a, b), _mm512_unpacklo_epi8(of_a, of_b));
    const __m512i high = weigh(_mm512_unpackhi_epi8(a, b), _mm512_unpackhi_epi8(of_a, of_b));
    return look_up_bytes(gamma, _mm512_packus_epi16(low, high));
}

AVX512 static inline byte_table gamma_table(const cegdac_chip *chip) {
    const uint8_t *gamma = chip->cache.gamma;
    const byte_table table = {{avx512_load(gamma), avx512_load(gamma + 64),
                               avx512_load(gamma + 128), avx512_load(gamma + 192)}};
    return table;
}

AVX512 static inline void store_pixels(uint32_t *out, size_t left, __m512i pixels) {
    if (left >= AVX512_LANES) {
        _mm512_storeu_si512(out, pixels);
    } else {
        _mm512_mask_storeu_epi32(out, (__mmask16)first_lanes(left), pixels);
    }
}

/* One of the rule_masks, with a lane for each window. */
AVX512 static inline __m512i lane_table(const void *sixteen_bytes) {
    return _mm512_cvtepi8_epi32(_mm_loadu_si128((const __m128i *)sixteen_bytes));
}

/* `yes` in the bits that `mask` has, and `no` in the others. */
AVX512 static inline __m512i choose(__m512i mask, __m512i yes, __m512i no) {
    return _mm512_ternarylogic_epi32(mask, yes, no, 0xCA);
}

/* The lanes whose window is marked in a lane_table. */
AVX512 static inline __mmask16 marked_lanes(__m512i marks, __m512i windows) {
    return _mm512_movepi32_mask(_mm512_permutexvar_epi32(windows, marks));
}

AVX512 static void avx512_mix_advanced(const cegdac_chip *chip, const uint32_t *tokens,
                                       uint32_t count, mix_registers held, uint32_t *out) {
    const byte_table gamma = gamma_table(chip);
    const rule_masks *rules = &rules_of(chip)->masks;
    const __m512i b_takes_a = lane_table(rules->b_takes_a);
    const __m512i a_loads = lane_table(rules->a_loads);
    const __m512i a_from_next = lane_table(rules->a_from_next);
    const __m512i mix_from_next = lane_table(rules->mix_from_next);
    const __m512i mix_and = _mm512_slli_epi32(lane_table(rules->mix_and), TOKEN_MIX_SHIFT);
    const __m512i mix_xor = _mm512_slli_epi32(lane_table(rules->mix_xor), TOKEN_MIX_SHIFT);
    __m512i a = _mm512_set1_epi32((int32_t)held.a);
    __m512i b = _mm512_set1_epi32((int32_t)held.b);
    for (size_t x = 0; x < count; x += AVX512_LANES, tokens += AVX512_LANES) {
        const __m512i here = avx512_load(tokens);
        const __m512i next = avx512_load(tokens + 1);
        /* The two bits below a token's flag are clear, so only the first shift needs a mask. */
        const __m512i windows =
            (_mm512_srli_epi32(avx512_load(tokens - 1), 28) & _mm512_set1_epi32(MIX_BEFORE)) |
            _mm512_srli_epi32(here, 29) | _mm512_srli_epi32(next, 30) |
            _mm512_srli_epi32(avx512_load(tokens + 2), 31);
        const __m512i taken = choose(_mm512_permutexvar_epi32(windows, a_from_next), next, here);
        const __m512i earlier_a = a;
        a = fill_forward(marked_lanes(a_loads, windows), taken, a);
        b = fill_forward(marked_lanes(b_takes_a, windows),
                         _mm512_alignr_epi32(a, earlier_a, AVX512_LANES - 1), b);
        const __m512i mixes =
            (choose(_mm512_permutexvar_epi32(windows, mix_from_next), next, here) &
             _mm512_permutexvar_epi32(windows, mix_and)) ^
            _mm512_permutexvar_epi32(windows, mix_xor);
        store_pixels(out + x, count - x, mix_pixels(&gamma, a, b, mixes));
    }
}

AVX512 static void avx512_mix_basic(const cegdac_chip *chip, const uint32_t *tokens, uint32_t count,
                                    mix_registers held, uint32_t *out) {
    const byte_table gamma = gamma_table(chip);
    __m512i a = _mm512_set1_epi32((int32_t)held.a);
    __m512i b = _mm512_set1_epi32((int32_t)held.b);
    for (size_t x = 0; x < count; x += AVX512_LANES) {
        const __m512i here = avx512_load(tokens + x);
        const __mmask16 loads_b = _mm512_movepi32_mask(here);
        a = fill_forward(_knot_mask16(loads_b), here, a);
        b = fill_forward(loads_b, here, b);
        store_pixels(out + x, count - x, mix_pixels(&gamma, a, b, here));
    }
}

const kernel_loops cegdac_avx512_kernel = {"avx512",
                                           avx512_runs_here,
                                           avx512_copy_masked,
                                           avx512_look_up,
                                           avx512_find_mixes,
                                           avx512_mix_advanced,
                                           avx512_mix_basic,
                                           4,
                                           NULL};

#endif
