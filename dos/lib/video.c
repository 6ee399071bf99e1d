#include "lib/video.h"

#include <stddef.h>

enum {
    SEQUENCER = 0x3C4,
    GRAPHICS = 0x3CE,
    CRTC = 0x3D4,
    MISCELLANEOUS = 0x3C2,
    TSENG_BANK = 0x3CD,
    VIDEO_MEMORY = 0xA000,
    BANK_SIZE = 0x10000,
    VESA_DONE = 0x004F
};

typedef enum { CARD_VGA, CARD_VESA, CARD_TSENG, CARD_PARADISE } card;

static const struct {
    video_mode mode;
    card maker;
} modes[] = {
    {{0x0D, 320, 200, LAYOUT_PLANAR}, CARD_VGA},
    {{0x10, 640, 350, LAYOUT_PLANAR}, CARD_VGA},
    {{0x12, 640, 480, LAYOUT_PLANAR}, CARD_VGA},
    {{0x13, 320, 200, LAYOUT_PACKED}, CARD_VGA},
    {{VIDEO_MODE_X, 320, 240, LAYOUT_UNCHAINED}, CARD_VGA},
    {{0x29, 800, 600, LAYOUT_PLANAR}, CARD_TSENG},
    {{0x2F, 640, 400, LAYOUT_PACKED}, CARD_TSENG},
    {{0x37, 1024, 768, LAYOUT_PLANAR}, CARD_TSENG},
    {{0x2E, 640, 480, LAYOUT_PACKED}, CARD_TSENG},
    {{0x30, 800, 600, LAYOUT_PACKED}, CARD_TSENG},
    {{0x38, 1024, 768, LAYOUT_PACKED}, CARD_TSENG},
    {{0x58, 800, 600, LAYOUT_PLANAR}, CARD_PARADISE},
    {{0x5C, 800, 600, LAYOUT_PACKED}, CARD_PARADISE},
    {{0x5E, 640, 400, LAYOUT_PACKED}, CARD_PARADISE},
    {{0x5F, 640, 480, LAYOUT_PACKED}, CARD_PARADISE},
    {{0x100, 640, 400, LAYOUT_PACKED}, CARD_VESA},
    {{0x101, 640, 480, LAYOUT_PACKED}, CARD_VESA},
    {{0x102, 800, 600, LAYOUT_PLANAR}, CARD_VESA},
    {{0x103, 800, 600, LAYOUT_PACKED}, CARD_VESA},
    {{0x104, 1024, 768, LAYOUT_PLANAR}, CARD_VESA},
    {{0x105, 1024, 768, LAYOUT_PACKED}, CARD_VESA},
    {{0x107, 1280, 1024, LAYOUT_PACKED}, CARD_VESA},
    {{0x111, 2 * 640, 480, LAYOUT_PACKED}, CARD_VESA},
    {{0x112, 4 * 640, 480, LAYOUT_PACKED}, CARD_VESA},
};

static const video_mode *current;
static card maker;
static uint32_t pitch;
static uint32_t granules_a_bank;
static uint32_t bank;

static void set_register(uint16_t port, uint8_t index, uint8_t value) {
    out_word(port, (uint16_t)(value << 8 | index));
}

static bool set_bios_mode(uint16_t number) {
    bios_video((cpu_registers){.ax = number});
    return (bios_video((cpu_registers){.ax = 0x0F00}).ax & 0x7F) == number;
}

static bool set_vesa_mode(uint16_t number) {
    static uint16_t info[128];
    const cpu_registers ask = {.ax = 0x4F01, .cx = number, .di = (uint16_t)(uintptr_t)info};
    if (bios_video(ask).ax != VESA_DONE || !(info[0] & 1) || info[2] == 0) {
        return false;
    }
    granules_a_bank = 64U / info[2];
    pitch = info[8];
    return bios_video((cpu_registers){.ax = 0x4F02, .bx = number}).ax == VESA_DONE;
}

static bool is_tseng(void) {
    out_byte(TSENG_BANK, 0x41);
    const bool kept = in_byte(TSENG_BANK) == 0x41;
    out_byte(TSENG_BANK, 0x40);
    return kept;
}

static bool is_paradise(void) {
    uint32_t signature = 0;
    far_read(&signature, 0xC000, 0x7D, sizeof signature);
    return signature == ('V' | 'G' << 8 | 'A' << 16 | (uint32_t)'=' << 24);
}

/* Mode 13h unchained, with the vertical timing of mode 12h. */
static bool set_mode_x(void) {
    static const uint8_t crtc[][2] = {{0x11, 0x2C}, {0x06, 0x0D}, {0x07, 0x3E}, {0x10, 0xEA},
                                      {0x12, 0xDF}, {0x14, 0x00}, {0x15, 0xE7}, {0x16, 0x06},
                                      {0x17, 0xE3}, {0x11, 0xAC}};
    if (!set_bios_mode(0x13)) {
        return false;
    }
    set_register(SEQUENCER, 4, 0x06);
    set_register(SEQUENCER, 0, 0x01);
    out_byte(MISCELLANEOUS, 0xE3);
    set_register(SEQUENCER, 0, 0x03);
    for (uint32_t i = 0; i < COUNT(crtc); i++) {
        set_register(CRTC, crtc[i][0], crtc[i][1]);
    }
    return true;
}

static bool set_mode(uint16_t number) {
    switch (maker) {
    case CARD_VESA:
        return set_vesa_mode(number);
    case CARD_TSENG:
        return is_tseng() && set_bios_mode(number);
    case CARD_PARADISE:
        return is_paradise() && set_bios_mode(number);
    default:
        return number == VIDEO_MODE_X ? set_mode_x() : set_bios_mode(number);
    }
}

const video_mode *video_describe(uint32_t number) {
    for (uint32_t i = 0; i < COUNT(modes); i++) {
        if (modes[i].mode.number == number) {
            return &modes[i].mode;
        }
    }
    return NULL;
}

const video_mode *video_set(uint32_t number) {
    static const uint8_t pixels_a_byte[] = {1, 4, 8};
    for (uint32_t i = 0; i < COUNT(modes); i++) {
        current = &modes[i].mode;
        maker = modes[i].maker;
        pitch = current->width / pixels_a_byte[current->layout];
        bank = UINT32_MAX;
        if (current->number == number && set_mode(current->number)) {
            for (uint16_t value = 0; current->layout == LAYOUT_PLANAR && value < 16; value++) {
                bios_video((cpu_registers){.ax = 0x1000, .bx = (uint16_t)(value * 0x101)});
            }
            return current;
        }
    }
    return NULL;
}

void video_set_text(void) {
    (void)set_bios_mode(VIDEO_TEXT);
}

void video_set_border(uint8_t word) {
    bios_video((cpu_registers){.ax = 0x1001, .bx = (uint16_t)(word << 8)});
}

void video_show(bool on) {
    out_byte(SEQUENCER, 1);
    set_register(SEQUENCER, 1, (uint8_t)((in_byte(SEQUENCER + 1) & ~0x20) | (on ? 0 : 0x20)));
}

static void select_bank(uint32_t wanted) {
    if (wanted == bank) {
        return;
    }
    bank = wanted;
    if (maker == CARD_VESA) {
        bios_video((cpu_registers){.ax = 0x4F05, .dx = (uint16_t)(bank * granules_a_bank)});
    } else if (maker == CARD_TSENG) {
        /* The ET3000 takes bit 6 for 64K banks, and the ET4000 for the bank to read. */
        out_byte(TSENG_BANK, (uint8_t)(0x40 | bank));
    } else if (maker == CARD_PARADISE) {
        set_register(GRAPHICS, 0x0F, 5);
        set_register(GRAPHICS, 0x09, (uint8_t)(bank << 4));
    }
}

static void write_bytes(uint32_t address, const uint8_t *bytes, uint32_t count) {
    while (count > 0) {
        const uint32_t room = BANK_SIZE - address % BANK_SIZE;
        const uint32_t part = count < room ? count : room;
        select_bank(address / BANK_SIZE);
        far_write(VIDEO_MEMORY, (uint16_t)address, bytes, part);
        address += part;
        bytes += part;
        count -= part;
    }
}

/* One bit from each of four words, the first in the highest place. */
static uint8_t four_bits(const uint8_t *words, uint32_t plane) {
    uint32_t four = 0;
    __builtin_memcpy(&four, words, sizeof four);
    return (uint8_t)((four >> plane & 0x01010101) * 0x80402010 >> 28);
}

void video_write(uint32_t x, uint32_t y, const uint8_t *words, uint32_t count) {
    static uint8_t bytes[VIDEO_MAX_ROW / 4];
    if (current->layout == LAYOUT_PACKED) {
        write_bytes(y * pitch + x, words, count);
        return;
    }
    const uint32_t step = current->layout == LAYOUT_PLANAR ? 8 : 4;
    for (uint32_t plane = 0; plane < 4; plane++) {
        const uint8_t *from = words;
        for (uint32_t i = 0; i < count / step; i++, from += step) {
            bytes[i] = step == 4
                           ? from[plane]
                           : (uint8_t)(four_bits(from, plane) << 4 | four_bits(from + 4, plane));
        }
        set_register(SEQUENCER, 2, (uint8_t)(1 << plane));
        write_bytes(y * pitch + x / step, bytes, count / step);
    }
    set_register(SEQUENCER, 2, 0x0F);
}

void wait_for_retrace(void) {
    while (in_byte(VIDEO_STATUS) & 8) {
    }
    while (!(in_byte(VIDEO_STATUS) & 8)) {
    }
}
