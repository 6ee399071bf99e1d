/* cegdac_chip_check_line, and the grades of evidence that it goes by. */
#include "../rules.h"
#include "traffic.h"

#include <stdio.h>

enum { WIDEST = 200, LISTED_LOAD = 1 << 30 };

/* For each pixel: its notices and LISTED_LOAD, and the rule and the entry that they name. */
static struct {
    uint32_t notices[WIDEST];
    uint8_t rules[WIDEST];
    uint8_t loads[WIDEST];
    uint32_t count;
} found;

static void keep_finding(void *user, const cegdac_chip_finding *finding) {
    const cegdac_chip_line *line = user;
    if (finding->width == 0 || finding->x + finding->width > line->width) {
        ck_abort_msg("%u pixels at %u are not in the line", finding->width, finding->x);
    }
    for (uint32_t x = finding->x; x < finding->x + finding->width; x++) {
        found.notices[x] |= finding->notice ? finding->notice : LISTED_LOAD;
        found.rules[x] |= finding->rule;
        found.loads[x] |= finding->notice ? 0 : finding->entry;
    }
    found.count++;
}

static void check(cegdac_chip_line line, uint32_t flags) {
    memset(&found, 0, sizeof found);
    if (!cegdac_chip_check_line(&chip, &line, flags, keep_finding, &line)) {
        ck_abort_msg("the line was refused");
    }
}

static void trace(cegdac_chip_line line) {
    line.trace = keep_trace;
    cegdac_chip_scanline(&chip, &line);
}

static void use_next_kernel(uint32_t round) {
    uint32_t count = 1; /* there is always a first one */
    while (cegdac_kernel_name(count)) {
        count++;
    }
    cegdac_chip_use_kernel(&chip, cegdac_kernel_name(round / WIDEST % count));
}

TEST_EACH(it_finds_the_loads_and_notices_of_a_trace, 3) {
    const uint8_t mode = (const uint8_t[]){11, 13, 15}[_i];
    uint64_t seed = mode;
    oracle unused;
    random_chip(&seed, mode, &unused);
    uint32_t findings = 0;
    for (uint32_t round = 0; round < 4000; round++) {
        uint8_t words[WIDEST];
        const cegdac_chip_line line = random_line(&seed, mode, words, 1 + round % WIDEST);
        use_next_kernel(round);
        check(line, round % 2 ? CEGDAC_CHIP_CHECK_LOADS : 0);
        trace(line);
        for (uint32_t x = 0; x < line.width; x++) {
            const bool listed = round % 2 && traced[x].kind == CEGDAC_WORD_LOAD_ADDRESS;
            if (found.notices[x] != (traced[x].notices | (listed ? LISTED_LOAD : 0)) ||
                found.loads[x] != (listed ? traced[x].word : 0)) {
                ck_abort_msg("round %u differs at %u", round, x);
            }
        }
        findings += found.count;
    }
    ck_assert(mode == 13 ? findings == 0 : findings > 1000);
}

TEST_EACH(the_unsure_pixels_are_those_of_rules_2_4_5_and_6, 3) {
    const uint8_t mode = 13 + _i;
    uint64_t seed = mode;
    oracle unused;
    random_chip(&seed, mode, &unused);
    for (uint32_t round = 0; round < 4000; round++) {
        uint8_t words[WIDEST];
        const cegdac_chip_line line = random_line(&seed, mode, words, 1 + round % WIDEST);
        use_next_kernel(round);
        check(line, CEGDAC_CHIP_CHECK_SURE);
        trace(line);
        for (uint32_t x = 0; x < line.width; x++) {
            const uint8_t rule = traced[x].rule;
            const bool sure = rule == 1 || rule == 3 || rule == 7;
            if (!(found.notices[x] & CEGDAC_CHIP_UNSURE_RULE) != sure ||
                found.rules[x] != (sure ? 0 : rule)) {
                ck_abort_msg("round %u differs at %u", round, x);
            }
        }
    }
}

/* Short runs of colours, of mixes and of loads, so that many lines pass and many just fail. */
static void fill_with_runs(uint64_t *seed, uint8_t *words, uint32_t width, uint32_t repeat) {
    for (uint32_t x = 0; x < width;) {
        const uint32_t kind = test_random(seed) % 8;
        for (uint32_t n = 0, count = kind == 0 ? 5 : 1 + test_random(seed) % 4; n < count; n++) {
            const uint8_t any = test_random(seed) % 32;
            const uint8_t word = kind == 0 && n == 0 ? 191 : kind > 5 ? 192 + any : any;
            for (uint32_t i = test_random(seed) % 32 == 0; i < repeat && x < width; i++) {
                words[x++] = word;
            }
        }
    }
}

TEST_EACH(a_line_that_passes_looks_the_same_under_each_doubt, 3) {
    static const oracle_rival doubts[] = {RIVAL_NO_LOOK_AHEAD,    RIVAL_RULE_6_NOT_REVERSED,
                                          RIVAL_RULE_4_SHIFTS,    RIVAL_LOAD_SHOWS_COLOUR,
                                          RIVAL_LOAD_AT_LINE_END, RIVAL_REPEATS_DO_NOT_COUNT,
                                          RIVAL_NO_BORDER,        RIVAL_FIRST_CLOCK};
    enum { WIDTH = 20 };
    const uint8_t mode = 13 + _i;
    uint64_t seed = mode;
    oracle start;
    random_chip(&seed, mode, &start);
    start.mask = 0xFF;
    uint32_t passed = 0;
    for (uint32_t round = 0; round < 10000; round++) {
        uint8_t words[WIDTH];
        uint32_t expected[WIDTH];
        fill_with_runs(&seed, words, WIDTH, mode == 14 ? 2 : 1);
        const uint8_t border = round % 8 ? 40 : 200;
        check((cegdac_chip_line){.words = words, .width = WIDTH, .border = border},
              CEGDAC_CHIP_CHECK_SURE);
        for (size_t i = 0; found.count == 0 && i <= COUNT(doubts); i++) {
            oracle model = start;
            model.rival = i == 0 ? RIVAL_NONE : doubts[i - 1];
            model.a = model.b = test_random(&seed) & 0xFFFFFF;
            oracle_decode(&model, (oracle_line){words, WIDTH, border, false, false},
                          i == 0 ? expected : shown);
            if (i > 0 && memcmp(shown, expected, sizeof expected) != 0) {
                ck_abort_msg("round %u depends on doubt %zu", round, i - 1);
            }
        }
        passed += found.count == 0;
    }
    ck_assert_uint_gt(passed, 500);
}

/* ---- One example of each notice ---- */

static void describe_finding(void *user, const cegdac_chip_finding *finding) {
    static const char *const names[] = {"mode", "rule", "border", "load", "entry", "clock"};
    char *text = user;
    for (size_t i = 0; i < COUNT(names); i++) {
        if (finding->notice == (uint32_t)CEGDAC_CHIP_UNSURE_MODE << i) {
            sprintf(text + strlen(text), "%s %u+%u;", names[i], finding->x, finding->width);
        }
    }
}

enum { M = 200, L = 191, EXAMPLE_WIDTH = 12 };

static const struct {
    uint8_t mode;
    uint8_t border;
    uint8_t words[EXAMPLE_WIDTH];
    const char *expected;
} examples[] = {
    {0, 0, {1, M, 2}, ""},
    {5, 0, {1, 2, 3}, "mode 0+12;"},
    {6, 0, {1, 2, 3}, "mode 0+12;"},
    {9, 0, {1, 2, 3}, "mode 0+12;"},
    {11, 0, {1, 2, 3}, "mode 0+12;"},
    {13, 0, {1, 2, M, M, 3, 4, M, M, M}, ""},
    {13, 0, {1, 2, M, 3}, "rule 1+1;rule 2+1;"},
    {13, 0, {1, M, M, 2}, "border 0+3;"},
    {13, 0, {M, M, 1}, "border 0+2;"},
    {13, 0, {M, M, M, M, M, M, M, M, M, 1, 2}, "border 0+9;"},
    {13, M, {M, M, M, M, M, M, M, M, M, M, M, M}, "border 0+12;"},
    {13, M, {1, 2, 3}, "border 11+1;"},
    {14, 0, {1, 1, 2, 2, M, M, M, M}, ""},
    {14, 0, {1, 1, 2, 3, 4, 5}, "clock 2+4;"},
    {15, 0, {1, 2, L, 9, 9, 9, 5, 3, M, M}, ""},
    {15, 0, {L, 9, 9, 9, 5}, "border 0+5;"},
    {15, 0, {1, 2, M, M, L, 9, 9, 9, 5}, "load 4+1;"},
    {15, 0, {1, 2, L, 9, 9, 9, 5, M, M}, "load 2+1;"},
    {15, 0, {1, 2, L, 9, 9, 9, 223}, "load 2+1;"},
    {15, 0, {5, 2, L, 9, 9, 9, 5, 3, 5, 5}, "entry 0+1;entry 8+2;"},
};

static const char *findings_in(const uint8_t words[EXAMPLE_WIDTH], uint8_t border) {
    static char text[200];
    text[0] = '\0';
    const cegdac_chip_line line = {.words = words, .width = EXAMPLE_WIDTH, .border = border};
    ck_assert(cegdac_chip_check_line(&chip, &line, CEGDAC_CHIP_CHECK_SURE, describe_finding, text));
    return text;
}

TEST(each_kind_of_doubt_is_found_at_its_pixels) {
    for (size_t i = 0; i < COUNT(examples); i++) {
        POWER_ON(CEGDAC_ADV7141);
        set_ceg_mode(examples[i].mode);
        const char *actual = findings_in(examples[i].words, examples[i].border);
        ck_assert_msg(strcmp(actual, examples[i].expected) == 0, "example %zu has %s", i, actual);
    }
}

TEST(a_better_grade_in_the_table_makes_a_rule_sure) {
    const ceg_rule table[] = {
        {1, "?CC?", true, A_TAKES_THIS, SHOW_A, CEGDAC_CHIP_DATA_SHEET},
        {2, "?CM?", true, A_TAKES_THIS, SHOW_NEXT_MIX, CEGDAC_CHIP_TWO_SOURCES},
        {3, "????", false, A_STAYS, SHOW_OWN_MIX, CEGDAC_CHIP_ASSUMED},
    };
    POWER_ON(CEGDAC_ADV7141);
    set_ceg_mode(9);
    cegdac_use_rules(&chip, CEGDAC_METHOD_ADVANCED_4, table, COUNT(table));
    ck_assert_str_eq(findings_in((const uint8_t[EXAMPLE_WIDTH]){1, 2, 9, 9, 3}, 0), "rule 2+2;");
}

/* As docs/reference/chip-behaviour.md has them. */
TEST(each_rule_has_its_grade) {
    for (uint32_t rule = 1; rule <= 7; rule++) {
        const bool two_sources = rule == 1 || rule == 3 || rule == 7;
        for (uint32_t variant = 0; variant < 3; variant++) {
            ck_assert_int_eq(cegdac_rule_evidence(13 + variant, rule),
                             two_sources ? CEGDAC_CHIP_TWO_SOURCES : CEGDAC_CHIP_ONE_SOURCE);
            ck_assert_int_eq(cegdac_rule_evidence(9 + variant, rule), CEGDAC_CHIP_ASSUMED);
        }
    }
    ck_assert_int_eq(cegdac_rule_evidence(0, 0), CEGDAC_CHIP_DATA_SHEET);
    ck_assert_int_eq(cegdac_rule_evidence(5, 0), CEGDAC_CHIP_ASSUMED);
    ck_assert_int_eq(cegdac_rule_evidence(5, 1), CEGDAC_CHIP_NO_SUCH_RULE);
    ck_assert_int_eq(cegdac_rule_evidence(13, 0), CEGDAC_CHIP_NO_SUCH_RULE);
    ck_assert_int_eq(cegdac_rule_evidence(13, 8), CEGDAC_CHIP_NO_SUCH_RULE);
}

/* A window that two rules claim, or none, is most likely a slip in a correction. */
TEST_EACH(each_window_matches_exactly_one_rule_of_a_table, 2) {
    size_t count = 0;
    const ceg_rule *table = cegdac_rule_table(CEGDAC_METHOD_ADVANCED_4 + _i, &count);
    for (uint32_t window = 0; window < WINDOWS; window++) {
        const ceg_rule *first = NULL;
        for (const ceg_rule *row = table; row < table + count; row++) {
            bool fits = true;
            for (uint32_t i = 0; i < WINDOW_PIXELS; i++) {
                fits &= row->pattern[i] == '?' || row->pattern[i] == "CM"[window >> (3 - i) & 1];
            }
            first = fits && !first ? row : first;
            ck_assert_msg(!fits || (row->number == first->number && row->load == first->load &&
                                    row->b_takes_a == first->b_takes_a &&
                                    row->show == first->show && row->evidence == first->evidence),
                          "two rows differ on window %u", window);
        }
        ck_assert_msg(first, "no row has window %u", window);
    }
}
