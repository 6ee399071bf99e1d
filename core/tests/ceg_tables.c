/* Tables VIII to XIII of the CEG sheet, the seven rules, replication and the ends of a line. */
#include "bus.h"
#include "oracle.h"

enum { K = 0, R = 0xFF0000, G = 0x00FF00, B = 0x0000FF, W = 0xFFFFFF };

static const int shares_of_b[] = {0, 4, 9, 13, 18, 22, 27, 31};

static void enter(int model, uint8_t mode) {
    const uint32_t colours[] = {K, R, G, B, W};
    power_on_model(model);
    set_ceg_mode(mode);
    for (size_t entry = 0; entry < COUNT(colours); entry++) {
        set_entry((uint8_t)entry, colours[entry]);
    }
}

TEST(the_equation_rounds_down_and_gamma_is_2_3) {
    enter(0, 13);
    /* 255 * (v / 255) ^ (1 / 2.3) is 22.92, 139.80 and 188.97. */
    set_entry(5, 0x014080);
    SHOW(5, 4, 0);
    ASSERT_SHOWN(0x178CBD, W, K);
    /* (200 * 8 + 10 * 23 + 16) / 31 is 59.55. */
    set_entry(5, 200);
    set_entry(6, 10);
    SHOW(5, 6, 200, 200);
    ck_assert_uint_eq(traced[2].linear[2], 59);
}

TEST_EACH(table_ix_and_figure_14_basic_8, CEG_MODELS) {
    enter(_i, 5);
    for (int colour = 0; colour < 16; colour++) {
        const uint32_t a = 0x100000 * colour + 0x80;
        const uint32_t b = 0x1000 * colour + 0xFF0000;
        set_entry(colour, a);
        set_entry(16 + colour, b);
        for (int step = 0; step < 8; step++) {
            SHOW(colour, step << 5 | 16 | colour, step << 5 | colour);
            const uint32_t mixed = oracle_mix(a, b, shares_of_b[step]);
            ASSERT_SHOWN(oracle_mix(a, 0, 0), mixed, mixed);
        }
    }
}

TEST_EACH(table_x_and_figure_15_advanced_4, CEG_MODELS) {
    enter(_i, 9);
    set_entry(7, W);
    for (int step = 0; step < 8; step++) {
        SHOW(0xF1, 0x53, 8 + step, 0xA8 + step, 7, 7);
        ASSERT_SHOWN(R, R, oracle_mix(B, R, shares_of_b[step]), oracle_mix(B, R, shares_of_b[step]),
                     W, W);
    }
}

TEST_EACH(table_xi_advanced_8, CEG_MODELS) {
    enter(_i, 13);
    for (int mix = 0; mix < 32; mix++) {
        SHOW(1, 3, 192 + mix, 192 + mix);
        ASSERT_SHOWN(R, R, oracle_mix(B, R, mix), oracle_mix(B, R, mix));
    }
}

TEST(table_viii_counts_the_colours_and_mixes) {
    const int methods[][3] = {{9, 8, 8}, {11, 7, 8}, {13, 224, 32}, {15, 223, 32}};
    for (size_t i = 0; i < COUNT(methods); i++) {
        enter(0, methods[i][0]);
        int kinds[CEGDAC_WORD_BLANK] = {0};
        for (int word = 0; word < (methods[i][0] < 13 ? 16 : 256); word++) {
            SHOW(word);
            kinds[traced[0].kind]++;
        }
        ck_assert_int_eq(kinds[CEGDAC_WORD_COLOUR], methods[i][1]);
        ck_assert_int_eq(kinds[CEGDAC_WORD_MIX], methods[i][2]);
    }
}

TEST_EACH(table_xii_loads_an_entry_for_the_very_next_word, CEG_MODELS) {
    enter(_i, 15);
    OUT(0x3C8, 77);
    SHOW(1, 2, 2, 191, 0, 0, 255, 1, 1);
    ASSERT_SHOWN(R, G, G, G, G, G, G, G, B);
    ck_assert_uint_eq(traced[3].kind, CEGDAC_WORD_LOAD_OP);
    ck_assert_uint_eq(traced[5].kind, CEGDAC_WORD_LOAD_GREEN);
    ck_assert_uint_eq(traced[7].kind, CEGDAC_WORD_LOAD_ADDRESS);
    ASSERT_IN(0x3C8, 77);
    OUT(0x3C7, 1);
    ASSERT_IN(0x3C9, 0, 0, 255);
}

TEST_EACH(table_xiii_and_figure_16_load_high_nibbles_first, CEG_MODELS) {
    enter(_i, 11);
    SHOW(3, 3, 7, 1, 2, 3, 4, 5, 6, 2, 2);
    ASSERT_SHOWN(B, B, B, B, B, B, B, B, B, B, oracle_mix(0x123456, 0, 0));
    OUT(0x3C7, 2);
    ASSERT_IN(0x3C9, 0x12, 0x34, 0x56);
}

TEST(a_load_is_masked_and_leaves_the_mode_alone_even_at_223) {
    enter(0, 15);
    SHOW(0, 0, 191, 1, 2, 3, 223);
    ck_assert_uint_eq(chip.registers.mode, 15);
    OUT(0x3C6, 0xBF);
    SHOW(0, 0, 255, 0xFF, 0x41, 0x42, 0x45);
    OUT(0x3C7, 5);
    ASSERT_IN(0x3C9, 0xBF, 1, 2);
}

TEST(a_load_repeats_a_mix_and_is_noticed_after_unlike_pixels) {
    enter(0, 15);
    SHOW(1, 2, 200, 200, 191, 0, 0, 0, 9, 4, 4);
    ck_assert_uint_eq(traced[4].notices, 0);
    ck_assert_uint_eq(shown[8], oracle_mix(G, R, 8));
    SHOW(1, 2, 200, 191, 0, 0, 0, 9, 4, 4);
    ck_assert_uint_eq(traced[3].notices, CEGDAC_CHIP_LOAD_AFTER_UNLIKE);
    ck_assert_uint_eq(traced[1].rule, 3);
}

TEST(a_load_finishes_on_the_border_and_blanking_abandons_it) {
    enter(0, 15);
    show((cegdac_chip_line){.border = 9}, LIST(uint8_t, 0, 0, 191, 0x55));
    ck_assert_uint_eq(traced[2].notices, CEGDAC_CHIP_LOAD_OFF_LINE);
    OUT(0x3C7, 9);
    ASSERT_IN(0x3C9, 0x55, 9, 9);
    /* Eight border words are one load and three words of another, on each side. */
    show((cegdac_chip_line){.border = 191}, LIST(uint8_t, 0x66, 9, 1, 1));
    ck_assert_uint_eq(traced[0].notices, CEGDAC_CHIP_LOAD_OFF_LINE);
    SHOW(1, 2);
    ASSERT_SHOWN(R, G);
    OUT(0x3C7, 9);
    ASSERT_IN(0x3C9, 191, 191, 0x66);
}

TEST(each_of_the_seven_rules) {
    enter(0, 13);
    SHOW(3, 3, 1, 200, 2, 208, 3, 3, 4, 196, 220, 1);
    const int rules[] = {1, 1, 2, 6, 4, 5, 1, 1, 3, 7, 7, 1};
    ASSERT_SHOWN(B, B, oracle_mix(R, B, 8), oracle_mix(R, B, 23), oracle_mix(G, B, 16),
                 oracle_mix(B, G, 16), B, B, B, oracle_mix(W, B, 4), oracle_mix(W, B, 28), R);
    for (size_t x = 0; x < COUNT(rules); x++) {
        ck_assert_int_eq(traced[x].rule, rules[x]);
    }
}

TEST(a_and_b_outlast_blanking_and_a_change_of_mode) {
    enter(0, 13);
    show((cegdac_chip_line){.border = 192}, LIST(uint8_t, 1, 1, 2, 192, 192));
    show((cegdac_chip_line){.blanked = true}, LIST(uint8_t, 4, 4, 4));
    ASSERT_SHOWN(K, K, K);
    set_ceg_mode(9);
    show((cegdac_chip_line){.border = 8}, LIST(uint8_t, 8, 15));
    ASSERT_SHOWN(G, R);
}

TEST_EACH(figure_17_replication_samples_every_second_clock, 3 * CEG_MODELS) {
    enter(_i / 3, 6 + 4 * (_i % 3));
    show((cegdac_chip_line){.border = 4}, LIST(uint8_t, 1, 2, 1, 3, 1));
    ASSERT_SHOWN(G, G, B, B, W);
    show((cegdac_chip_line){.odd_period = true}, LIST(uint8_t, 1, 2, 1, 3));
    ASSERT_SHOWN(R, G, B, B);
    show((cegdac_chip_line){.two_clocks = true}, LIST(uint8_t, 1, 2, 1, 3));
    ASSERT_SHOWN(R, G, R, B);
}
