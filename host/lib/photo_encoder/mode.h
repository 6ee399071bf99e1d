/* What a CEG mode offers the encoder: its entries, its mixes and its palette loads. */
#ifndef HOST_ENCODER_MODE_H
#define HOST_ENCODER_MODE_H

#include <cegdac/opcodes.h>

enum {
    MOST_ENTRIES = 224,               /* that pixels can name, in any mode */
    BASIC_BANK = CEGDAC_BASIC_FIRST_B /* Basic-8 has this many entries for A, and as many for B */
};

typedef struct {
    uint32_t number;
    cegdac_method method;
    /* The encoder numbers the entries that pixels can name from 0, without the gap that the op
     * codes leave. mode_word_of gives the chip's number for each. */
    uint32_t entries;
    uint32_t steps;                   /* different mixes: 8 or 32 */
    uint8_t mix[CEGDAC_FULL_MIX + 1]; /* B's share at each step, in 31sts */
    uint8_t load_words;               /* 0 if the mode has no palette loads */
} mode_model;

mode_model mode_describe(uint32_t number);
uint8_t mode_word_of(uint32_t entry);

#endif
