/* What tells the parts apart. */
#ifndef CEGDAC_MODELS_H
#define CEGDAC_MODELS_H

#include <cegdac/core.h>

enum { RED, GREEN, BLUE, CHANNELS };

/* An output stage. Its three currents are multiples of the reference current. */
typedef struct {
    double data; /* at the highest code */
    double pedestal;
    double sync;
    /* The data sheet's test conditions. */
    uint32_t vref_millivolts;
    uint32_t rset_milliohms;
    uint32_t iref_microamps;
} output_stage;

typedef struct {
    const char *name;
    uint32_t traits;
    uint32_t pipeline; /* clocks, in compatibility mode; 0 if unknown or programmable */
    const output_stage *output;
} model_data;

/* The chip's model is one that cegdac_chip_init accepted. */
const model_data *cegdac_model_of(const cegdac_chip *chip);

static inline bool chip_has(const cegdac_chip *chip, uint32_t trait) {
    return (cegdac_model_of(chip)->traits & trait) != 0;
}

/* Table VII of the CEG sheet. Not for the ADV7151. */
static inline bool in_six_bit_operation(const cegdac_chip *chip) {
    return chip->registers.mode == 0 && !chip->config.eight_bits;
}

#endif
