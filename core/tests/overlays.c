/* Tables I to III of the ADV478 and ADV471 sheet. */
#include "bus.h"

TEST_EACH(table_iii_overlays_replace_the_pixel_whatever_the_mask, 2) {
    POWER_ON(_i ? CEGDAC_ADV471 : CEGDAC_ADV478);
    set_entry(0, 0x000001);
    OUT(0x43C8, 0xF0);
    for (int overlay = 0; overlay < 16; overlay++) {
        OUT(0x43C9, 0x3F, overlay, 0);
    }
    OUT(0x3C6, 0);
    for (uint8_t overlay = 0; overlay < 16; overlay++) {
        show((cegdac_chip_line){.overlay = &overlay}, LIST(uint8_t, 0x55));
        ASSERT_SHOWN(overlay ? 0xFF0000 | overlay << 10 : 0x000004);
    }
    show((cegdac_chip_line){.overlay = (const uint8_t[]){3}, .blanked = true}, LIST(uint8_t, 0));
    ASSERT_SHOWN(0);
    ck_assert_uint_eq(cegdac_chip_get_status(&chip).pipeline, 4);
}

TEST_EACH(table_i_rs2_reaches_the_overlays_with_the_one_address_register, 2) {
    POWER_ON(_i ? CEGDAC_ADV471 : CEGDAC_ADV478);
    set_entry(2, 0x0A0B0C);
    OUT(0x43C8, 0x72);
    OUT(0x43C9, 0xC1, 2, 3, 4, 5, 6);
    ASSERT_IN(0x3C8, 0x74);
    OUT(0x43C7, 2);
    ASSERT_IN(0x43C7, 3);
    ASSERT_IN(0x43C8, 3);
    ASSERT_IN(0x43C9, 1, 2, 3, 4, 5, 6);
    OUT(0x3C7, 2);
    ASSERT_IN(0x3C9, 0x0A, 0x0B, 0x0C);
    OUT(0x3C6, 0x12);
    OUT(0x43C6, 0x34);
    ASSERT_IN(0x43C6, 0xFF);
    ASSERT_IN(0x3C6, 0x12);
}

TEST(the_8_6_pin_applies_to_overlays) {
    POWER_ON(CEGDAC_ADV478, .eight_bits = true);
    OUT(0x43C8, 1);
    OUT(0x43C9, 0xC1, 0x82, 0x43);
    show((cegdac_chip_line){.overlay = (const uint8_t[]){1}}, LIST(uint8_t, 0));
    ASSERT_SHOWN(0xC18243);
}

TEST(a_chip_without_the_pins_ignores_them) {
    POWER_ON(CEGDAC_ADV476);
    set_entry(1, 0x3F0000);
    show((cegdac_chip_line){.overlay = (const uint8_t[]){1}, .select = (const uint8_t[]){1}},
         LIST(uint8_t, 1));
    ASSERT_SHOWN(0xFF0000);
}
