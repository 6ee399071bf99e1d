/* The 8/6 pin, changed while the chip runs: Table VII of the CEG sheet and the text under it. */
#include "bus.h"

static const uint32_t with_the_pin[] = {CEGDAC_ADV7148, CEGDAC_ADV478};

static void drive(bool high) {
    ck_assert(cegdac_chip_drive(&chip, CEGDAC_CHIP_PIN_EIGHT_BITS, high));
}

static bool is_high(void) {
    bool high = false;
    ck_assert(cegdac_chip_sense(&chip, CEGDAC_CHIP_PIN_EIGHT_BITS, &high));
    return high;
}

TEST_EACH(only_the_adv478_and_the_adv7148_have_it, 8) {
    const bool has_it = _i == CEGDAC_ADV478 || _i == CEGDAC_ADV7148;
    bool high = false;
    POWER_ON(_i);
    ck_assert_int_eq(cegdac_chip_drive(&chip, CEGDAC_CHIP_PIN_EIGHT_BITS, true), has_it);
    ck_assert_int_eq(cegdac_chip_sense(&chip, CEGDAC_CHIP_PIN_EIGHT_BITS, &high), has_it);
    ck_assert_int_eq(high, has_it);
    ck_assert(!cegdac_chip_drive(&chip, 1, true) && !cegdac_chip_sense(&chip, 1, &high));
    ck_assert_uint_eq(cegdac_chip_get_status(&chip).colour_bits,
                      _i == CEGDAC_ADV7151 ? 10 : 6 + 2 * has_it);
}

TEST_EACH(it_changes_what_is_read_and_shown_but_not_the_ram, 2) {
    POWER_ON(with_the_pin[_i]);
    set_entry(1, 0x3F0120);
    drive(true);
    set_entry(2, 0xC18203);
    OUT(0x3C7, 1);
    ASSERT_IN(0x3C9, 0xFC, 0x04, 0x80, 0xC1, 0x82, 0x03);
    SHOW(1, 2);
    ASSERT_SHOWN(0xFC0480, 0xC18203);
    drive(false);
    OUT(0x3C7, 1);
    ASSERT_IN(0x3C9, 0x3F, 0x01, 0x20, 0x30, 0x20, 0x00);
    SHOW(1, 2);
    ASSERT_SHOWN(0xFF0482, 0xC38200);
    drive(true);
    SHOW(2);
    ASSERT_SHOWN(0xC18203);
}

TEST(each_cycle_of_a_colour_has_the_width_of_its_moment) {
    POWER_ON(CEGDAC_ADV478);
    OUT(0x43C8, 1);
    OUT(0x43C9, 0x11);
    drive(true);
    OUT(0x43C9, 0x11, 0xFF);
    OUT(0x43C7, 1);
    ASSERT_IN(0x43C9, 0x44, 0x11);
    drive(false);
    ASSERT_IN(0x43C9, 0x3F);
}

TEST(a_ceg_mode_has_eight_bits_at_either_level_and_ends_in_the_width_of_the_pin) {
    POWER_ON(CEGDAC_ADV7148);
    drive(true);
    set_ceg_mode(13);
    drive(false);
    OUT(0x3C7, 223);
    ASSERT_IN(0x3C9, 85, 78, 13);
    set_entry(1, 0xFF00FF);
    SHOW(1);
    ASSERT_SHOWN(0xFF00FF);
    ck_assert_uint_eq(cegdac_chip_get_status(&chip).colour_bits, 8);
    drive(true);
    set_entry(223, 0xC18203);
    SHOW(223);
    ASSERT_SHOWN(0xC18203);
}

TEST(it_does_not_spoil_a_key) {
    POWER_ON(CEGDAC_ADV7148);
    const uint8_t key[] = {222, 67, 69, 71, 222, 69, 68, 83, 222, 85, 78, 5};
    for (size_t i = 0; i < sizeof key; i++) {
        drive(i % 2);
        OUT(i % 4 ? 0x3C9 : 0x3C7, key[i]);
    }
    ck_assert_uint_eq(chip.registers.mode, 5);
}

TEST(it_is_low_at_power_on_unless_it_is_strapped) {
    POWER_ON(CEGDAC_ADV7148);
    ck_assert(!is_high());
    drive(true);
    cegdac_chip_reset(&chip);
    ck_assert(!is_high());

    POWER_ON(CEGDAC_ADV7148, .eight_bits = true);
    const cegdac_chip_registers before = chip.registers;
    for (int level = 0; level < 2; level++) {
        drive(level);
        ck_assert(is_high());
        ck_assert_mem_eq(&chip.registers, &before, sizeof before);
    }
}

TEST(saved_state_carries_it_and_is_of_version_1_while_it_is_low) {
    uint8_t states[2][1679];
    POWER_ON(CEGDAC_ADV478);
    for (int level = 0; level < 2; level++) {
        drive(level);
        ck_assert_uint_eq(cegdac_chip_save(&chip, states[level], 1679), 1679);
        ck_assert_uint_eq(states[level][4], 1 + level);
    }
    for (int level = 0; level < 2; level++) {
        ck_assert_int_eq(cegdac_chip_load(&chip, states[level], 1679), CEGDAC_STATE_LOADED);
        ck_assert_int_eq(is_high(), level);
    }
}
