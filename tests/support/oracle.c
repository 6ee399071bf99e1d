#include "oracle.h"

#include <math.h>

enum { ROOM = 8192 + 32, NOT_A_MIX = -1 };

static const int eighths[] = {0, 4, 9, 13, 18, 22, 27, 31};

static int words[ROOM];
static int mixes[ROOM];
static uint32_t colours[ROOM];
static uint32_t shown[ROOM];

uint32_t oracle_mix(uint32_t a, uint32_t b, int mix) {
    static uint32_t gamma[256];
    for (int v = 0; gamma[255] == 0; v++) {
        gamma[v] = (uint32_t)floor(255 * exp(log(v / 255.0) / 2.3) + 0.5);
    }
    uint32_t result = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        result |= gamma[((b >> shift & 255) * mix + (a >> shift & 255) * (31 - mix) + 16) / 31]
                  << shift;
    }
    return result;
}

/* Words are at 1 to count, and 0 and the two past the end are colours. */
static void make_tokens(oracle *o, int count) {
    const bool four = o->mode < 13;
    const int length = four ? 8 : 5;
    mixes[0] = mixes[count + 1] = mixes[count + 2] = NOT_A_MIX;
    colours[0] = o->a;
    for (int i = 1; i <= count; i++) {
        const int word = words[i];
        if (o->mode % 4 != 3 || word != (four ? 7 : 191)) {
            mixes[i] = four ? (word >= 8 ? eighths[word - 8] : NOT_A_MIX)
                            : (word >= 192 && word <= 223 ? word - 192 : NOT_A_MIX);
            colours[i] = o->palette[word];
            continue;
        }
        uint32_t loaded = 0;
        for (int n = 0; n < length && i + n <= count; n++) {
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

static void apply_rules(oracle *o, int count) {
    for (int i = 1; i <= count; i++) {
        const bool before = mixes[i - 1] != NOT_A_MIX;
        const bool next = mixes[i + 1] != NOT_A_MIX;
        const bool last = mixes[i + 2] != NOT_A_MIX;
        int mix = mixes[i];
        if (mix == NOT_A_MIX) {
            o->b = next && before ? o->b : o->a;
            o->a = colours[i];
            mix = !next ? 0 : (!before && last ? 31 : mixes[i + 1]);
        } else if (!before && !next && last) {
            mix = 31 - mix;
        } else if (!before && !next) {
            o->b = o->a;
            o->a = i < count ? colours[i + 1] : o->a;
        }
        shown[i] = oracle_mix(o->a, o->b, mix);
    }
}

void oracle_decode(oracle *o, oracle_line line, uint32_t *out) {
    static int sample_of[ROOM];
    const bool replicate = o->mode % 4 == 2 && !line.two_clocks;
    const int inputs = o->mode >= 9 && o->mode <= 11 ? 15 : 255;
    int count = 0;
    for (int x = -8; x < line.width + 8; x++) {
        if (x >= 0) {
            sample_of[x] = count + 1;
        }
        if (!replicate || (x & 1) || (x == 0 && line.odd_period)) {
            words[++count] =
                (x >= 0 && x < line.width ? line.words[x] : line.border) & o->mask & inputs;
        }
    }
    for (int i = 1; o->mode < 9 && i <= count; i++) {
        if (o->mode == 0) {
            shown[i] = (o->palette[words[i]] & 0xFCFCFC) | (o->palette[words[i]] >> 6 & 0x030303);
        } else {
            *(words[i] & 16 ? &o->b : &o->a) = o->palette[words[i] & 31];
            shown[i] = oracle_mix(o->a, o->b, eighths[words[i] >> 5]);
        }
    }
    if (o->mode >= 9) {
        make_tokens(o, count);
        apply_rules(o, count);
    }
    for (int x = 0; x < line.width; x++) {
        out[x] = shown[sample_of[x]];
    }
}
