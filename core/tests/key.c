/* Entering, identifying and leaving: Tables XIV and XV of the CEG sheet, and its Appendix A. */
#include "bus.h"

#include <cegdac/modes.h>

static int get_version(void) {
    set_ceg_mode(13);
    OUT(0x3C6, 255);
    return in(0x3C6) >> 4 & 7;
}

TEST_EACH(appendix_a_get_version_gives_0_on_a_ceg_part_and_7_on_others, COUNT(vga_models)) {
    power_on_model(_i);
    ck_assert_int_eq(get_version(), _i < CEG_MODELS ? 0 : 7);
}

TEST_EACH(cegdis_hides_the_chip, 2) {
    POWER_ON(_i ? CEGDAC_ADV7141 : CEGDAC_ADV7148, .cegdis = true);
    ck_assert_int_eq(get_version(), 7);
    ck_assert_uint_eq(notices, 0);
}

TEST_EACH(table_xv_has_eight_modes_and_others_earn_a_warning, CEG_MODELS) {
    power_on_model(_i);
    for (int mode = 0; mode < 256; mode++) {
        const bool listed = mode != 0 && strchr("\5\6\11\12\13\15\16\17", mode);
        set_ceg_mode(13);
        notices = 0;
        set_ceg_mode((uint8_t)mode);
        ck_assert_int_eq(chip.registers.mode, listed ? mode : 0);
        ck_assert_uint_eq(notices, listed || mode == 0 ? 0 : CEGDAC_CHIP_UNKNOWN_MODE);
    }
}

TEST(the_mode_byte_is_shifted_as_it_is_written_but_not_when_read) {
    POWER_ON(CEGDAC_ADV7141);
    set_ceg_mode(13);
    OUT(0x3C7, 223);
    ASSERT_IN(0x3C9, 85 * 4 % 256, 78 * 4 % 256, 52);
    POWER_ON(CEGDAC_ADV7148, .eight_bits = true);
    set_ceg_mode(13);
    OUT(0x3C7, 223);
    ASSERT_IN(0x3C9, 85, 78, 13);
}

TEST_EACH(appendix_a_clear_ceg_mode_takes_one_byte_and_keeps_the_mask, CEG_MODELS) {
    power_on_model(_i);
    set_ceg_mode(15);
    OUT(0x3C6, 0xA5);
    ASSERT_IN(0x3C6, 0x05);
    OUT(0x3C8, 223);
    ASSERT_IN(0x3C6, 0x05);
    OUT(0x3C9, 0);
    ASSERT_IN(0x3C6, 0xA5);
}

TEST(loading_all_256_entries_leaves_the_mode_at_223) {
    POWER_ON(CEGDAC_ADV7141);
    set_ceg_mode(13);
    OUT(0x3C8, 0);
    for (int i = 0; i < 768; i++) {
        OUT(0x3C9, 0x11);
    }
    ck_assert_uint_eq(chip.registers.mode, 0);
    OUT(0x3C7, 222);
    ASSERT_IN(0x3C9, 0x04, 0x04, 0x04, 0x11, 0x11, 0x11);
}

static const uint16_t key[12][2] = {{0x3C7, 222}, {0x3C9, 67}, {0x3C9, 69}, {0x3C9, 71},
                                    {0x3C7, 222}, {0x3C9, 69}, {0x3C9, 68}, {0x3C9, 83},
                                    {0x3C7, 222}, {0x3C9, 85}, {0x3C9, 78}, {0x3C9, 13}};

TEST(any_access_that_reaches_the_chip_breaks_the_key) {
    for (int gap = 1; gap < 12; gap++) {
        for (int port = 0x3C6; port <= 0x3CA; port++) {
            POWER_ON(CEGDAC_ADV7141);
            notices = 0;
            for (int i = 0; i < 12; i++) {
                if (i == gap && port == 0x3CA) {
                    OUT(0x3C6, 0xFF);
                } else if (i == gap) {
                    in((uint16_t)port);
                }
                OUT(key[i][0], key[i][1]);
            }
            ck_assert_uint_eq(chip.registers.mode, port == 0x3C7 ? 13 : 0);
            ck_assert_uint_eq(notices, port != 0x3C7 && gap >= 4 ? CEGDAC_CHIP_KEY_BROKEN : 0);
        }
    }
}

TEST(bytes_are_compared_as_sent) {
    for (int wrong = 0; wrong < 11; wrong++) {
        POWER_ON(CEGDAC_ADV7141);
        for (int i = 0; i < 12; i++) {
            OUT(key[i][0], key[i][1] ^ (i == wrong ? 0x40 : 0));
        }
        ck_assert_uint_eq(chip.registers.mode, 0);
    }
}

TEST(only_the_last_twelve_accesses_count) {
    for (int start = 1; start < 12; start++) {
        POWER_ON(CEGDAC_ADV7141);
        for (int i = 0; i < start; i++) {
            OUT(i % 4 ? 0x3C9 : 0x3C8, key[i][1]);
        }
        set_ceg_mode(9);
        ck_assert_uint_eq(chip.registers.mode, 9);
    }
}

TEST_EACH(a_key_through_3c8_needs_the_lenient_option, CEG_MODELS) {
    for (int ports = 1; ports < 8; ports++) {
        for (int lenient = 0; lenient < 2; lenient++) {
            POWER_ON(vga_models[_i], .lenient_key = lenient);
            notices = 0;
            send_key_through(0x3C7 + (ports & 1), 0x3C7 + (ports >> 1 & 1), 0x3C7 + (ports >> 2),
                             5);
            ck_assert_uint_eq(chip.registers.mode, lenient ? 5 : 0);
            ck_assert_uint_eq(notices, lenient ? 0 : CEGDAC_CHIP_KEY_WRONG_PORT);
            ck_assert_uint_eq(chip.registers.palette[ports & 4 ? 222 : 223][2], 5 << 2);
        }
    }
}

TEST(all_eight_bits_mask_and_only_8_bit_modes_warn_of_it) {
    POWER_ON(CEGDAC_ADV7141);
    set_ceg_mode(9);
    set_entry(1, 0xFF0000);
    set_entry(0x81, 0x0000FF);
    OUT(0x3C6, in(0x3C6));
    SHOW(1);
    ck_assert_uint_eq(notices, 0);
    set_ceg_mode(13);
    SHOW(0x81);
    ASSERT_SHOWN(0xFF0000);
    ck_assert_uint_eq(notices, CEGDAC_CHIP_MASKED);
    OUT(0x3C6, 0x8F);
    SHOW(0x81);
    ASSERT_SHOWN(0x0000FF);
}

TEST(table_xv_finds_each_of_its_modes_and_no_other) {
    static const bool listed[300] = {
        [5] = 1, [6] = 1, [9] = 1, [10] = 1, [11] = 1, [13] = 1, [14] = 1, [15] = 1};
    for (uint32_t number = 0; number < COUNT(listed); number++) {
        ck_assert_uint_eq(cegdac_find_mode(number)->number, listed[number] ? number : 0);
    }
}
