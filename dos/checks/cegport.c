/* CEGPORT: leads an emulator past each trap of the porting guide. Capture it, and give the capture
 * to 'cegtool port'. */
#include "include/cegdac/port_check.h"
#include "lib/ceg.h"
#include "lib/video.h"

enum {
    ATTRIBUTE_INDEX = 0x3C0,
    PALETTE_SOURCE = 0x20,
    NOT_DISPLAYING = 1,
    SETTLING_FRAMES = 8,
    LINES = 400,
    HIGH_COLOUR_MODE = 0x111
};

static void mark(check_stage stage) {
    out_byte(DAC_WRITE_ADDRESS, CHECK_MARK_FIRST);
    out_byte(DAC_WRITE_ADDRESS, CHECK_MARK_SECOND);
    out_byte(DAC_WRITE_ADDRESS, (uint8_t)stage);
}

static void wait_frames(uint32_t count) {
    for (; count > 0; count--) {
        wait_for_retrace();
    }
}

static void access_each_line(bool read) {
    __asm__ volatile("cli");
    for (uint32_t line = 0; line < LINES; line++) {
        while (in_byte(VIDEO_STATUS) & NOT_DISPLAYING) {
        }
        while (!(in_byte(VIDEO_STATUS) & NOT_DISPLAYING)) {
        }
        if (read) {
            (void)in_byte(DAC_WRITE_ADDRESS);
        } else {
            out_byte(DAC_WRITE_ADDRESS, 0);
        }
        if (in_byte(VIDEO_STATUS) & 8) {
            break;
        }
    }
    __asm__ volatile("sti");
}

static void show(check_stage stage) {
    wait_frames(SETTLING_FRAMES);
    mark(stage);
    for (uint32_t frame = 0; frame < CHECK_FRAMES; frame++) {
        wait_for_retrace();
        if (stage == CHECK_SHAPE) {
            out_byte(DAC_WRITE_ADDRESS, 0);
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
    out_byte(DAC_DATA, CHECK_HIGH_BYTE);
    mark(CHECK_WORD_OUT);
    out_word(DAC_WRITE_ADDRESS, 0x1100 | CHECK_ADDRESS);
    mark(CHECK_HIDDEN);
    for (uint32_t i = 0; i < 4; i++) {
        (void)in_byte(DAC_MASK);
    }
    out_byte(DAC_MASK, 0xFF);
    (void)in_byte(DAC_MASK);
    out_byte(DAC_MASK, 0xFF);
    mark(CHECK_PAUSE);

    cpu_registers state = {.ax = 0x1C01, .cx = 4, .bx = (uint16_t)(uintptr_t)saved};
    out_byte(DAC_WRITE_ADDRESS, CHECK_ADDRESS);
    const uint8_t before = in_byte(DAC_READ_ADDRESS) & 3;
    if ((uint8_t)bios_video(state).ax == 0x1C) {
        state.ax = 0x1C02;
        bios_video(state);
        const bool writing = (in_byte(DAC_READ_ADDRESS) & 3) == before;
        const uint8_t restored = writing ? in_byte(DAC_WRITE_ADDRESS) : 0;
        mark(CHECK_RESTORE);
        out_byte(DAC_WRITE_ADDRESS, restored);
        mark(CHECK_PAUSE);
    }
}

static void set_attribute_index(uint8_t index) {
    (void)in_byte(VIDEO_STATUS);
    out_byte(ATTRIBUTE_INDEX, index);
}

static void map_colour_0(void) {
    bios_video((cpu_registers){.ax = 0x1000, .bx = CHECK_WORD << 8});
    video_set_border(CHECK_BORDER);
}

static void check_mode_13h(void) {
    uint8_t row[320];
    fill(row, CHECK_WORD, sizeof row);
    video_set(0x13);
    video_set_border(CHECK_BORDER);
    for (uint32_t y = 0; y < LINES / 2; y++) {
        video_write(0, y, row, sizeof row);
    }
    show(CHECK_SHAPE);
    out_byte(DAC_MASK, 0x0F);
    show(CHECK_MASK);
    out_byte(DAC_MASK, 0xFF);
    show(CHECK_WRITES);
    show(CHECK_READS);
    video_show(false);
    show(CHECK_OFF);
    video_show(true);
    ceg_enter(CEG_ADVANCED_8);
    set_attribute_index(0);
    show(CHECK_BIT_5);
    set_attribute_index(PALETTE_SOURCE);
    ceg_leave();
}

static void print_in_colour(const char *text, uint8_t ink) {
    for (; *text; text++) {
        bios_video((cpu_registers){.ax = 0x0900 | (uint8_t)*text, .bx = ink, .cx = 1});
        bios_video((cpu_registers){.ax = 0x0E00 | (uint8_t)*text});
    }
}

uint8_t dos_main(const char *arguments) {
    (void)arguments;
    video_set_text();
    check_ports();
    bios_video((cpu_registers){.ax = 0x0100, .cx = 0x2000}); /* no cursor */
    map_colour_0();
    show(CHECK_TEXT);
    check_mode_13h();

    bios_video((cpu_registers){.ax = 0x12});
    mark(CHECK_NEW_MODE);
    wait_frames(SETTLING_FRAMES);
    mark(CHECK_PAUSE);
    map_colour_0();
    show(CHECK_PLANAR);
    if (video_set(HIGH_COLOUR_MODE)) {
        show(CHECK_HIGH_COLOUR);
    }
    video_set_text();
    mark(CHECK_END);
    dos_print("A capture cannot show the order of your channels. Are these right? ");
    print_in_colour("RED ", 12);
    print_in_colour("GREEN ", 10);
    print_in_colour("BLUE", 9);
    dos_print("\nNow stop the capture, and run: cegtool port CAPTURE\n");
    wait_frames(2 * CHECK_FRAMES);
    return 0;
}
