/* The mixing rules. The data sheet leaves them to a specification that is lost, so a real card may
 * prove one wrong. Correct it here, and every decoder follows. Then correct the encoders that
 * rules.h names, docs/reference/chip-behaviour.md, and the tests' own decoder,
 * tests/support/oracle.c, which deliberately shares no code with this.
 */
#include "rules.h"

#include "compiler.h"

#include <string.h>

static const ceg_rule advanced_8_rules[] = {
    {1, "?CC?", true, A_TAKES_THIS, SHOW_A, CEGDAC_CHIP_TWO_SOURCES},
    {2, "CCMC", true, A_TAKES_THIS, SHOW_NEXT_MIX, CEGDAC_CHIP_ONE_SOURCE},
    {3, "CCMM", true, A_TAKES_THIS, SHOW_B, CEGDAC_CHIP_TWO_SOURCES},
    {4, "MCM?", false, A_TAKES_THIS, SHOW_NEXT_MIX, CEGDAC_CHIP_ONE_SOURCE},
    {5, "CMCC", true, A_TAKES_NEXT, SHOW_OWN_MIX, CEGDAC_CHIP_ONE_SOURCE},
    {6, "CMCM", false, A_STAYS, SHOW_OWN_MIX_REVERSED, CEGDAC_CHIP_ONE_SOURCE},
    {7, "MM??", false, A_STAYS, SHOW_OWN_MIX, CEGDAC_CHIP_TWO_SOURCES},
    {7, "?MM?", false, A_STAYS, SHOW_OWN_MIX, CEGDAC_CHIP_TWO_SOURCES},
};

/* No source describes these. They are assumed to be like Advanced-8's. */
static const ceg_rule advanced_4_rules[] = {
    {1, "?CC?", true, A_TAKES_THIS, SHOW_A, CEGDAC_CHIP_ASSUMED},
    {2, "CCMC", true, A_TAKES_THIS, SHOW_NEXT_MIX, CEGDAC_CHIP_ASSUMED},
    {3, "CCMM", true, A_TAKES_THIS, SHOW_B, CEGDAC_CHIP_ASSUMED},
    {4, "MCM?", false, A_TAKES_THIS, SHOW_NEXT_MIX, CEGDAC_CHIP_ASSUMED},
    {5, "CMCC", true, A_TAKES_NEXT, SHOW_OWN_MIX, CEGDAC_CHIP_ASSUMED},
    {6, "CMCM", false, A_STAYS, SHOW_OWN_MIX_REVERSED, CEGDAC_CHIP_ASSUMED},
    {7, "MM??", false, A_STAYS, SHOW_OWN_MIX, CEGDAC_CHIP_ASSUMED},
    {7, "?MM?", false, A_STAYS, SHOW_OWN_MIX, CEGDAC_CHIP_ASSUMED},
};

const ceg_rule *cegdac_rule_table(uint32_t method, size_t *count) {
    const bool four_bits = method == CEGDAC_METHOD_ADVANCED_4;
    *count = (four_bits ? sizeof advanced_4_rules : sizeof advanced_8_rules) / sizeof(ceg_rule);
    return four_bits ? advanced_4_rules : advanced_8_rules;
}

cegdac_chip_evidence cegdac_rule_evidence(uint32_t mode, uint32_t rule) {
    const uint32_t method = cegdac_find_mode(mode)->method;
    if (!is_advanced(method)) {
        /* Basic-8's sheet does not say whether a register changes before its pixel is shown. */
        return rule != 0                         ? CEGDAC_CHIP_NO_SUCH_RULE
               : method == CEGDAC_METHOD_BASIC_8 ? CEGDAC_CHIP_ASSUMED
                                                 : CEGDAC_CHIP_DATA_SHEET;
    }
    size_t count = 0;
    const ceg_rule *table = cegdac_rule_table(method, &count);
    for (size_t row = 0; row < count; row++) {
        if (table[row].number == rule) {
            return (cegdac_chip_evidence)table[row].evidence;
        }
    }
    return CEGDAC_CHIP_NO_SUCH_RULE;
}

/* ---- Expanding a table ---- */

static bool fits(const ceg_rule *rule, uint32_t window) {
    for (uint32_t i = 0; i < WINDOW_PIXELS; i++) {
        if (rule->pattern[i] == (window << i & MIX_BEFORE ? 'C' : 'M')) {
            return false;
        }
    }
    return true;
}

/* The longest run of colours in a window, counted up to 2. */
static uint8_t colours_in_a_row(uint32_t window) {
    const uint32_t colours = ~window % WINDOWS;
    return colours & colours >> 1 ? 2 : colours != 0;
}

static int8_t mask_if(bool condition) {
    return condition ? -1 : 0;
}

static void set_masks(rule_masks *masks, uint32_t window, const ceg_rule *rule) {
    const uint32_t show = rule->show;
    const bool takes_next = rule->load == A_TAKES_NEXT;
    const bool shows_next = show == SHOW_NEXT_MIX || show == SHOW_NEXT_MIX_REVERSED;
    const bool has_colour = rule->load != A_STAYS && !(window & (takes_next ? MIX_NEXT : MIX_HERE));
    const bool has_mix =
        show != SHOW_A && show != SHOW_B && window & (shows_next ? MIX_NEXT : MIX_HERE);
    const bool reversed =
        show == SHOW_B || show == SHOW_OWN_MIX_REVERSED || show == SHOW_NEXT_MIX_REVERSED;
    masks->b_takes_a[window] = mask_if(rule->b_takes_a);
    masks->a_loads[window] = mask_if(has_colour);
    masks->a_from_next[window] = mask_if(takes_next);
    masks->mix_from_next[window] = mask_if(shows_next);
    masks->mix_and[window] = has_mix ? CEGDAC_FULL_MIX : 0;
    masks->mix_xor[window] = reversed ? CEGDAC_FULL_MIX : 0;
    if (rule->b_takes_a && colours_in_a_row(window) < masks->colours_for_b) {
        masks->colours_for_b = colours_in_a_row(window);
    }
}

void cegdac_use_rules(cegdac_chip *chip, uint32_t method, const ceg_rule *table, size_t count) {
    rule_set rules;
    rules.has_plain_pixels = true;
    rules.masks.colours_for_b = 2;
    for (uint32_t window = 0; window < WINDOWS; window++) {
        const ceg_rule *rule = table;
        while (rule + 1 < table + count && !fits(rule, window)) {
            rule++;
        }
        rules.rule_for[window] = *rule;
        set_masks(&rules.masks, window, rule);
        const bool plain = rule->b_takes_a && rule->load == A_TAKES_THIS && rule->show == SHOW_A;
        if (!(window & (MIX_HERE | MIX_NEXT)) && !plain) {
            rules.has_plain_pixels = false;
        }
    }
    STATIC_ASSERT(sizeof rules <= sizeof chip->cache.rules[0], "the chip has room for a rule_set");
    memcpy(chip->cache.rules[method == CEGDAC_METHOD_ADVANCED_8], &rules, sizeof rules);
}
