#include "lib/ceg.h"

#include "lib/video.h"

enum { NO_CEG_REVISION = 7 };

void ceg_enter(uint8_t mode) {
    const uint8_t key[] = {67, 69, 71, 69, 68, 83, 85, 78, mode};
    wait_for_retrace();
    __asm__ volatile("cli");
    for (uint32_t i = 0; i < sizeof key; i++) {
        if (i % 3 == 0) {
            out_byte(DAC_READ_ADDRESS, CEG_EXIT_ENTRY - 1);
        }
        out_byte(DAC_DATA, key[i]);
    }
    __asm__ volatile("sti");
}

void ceg_leave(void) {
    wait_for_retrace();
    out_byte(DAC_WRITE_ADDRESS, CEG_EXIT_ENTRY);
    out_byte(DAC_DATA, 0);
}

/* An EGA has no DAC, and an ADV7151 would take the key for its mode register. */
static bool has_vga_dac(void) {
    if ((uint8_t)bios_video((cpu_registers){.ax = 0x1A00}).ax != 0x1A) {
        return false;
    }
    out_byte(DAC_WRITE_ADDRESS, 3);
    out_byte(DAC_MASK, 0xFF);
    return in_byte(DAC_MASK) != 0x8F;
}

bool ceg_is_there(void) {
    uint8_t revision = NO_CEG_REVISION;
    if (has_vga_dac()) {
        ceg_enter(CEG_ADVANCED_8);
        revision = in_byte(DAC_MASK) >> 4 & 7;
        ceg_leave();
    }
    if (revision == NO_CEG_REVISION) {
        dos_print("Sorry: this program needs a VGA card with an Edsun CEG/DAC (ADV7141,\n"
                  "ADV7146 or ADV7148), and this card has another DAC. Nothing was changed.\n");
    }
    return revision != NO_CEG_REVISION;
}

void dac_set(uint8_t entry, colour value) {
    out_byte(DAC_WRITE_ADDRESS, entry);
    out_byte(DAC_DATA, value.red);
    out_byte(DAC_DATA, value.green);
    out_byte(DAC_DATA, value.blue);
}
