/* AVX2: 32 pixels at a time, with a vector for each channel. A shuffle cannot cross the halves of
 * a vector, so each half works its way along its own half of the line. */
#include "avx.h"
#include "registers.h"
#include "sparse.h"

#if CEGDAC_X86_KERNELS

#define AVX2 __attribute__((target("avx2,popcnt")))

enum { AVX2_HALF = 16, AVX2_BYTES = 32 };

/* Byte i of each token or pixel: blue, green, red, and then a token's mix and flag. */
typedef struct {
    __m256i byte[4];
} avx2_planes;

/* For each pixel, where B and A come from, and B's share. */
typedef struct {
    __m256i b_from;
    __m256i a_from;
    __m256i mix;
} avx2_plan;

static bool avx2_runs_here(void) {
    __builtin_cpu_init();
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("popcnt");
}

AVX2 static inline __m256i avx2_load(const void *from) {
    return _mm256_loadu_si256((const __m256i *)from);
}

AVX2 static inline __m128i avx2_load_half(const void *from) {
    return _mm_loadu_si128((const __m128i *)from);
}

AVX2 static void avx2_copy_masked(const uint8_t *from, uint32_t count, uint8_t mask, uint8_t *to) {
    size_t at = 0;
    for (; at + AVX2_BYTES <= count; at += AVX2_BYTES) {
        _mm256_storeu_si256((__m256i *)(to + at),
                            avx2_load(from + at) & _mm256_set1_epi8((char)mask));
    }
    for (; at < count; at++) {
        to[at] = from[at] & mask;
    }
}

AVX2 static inline __m128i avx2_entry(const uint32_t *table, uint32_t word) {
    return _mm_set1_epi32((int32_t)table[word & UINT8_MAX]);
}

/* The entries of four words, with one load of the words. The gather instruction is slower than
 * this on many CPUs. */
AVX2 static inline __m128i avx2_four_entries(const uint32_t *table, const uint8_t *words) {
    const uint32_t four = cegdac_get_le32(words);
    __m128i entries = _mm_blend_epi32(avx2_entry(table, four), avx2_entry(table, four >> 8), 2);
    entries = _mm_blend_epi32(entries, avx2_entry(table, four >> 16), 4);
    return _mm_blend_epi32(entries, avx2_entry(table, four >> 24), 8);
}

/* A plain loop is held back by its store for each pixel. This has one for four. */
AVX2 static void avx2_look_up_words(const uint32_t *RESTRICT table, const uint8_t *RESTRICT words,
                                    uint32_t count, uint32_t *RESTRICT out) {
    size_t at = 0;
    for (; at + AVX2_HALF <= count; at += AVX2_HALF) {
        UNROLLED
        for (size_t i = 0; i < AVX2_HALF; i += 4) {
            _mm_storeu_si128((__m128i *)(out + at + i), avx2_four_entries(table, words + at + i));
        }
    }
    for (; at < count; at++) {
        out[at] = table[words[at]];
    }
}

AVX2 static uint32_t avx2_find_mixes(uint32_t method, const uint8_t *words, uint32_t blocks,
                                     uint64_t *bits) {
    const __m256i selector = _mm256_set1_epi8((char)mix_selector(method));
    const __m256i first = _mm256_set1_epi8((char)cegdac_mix_word(method, 0));
    uint32_t most = 0;
    for (size_t block = 0; block < blocks; block++, words += KERNEL_BLOCK) {
        const __m256i low = _mm256_cmpeq_epi8(avx2_load(words) & selector, first);
        const __m256i high = _mm256_cmpeq_epi8(avx2_load(words + AVX2_BYTES) & selector, first);
        bits[block] = (uint32_t)_mm256_movemask_epi8(low) |
                      (uint64_t)(uint32_t)_mm256_movemask_epi8(high) << AVX2_BYTES;
        most = most_bits(most, bits[block]);
    }
    return most;
}

/* ---- Between pixels and planes. The upper half is `apart` pixels on. ---- */

AVX2 static ALWAYS_INLINE avx2_planes avx2_split(const uint32_t *tokens, size_t apart) {
    const __m256i by_byte =
        _mm256_broadcastsi128_si256(_mm_setr_epi32(0x0C080400, 0x0D090501, 0x0E0A0602, 0x0F0B0703));
    __m256i rows[4];
    UNROLLED
    for (size_t i = 0; i < 4; i++, tokens += 4) {
        const __m256i low = _mm256_castsi128_si256(avx2_load_half(tokens));
        rows[i] = _mm256_shuffle_epi8(
            _mm256_inserti128_si256(low, avx2_load_half(tokens + apart), 1), by_byte);
    }
    const __m256i a = _mm256_unpacklo_epi32(rows[0], rows[1]);
    const __m256i b = _mm256_unpacklo_epi32(rows[2], rows[3]);
    const __m256i c = _mm256_unpackhi_epi32(rows[0], rows[1]);
    const __m256i d = _mm256_unpackhi_epi32(rows[2], rows[3]);
    const avx2_planes planes = {{_mm256_unpacklo_epi64(a, b), _mm256_unpackhi_epi64(a, b),
                                 _mm256_unpacklo_epi64(c, d), _mm256_unpackhi_epi64(c, d)}};
    return planes;
}

AVX2 static ALWAYS_INLINE void avx2_join(const __m256i planes[CHANNELS], uint32_t *out,
                                         size_t apart) {
    const __m256i a = _mm256_unpacklo_epi8(planes[0], planes[1]);
    const __m256i b = _mm256_unpacklo_epi8(planes[2], _mm256_setzero_si256());
    const __m256i c = _mm256_unpackhi_epi8(planes[0], planes[1]);
    const __m256i d = _mm256_unpackhi_epi8(planes[2], _mm256_setzero_si256());
    const __m256i rows[4] = {_mm256_unpacklo_epi16(a, b), _mm256_unpackhi_epi16(a, b),
                             _mm256_unpacklo_epi16(c, d), _mm256_unpackhi_epi16(c, d)};
    UNROLLED
    for (size_t i = 0; i < 4; i += 2, out += 8) {
        _mm256_storeu_si256((__m256i *)out, _mm256_permute2x128_si256(rows[i], rows[i + 1], 0x20));
        _mm256_storeu_si256((__m256i *)(out + apart),
                            _mm256_permute2x128_si256(rows[i], rows[i + 1], 0x31));
    }
}

/* ---- The rules ----
 *
 * Eight pixels take their colours from one row of bytes: B and A as they were before, and then the
 * pixels' own tokens. Later sources have higher places, so a running maximum finds the last. */

enum { AVX2_PLACE_OF_A = 1 };

/* The place in that row of each pixel's token. */
AVX2 static inline __m256i avx2_places(void) {
    return _mm256_set1_epi64x(0x0908070605040302);
}

AVX2 static inline __m256i avx2_last_of(__m256i places) {
    places = _mm256_max_epu8(places, _mm256_slli_epi64(places, 8));
    places = _mm256_max_epu8(places, _mm256_slli_epi64(places, 16));
    return _mm256_max_epu8(places, _mm256_slli_epi64(places, 32));
}

AVX2 static inline __m256i avx2_flagged(__m256i tops) {
    return _mm256_cmpgt_epi8(_mm256_setzero_si256(), tops);
}

/* Where A comes from, given the place that each pixel loads it from, or 0 if it does not. */
AVX2 static inline __m256i avx2_source_of_a(__m256i loads) {
    return avx2_last_of(_mm256_max_epu8(loads, _mm256_set1_epi8(AVX2_PLACE_OF_A)));
}

AVX2 static inline __m256i avx2_look_up(const void *sixteen_bytes, __m256i index) {
    return _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(avx2_load_half(sixteen_bytes)), index);
}

/* Appends each token's flag to the bits of a window. */
AVX2 static inline __m256i avx2_append_flag(__m256i window, __m256i tops) {
    return _mm256_sub_epi8(_mm256_add_epi8(window, window), avx2_flagged(tops));
}

/* `ahead` has the tokens' top bytes from two pixels on, and `behind` the 16 before those. */
AVX2 static ALWAYS_INLINE avx2_plan avx2_plan_advanced(const rule_masks *rules, __m256i behind,
                                                       __m256i ahead) {
    const __m256i here = _mm256_alignr_epi8(ahead, behind, 14);
    const __m256i next = _mm256_alignr_epi8(ahead, behind, 15);
    __m256i window =
        avx2_append_flag(_mm256_setzero_si256(), _mm256_alignr_epi8(ahead, behind, 13));
    window = avx2_append_flag(avx2_append_flag(avx2_append_flag(window, here), next), ahead);
    const __m256i taken = _mm256_sub_epi8(avx2_places(), avx2_look_up(rules->a_from_next, window));
    const __m256i a_from = avx2_source_of_a(taken & avx2_look_up(rules->a_loads, window));
    const __m256i a_before = _mm256_slli_epi64(a_from, 8) | _mm256_set1_epi64x(AVX2_PLACE_OF_A);
    const __m256i mix = _mm256_blendv_epi8(here, next, avx2_look_up(rules->mix_from_next, window));
    const avx2_plan plan = {avx2_last_of(a_before & avx2_look_up(rules->b_takes_a, window)), a_from,
                            (mix & avx2_look_up(rules->mix_and, window)) ^
                                avx2_look_up(rules->mix_xor, window)};
    return plan;
}

AVX2 static ALWAYS_INLINE avx2_plan avx2_plan_basic(__m256i behind, __m256i ahead) {
    const __m256i here = _mm256_alignr_epi8(ahead, behind, 14);
    const __m256i loads_b = avx2_flagged(here);
    const avx2_plan plan = {avx2_last_of(loads_b & avx2_places()),
                            avx2_source_of_a(~loads_b & avx2_places()),
                            here & _mm256_set1_epi8(CEGDAC_FULL_MIX)};
    return plan;
}

/* ---- The arithmetic ---- */

/* Mixes each pair of levels by its pair of shares, into 16 bits. */
AVX2 static inline __m256i avx2_weigh(__m256i pairs, __m256i shares) {
    const __m256i sum = _mm256_maddubs_epi16(pairs, shares);
    return _mm256_mulhi_epu16(_mm256_add_epi16(sum, _mm256_set1_epi16(SUM_BIAS)),
                              _mm256_set1_epi16(ONE_31ST));
}

/* Eight pixels of a channel, in each half. `pairs` has B and A for the last eight, and is left with
 * those for these. */
AVX2 static inline __m256i avx2_mix_eight(__m256i *pairs, __m256i colours, __m256i from,
                                          __m256i shares) {
    *pairs = _mm256_shuffle_epi8(_mm256_alignr_epi8(colours, *pairs, 14), from);
    return avx2_weigh(*pairs, shares);
}

/* A shuffle gives 0 for a negative index, so a byte picks up the steps of its own row and of the
 * rows before it. */
AVX2 static inline __m256i avx2_correct(const uint8_t *steps, __m256i linear) {
    __m256i index = linear & _mm256_set1_epi8(0x7F);
    __m256i low = _mm256_setzero_si256();
    __m256i high = low;
    UNROLLED
    for (size_t row = 0; row < 128; row += 16) {
        low ^= avx2_look_up(steps + row, index);
        high ^= avx2_look_up(steps + 128 + row, index);
        index = _mm256_sub_epi8(index, _mm256_set1_epi8(16));
    }
    return _mm256_blendv_epi8(low, high, linear);
}

static inline int16_t avx2_pair_of(mix_registers held, size_t plane) {
    return (int16_t)((held.b >> 8 * plane & UINT8_MAX) | (held.a >> 8 * plane & UINT8_MAX) << 8);
}

/* The halves overlap where the line is not a multiple of 32. */
AVX2 static ALWAYS_INLINE void avx2_mix(const cegdac_chip *chip, const uint32_t *tokens,
                                        uint32_t count, mix_registers held, uint32_t *out,
                                        bool basic) {
    if (count < AVX2_HALF) {
        (basic ? cegdac_portable_kernel.mix_basic
               : cegdac_portable_kernel.mix_advanced)(chip, tokens, count, held, out);
        return;
    }
    const uint32_t length = (count + AVX2_BYTES - 1) / AVX2_BYTES * AVX2_HALF;
    const uint32_t apart = count - length;
    const rule_masks *rules = basic ? NULL : &rules_of(chip)->masks;
    const mix_registers upper = basic ? basic_registers_after(tokens, apart, held)
                                      : advanced_registers_after(rules, tokens, apart, held);
    __m256i pairs[CHANNELS];
    UNROLLED
    for (size_t i = 0; i < CHANNELS; i++) {
        pairs[i] = _mm256_setr_m128i(_mm_set1_epi16(avx2_pair_of(held, i)),
                                     _mm_set1_epi16(avx2_pair_of(upper, i)));
    }
    const __m256i full = _mm256_set1_epi8(CEGDAC_FULL_MIX);
    avx2_planes behind = avx2_split(tokens + 2 - AVX2_HALF, apart);
    for (size_t x = 0; x < length; x += AVX2_HALF) {
        const avx2_planes ahead = avx2_split(tokens + 2 + x, apart);
        const avx2_plan plan = basic ? avx2_plan_basic(behind.byte[3], ahead.byte[3])
                                     : avx2_plan_advanced(rules, behind.byte[3], ahead.byte[3]);
        const __m256i of_b = plan.mix;
        const __m256i of_a = of_b ^ full;
        __m256i pixels[CHANNELS];
        UNROLLED
        for (size_t i = 0; i < CHANNELS; i++) {
            const __m256i first = avx2_mix_eight(
                &pairs[i], _mm256_alignr_epi8(ahead.byte[i], behind.byte[i], 14),
                _mm256_unpacklo_epi8(plan.b_from, plan.a_from), _mm256_unpacklo_epi8(of_b, of_a));
            const __m256i second = avx2_mix_eight(&pairs[i], _mm256_srli_si256(ahead.byte[i], 6),
                                                  _mm256_unpackhi_epi8(plan.b_from, plan.a_from),
                                                  _mm256_unpackhi_epi8(of_b, of_a));
            pixels[i] = avx2_correct(chip->cache.gamma_steps, _mm256_packus_epi16(first, second));
        }
        avx2_join(pixels, out + x, apart);
        behind = ahead;
    }
}

AVX2 static void avx2_mix_advanced(const cegdac_chip *chip, const uint32_t *tokens, uint32_t count,
                                   mix_registers held, uint32_t *out) {
    avx2_mix(chip, tokens, count, held, out, false);
}

AVX2 static void avx2_mix_basic(const cegdac_chip *chip, const uint32_t *tokens, uint32_t count,
                                mix_registers held, uint32_t *out) {
    avx2_mix(chip, tokens, count, held, out, true);
}

/* ---- Lone mixes, four at a time. Each half of a vector has the four tokens of one. ---- */

/* What the rules make of a patched pixel: the places of its colours, and its window. */
typedef struct {
    uint32_t a_place;
    uint32_t b_place;
    uint32_t window;
} lone_pixel;

static inline void plan_lone_mix(const rule_masks *rules, lone_pixel pixels[LONE_PIXELS]) {
    lone_pixel held = {0, 0, MIX_NEXT}; /* Place 0 is a plain pixel, and so is in A. */
    UNROLLED
    for (uint32_t i = 0; i < LONE_PIXELS; i++, held.window *= 2) {
        const uint32_t taken = 1 + i + (rules->a_from_next[held.window] != 0);
        held.b_place = rules->b_takes_a[held.window] ? held.a_place : held.b_place;
        held.a_place = rules->a_loads[held.window] ? taken : held.a_place;
        pixels[i] = held;
    }
}

/* For each of the two pixels, four pairs of bytes: B's and A's blue, green and red, and a spare. */
typedef struct {
    __m256i colours_from;
    __m256i mix_and;
    __m256i mix_xor;
} avx2_lone_plan;

AVX2 static inline __m256i avx2_for_both_pixels(const int64_t pairs[LONE_PIXELS]) {
    return _mm256_broadcastsi128_si256(_mm_set_epi64x(pairs[1], pairs[0]));
}

AVX2 static inline avx2_lone_plan avx2_plan_lone_mix(const rule_masks *rules) {
    const int64_t each_channel = 0x000100010001;
    lone_pixel pixels[LONE_PIXELS];
    int64_t from[LONE_PIXELS];
    int64_t mix_and[LONE_PIXELS];
    int64_t mix_xor[LONE_PIXELS];
    plan_lone_mix(rules, pixels);
    UNROLLED
    for (size_t i = 0; i < LONE_PIXELS; i++) {
        const uint32_t flip = rules->mix_xor[pixels[i].window];
        from[i] = each_channel * 4 * (pixels[i].b_place | pixels[i].a_place << 8) + 0x020201010000;
        mix_and[i] = each_channel * 0x0101 * rules->mix_and[pixels[i].window];
        mix_xor[i] = each_channel * (flip | (flip ^ CEGDAC_FULL_MIX) << 8);
    }
    const avx2_lone_plan plan = {avx2_for_both_pixels(from), avx2_for_both_pixels(mix_and),
                                 avx2_for_both_pixels(mix_xor)};
    return plan;
}

AVX2 static inline __m256i avx2_mix_lone(const avx2_lone_plan *plan, __m128i low, __m128i high) {
    const __m256i tokens = _mm256_setr_m128i(low, high);
    const __m256i mix = _mm256_shuffle_epi8(tokens, _mm256_set1_epi8(4 * LONE_PLACE_OF_MIX + 3));
    return avx2_weigh(_mm256_shuffle_epi8(tokens, plan->colours_from),
                      (mix & plan->mix_and) ^ plan->mix_xor);
}

AVX2 static inline void avx2_store_pairs(__m128i pixels, uint32_t *first, uint32_t *second) {
    _mm_storel_epi64((__m128i *)first, pixels);
    _mm_storel_epi64((__m128i *)second, _mm_unpackhi_epi64(pixels, pixels));
}

AVX2 static void avx2_patch_lone_mixes(const cegdac_chip *chip, const uint8_t *words,
                                       const uint32_t *positions, uint32_t listed, uint32_t *out) {
    const avx2_lone_plan plan = avx2_plan_lone_mix(&rules_of(chip)->masks);
    for (size_t at = 0; at < listed; at += 4) {
        size_t x[4];
        __m128i tokens[4];
        UNROLLED
        for (size_t i = 0; i < 4; i++) {
            x[i] = positions[at + i < listed ? at + i : at]; /* The last group repeats a mix. */
            tokens[i] = avx2_four_entries(chip->cache.tokens, words + x[i] - LONE_PLACE_OF_MIX);
        }
        const __m256i linear = _mm256_packus_epi16(avx2_mix_lone(&plan, tokens[0], tokens[2]),
                                                   avx2_mix_lone(&plan, tokens[1], tokens[3]));
        const __m256i pixels = avx2_correct(chip->cache.gamma_steps, linear);
        avx2_store_pairs(_mm256_castsi256_si128(pixels), out + x[0] - 1, out + x[1] - 1);
        avx2_store_pairs(_mm256_extracti128_si256(pixels, 1), out + x[2] - 1, out + x[3] - 1);
    }
}

const kernel_loops cegdac_avx2_kernel = {"avx2",
                                         avx2_runs_here,
                                         avx2_copy_masked,
                                         avx2_look_up_words,
                                         avx2_find_mixes,
                                         avx2_mix_advanced,
                                         avx2_mix_basic,
                                         7,
                                         avx2_patch_lone_mixes};

#endif
