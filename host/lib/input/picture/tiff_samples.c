#include "input/picture/tiff_samples.h"

#include <math.h>
#include <tiff.h>

bool tiff_can_read_samples(tiff_sample_type type) {
    if (type.format == SAMPLEFORMAT_IEEEFP) {
        return type.bits == 16 || type.bits == 24 || type.bits == 32 || type.bits == 64;
    }
    const bool is_integer = type.format == SAMPLEFORMAT_UINT || type.format == SAMPLEFORMAT_INT ||
                            type.format == SAMPLEFORMAT_VOID;
    return is_integer && type.bits >= 1 && (type.bits <= 32 || type.bits == 64);
}

uint64_t tiff_sample_bits(const uint8_t *row, size_t index, uint32_t bits) {
    uint64_t value = 0;
    /* libtiff has put samples of whole bytes into this machine's byte order. */
    if (bits % 8 == 0) {
        const bool low_first = *(const uint8_t *)&(const uint16_t){1};
        const size_t bytes = bits / 8;
        for (size_t i = 0; i < bytes; i++) {
            value = value << 8 | row[index * bytes + (low_first ? bytes - 1 - i : i)];
        }
        return value;
    }
    /* The others are packed, with the highest bit first. */
    const uint64_t first = (uint64_t)index * bits;
    const uint64_t last = first + bits - 1;
    for (uint64_t at = first / 8; at <= last / 8; at++) {
        value = value << 8 | row[at];
    }
    return value >> (7 - last % 8) & ((UINT64_C(1) << bits) - 1);
}

/* IEEE 754's layout: a sign, a biased exponent, and a fraction. Adobe's 24 bits follow it too. */
static float floating_value(uint64_t stored, uint32_t bits) {
    const uint32_t exponent_bits = bits == 16 ? 5 : bits == 24 ? 7 : bits == 32 ? 8 : 11;
    const uint32_t fraction_bits = bits == 16 ? 10 : bits == 24 ? 16 : bits == 32 ? 23 : 52;
    const uint64_t one = UINT64_C(1) << fraction_bits;
    const int32_t highest = (1 << exponent_bits) - 1;
    const int32_t exponent = (int32_t)(stored >> fraction_bits & (uint32_t)highest);
    if (exponent == highest && stored % one != 0) {
        return 0; /* not a number */
    }
    const double size = ldexp((double)(stored % one + (exponent > 0 ? one : 0)),
                              (exponent > 0 ? exponent : 1) - highest / 2 - (int32_t)fraction_bits);
    return (float)fmin(size, UINT32_MAX) *
           (stored >> (exponent_bits + fraction_bits) ? -1.0F : 1.0F);
}

float tiff_sample_level(const uint8_t *row, size_t index, tiff_sample_type type) {
    if (type.bits == 8 && type.format == SAMPLEFORMAT_UINT) {
        return (float)row[index] * (1.0F / UINT8_MAX); /* the usual case, made fast */
    }
    const uint64_t stored = tiff_sample_bits(row, index, type.bits);
    if (type.format == SAMPLEFORMAT_IEEEFP) {
        return floating_value(stored, type.bits);
    }
    return (float)stored / (float)(UINT64_MAX >> (64 - type.bits));
}
