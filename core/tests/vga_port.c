/* IBM's read and write cycles; Tables I to III and VII of the CEG sheet, and its Appendix A. */
#include "bus.h"

#define EACH_MODEL(name)                                                                           \
    static void name##_on_model(void);                                                             \
    TEST_EACH(name, COUNT(vga_models)) {                                                           \
        power_on_model(_i);                                                                        \
        name##_on_model();                                                                         \
    }                                                                                              \
    static void name##_on_model(void)

EACH_MODEL(power_on_is_write_mode_at_0_with_mask_ff_and_black) {
    set_entry(255, 0x3F3F3F);
    OUT(0x3C6, 1);
    OUT(0x3C7, 9);
    cegdac_chip_reset(&chip);
    ASSERT_IN(0x3C6, 0xFF);
    ASSERT_IN(0x3C7, 3);
    ASSERT_IN(0x3C8, 0);
    SHOW(0, 255);
    ASSERT_SHOWN(0, 0);
}

EACH_MODEL(ibm_write_cycle_stores_on_the_third_byte_and_steps_on) {
    OUT(0x3C8, 7);
    OUT(0x3C9, 0x3F, 0x20);
    SHOW(7);
    ASSERT_SHOWN(0);
    ASSERT_IN(0x3C8, 7);
    OUT(0x3C9, 0x01, 0x02, 0x03, 0x04);
    ASSERT_IN(0x3C8, 9);
    SHOW(7, 8);
    ASSERT_SHOWN(0xFF8204, 0x080C10);
}

EACH_MODEL(ibm_read_cycle_fetches_at_once_and_after_blue) {
    OUT(0x3C8, 50);
    OUT(0x3C9, 1, 2, 3, 4, 5, 6);
    OUT(0x3C7, 50);
    ASSERT_IN(0x3C8, 51);
    ASSERT_IN(0x3C9, 1, 2);
    ASSERT_IN(0x3C7, 0);
    ASSERT_IN(0x3C8, 51);
    ASSERT_IN(0x3C9, 3, 4, 5, 6);
    ASSERT_IN(0x3C8, 53);
}

EACH_MODEL(a_new_address_aborts_the_cycle) {
    OUT(0x3C8, 5);
    OUT(0x3C9, 9, 9);
    set_entry(6, 0x010203);
    OUT(0x3C7, 6);
    ASSERT_IN(0x3C9, 1);
    OUT(0x3C7, 5);
    ASSERT_IN(0x3C9, 0, 0, 0, 1, 2, 3);
}

EACH_MODEL(table_ii_address_wraps_from_ff) {
    OUT(0x3C8, 0xFF);
    OUT(0x3C9, 1, 2, 3, 4, 5, 6);
    OUT(0x3C7, 0xFF);
    ASSERT_IN(0x3C8, 0);
    ASSERT_IN(0x3C9, 1, 2, 3, 4, 5, 6);
}

EACH_MODEL(accesses_against_the_mode_follow_the_second_sources) {
    set_entry(4, 0x111213);
    OUT(0x3C8, 5);
    ASSERT_IN(0x3C9, 0x11, 0x12, 0x13);
    OUT(0x3C7, 4);
    OUT(0x3C9, 1, 2, 3);
    SHOW(4, 5);
    ASSERT_SHOWN(0x45494D, 0x04080C);
}

EACH_MODEL(six_bits_lose_d7_and_d6_and_reach_the_converter_shifted) {
    set_entry(1, 0xFFC180);
    OUT(0x3C7, 1);
    ASSERT_IN(0x3C9, 0x3F, 0x01, 0x00);
    SHOW(1);
    ASSERT_SHOWN(0xFF0400);
    ck_assert_uint_eq(traced[0].code[0], 0xFC);
    ck_assert_uint_eq(cegdac_chip_get_status(&chip).colour_bits, 6);
}

EACH_MODEL(table_iii_each_word_picks_its_entry_through_the_mask) {
    uint8_t words[256];
    OUT(0x3C8, 0);
    for (int entry = 0; entry < 256; entry++) {
        OUT(0x3C9, entry / 16, entry % 16, 0);
        words[entry] = (uint8_t)entry;
    }
    for (int mask = 0xFF; mask > 0; mask -= 0xA5) {
        OUT(0x3C6, mask);
        ASSERT_IN(0x3C6, mask, mask, mask, mask, mask, mask);
        show((cegdac_chip_line){0}, words, 256);
        for (int word = 0; word < 256; word++) {
            ck_assert_uint_eq(shown[word], (word & mask) / 16 << 18 | (word & mask) % 16 << 10);
        }
    }
}

EACH_MODEL(appendix_a_write_pal_and_access_reg) {
    OUT(0x3C8, 0);
    OUT(0x3C9, 9, 9, 9, 9, 9, 9);
    OUT(0x3C8, 0);
    OUT(0x3C9, 0, 0, 0, 0, 0, 0);
    ASSERT_IN(0x3C8, 2);
    SHOW(0, 1);
    ASSERT_SHOWN(0, 0);
    OUT(0x3C6, 255);
    ASSERT_IN(0x3C6, 255);
}

EACH_MODEL(blank_is_black_and_ten_bits_keep_white) {
    set_entry(1, 0x3F2000);
    show((cegdac_chip_line){.blanked = true}, LIST(uint8_t, 1));
    ASSERT_SHOWN(0);
    show((cegdac_chip_line){.ten_bits = true}, LIST(uint8_t, 1));
    ASSERT_SHOWN(0x3FF << 20 | 0x20A << 10);
}

TEST(the_state_register_can_be_inverted) {
    POWER_ON(CEGDAC_IBM_VGA, .inverted_state = true);
    ASSERT_IN(0x3C7, 0);
    OUT(0x3C7, 0);
    ASSERT_IN(0x3C7, 3);
}

TEST_EACH(the_8_6_pin_gives_eight_bits, 2) {
    POWER_ON(_i ? CEGDAC_ADV478 : CEGDAC_ADV7148, .eight_bits = true);
    set_entry(1, 0xFFC183);
    OUT(0x3C7, 1);
    ASSERT_IN(0x3C9, 0xFF, 0xC1, 0x83);
    SHOW(1);
    ASSERT_SHOWN(0xFFC183);
}

TEST_EACH(table_vii_ceg_modes_have_eight_bits_and_no_change_rewrites_the_ram, CEG_MODELS) {
    power_on_model(_i);
    set_entry(1, 0x3F0102);
    set_ceg_mode(13);
    set_entry(2, 0xC18203);
    OUT(0x3C7, 1);
    ASSERT_IN(0x3C9, 0xFC, 0x04, 0x08, 0xC1, 0x82, 0x03);
    ck_assert_uint_eq(cegdac_chip_get_status(&chip).pipeline, 6);
    set_entry(223, 0);
    SHOW(2);
    ASSERT_SHOWN(0xC38200);
    ck_assert_uint_eq(cegdac_chip_get_status(&chip).pipeline, 3);
    set_ceg_mode(13);
    OUT(0x3C7, 2);
    ASSERT_IN(0x3C9, 0xC1, 0x82, 0x03);
}

TEST(a_pin_that_the_model_lacks_is_refused) {
    const cegdac_chip_config wrong[] = {
        {.model = 99},
        {.model = CEGDAC_ADV7141, .eight_bits = true},
        {.model = CEGDAC_ADV7146, .cegdis = true},
        {.model = CEGDAC_ADV7146, .rset_milliohms = 1},
        {.model = CEGDAC_ADV478, .lenient_key = true},
        {.model = CEGDAC_ADV7151, .setup_low = true},
        {.model = CEGDAC_ADV478, .rset_milliohms = 1, .iref_microamps = 1},
    };
    for (size_t i = 0; i < COUNT(wrong); i++) {
        ck_assert(!cegdac_chip_init(&chip, &wrong[i]));
    }
}

TEST(a_line_without_width_or_words_is_refused) {
    POWER_ON(CEGDAC_ADV7141);
    const uint8_t word = 0;
    const cegdac_chip_line lines[] = {
        {.words = &word}, {.width = 1}, {.words = &word, .width = 8193}};
    for (size_t i = 0; i < COUNT(lines); i++) {
        ck_assert_uint_eq(cegdac_chip_scanline(&chip, &lines[i]), CEGDAC_CHIP_BAD_LINE);
    }
}
