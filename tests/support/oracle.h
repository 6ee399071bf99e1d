/* A second decoder, written from docs/chip-behaviour.md alone, for tests to take their expected
 * pixels from. It shares nothing with the core. */
#ifndef TESTS_SUPPORT_ORACLE_H
#define TESTS_SUPPORT_ORACLE_H

#include <stdbool.h>
#include <stdint.h>

/* Colours are 0xRRGGBB. Mode 0 is six-bit compatibility mode. */
typedef struct {
    int mode;
    int mask;
    uint32_t palette[256];
    uint32_t a;
    uint32_t b;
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
