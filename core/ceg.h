/* The CEG modes and their arithmetic. Tables are those of the ADV7141/ADV7146/ADV7148 sheet. */
#ifndef CEGDAC_CEG_H
#define CEGDAC_CEG_H

#include <cegdac/core.h>
#include <cegdac/modes.h>

enum {
    MIX_FULL = 31,     /* all of B */
    MIX_ROUNDING = 16, /* from the equation under "CEG Computation" */
    BORDER_WORDS = 8,  /* [A] decoded before a line, and as many after it */
    /* Figure 14. */
    BASIC_ENTRY_BITS = 0x1F,
    BASIC_REGISTER_B = 0x10,
    BASIC_MIX_SHIFT = 5
};

/* How an Advanced method uses its words: Tables X to XIII. */
typedef struct {
    uint8_t word_bits; /* the inputs that count */
    uint8_t first_mix;
    uint8_t mixes; /* a power of two, and first_mix a multiple of it */
    uint8_t load_op;
    uint8_t words_a_channel; /* in a palette load */
} ceg_encoding;

/* A row of Table XV, as the decoders use it. */
typedef struct {
    const ceg_encoding *encoding; /* of an Advanced method */
    cegdac_method method;
    bool replication;
    bool loads;
} ceg_mode;

/* CEGDAC_METHOD_NONE for a byte that the table lacks. */
ceg_mode cegdac_mode(uint8_t byte);

/* B's share in one of the eight steps of Tables IX and X. */
uint8_t cegdac_eight_step_mix(uint32_t step);

void cegdac_fill_gamma(uint8_t table[256]);

static inline bool is_mix(const ceg_encoding *encoding, uint8_t word) {
    return word >= encoding->first_mix && word < encoding->first_mix + encoding->mixes;
}

static inline uint8_t mix_of(const ceg_encoding *encoding, uint8_t word) {
    const uint8_t step = (uint8_t)(word - encoding->first_mix);
    return encoding->mixes == MIX_FULL + 1 ? step : cegdac_eight_step_mix(step);
}

/* The op code, three channels and the address. */
static inline uint32_t load_length(const ceg_encoding *encoding) {
    return 2U + 3U * encoding->words_a_channel;
}

/* [A] The division rounds down. */
static inline uint8_t mix_channel(uint32_t a, uint32_t b, uint32_t mix) {
    return (uint8_t)((b * mix + a * (MIX_FULL - mix) + MIX_ROUNDING) / MIX_FULL);
}

/* Words that last two clocks are decoded once each, so that software for either kind of
 * controller works. */
static inline bool samples_every_second_word(const ceg_mode *mode, const cegdac_chip_line *line) {
    return mode->replication && !line->two_clocks;
}

#endif
