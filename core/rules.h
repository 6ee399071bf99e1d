/* Stage 2 of the Advanced methods: what a pixel does, given which of its neighbours are mixes.
 *
 * For decoding, the rules are the two tables in rules.c. A new chip expands them into a rule_set
 * for each method, which the reference decoder and all the kernels follow.
 *
 * The two encoders do not read the tables: draw/mixing/ and host/lib/photo_encoder/ have the rules
 * built into their choice of words. A corrected rule must be corrected there too.
 */
#ifndef CEGDAC_RULES_H
#define CEGDAC_RULES_H

#include "ceg.h"

/* A pixel's window is four pixels: the one before it, itself, and the two after it. As a number,
 * a window has one of these bits for each of them that is a mix. */
enum {
    MIX_BEFORE = 8,
    MIX_HERE = 4,
    MIX_NEXT = 2,
    MIX_AFTER_NEXT = 1,
    WINDOW_PIXELS = 4,
    WINDOWS = 16
};

/* Which pixel's colour goes to A. A mix has no colour, so to take one leaves A as it is. */
enum { A_STAYS, A_TAKES_THIS, A_TAKES_NEXT, RULE_LOADS };

/* Which mix is shown. Reversed is 31 minus the mix. The mix of a pixel that is a colour is 0. */
enum {
    SHOW_A,
    SHOW_B,
    SHOW_OWN_MIX,
    SHOW_OWN_MIX_REVERSED,
    SHOW_NEXT_MIX,
    SHOW_NEXT_MIX_REVERSED,
    RULE_SHOWS
};

/* The registers change first, B before A, and then the pixel is shown. */
typedef struct {
    uint8_t number;
    char pattern[WINDOW_PIXELS + 1]; /* the window: C for a colour, M for a mix, ? for either */
    uint8_t b_takes_a;
    uint8_t load;     /* A_* */
    uint8_t show;     /* SHOW_* */
    uint8_t evidence; /* a cegdac_chip_evidence */
} ceg_rule;

/* The rules as the kernels use them: 16-byte tables, indexed by the window, that a vector shuffle
 * can look up. The signed ones hold -1 for yes and 0 for no. They never take the colour of a mix,
 * or the mix of a colour. */
typedef struct {
    int8_t b_takes_a[WINDOWS];
    int8_t a_loads[WINDOWS];
    int8_t a_from_next[WINDOWS];   /* else from this pixel */
    int8_t mix_from_next[WINDOWS]; /* else from this pixel */
    uint8_t mix_and[WINDOWS];      /* the mix that is shown is (mix & mix_and) ^ mix_xor */
    uint8_t mix_xor[WINDOWS];
    /* Every window in which B takes A has at least so many colours in a row: 0, 1 or 2. */
    uint8_t colours_for_b;
} rule_masks;

/* It has only character types, so that it can lie in the bytes that cegdac_chip keeps for it. */
typedef struct {
    ceg_rule rule_for[WINDOWS];
    rule_masks masks;
    /* Whether every colour with a colour after it is a plain pixel: B takes A, and A takes the
     * colour and is shown. The kernels' shortcuts for lines with few mixes depend on this. */
    uint8_t has_plain_pixels;
} rule_set;

/* The table of an Advanced method, and its number of rows. */
const ceg_rule *cegdac_rule_table(uint32_t method, size_t *count);

/* Makes the chip follow a table in an Advanced method. Each window takes the first row that
 * matches it, or the last row if none does. */
void cegdac_use_rules(cegdac_chip *chip, uint32_t method, const ceg_rule *table, size_t count);

/* The chip is in an Advanced mode. */
static inline const rule_set *rules_of(const cegdac_chip *chip) {
    return (const rule_set *)chip->cache.rules[mode_of(chip)->method == CEGDAC_METHOD_ADVANCED_8];
}

#endif
