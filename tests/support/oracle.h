/* A second decoder, written from docs/reference/chip-behaviour.md alone, for tests to take their
 * expected pixels from. It shares nothing with the core. */
#ifndef TESTS_SUPPORT_ORACLE_H
#define TESTS_SUPPORT_ORACLE_H

#include <stdbool.h>
#include <stdint.h>

/* The other readings that CEGPROBE's screens ask about. */
typedef enum {
    RIVAL_NONE,
    RIVAL_A_IS_OLD,
    RIVAL_RULE_3_SHOWS_NEW,
    RIVAL_NO_LOOK_AHEAD,
    RIVAL_RULE_6_NOT_REVERSED,
    RIVAL_RULE_4_SHIFTS,
    RIVAL_LOAD_SHOWS_COLOUR,
    RIVAL_LOAD_AT_LINE_END,
    RIVAL_FIRST_CLOCK,
    RIVAL_NO_BORDER,
    RIVAL_BASIC_SHOWS_FIRST,
    RIVAL_REPEATS_DO_NOT_COUNT,
    RIVAL_BLANKING_CLEARS,
    RIVAL_ROUND_TO_NEAREST
} oracle_rival;

/* Colours are 0xRRGGBB. Mode 0 is six-bit compatibility mode. */
typedef struct {
    int mode;
    int mask;
    uint32_t palette[256];
    uint32_t a;
    uint32_t b;
    oracle_rival rival;
} oracle;

typedef struct {
    const uint8_t *words;
    int width;
    int border;
    bool two_clocks;
    bool odd_period;
} oracle_line;

void oracle_decode(oracle *o, oracle_line line, uint32_t *out);
uint32_t oracle_mix(uint32_t a, uint32_t b, int mix);

#endif
