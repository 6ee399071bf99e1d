/* The ADV7151's data sheet: its registers, Tables II to IV, and Appendices 3 to 6. */
#include "bus.h"

#include <math.h>

enum { ADDRESS = 0x3C8, PALETTE = 0x3C9, CONTROL = 0x3C6, MODE = 0x3C7 };

#define DEEP(red, green, blue) ((red) << 20 | (green) << 10 | (blue))
#define SHOW_DEEP(...) show((cegdac_chip_line){.ten_bits = true}, LIST(uint8_t, __VA_ARGS__))

static void set_control(uint8_t address, uint16_t value) {
    OUT(ADDRESS, address);
    OUT(CONTROL, value);
}

static uint16_t get_control(uint8_t address) {
    OUT(ADDRESS, address);
    return in(CONTROL);
}

static void initialise(uint8_t mode, uint8_t cr2, uint8_t cr3) {
    POWER_ON(CEGDAC_ADV7151);
    OUT(MODE, mode, mode - 1, mode, mode + 0x20, mode);
    set_control(4, 0xFF);
    set_control(5, 0x00);
    set_control(6, cr2);
    set_control(7, cr3);
    OUT(ADDRESS, 0);
}

TEST(power_on_values_leave_it_dark) {
    POWER_ON(CEGDAC_ADV7151);
    ASSERT_IN(MODE, 0xFF);
    const uint16_t values[] = {0, 0, 0, 0x8F, 0xFF, 0, 0xFF, 0xFF, 0, 0, 0, 0};
    for (size_t address = 0; address < COUNT(values); address++) {
        ck_assert_uint_eq(get_control((uint8_t)address), values[address]);
    }
    ck_assert_uint_eq(cegdac_chip_get_status(&chip).prgckout, 32);
    ck_assert_uint_eq(cegdac_chip_get_status(&chip).multiplex, 4);
    set_entry(1, 0xFFFFFF);
    SHOW(1);
    ASSERT_SHOWN(0);
    ck_assert_uint_eq(notices, CEGDAC_CHIP_NOT_SET_UP);
    OUT(MODE, 0x0F);
    SHOW_DEEP(1);
    ASSERT_SHOWN(DEEP(0xFF, 0xFF, 0xFF));
}

TEST(only_the_writable_bits_of_the_control_registers_change) {
    POWER_ON(CEGDAC_ADV7151);
    const uint16_t ones[] = {0, 0, 7, 0x8F, 0xFF, 0x05, 0xFF, 0xFF};
    for (int address = 0; address < 256; address++) {
        set_control((uint8_t)address, 0x3FF);
        ASSERT_IN(CONTROL, address < 8 ? ones[address] : 0);
        OUT(CONTROL, 0);
        ASSERT_IN(CONTROL, address == 3 ? 0x8F : 0);
        ASSERT_IN(ADDRESS, address);
    }
    OUT(MODE, 0x3FF);
    ASSERT_IN(MODE, 0xFF);
}

TEST(tables_ii_and_iii_ten_bits_in_parallel_with_no_prefetch) {
    initialise(0x0F, 0, 0);
    OUT(ADDRESS, 0xFF);
    OUT(PALETTE, 0x3FF, 0x201, 0x002, 4, 5, 6);
    OUT(ADDRESS, 0xFF);
    ASSERT_IN(ADDRESS, 0xFF);
    ASSERT_IN(PALETTE, 0x3FF, 0x201, 0x002, 4, 5, 6);
    ASSERT_IN(ADDRESS, 1);
    SHOW_DEEP(0xFF);
    ASSERT_SHOWN(DEEP(0x3FF, 0x201, 0x002));
    SHOW(0xFF);
    ASSERT_SHOWN(0xFF8000);
}

TEST(tables_ii_and_iv_eight_plus_two) {
    initialise(0x0B, 0, 0);
    OUT(PALETTE, 0xFF, 0xFF, 0x80, 0x01, 0x00);
    SHOW_DEEP(0);
    ASSERT_SHOWN(0);
    OUT(PALETTE, 0xFE);
    SHOW_DEEP(0);
    ASSERT_SHOWN(DEEP(0x3FF, 0x201, 0x002));
    OUT(PALETTE, 0x55);
    OUT(ADDRESS, 0);
    ASSERT_IN(PALETTE, 0xFF, 3, 0x80, 1, 0, 2);
    ASSERT_IN(ADDRESS, 1);
}

TEST_EACH(table_ii_eight_bit_ram_on_either_bus, 2) {
    initialise(0x0F, 0, 0);
    OUT(PALETTE, 0x3FF, 0x3FF, 0x3FF);
    OUT(MODE, _i ? 0x0D : 0x09);
    OUT(PALETTE, 0x3FF, 0x80, 0x01);
    SHOW_DEEP(0, 1);
    ASSERT_SHOWN(DEEP(0x3FC, 0x3FC, 0x3FC), DEEP(0x3FC, 0x200, 0x004));
    OUT(ADDRESS, 1);
    ASSERT_IN(PALETTE, 0xFF, 0x80, 0x01);
}

TEST(the_mask_is_control_register_4) {
    initialise(0x09, 0, 0);
    set_entry(0x05, 0x112233);
    set_control(4, 0x0F);
    SHOW(0xA5);
    ASSERT_SHOWN(0x112233);
}

TEST(appendix_5_example_1) {
    initialise(0x09, 0x0C, 0xC0);
    for (uint16_t entry = 0; entry < 256; entry++) {
        OUT(PALETTE, entry, entry, entry);
    }
    SHOW(0, 1, 0x80, 0xFF);
    ASSERT_SHOWN(0, 0x010101, 0x808080, 0xFFFFFF);
    const cegdac_chip_status status = cegdac_chip_get_status(&chip);
    ck_assert(status.colour_bits == 8 && status.multiplex == 4 && status.prgckout == 4 &&
              status.pipeline == 8);
    ck_assert(chip.registers.calibrated);
}

TEST(appendix_5_example_2_with_the_gamma_table_of_appendix_3) {
    initialise(0x0F, 0x00, 0xC1);
    for (int entry = 0; entry < 256; entry++) {
        const uint16_t level = (uint16_t)fmin(1023, floor(1024 * pow(entry / 255.0, 1 / 2.7)));
        OUT(PALETTE, level, level, level);
    }
    const uint32_t ten_bits[] = {1001, 1002, 1004, 1005, 1007, 1008, 1010, 1011,
                                 1013, 1015, 1016, 1018, 1019, 1021, 1022, 1023};
    const uint32_t eight_bits[] = {250, 250, 251, 251, 251, 252, 252, 252,
                                   253, 253, 254, 254, 254, 255, 255, 255};
    for (int row = 0; row < 16; row++) {
        SHOW_DEEP(240 + row);
        ASSERT_SHOWN(ten_bits[row] * DEEP(1, 1, 1));
        SHOW(240 + row);
        ASSERT_SHOWN(eight_bits[row] * 0x010101);
    }
    const cegdac_chip_status status = cegdac_chip_get_status(&chip);
    ck_assert(status.colour_bits == 10 && status.multiplex == 4 && status.prgckout == 8);
}

TEST(appendix_5_reads_registers_back) {
    POWER_ON(CEGDAC_ADV7151);
    set_control(6, 0x00);
    ASSERT_IN(CONTROL, 0x00);
    set_control(7, 0x40);
    ASSERT_IN(CONTROL, 0x40);
    ck_assert(get_control(6) == 0x00 && get_control(7) == 0x40);
}

TEST(cr3_sets_the_clock_ratios_and_the_delays) {
    const uint32_t rows[][5] = {
        {0x00, 1, 5, 4, 0}, {0x45, 2, 6, 8, 1}, {0xFE, 4, 8, 16, 15}, {0x83, 0, 0, 32, 0}};
    for (size_t i = 0; i < COUNT(rows); i++) {
        initialise(0x09, 0, rows[i][0]);
        const cegdac_chip_status s = cegdac_chip_get_status(&chip);
        const uint32_t found[] = {rows[i][0], s.multiplex, s.pipeline, s.prgckout, s.blank_delay};
        for (size_t n = 0; n < COUNT(found); n++) {
            ck_assert_uint_eq(found[n], rows[i][n]);
        }
    }
}

TEST(calibration_follows_a_reset_and_not_in_the_same_write) {
    POWER_ON(CEGDAC_ADV7151);
    OUT(MODE, 0x09, 0x29, 0x09);
    ck_assert(!chip.registers.calibrated);
    OUT(MODE, 0x08, 0x29, 0x09);
    ck_assert(!chip.registers.calibrated);
    set_control(5, 1);
    cegdac_chip_retrace(&chip);
    ck_assert(chip.registers.calibrated);
}

TEST(appendix_4_four_chips_drive_one_picture) {
    const uint8_t words[] = {1, 1, 1, 1, 2, 2};
    const uint8_t select[] = {0, 1, 2, 3, 3, 0};
    uint32_t sum[6] = {0};
    for (uint16_t match = 0; match < 4; match++) {
        initialise(0x0F | match << 6, 0x0C, 0);
        OUT(ADDRESS, 1);
        OUT(PALETTE, 100 + match, 0, 0, 0, 200 + match, 0);
        show((cegdac_chip_line){.select = select, .ten_bits = true}, words, COUNT(words));
        for (size_t x = 0; x < COUNT(words); x++) {
            sum[x] += shown[x];
            ck_assert_int_eq(traced[x].kind == CEGDAC_WORD_DESELECTED, select[x] != match);
        }
    }
    const uint32_t expected[] = {100 << 20, 101 << 20, 102 << 20, 103 << 20, 203 << 10, 200 << 10};
    ck_assert_mem_eq(sum, expected, sizeof sum);
    ck_assert_uint_eq(notices, 0);
}

TEST(appendix_6_latches_on_each_rising_edge_of_p2) {
    initialise(0x0F, 0, 0);
    OUT(ADDRESS, 4);
    OUT(PALETTE, 0x101, 0x202, 0x303);
    SHOW(0x0, 0x0, 0x0, 0x4, 0x0);
    OUT(ADDRESS, 0);
    ASSERT_IN(CONTROL, 4, 4, 4);
    OUT(ADDRESS, 1);
    ASSERT_IN(CONTROL, 0x101, 0x202, 0x303, 0x101);
    ck_assert_uint_eq(get_control(2), 7);
    SHOW(0x4, 0xB, 0xF, 0xE);
    ck_assert_uint_eq(get_control(0), 0xF);
    SHOW(0xC, 0xC);
    ck_assert_uint_eq(get_control(0), 0xF);
}

TEST(appendix_6_falling_edges_the_mask_and_narrow_buses) {
    initialise(0x0F, 0x01, 0);
    OUT(ADDRESS, 3);
    OUT(PALETTE, 0x101, 0x202, 0x303);
    OUT(MODE, 0x0B);
    set_control(4, 0x03);
    SHOW(0x4, 0xF3, 0x4);
    ck_assert_uint_eq(get_control(0), 3);
    OUT(ADDRESS, 1);
    ASSERT_IN(CONTROL, 0x40, 1, 0x80, 2, 0xC0, 3);
    OUT(MODE, 0x0D);
    SHOW(0x3);
    OUT(ADDRESS, 1);
    ASSERT_IN(CONTROL, 0x40, 0x80, 0xC0);
}

TEST(appendix_6_blank_zeroes_the_dac_test_and_cr21_chooses_ipll) {
    initialise(0x0F, 0x00, 0);
    set_entry(4, 0xFFFFFF);
    show((cegdac_chip_line){.blanked = true}, LIST(uint8_t, 0, 4));
    ck_assert(get_control(0) == 4 && get_control(1) == 0 && get_control(2) == 5);
    show((cegdac_chip_line){.sync = true}, LIST(uint8_t, 0, 4));
    ck_assert(get_control(1) == 0xFF && get_control(2) == 2);
    set_control(6, 0x02);
    show((cegdac_chip_line){.blanked = true}, LIST(uint8_t, 0, 4));
    ck_assert_uint_eq(get_control(2), 1);
}

TEST_EACH(only_normal_operation_in_pseudo_colour_displays_without_a_notice, 4) {
    for (uint16_t cr27_to_24 = 0; cr27_to_24 < 16; cr27_to_24++) {
        POWER_ON(CEGDAC_ADV7151);
        notices = 0;
        OUT(0x3C7, _i << 3 | 1);
        OUT(0x3C8, 6);
        OUT(0x3C6, cr27_to_24 << 4 | 0x0C);
        show((cegdac_chip_line){.blanked = true}, LIST(uint8_t, 0));
        ck_assert_uint_eq(notices, 0);
        SHOW(0);
        ck_assert_uint_eq(notices, (_i != 1 ? CEGDAC_CHIP_NOT_NORMAL : 0) |
                                       (cr27_to_24 >= 4 ? CEGDAC_CHIP_COLOUR_MODE : 0));
    }
}
