#include "oracle.h"

#include <math.h>
#include <string.h>

enum { ROOM = 8192 + 32, NOT_A_MIX = -1 };

static const int eighths[] = {0, 4, 9, 13, 18, 22, 27, 31};

static int words[ROOM];
static int mixes[ROOM];
static bool repeats[ROOM];
static uint32_t colours[ROOM];
static uint32_t shown[ROOM];

static uint32_t blend(uint32_t a, uint32_t b, int mix, int bias) {
    static uint32_t gamma[256];
    for (int v = 0; gamma[255] == 0; v++) {
        gamma[v] = (uint32_t)floor(255 * exp(log(v / 255.0) / 2.3) + 0.5);
    }
    uint32_t result = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        const uint32_t level =
            ((b >> shift & 255) * mix + (a >> shift & 255) * (31 - mix) + bias) / 31;
        result |= gamma[level < 255 ? level : 255] << shift;
    }
    return result;
}

uint32_t oracle_mix(uint32_t a, uint32_t b, int mix) {
    return blend(a, b, mix, 16);
}

/* Words are at 1 to count, and 0 and the two past the end are colours. */
static void make_tokens(oracle *o, int count) {
    const bool four = o->mode < 13;
    const int length = four ? 8 : 5;
    mixes[0] = mixes[count + 1] = mixes[count + 2] = NOT_A_MIX;
    colours[0] = o->a;
    uint32_t before[256];
    memcpy(before, o->palette, sizeof before);
    const uint32_t *palette = o->rival == RIVAL_LOAD_AT_LINE_END ? before : o->palette;
    memset(repeats, 0, (count + 3) * sizeof *repeats);
    for (int i = 1; i <= count; i++) {
        const int word = words[i];
        if (o->mode % 4 != 3 || word != (four ? 7 : 191)) {
            mixes[i] = four ? (word >= 8 ? eighths[word - 8] : NOT_A_MIX)
                            : (word >= 192 && word <= 223 ? word - 192 : NOT_A_MIX);
            colours[i] = palette[word];
            continue;
        }
        uint32_t loaded = 0;
        for (int n = 0; n < length && i + n <= count; n++) {
            repeats[i + n] = true;
            mixes[i + n] = mixes[i - 1];
            colours[i + n] = colours[i - 1];
            if (n == length - 1) {
                o->palette[words[i + n]] = loaded;
            } else if (n > 0) {
                loaded = loaded << (four ? 4 : 8) | words[i + n];
            }
        }
        i += length - 1;
    }
}

static int step(const oracle *o, int i, int by) {
    do {
        i += by;
    } while (o->rival == RIVAL_REPEATS_DO_NOT_COUNT && repeats[i]);
    return i;
}

/* Changes the registers, and returns the mix. */
static int apply_rule(oracle *o, int i, int count) {
    const int after = step(o, i, 1);
    const bool before = mixes[step(o, i, -1)] != NOT_A_MIX;
    const bool next = mixes[after] != NOT_A_MIX;
    const bool last = mixes[step(o, after, 1)] != NOT_A_MIX;
    if (mixes[i] == NOT_A_MIX) {
        o->b = next && before && o->rival != RIVAL_RULE_4_SHIFTS ? o->b : o->a;
        o->a = colours[i];
        const int rule_3 = o->rival == RIVAL_RULE_3_SHOWS_NEW ? 0 : 31;
        return !next ? 0 : (!before && last ? rule_3 : mixes[after]);
    }
    if (!before && !next && last) {
        return o->rival == RIVAL_RULE_6_NOT_REVERSED ? mixes[i] : 31 - mixes[i];
    }
    if (!before && !next && o->rival != RIVAL_NO_LOOK_AHEAD) {
        o->b = o->a;
        o->a = after <= count ? colours[after] : o->a;
    }
    return mixes[i];
}

static void apply_rules(oracle *o, int count) {
    for (int i = 1; i <= count; i++) {
        if (o->rival == RIVAL_REPEATS_DO_NOT_COUNT && repeats[i]) {
            shown[i] = shown[i - 1];
            continue;
        }
        int mix = apply_rule(o, i, count);
        const bool plain = mixes[i] == NOT_A_MIX && mixes[i + 1] == NOT_A_MIX;
        mix = o->rival == RIVAL_A_IS_OLD && !plain ? 31 - mix : mix;
        mix = o->rival == RIVAL_LOAD_SHOWS_COLOUR && repeats[i] ? 0 : mix;
        shown[i] = blend(o->a, o->b, mix, o->rival == RIVAL_ROUND_TO_NEAREST ? 16 + 15 : 16);
    }
}

static void decode_basic(oracle *o, int count) {
    for (int i = 1; i <= count; i++) {
        const uint32_t early = oracle_mix(o->a, o->b, eighths[words[i] >> 5]);
        *(words[i] & 16 ? &o->b : &o->a) = o->palette[words[i] & 31];
        shown[i] = o->rival == RIVAL_BASIC_SHOWS_FIRST
                       ? early
                       : oracle_mix(o->a, o->b, eighths[words[i] >> 5]);
    }
}

void oracle_decode(oracle *o, oracle_line line, uint32_t *out) {
    static int sample_of[ROOM];
    const bool replicate = o->mode % 4 == 2 && !line.two_clocks;
    const int inputs = o->mode >= 9 && o->mode <= 11 ? 15 : 255;
    int count = 0;
    const int border = o->rival == RIVAL_NO_BORDER ? 0 : 8;
    if (o->rival == RIVAL_BLANKING_CLEARS) {
        o->a = o->b = 0;
    }
    for (int x = -border; x < line.width + border; x++) {
        if (x >= 0) {
            sample_of[x] = count + 1;
        }
        if (!replicate || (x & 1) || (x == 0 && line.odd_period)) {
            const int at = x - (replicate && o->rival == RIVAL_FIRST_CLOCK);
            words[++count] =
                (at >= 0 && at < line.width ? line.words[at] : line.border) & o->mask & inputs;
        }
    }
    if (o->mode == 0) {
        for (int i = 1; i <= count; i++) {
            shown[i] = (o->palette[words[i]] & 0xFCFCFC) | (o->palette[words[i]] >> 6 & 0x030303);
        }
    } else if (o->mode < 9) {
        decode_basic(o, count);
    } else {
        make_tokens(o, count);
        apply_rules(o, count);
    }
    for (int x = 0; x < line.width; x++) {
        out[x] = shown[sample_of[x]];
    }
}
