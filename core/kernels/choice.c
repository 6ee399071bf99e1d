#include "choice.h"

#include <string.h>

/* From the slowest to the fastest. NULL is the reference decoder. */
static const kernel_loops *const kernels[] = {
    NULL,
    &cegdac_portable_kernel,
#if CEGDAC_X86_KERNELS
    &cegdac_avx2_kernel,
    &cegdac_avx512_kernel,
#endif
#if CEGDAC_NEON_KERNEL
    &cegdac_neon_kernel,
#endif
};

enum { KERNEL_COUNT = sizeof kernels / sizeof kernels[0] };

static bool runs_here(uint32_t slot) {
    return !kernels[slot] || kernels[slot]->runs_here();
}

static const char *name_of(uint32_t slot) {
    return kernels[slot] ? kernels[slot]->name : "reference";
}

const char *cegdac_kernel_name(uint32_t index) {
    for (uint32_t slot = 0; slot < KERNEL_COUNT; slot++) {
        if (runs_here(slot) && index-- == 0) {
            return name_of(slot);
        }
    }
    return NULL;
}

bool cegdac_chip_use_kernel(cegdac_chip *chip, const char *name) {
    for (uint32_t slot = 0; name && slot < KERNEL_COUNT; slot++) {
        if (runs_here(slot) && strcmp(name, name_of(slot)) == 0) {
            chip->cache.kernel = slot;
            return true;
        }
    }
    return false;
}

void cegdac_use_best_kernel(cegdac_chip *chip) {
    for (uint32_t slot = 0; slot < KERNEL_COUNT; slot++) {
        if (runs_here(slot)) {
            chip->cache.kernel = slot;
        }
    }
}

const kernel_loops *cegdac_kernel_of(const cegdac_chip *chip) {
    return kernels[chip->cache.kernel];
}
