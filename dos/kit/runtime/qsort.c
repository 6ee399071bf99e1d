/* Quicksort. The pivot is picked at random, so that no order of real data is slow. */
#include "runtime.h"

#include <stdlib.h>

typedef uint32_t __attribute__((may_alias, aligned(1))) four_bytes;

static inline void swap(char *a, char *b, size_t size) {
    for (; size >= 4; size -= 4, a += 4, b += 4) {
        const uint32_t kept = *(four_bytes *)a;
        *(four_bytes *)a = *(four_bytes *)b;
        *(four_bytes *)b = kept;
    }
    for (; size > 0; size--, a++, b++) {
        const char kept = *a;
        *a = *b;
        *b = kept;
    }
}

/* Moves the first item to its sorted place, with none greater before it and none less after it.
 * Both scans stop at an equal item, so that many equal items are split evenly. */
static char *partition(char *first, char *last, size_t size,
                       int (*compare)(const void *, const void *)) {
    for (char *low = first + size;; low += size, last -= size) {
        while (low <= last && compare(low, first) < 0) {
            low += size;
        }
        while (low <= last && compare(last, first) > 0) {
            last -= size;
        }
        if (low >= last) {
            swap(first, last, size);
            return last;
        }
        swap(low, last, size);
    }
}

/* NOLINTNEXTLINE(misc-no-recursion): only into the smaller part, so at most 16 deep */
REPLACEABLE void qsort(void *items, size_t count, size_t size,
                       int (*compare)(const void *, const void *)) {
    static uint32_t random;
    char *first = items;
    while (count > 1 && size > 0) {
        random = random * 1664525 + 1013904223;
        swap(first, first + (random >> 16) % count * size, size);
        char *pivot = partition(first, first + (count - 1) * size, size, compare);
        const size_t before = (size_t)(pivot - first) / size;
        const size_t after = count - before - 1;
        if (before < after) {
            qsort(first, before, size, compare);
            first = pivot + size;
            count = after;
        } else {
            qsort(pivot + size, after, size, compare);
            count = before;
        }
    }
}
