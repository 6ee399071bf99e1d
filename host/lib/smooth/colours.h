/* Lists the colours of a picture, and numbers them in the order that they appear. */
#ifndef HOST_SMOOTH_COLOURS_H
#define HOST_SMOOTH_COLOURS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { MOST_LISTED_COLOURS = 256, COLOUR_HASH_BITS = 12 };

typedef struct {
    uint32_t count;
    uint32_t colours[MOST_LISTED_COLOURS]; /* 0xRRGGBB, by number */
    uint32_t mask;                         /* the bits that tell two colours apart */
    /* A hash table. A slot has a number in its top byte, and the masked colour below that. */
    uint32_t slots[1 << COLOUR_HASH_BITS];
    bool taken[1 << COLOUR_HASH_BITS];
} colour_list;

/* Colours that differ only in the lowest `ignored_bits` of each channel will count as one. */
void colours_clear(colour_list *list, uint32_t ignored_bits);

/* Gives the number of each of `count` pixels, which are `stride` apart. False if the list has no
 * room for their colours. */
bool colours_look_up(colour_list *list, const uint32_t *pixels, size_t stride, size_t count,
                     uint8_t *numbers);

#endif
