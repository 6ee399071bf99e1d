/* The registers that every VGA has. */
#include "video.h"

enum { BLANK = 0x01, RETRACE = 0x08, KEEP_DISPLAYING = 0x20, BORDER = 0x11, SCREEN_OFF = 0x20 };

/* Many frames' worth of reads on any bus. A card that makes no retrace cannot hang the program. */
enum { MOST_READS = 1000000 };

video_state runtime_video;
uint8_t runtime_ceg_mode;

bool runtime_has_vga(void) {
    return (uint8_t)call_video(0x1A00, 0, 0, 0).ax == 0x1A;
}

/* In the monochrome modes, 7 and 0Fh, the register is at 3BAh. */
static uint16_t status_port(void) {
    return pc_in(VGA_READ_MISCELLANEOUS) & 1 ? 0x3DA : 0x3BA;
}

void runtime_wait_for_retrace(void) {
    const uint16_t port = status_port();
    uint32_t reads = MOST_READS;
    while (pc_in(port) & RETRACE && --reads > 1) {
    }
    while (!(pc_in(port) & RETRACE) && --reads > 0) {
    }
}

void runtime_wait_for_display(void) {
    const uint16_t port = status_port();
    for (uint32_t reads = MOST_READS / 100; pc_in(port) & BLANK && reads > 0; reads--) {
    }
}

void dos_wait_for_retrace(void) {
    runtime_check_break();
    runtime_wait_for_retrace();
}

/* The first 16 registers can be written only while the display is off. */
void runtime_set_attribute(uint8_t index, uint8_t value) {
    const uint16_t status = status_port();
    const uint32_t flags = pc_disable_interrupts();
    (void)pc_in(status);
    pc_out(VGA_ATTRIBUTES, index < 16 ? index : index | KEEP_DISPLAYING);
    pc_out(VGA_ATTRIBUTES, value);
    pc_out(VGA_ATTRIBUTES, KEEP_DISPLAYING);
    (void)pc_in(status);
    pc_restore_interrupts(flags);
}

void dos_video_set_border(uint8_t word) {
    runtime_set_attribute(BORDER, word);
}

void dos_video_show(bool on) {
    const uint8_t clocking = get_register(VGA_SEQUENCER, 1);
    set_register(VGA_SEQUENCER, 1, on ? clocking & (uint8_t)~SCREEN_OFF : clocking | SCREEN_OFF);
}

/* As Appendix A of the data sheet does, it waits until no palette load can be under way. */
void dos_ceg_leave(void) {
    runtime_wait_for_retrace();
    const uint32_t flags = pc_disable_interrupts();
    pc_dac_out(PC_DAC_WRITE_ADDRESS, CEGDAC_EXIT_ENTRY);
    pc_dac_out(PC_DAC_DATA, 0);
    pc_restore_interrupts(flags);
    runtime_ceg_mode = 0;
}

void dos_set_entry(uint32_t entry, uint8_t red, uint8_t green, uint8_t blue) {
    if (entry <= UINT8_MAX && !(runtime_ceg_mode != 0 && entry == CEGDAC_EXIT_ENTRY)) {
        const uint32_t flags = pc_disable_interrupts();
        pc_dac_out(PC_DAC_WRITE_ADDRESS, (uint8_t)entry);
        pc_dac_out(PC_DAC_DATA, red);
        pc_dac_out(PC_DAC_DATA, green);
        pc_dac_out(PC_DAC_DATA, blue);
        pc_restore_interrupts(flags);
    }
}

void dos_set_palette(uint32_t first, uint32_t count, const void *colours) {
    const uint8_t *colour = colours;
    for (uint32_t entry = first; entry - first < count && entry <= UINT8_MAX; entry++) {
        dos_set_entry(entry, colour[0], colour[1], colour[2]);
        colour += 3;
    }
}
