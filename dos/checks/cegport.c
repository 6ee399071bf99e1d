/* CEGPORT: tries each mistake that docs/reference/porting.md warns emulator authors of. Capture it,
 * and give the capture to 'cegtool port'. */
#include "include/cegdac/port_check.h"

#include <cegdac/dos.h>
#include <cegdac/pc.h>
#include <stdio.h>
#include <string.h>

enum {
    ATTRIBUTE_INDEX = 0x3C0,
    PALETTE_SOURCE = 0x20,
    VIDEO_STATUS = 0x3DA,
    NOT_DISPLAYING = 1,
    SETTLING_FRAMES = 8,
    LINES = 400,
    HIGH_COLOUR_MODE = 0x111
};

static void set_text_mode(void) {
    dos_video_restore();
    pc_interrupt(0x10, (pc_registers){.ax = 3});
}

static void mark(check_stage stage) {
    pc_out(PC_DAC_WRITE_ADDRESS, CHECK_MARK_FIRST);
    pc_out(PC_DAC_WRITE_ADDRESS, CHECK_MARK_SECOND);
    pc_out(PC_DAC_WRITE_ADDRESS, (uint8_t)stage);
}

static void wait_frames(uint32_t count) {
    for (; count > 0; count--) {
        dos_wait_for_retrace();
    }
}

static void access_each_line(bool read) {
    __asm__ volatile("cli");
    for (uint32_t line = 0; line < LINES; line++) {
        while (pc_in(VIDEO_STATUS) & NOT_DISPLAYING) {
        }
        while (!(pc_in(VIDEO_STATUS) & NOT_DISPLAYING)) {
        }
        if (read) {
            (void)pc_in(PC_DAC_WRITE_ADDRESS);
        } else {
            pc_out(PC_DAC_WRITE_ADDRESS, 0);
        }
        if (pc_in(VIDEO_STATUS) & 8) {
            break;
        }
    }
    __asm__ volatile("sti");
}

static void show(check_stage stage) {
    wait_frames(SETTLING_FRAMES);
    mark(stage);
    for (uint32_t frame = 0; frame < CHECK_FRAMES; frame++) {
        dos_wait_for_retrace();
        if (stage == CHECK_SHAPE) {
            pc_out(PC_DAC_WRITE_ADDRESS, 0);
        } else if (stage == CHECK_WRITES || stage == CHECK_READS) {
            access_each_line(stage == CHECK_READS);
        }
    }
    mark(CHECK_PAUSE);
    wait_frames(2);
}

static void check_ports(void) {
    static uint8_t saved[2048];
    mark(CHECK_DATA);
    pc_out(PC_DAC_DATA, CHECK_HIGH_BYTE);
    mark(CHECK_WORD_OUT);
    pc_out16(PC_DAC_WRITE_ADDRESS, 0x1100 | CHECK_ADDRESS);
    mark(CHECK_HIDDEN);
    for (uint32_t i = 0; i < 4; i++) {
        (void)pc_in(PC_DAC_MASK);
    }
    pc_out(PC_DAC_MASK, 0xFF);
    (void)pc_in(PC_DAC_MASK);
    pc_out(PC_DAC_MASK, 0xFF);
    mark(CHECK_PAUSE);

    pc_registers state = {.ax = 0x1C01, .cx = 4, .bx = pc_offset(saved)};
    pc_out(PC_DAC_WRITE_ADDRESS, CHECK_ADDRESS);
    const uint8_t before = pc_in(PC_DAC_READ_ADDRESS) & 3;
    if ((uint8_t)pc_interrupt(0x10, state).ax == 0x1C) {
        state.ax = 0x1C02;
        pc_interrupt(0x10, state);
        const bool writing = (pc_in(PC_DAC_READ_ADDRESS) & 3) == before;
        const uint8_t restored = writing ? pc_in(PC_DAC_WRITE_ADDRESS) : 0;
        mark(CHECK_RESTORE);
        pc_out(PC_DAC_WRITE_ADDRESS, restored);
        mark(CHECK_PAUSE);
    }
}

static void set_attribute_index(uint8_t index) {
    (void)pc_in(VIDEO_STATUS);
    pc_out(ATTRIBUTE_INDEX, index);
}

static void map_colour_0(void) {
    pc_interrupt(0x10, (pc_registers){.ax = 0x1000, .bx = CHECK_WORD << 8});
    dos_video_set_border(CHECK_BORDER);
}

static void check_mode_13h(void) {
    uint8_t row[320];
    memset(row, CHECK_WORD, sizeof row);
    dos_video_set(0x13);
    dos_video_set_border(CHECK_BORDER);
    for (int32_t y = 0; y < LINES / 2; y++) {
        dos_video_write(0, y, row, sizeof row);
    }
    show(CHECK_SHAPE);
    pc_out(PC_DAC_MASK, 0x0F);
    show(CHECK_MASK);
    pc_out(PC_DAC_MASK, 0xFF);
    show(CHECK_WRITES);
    show(CHECK_READS);
    dos_video_show(false);
    show(CHECK_OFF);
    dos_video_show(true);
    dos_ceg_enter(CEGDAC_MODE_ADVANCED_8);
    set_attribute_index(0);
    show(CHECK_BIT_5);
    set_attribute_index(PALETTE_SOURCE);
    dos_ceg_leave();
}

static void print_in_colour(const char *text, uint8_t ink) {
    for (; *text; text++) {
        pc_interrupt(0x10, (pc_registers){.ax = 0x0900 | (uint8_t)*text, .bx = ink, .cx = 1});
        pc_interrupt(0x10, (pc_registers){.ax = 0x0E00 | (uint8_t)*text});
    }
}

int main(void) {
    set_text_mode();
    check_ports();
    pc_interrupt(0x10, (pc_registers){.ax = 0x0100, .cx = 0x2000}); /* no cursor */
    map_colour_0();
    show(CHECK_TEXT);
    check_mode_13h();

    pc_interrupt(0x10, (pc_registers){.ax = 0x12});
    mark(CHECK_NEW_MODE);
    wait_frames(SETTLING_FRAMES);
    mark(CHECK_PAUSE);
    map_colour_0();
    show(CHECK_PLANAR);
    if (dos_video_set(HIGH_COLOUR_MODE)) {
        show(CHECK_HIGH_COLOUR);
    }
    set_text_mode();
    mark(CHECK_END);
    printf("A capture cannot show the order of your channels. Are these right? ");
    print_in_colour("RED ", 12);
    print_in_colour("GREEN ", 10);
    print_in_colour("BLUE", 9);
    printf("\nNow stop the capture, and run: cegtool port CAPTURE\n");
    wait_frames(2 * CHECK_FRAMES);
    return 0;
}
