/* What cegbench draws, and what it compares with. */
#ifndef BENCH_WORKLOADS_H
#define BENCH_WORKLOADS_H

#include <stdint.h>

enum { BENCH_WIDTH = 1024, BENCH_LINES = 768 };

typedef struct {
    const char *name;
    const char *description;
    uint8_t mode;
    uint16_t colours; /* words below this are drawn as colours */
    uint8_t first_mix;
    uint8_t mixes;
    uint8_t percent_mixes;
    uint8_t loads_a_line;
} workload;

/* It ends in a zeroed row. */
extern const workload bench_workloads[];

/* The same frame on every run. No two lines are alike, so no branch can be learnt. */
void bench_fill(const workload *load, uint8_t *words, uint32_t lines);

static inline uint32_t bench_colour(uint32_t entry) {
    return (entry + 1) * 0x9E3779U & 0xFFFFFF;
}

/* In a file apart from its caller, so that it is a call for each line, as the plugin's is. */
void bench_baseline(const uint32_t *palette, const uint8_t *in, uint32_t width, uint32_t *out);

#endif
