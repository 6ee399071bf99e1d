/* The numbers in a decompressed row of a TIFF. */
#ifndef HOST_INPUT_PICTURE_TIFF_SAMPLES_H
#define HOST_INPUT_PICTURE_TIFF_SAMPLES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint32_t bits;
    uint32_t format; /* one of libtiff's SAMPLEFORMAT_* */
} tiff_sample_type;

/* Integers of 1 to 32 or 64 bits, and floating point of 16, 24, 32 or 64. */
bool tiff_can_read_samples(tiff_sample_type type);

/* Sample number `index` of the row, as it is stored. */
uint64_t tiff_sample_bits(const uint8_t *row, size_t index, uint32_t bits);

/* The same as a level. An integer's range becomes 0 to 1. A signed one is read as unsigned, as
 * other viewers do, since TIFF does not say which of its values is black. Floating point keeps its
 * value. */
float tiff_sample_level(const uint8_t *row, size_t index, tiff_sample_type type);

#endif
