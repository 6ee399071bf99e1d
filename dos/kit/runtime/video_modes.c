/* Setting a video mode, and checking what the BIOS really set. */
#include "video.h"

#include <stddef.h>

enum { KIB = 1024, VIDEO_MEMORY = 0xA0000 };

/* From the smallest. For each size, 4 bits come before 8, and VESA before a maker's own mode. */
static const struct {
    dos_video_mode mode;
    video_card card;
} modes[] = {
    {{0x0D, 320, 200, 4, true}, CARD_VGA},
    {{0x13, 320, 200, 8, true}, CARD_VGA},
    {{DOS_VIDEO_MODE_X, 320, 240, 8, true}, CARD_VGA},
    {{0x10, 640, 350, 4, false}, CARD_VGA},
    {{0x100, 640, 400, 8, false}, CARD_VESA},
    {{0x2F, 640, 400, 8, false}, CARD_TSENG},
    {{0x5E, 640, 400, 8, false}, CARD_PARADISE},
    {{0x61, 640, 400, 8, false}, CARD_ATI},
    {{0x12, 640, 480, 4, false}, CARD_VGA},
    {{0x101, 640, 480, 8, false}, CARD_VESA},
    {{0x2E, 640, 480, 8, false}, CARD_TSENG},
    {{0x5F, 640, 480, 8, false}, CARD_PARADISE},
    {{0x62, 640, 480, 8, false}, CARD_ATI},
    {{0x111, 2 * 640, 480, 16, false}, CARD_VESA},
    {{0x112, 4 * 640, 480, 32, false}, CARD_VESA},
    {{0x102, 800, 600, 4, false}, CARD_VESA},
    {{0x29, 800, 600, 4, false}, CARD_TSENG},
    {{0x58, 800, 600, 4, false}, CARD_PARADISE},
    {{0x54, 800, 600, 4, false}, CARD_ATI},
    {{0x103, 800, 600, 8, false}, CARD_VESA},
    {{0x30, 800, 600, 8, false}, CARD_TSENG},
    {{0x5C, 800, 600, 8, false}, CARD_PARADISE},
    {{0x63, 800, 600, 8, false}, CARD_ATI},
    {{0x104, 1024, 768, 4, false}, CARD_VESA},
    {{0x37, 1024, 768, 4, false}, CARD_TSENG},
    {{0x55, 1024, 768, 4, false}, CARD_ATI},
    {{0x105, 1024, 768, 8, false}, CARD_VESA},
    {{0x38, 1024, 768, 8, false}, CARD_TSENG},
    {{0x64, 1024, 768, 8, false}, CARD_ATI},
    {{0x107, 1280, 1024, 8, false}, CARD_VESA},
};

const dos_video_mode *dos_video_mode_at(uint32_t index) {
    return index < COUNT(modes) ? &modes[index].mode : NULL;
}

/* ---- VESA ---- */

/* The answer to function 4F01h. */
typedef struct {
    uint16_t attributes;
    uint8_t window_attributes[2];
    uint16_t granularity; /* in KiB */
    uint16_t window_size; /* in KiB */
    uint16_t window_segments[2];
    uint32_t window_function;
    uint16_t pitch;
    /* Before VBE 1.2 the rest is there only with HAS_SIZE. */
    uint16_t width;
    uint16_t height;
    uint8_t unused[3];
    uint8_t bits;
    uint8_t more[230];
} vesa_mode_info;

enum { SUPPORTED = 0x01, HAS_SIZE = 0x02, HAS_NO_WINDOWS = 0x40 };
enum { WINDOW_EXISTS = 1, WINDOW_READS = 2, WINDOW_WRITES = 4 };

static bool window_can(const vesa_mode_info *info, uint8_t window, uint8_t access) {
    return info->window_attributes[window] & WINDOW_EXISTS &&
           info->window_attributes[window] & access;
}

static bool set_vesa_mode(const dos_video_mode *mode, video_state *video) {
    vesa_mode_info info = {0};
    const pc_registers ask = {.ax = 0x4F01, .cx = (uint16_t)mode->number, .di = pc_offset(&info)};
    if (pc_interrupt(0x10, ask).ax != VESA_DONE ||
        (info.attributes & (SUPPORTED | HAS_NO_WINDOWS)) != SUPPORTED) {
        return false;
    }
    if (info.attributes & HAS_SIZE && mode->bits <= 8 &&
        (info.width != mode->width || info.height != mode->height || info.bits != mode->bits)) {
        return false;
    }
    const uint8_t writes =
        !window_can(&info, 0, WINDOW_WRITES) && window_can(&info, 1, WINDOW_WRITES);
    const bool other_reads =
        !window_can(&info, writes, WINDOW_READS) && window_can(&info, !writes, WINDOW_READS);
    video->write_window = writes;
    video->read_window = other_reads ? !writes : writes;
    /* Some leave out what they take for granted: 64 KiB at A000h, moved in whole steps. */
    if (info.window_segments[writes] != 0) {
        video->window_address = info.window_segments[writes] * 16U;
    }
    const uint16_t read_segment = info.window_segments[video->read_window];
    video->read_address = read_segment != 0 ? read_segment * 16U : video->window_address;
    if (info.window_size != 0) {
        video->window_size = info.window_size * (uint32_t)KIB;
    }
    video->granularity = info.granularity ? info.granularity * (uint32_t)KIB : video->window_size;
    const bool wide_enough = info.pitch >= video->pitch;
    video->pitch = info.pitch;
    return wide_enough && video->window_size % video->granularity == 0 &&
           call_video(0x4F02, mode->number, 0, 0).ax == VESA_DONE;
}

/* ---- The BIOS's own modes ---- */

static bool set_bios_mode(uint32_t number) {
    call_video(number, 0, 0, 0);
    return (call_video(0x0F00, 0, 0, 0).ax & 0x7FU) == number;
}

/* Mode 13h unchained, with the vertical timing of mode 12h. */
static bool set_mode_x(void) {
    static const uint8_t crtc[][2] = {{0x11, 0x2C}, {0x06, 0x0D}, {0x07, 0x3E}, {0x10, 0xEA},
                                      {0x12, 0xDF}, {0x14, 0x00}, {0x15, 0xE7}, {0x16, 0x06},
                                      {0x17, 0xE3}, {0x11, 0xAC}};
    if (!set_bios_mode(0x13)) {
        return false;
    }
    set_register(VGA_SEQUENCER, 4, 0x06);
    /* The BIOS has cleared only the bytes that mode 13h shows. */
    pc_fill(VIDEO_MEMORY, 0, 240 * 320 / PLANES);
    set_register(VGA_SEQUENCER, 0, 0x01);
    pc_out(VGA_WRITE_MISCELLANEOUS, 0xE3);
    set_register(VGA_SEQUENCER, 0, 0x03);
    for (uint32_t i = 0; i < COUNT(crtc); i++) {
        set_register(VGA_CRTC, crtc[i][0], crtc[i][1]);
    }
    return true;
}

/* ---- What was really set ---- */

/* A mode's number does not fix its size: Tseng's 2Fh is 720 x 512 on some boards. Super VGAs count
 * a row in units of 4, 8 or 16 pixels, and some count only one field of an interlaced mode. */
static bool has_its_size(const dos_video_mode *mode) {
    const int32_t units = get_register(VGA_CRTC, 0x01) + 1;
    const int32_t overflow = get_register(VGA_CRTC, 0x07);
    const int32_t lines =
        (get_register(VGA_CRTC, 0x12) | (overflow & 0x02) << 7 | (overflow & 0x40) << 3) + 1;
    const int32_t scans = get_register(VGA_CRTC, 0x09);
    const int32_t rows = lines / ((scans & 0x1F) + 1) / (scans & 0x80 ? 2 : 1);
    return (units * 4 == mode->width || units * 8 == mode->width || units * 16 == mode->width) &&
           (rows == mode->height || (mode->height >= 768 && 2 * rows == mode->height));
}

/* The offset register has a unit of the card's own: the least that makes room for a row. */
static uint32_t read_pitch(uint32_t row_bytes) {
    uint32_t pitch = get_register(VGA_CRTC, 0x13) * 2U;
    while (pitch > 0 && pitch < row_bytes) {
        pitch *= 2;
    }
    return pitch > 0 ? pitch : row_bytes;
}

static bool set_mode(const dos_video_mode *mode, video_state *video) {
    if (video->card == CARD_VGA) {
        return mode->number == DOS_VIDEO_MODE_X ? set_mode_x() : set_bios_mode(mode->number);
    }
    if (video->card == CARD_VESA) {
        return set_vesa_mode(mode, video) && (mode->bits > 8 || has_its_size(mode));
    }
    if (!runtime_card_is(video->card) || !set_bios_mode(mode->number)) {
        return false;
    }
    runtime_prepare_card(video);
    video->pitch = read_pitch(video->pitch);
    return has_its_size(mode);
}

const dos_video_mode *dos_video_set(uint32_t number) {
    uint32_t index = 0;
    while (index < COUNT(modes) && modes[index].mode.number != number) {
        index++;
    }
    if (index == COUNT(modes) || !runtime_has_vga()) {
        return NULL;
    }
    const dos_video_mode *mode = &modes[index].mode;
    if (runtime_ceg_mode != 0) {
        dos_ceg_leave();
    }
    runtime_save_screen();
    const uint32_t pixels_a_byte = mode->bits == 4 ? 8 : number == DOS_VIDEO_MODE_X ? 4 : 1;
    runtime_video =
        (video_state){.changes = runtime_video.changes + 1,
                      .card = modes[index].card,
                      .plane_bytes = pixels_a_byte > 1 ? (uint32_t)mode->width / pixels_a_byte : 0,
                      .pitch = (uint32_t)mode->width / pixels_a_byte,
                      .window_address = VIDEO_MEMORY,
                      .read_address = VIDEO_MEMORY,
                      .window_size = 64 * KIB,
                      .granularity = 64 * KIB,
                      .window_start = UINT32_MAX};
    if (!set_mode(mode, &runtime_video)) {
        return NULL;
    }
    /* Each pixel's value is to reach the chip unchanged. */
    for (uint8_t value = 0; mode->bits == 4 && value < 16; value++) {
        runtime_set_attribute(value, value);
    }
    runtime_video.mode = mode;
    return mode;
}
