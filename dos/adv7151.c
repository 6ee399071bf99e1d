/* ADV7151 [/Q]: sets that chip up and, without /Q, shows four ramps of 10-bit colour until a key is
 * pressed. It leaves the chip showing text. Tables and appendices are those of its data sheet. */
#include "lib/ceg.h"
#include "lib/video.h"

/* The same ports as a VGA's DAC, with other meanings. */
enum {
    ADDRESS = DAC_WRITE_ADDRESS,
    PALETTE = DAC_DATA,
    CONTROL = DAC_MASK,
    MODE = DAC_READ_ADDRESS
};

enum { AT_ID = 3, ID = 0x8F, NORMAL_8_BITS = 0x09, TEN_BIT_RAM = 0x02, STEPS = 64 };

/* Appendix 5, Example 1, but with pixels one at a time, as a VGA sends them. */
static void set_up(uint8_t mode) {
    static const uint8_t controls[][2] = {{4, 0xFF}, {5, 0x00}, {6, 0x0C}, {7, 0x00}};
    const uint8_t steps[] = {mode, mode & 0xFE, mode, mode | 0x20, mode};
    for (uint32_t i = 0; i < sizeof steps; i++) {
        out_byte(MODE, steps[i]);
    }
    for (uint32_t i = 0; i < COUNT(controls); i++) {
        out_byte(ADDRESS, controls[i][0]);
        out_byte(CONTROL, controls[i][1]);
    }
}

/* Grey, red, green and blue, each in 64 steps from 0 to 1023, sent as 8+2 bits (Table IV). */
static void load_ramps(void) {
    out_byte(ADDRESS, 0);
    for (uint32_t entry = 0; entry < 256; entry++) {
        for (uint32_t channel = 1; channel <= 3; channel++) {
            const bool lit = entry / STEPS == 0 || entry / STEPS == channel;
            const uint32_t value = lit ? entry % STEPS * 1023 / (STEPS - 1) : 0;
            out_byte(PALETTE, (uint8_t)(value >> 2));
            out_byte(PALETTE, value & 3);
        }
    }
}

/* The BIOS loads six bits a channel, which this chip shows at a quarter of their brightness. */
static void brighten_palette(void) {
    for (uint8_t entry = 0; entry < 64; entry++) {
        uint8_t channels[3];
        out_byte(ADDRESS, entry);
        for (uint32_t i = 0; i < sizeof channels; i++) {
            const uint8_t six_bits = in_byte(PALETTE);
            channels[i] = (uint8_t)(six_bits << 2 | six_bits >> 4);
        }
        dac_set(entry, (colour){channels[0], channels[1], channels[2]});
    }
}

uint8_t dos_main(const char *arguments) {
    static uint8_t words[VIDEO_MAX_ROW];
    out_byte(ADDRESS, AT_ID);
    if (in_byte(CONTROL) != ID) {
        dos_print("Sorry: this program needs an ADV7151, and this card has another DAC.\n");
        return 1;
    }
    if (arguments[0] != '/' || (arguments[1] | 0x20) != 'q') {
        const video_mode *mode = video_set(0x13);
        set_up(NORMAL_8_BITS | TEN_BIT_RAM);
        load_ramps();
        for (uint32_t y = 0; y < mode->height; y++) {
            for (uint32_t x = 0; x < mode->width; x++) {
                words[x] = (uint8_t)(y * 4 / mode->height * STEPS + x * STEPS / mode->width);
            }
            video_write(0, y, words, mode->width);
        }
        dos_wait_for_key();
    }
    set_up(NORMAL_8_BITS);
    video_set_text();
    brighten_palette();
    dos_print("The ADV7151 is set up.\n");
    return 0;
}
