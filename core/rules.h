/* Stage 2 of the Advanced methods: what a colour or a mix does, given its neighbours.
 *
 * The data sheet leaves this to a specification that is lost. The rules are [S] for Advanced-8 and
 * [A] for Advanced-4. Correct them here: the reference decoder follows this table, and the tests
 * hold every kernel to the reference.
 */
#ifndef CEGDAC_RULES_H
#define CEGDAC_RULES_H

#include <stdbool.h>
#include <stdint.h>

typedef enum { A_STAYS, A_TAKES_THIS, A_TAKES_NEXT } rule_load;
typedef enum { SHOW_A, SHOW_B, SHOW_OWN_MIX, SHOW_OWN_MIX_REVERSED, SHOW_NEXT_MIX } rule_show;

typedef struct {
    uint8_t number;
    char pattern[5]; /* the pixel before, this one and two after: C colour, M mix, ? either */
    bool b_takes_a;  /* before A changes */
    rule_load load;
    rule_show show;
} ceg_rule;

enum { RULE_WINDOW = 4 };

const ceg_rule *cegdac_rule_for(const bool mixes[RULE_WINDOW]);

#endif
