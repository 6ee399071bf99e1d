/* What A and B hold at any place in a line, found by looking back from it. */
#ifndef CEGDAC_HELD_H
#define CEGDAC_HELD_H

#include "kernel.h"

/* Finds the last of `count` tokens whose flag is `flag`, as is that of the token `gap` before it.
 * Returns the latter, or `otherwise`. */
static inline uint32_t last_token(const uint32_t *tokens, uint32_t count, uint32_t flag,
                                  ptrdiff_t gap, uint32_t otherwise) {
    enum { STRIDE = 16 };
    const uint32_t *end = tokens + count;
    for (; end - tokens >= STRIDE; end -= STRIDE) {
        uint32_t none = TOKEN_FLAG;
        for (ptrdiff_t i = -STRIDE; i < 0; i++) {
            none &= (end[i] ^ flag) | (end[i - gap] ^ flag);
        }
        if (!none) {
            break;
        }
    }
    for (; end > tokens; end--) {
        if (!(((end[-1] ^ flag) | (end[-1 - gap] ^ flag)) & TOKEN_FLAG)) {
            return end[-1 - gap];
        }
    }
    return otherwise;
}

/* After `count` tokens, with `held` in the registers before them. */
static inline mix_registers advanced_held_after(const uint32_t *tokens, uint32_t count,
                                                mix_registers held) {
    held.a = last_token(tokens, count, 0, 0, held.a);
    held.b = last_token(tokens, count, 0, 1, held.b);
    return held;
}

static inline mix_registers basic_held_after(const uint32_t *tokens, uint32_t count,
                                             mix_registers held) {
    held.a = last_token(tokens, count, 0, 0, held.a);
    held.b = last_token(tokens, count, TOKEN_FLAG, 0, held.b);
    return held;
}

#endif
