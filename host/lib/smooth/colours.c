#include "smooth/colours.h"

#include <string.h>

enum { COLOUR_BITS = 24, COLOUR_MASK = (1 << COLOUR_BITS) - 1, BLOCK = 16 };

static uint32_t hash(uint32_t colour) {
    return colour * 0x9E3779B1U >> (32 - COLOUR_HASH_BITS);
}

void colours_clear(colour_list *list, uint32_t ignored_bits) {
    memset(list, 0, sizeof *list);
    list->mask = (0xFFU >> ignored_bits << ignored_bits) * 0x010101U;
    /* An empty slot is 0, which look_up_in_slots() would take for black with the number 0. So the
     * slot in which it looks for black has another colour until it is taken. */
    list->slots[hash(0)] = 1;
}

/* The pixel's number, or -1 if there is no room. */
static inline int32_t look_up(colour_list *list, uint32_t pixel) {
    const uint32_t colour = pixel & list->mask;
    uint32_t slot = hash(colour);
    for (; list->taken[slot]; slot = (slot + 1) % (1U << COLOUR_HASH_BITS)) {
        if ((list->slots[slot] & COLOUR_MASK) == colour) {
            return (int32_t)(list->slots[slot] >> COLOUR_BITS);
        }
    }
    if (list->count == MOST_LISTED_COLOURS) {
        return -1;
    }
    list->taken[slot] = true;
    list->slots[slot] = list->count << COLOUR_BITS | colour;
    list->colours[list->count] = pixel & COLOUR_MASK;
    return (int32_t)list->count++;
}

/* A short cut for BLOCK pixels of a drawing, which seldom have more than its background and one
 * other colour. False unless each has one of the two colours that have the numbers in `pair`. */
static inline bool look_up_in_pair(const colour_list *list, const uint8_t pair[2],
                                   const uint32_t *pixels, uint8_t *restrict numbers) {
    const uint32_t colours[] = {list->colours[pair[0]], list->colours[pair[1]]};
    const uint8_t found[] = {pair[0], pair[1]};
    union {
        uint8_t each[BLOCK];
        uint64_t halves[2];
    } other;
#pragma GCC unroll 1 /* or else it is not vectorised */
    for (size_t i = 0; i < BLOCK; i++) {
        const uint8_t is_first = (uint8_t) - (pixels[i] == colours[0]);
        const uint8_t is_second = (uint8_t) - (pixels[i] == colours[1]);
        other.each[i] = (uint8_t) ~(is_first | is_second);
        numbers[i] = (uint8_t)(found[1] ^ ((found[0] ^ found[1]) & is_first));
    }
    return (other.halves[0] | other.halves[1]) == 0;
}

/* A short cut with no branches. False unless each colour was in the first slot that was tried. */
static inline bool look_up_in_slots(const colour_list *list, const uint32_t *pixels,
                                    uint8_t *restrict numbers) {
    uint32_t differences = 0;
    for (size_t i = 0; i < BLOCK; i++) {
        const uint32_t colour = pixels[i] & list->mask;
        const uint32_t found = list->slots[hash(colour)];
        differences |= found ^ colour;
        numbers[i] = (uint8_t)(found >> COLOUR_BITS);
    }
    return (differences & COLOUR_MASK) == 0;
}

static bool look_up_each(colour_list *list, const uint32_t *pixels, size_t stride, size_t count,
                         uint8_t *numbers) {
    for (size_t x = 0; x < count; x++) {
        const int32_t number = look_up(list, pixels[x * stride]);
        if (number < 0) {
            return false;
        }
        numbers[x] = (uint8_t)number;
    }
    return true;
}

bool colours_look_up(colour_list *list, const uint32_t *pixels, size_t stride, size_t count,
                     uint8_t *numbers) {
    uint8_t pair[2] = {0, 0};
    size_t x = 0;
    for (; stride == 1 && x + BLOCK <= count; x += BLOCK) {
        if (list->count > 0 && look_up_in_pair(list, pair, pixels + x, numbers + x)) {
            continue;
        }
        if (!look_up_in_slots(list, pixels + x, numbers + x) &&
            !look_up_each(list, pixels + x, 1, BLOCK, numbers + x)) {
            return false;
        }
        if (numbers[x + BLOCK - 1] != pair[0]) {
            pair[1] = pair[0];
            pair[0] = numbers[x + BLOCK - 1];
        }
    }
    return x == count || look_up_each(list, pixels + x * stride, stride, count - x, numbers + x);
}
