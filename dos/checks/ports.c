/* PORTS: prints what the DAC's ports answer, on any VGA. It changes entries 64 and above. */
#include "lib/ceg.h"
#include "lib/video.h"

enum { OVERLAY = 0x4000, ENTRY = 0x40 };

static void print_reads(const char *label, uint16_t port, uint32_t count) {
    uint8_t values[3];
    for (uint32_t i = 0; i < count; i++) {
        values[i] = in_byte(port);
    }
    dos_print(label);
    for (uint32_t i = 0; i < count; i++) {
        dos_print_hex(values[i]);
    }
    dos_print("\n");
}

static void print_entry(const char *label, uint8_t entry) {
    out_byte(DAC_READ_ADDRESS, entry);
    print_reads(label, DAC_DATA, 3);
}

/* The BIOS reads 3C7h to learn which address to put back. */
static void save_and_restore(void) {
    static uint8_t saved[2048];
    const uint16_t at = (uint16_t)(uintptr_t)saved;
    out_byte(DAC_WRITE_ADDRESS, ENTRY + 5);
    bios_video((cpu_registers){.ax = 0x1C01, .cx = 4, .bx = at});
    dac_set(ENTRY, (colour){0, 0, 0});
    bios_video((cpu_registers){.ax = 0x1C02, .cx = 4, .bx = at});
    print_reads("restored address:", DAC_WRITE_ADDRESS, 1);
    print_entry("restored entry:", ENTRY);
}

uint8_t dos_main(const char *arguments) {
    (void)arguments;
    dac_set(ENTRY, (colour){0xC1, 0x82, 0x3F});
    print_reads("address after a write:", DAC_WRITE_ADDRESS, 1);
    print_reads("state in write mode:", DAC_READ_ADDRESS, 1);
    print_entry("entry:", ENTRY);
    print_reads("state in read mode:", DAC_READ_ADDRESS, 1);
    print_reads("address after a read:", DAC_WRITE_ADDRESS, 1);
    save_and_restore();

    out_word(DAC_WRITE_ADDRESS, 0x1100 | ENTRY);
    out_byte(DAC_DATA, 0x12);
    out_byte(DAC_DATA, 0x13);
    print_entry("after a 16-bit OUT:", ENTRY);

    out_byte(OVERLAY | DAC_WRITE_ADDRESS, 1);
    for (uint8_t value = 0x21; value <= 0x23; value++) {
        out_byte(OVERLAY | DAC_DATA, value);
    }
    out_byte(OVERLAY | DAC_READ_ADDRESS, 1);
    print_reads("overlay:", OVERLAY | DAC_DATA, 3);

    ceg_enter(CEG_ADVANCED_8);
    const uint8_t keyed = in_byte(DAC_MASK);
    ceg_leave();
    dos_print("mask after the key:");
    dos_print_hex(keyed);
    print_reads("\nmask after the exit:", DAC_MASK, 1);
    print_entry("entry 223:", CEG_EXIT_ENTRY);
    return 0;
}
