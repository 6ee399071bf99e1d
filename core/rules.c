#include "rules.h"

/* Each window matches exactly one number. */
static const ceg_rule rules[] = {
    {1, "?CC?", true, A_TAKES_THIS, SHOW_A},
    {2, "CCMC", true, A_TAKES_THIS, SHOW_NEXT_MIX},
    {3, "CCMM", true, A_TAKES_THIS, SHOW_B},
    {4, "MCM?", false, A_TAKES_THIS, SHOW_NEXT_MIX},
    {5, "CMCC", true, A_TAKES_NEXT, SHOW_OWN_MIX},
    {6, "CMCM", false, A_STAYS, SHOW_OWN_MIX_REVERSED},
    {7, "MM??", false, A_STAYS, SHOW_OWN_MIX},
    {7, "?MM?", false, A_STAYS, SHOW_OWN_MIX},
};

static bool fits(const ceg_rule *rule, const bool mixes[RULE_WINDOW]) {
    for (uint32_t i = 0; i < RULE_WINDOW; i++) {
        if (rule->pattern[i] == (mixes[i] ? 'C' : 'M')) {
            return false;
        }
    }
    return true;
}

const ceg_rule *cegdac_rule_for(const bool mixes[RULE_WINDOW]) {
    const ceg_rule *rule = rules;
    while (!fits(rule, mixes)) {
        rule++;
    }
    return rule;
}
