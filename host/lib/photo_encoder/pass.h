/* Encodes rows of the picture with the plan's colours and loads, on every core. */
#ifndef HOST_ENCODER_PASS_H
#define HOST_ENCODER_PASS_H

#include "photo_encoder/plan.h"

typedef struct {
    uint32_t first; /* this row, and every `stride`th after it */
    uint32_t stride;
} pass_rows;

/* Sets the plan's words, pixels and targets in those rows. Returns false if out of memory. */
bool pass_run(plan *p, pass_rows rows);
/* The squared error of the rows that the last pass took. */
uint64_t pass_error(const plan *p);

#endif
