#include "words.h"

static uint32_t offset_of(const pixels *p, word_pointer at) {
    return (uint32_t)(at - pixels_at(p, 0));
}

static uint32_t column_of(const pixels *p, word_pointer at) {
    return (p->window.first + offset_of(p, at)) % (uint32_t)p->source.pitch;
}

uint32_t cegdraw_ground_before(const pixels *p, word_pointer at) {
    const uint32_t column = column_of(p, at);
    const uint32_t offset = offset_of(p, at);
    for (uint32_t left = column < offset ? column : offset; left > 0; left--) {
        if (!(*--at & INK)) {
            return *at & COLOUR_BITS;
        }
    }
    return column <= offset ? 0 : NO_GROUND; /* the border loads the background */
}

/* The first ink word has to keep the wrong ground, as the second needs its ink in B. */
void cegdraw_restore_ground(const pixels *p, word_pointer at, uint32_t ground) {
    if (offset_of(p, at) + 1 < p->window.size && at[0] & at[1] & INK) {
        const uint32_t column = column_of(p, at);
        if (column > 0 && column + 1 < (uint32_t)p->source.width) {
            at[1] = (uint8_t)((at[1] & STEP_BITS) | ground);
        }
    }
}

uint32_t cegdraw_put_ink(const pixels *p, word_pointer at, uint32_t ink, uint32_t ground) {
    const uint32_t old = *at;
    if (old & INK) {
        if (ground != (ink & COLOUR_BITS)) {
            join_ink(at, (uint8_t)ink);
        } else {
            /* A has this ink's colour, so the ink shows by making the old one weaker. */
            const uint32_t weakest = (~ink & STEP_BITS) | (old & ENTRY_BITS);
            *at = (uint8_t)(weakest < old ? weakest : old);
        }
        return ground;
    }
    const uint32_t own_ground = old & COLOUR_BITS;
    const uint32_t step_bits = (old > ink ? old : ink) & STEP_BITS;
    ground = ground == NO_GROUND ? cegdraw_ground_before(p, at) : ground;
    if (ground == own_ground || ground == NO_GROUND) {
        *at = (uint8_t)(step_bits | (ink & ENTRY_BITS));
        return own_ground;
    }
    /* The ground changes at this pixel. */
    if (offset_of(p, at) > 0 && column_of(p, at) > 0 && !((at[-1] ^ ink) & ENTRY_BITS)) {
        *at = (uint8_t)(step_bits | own_ground);
        return own_ground;
    }
    const bool ink_is_in_a = ground == (ink & COLOUR_BITS);
    *at = (uint8_t)(ink_is_in_a ? (STEP_BITS - step_bits) | INK | own_ground
                                : step_bits | (ink & ENTRY_BITS));
    cegdraw_restore_ground(p, at + 1, own_ground);
    return ground;
}
