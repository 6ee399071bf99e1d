/* Every video output truth table, and the K factors. The sheets print two decimals and split the
 * current by nominal IRE values, so the tolerance is 0.05 mA. */
#include "bus.h"

enum { BLANK = CEGDAC_CHIP_BLANK, SYNC = CEGDAC_CHIP_SYNC, RED = 0, GREEN = 1, BLUE = 2 };

static const uint32_t rs343_models[] = {CEGDAC_ADV7141, CEGDAC_ADV7148, CEGDAC_ADV471,
                                        CEGDAC_ADV478};

static cegdac_chip_levels levels(uint16_t code, uint32_t signals) {
    cegdac_chip_levels found;
    ck_assert(cegdac_chip_get_levels(&chip, (const uint16_t[]){code, code, code}, signals, &found));
    return found;
}

#define ASSERT_MILLIAMPS(channel, code, signals, expected)                                         \
    ck_assert_double_eq_tol(levels(code, signals).milliamps[channel], expected, 0.05)

/* The seven rows of a table, with half scale for "data". */
static void assert_table(int channel, uint16_t top, double white, double black, double blank) {
    const uint16_t half = (top + 1) / 2;
    const double data = (white - black) * half / top;
    ASSERT_MILLIAMPS(channel, top, 0, white);
    ASSERT_MILLIAMPS(channel, half, 0, data + black);
    ASSERT_MILLIAMPS(channel, half, SYNC, data + black - blank);
    ASSERT_MILLIAMPS(channel, 0, 0, black);
    ASSERT_MILLIAMPS(channel, 0, SYNC, black - blank);
    ASSERT_MILLIAMPS(channel, top, BLANK, blank);
    ASSERT_MILLIAMPS(channel, top, BLANK | SYNC, 0);
}

/* "Reference adjusted for 26.67 mA full-scale output" is 26.67 / K. */
TEST_EACH(tables_iv_and_v_of_the_ceg_and_adv478_sheets, COUNT(rs343_models)) {
    for (int channel = RED; channel <= BLUE; channel++) {
        POWER_ON(rs343_models[_i], .iref_microamps = (uint32_t)(26670 / 3.195));
        assert_table(channel, 0xFF, 26.67, 9.05, 7.62);
        POWER_ON(rs343_models[_i], .iref_microamps = (uint32_t)(26670 / 3.025), .setup_low = true);
        assert_table(channel, 0xFF, 26.67, 8.05, 8.05);
    }
}

TEST_EACH(k_factors_with_the_test_conditions_and_with_other_references, COUNT(rs343_models)) {
    const double k[2][2] = {{3.170, 3.195}, {3.000, 3.025}};
    for (int low = 0; low < 2; low++) {
        for (int eight = 0; eight < 2; eight++) {
            const uint16_t white = eight ? 0xFF : 0xFC;
            POWER_ON(rs343_models[_i], .setup_low = low);
            ck_assert_double_eq_tol(levels(white, 0).milliamps[RED] * 147 / 1235, k[low][eight],
                                    0.0005);
            POWER_ON(rs343_models[_i], .setup_low = low, .vref_millivolts = 1200,
                     .rset_milliohms = 182000);
            ck_assert_double_eq_tol(levels(white, 0).milliamps[RED] * 182 / 1200, k[low][eight],
                                    0.0005);
        }
    }
}

TEST(table_vi_of_the_ceg_sheet_adv7146) {
    POWER_ON(CEGDAC_ADV7146, .iref_microamps = 8880);
    assert_table(GREEN, 0xFF, 19.05, 0, 0);
    POWER_ON(CEGDAC_ADV7146);
    ASSERT_MILLIAMPS(GREEN, 0xFF, 0, 19.05 * 8.39 / 8.88);
}

static void adv7151(uint32_t ohms, uint16_t cr2) {
    POWER_ON(CEGDAC_ADV7151, .rset_milliohms = 1000 * ohms);
    OUT(0x3C8, 6);
    OUT(0x3C6, cr2);
}

TEST(table_v_of_the_adv7151_sheet) {
    adv7151(0, 0x0C);
    assert_table(GREEN, 0x3FF, 26.67, 9.05, 7.62);
    assert_table(RED, 0x3FF, 19.05, 1.44, 0);
    assert_table(BLUE, 0x3FF, 19.05, 1.44, 0);
    ASSERT_MILLIAMPS(GREEN, 0x3FF, CEGDAC_CHIP_DESELECTED, 0);
}

TEST(table_vi_of_the_adv7151_sheet_and_its_constants) {
    const double rows[][4] = {{280, 0x0C, 26.67, 6050},
                              {265, 0x04, 26.67, 5723},
                              {280, 0x08, 19.05, 4323},
                              {259, 0x00, 19.05, 3996}};
    for (size_t i = 0; i < COUNT(rows); i++) {
        adv7151((uint32_t)rows[i][0], (uint16_t)rows[i][1]);
        ASSERT_MILLIAMPS(GREEN, 0x3FF, 0, rows[i][2]);
        ck_assert_double_eq_tol(levels(0x3FF, 0).milliamps[GREEN] * rows[i][0] / 1.235, rows[i][3],
                                0.5);
    }
}

TEST(ire_has_white_at_100_black_at_7_5_and_sync_at_minus_40) {
    POWER_ON(CEGDAC_ADV7141);
    ck_assert_double_eq_tol(levels(0xFF, 0).ire[RED], 100, 0.001);
    ck_assert_double_eq_tol(levels(0, 0).ire[RED], 7.5, 0.1);
    ck_assert_double_eq_tol(levels(0, BLANK).ire[RED], 0, 0.001);
    ck_assert_double_eq_tol(levels(0, BLANK | SYNC).ire[RED], -40, 0.1);
}

TEST_EACH(chips_without_a_sheet_have_no_levels, 2) {
    POWER_ON(_i ? CEGDAC_IBM_VGA : CEGDAC_ADV476);
    cegdac_chip_levels found;
    ck_assert(!cegdac_chip_get_levels(&chip, (const uint16_t[3]){0}, 0, &found));
}
