/* ADV7151 [/Q]: sets that chip up and, without /Q, shows four ramps of 10-bit colour until a key is
 * pressed. It leaves the chip showing text. Tables and appendices are those of its data sheet. */
#include <cegdac/dos.h>
#include <cegdac/pc.h>
#include <stdio.h>

/* The same ports as a VGA's DAC, with other meanings. */
enum {
    ADDRESS = PC_DAC_WRITE_ADDRESS,
    PALETTE = PC_DAC_DATA,
    CONTROL = PC_DAC_MASK,
    MODE = PC_DAC_READ_ADDRESS
};

enum { AT_ID = 3, ID = 0x8F, NORMAL_8_BITS = 0x09, TEN_BIT_RAM = 0x02, STEPS = 64 };

/* Appendix 5, Example 1, but with pixels one at a time, as a VGA sends them. */
static void set_up(uint8_t mode) {
    static const uint8_t controls[][2] = {{4, 0xFF}, {5, 0x00}, {6, 0x0C}, {7, 0x00}};
    const uint8_t steps[] = {mode, mode & 0xFE, mode, mode | 0x20, mode};
    const uint32_t flags = pc_disable_interrupts();
    for (uint32_t i = 0; i < sizeof steps; i++) {
        pc_dac_out(MODE, steps[i]);
    }
    for (uint32_t i = 0; i < sizeof controls / sizeof controls[0]; i++) {
        pc_dac_out(ADDRESS, controls[i][0]);
        pc_dac_out(CONTROL, controls[i][1]);
    }
    pc_restore_interrupts(flags);
}

/* Grey, red, green and blue, each in 64 steps from 0 to 1023, sent as 8+2 bits (Table IV). */
static void load_ramps(void) {
    const uint32_t flags = pc_disable_interrupts();
    pc_dac_out(ADDRESS, 0);
    for (uint32_t entry = 0; entry < 256; entry++) {
        for (uint32_t channel = 1; channel <= 3; channel++) {
            const bool lit = entry / STEPS == 0 || entry / STEPS == channel;
            const uint32_t value = lit ? entry % STEPS * 1023 / (STEPS - 1) : 0;
            pc_dac_out(PALETTE, (uint8_t)(value >> 2));
            pc_dac_out(PALETTE, value & 3);
        }
    }
    pc_restore_interrupts(flags);
}

/* The BIOS loads six bits a channel, which this chip shows at a quarter of their brightness. */
static void brighten_palette(void) {
    for (uint8_t entry = 0; entry < 64; entry++) {
        uint8_t channels[3];
        const uint32_t flags = pc_disable_interrupts();
        pc_dac_out(ADDRESS, entry);
        for (uint32_t i = 0; i < sizeof channels; i++) {
            const uint8_t six_bits = pc_dac_in(PALETTE);
            channels[i] = (uint8_t)(six_bits << 2 | six_bits >> 4);
        }
        pc_restore_interrupts(flags);
        dos_set_palette(entry, 1, channels);
    }
}

int main(int argc, char **argv) {
    static uint8_t words[320];
    pc_dac_out(ADDRESS, AT_ID);
    if (pc_dac_in(CONTROL) != ID) {
        printf("Sorry: this program needs an ADV7151, and this card has another DAC.\n");
        return 1;
    }
    if (argc < 2 || argv[1][0] != '/' || (argv[1][1] | 0x20) != 'q') {
        const dos_video_mode *mode = dos_video_set(0x13);
        set_up(NORMAL_8_BITS | TEN_BIT_RAM);
        load_ramps();
        for (int32_t y = 0; y < mode->height; y++) {
            for (int32_t x = 0; x < mode->width; x++) {
                words[x] = (uint8_t)(y * 4 / mode->height * STEPS + x * STEPS / mode->width);
            }
            dos_video_write(0, y, words, mode->width);
        }
        dos_allow_break(false);
        dos_wait_for_key();
    }
    set_up(NORMAL_8_BITS);
    dos_video_restore();
    pc_interrupt(0x10, (pc_registers){.ax = 3}); /* which loads the palette again */
    brighten_palette();
    printf("The ADV7151 is set up.\n");
    return 0;
}
