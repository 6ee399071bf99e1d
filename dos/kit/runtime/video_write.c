/* Words to video memory: packed, in Mode X's four planes, or as four planes of bits. */
#include "video.h"

#include <string.h>

enum { ALL_PLANES = 0x0F, PLANE_MASK = 2, BIT_MASK = 8 };

static void write_bytes(uint32_t address, const uint8_t *bytes, uint32_t count) {
    while (count > 0) {
        const uint32_t at = reach(address);
        const uint32_t part = part_in_window(at, count);
        pc_write(runtime_video.window_address + at, bytes, part);
        address += part;
        bytes += part;
        count -= part;
    }
}

void runtime_fill_bytes(uint32_t address, uint8_t value, uint32_t count) {
    while (count > 0) {
        const uint32_t at = reach(address);
        const uint32_t part = part_in_window(at, count);
        pc_fill(runtime_video.window_address + at, value, part);
        address += part;
        count -= part;
    }
}

static void write_unchained(uint32_t row, uint32_t x, const uint8_t *words, uint32_t count) {
    uint8_t bytes[320 / PLANES];
    for (uint32_t first = 0; first < PLANES; first++) {
        uint32_t size = 0;
        for (uint32_t i = first; i < count; i += PLANES) {
            bytes[size++] = words[i];
        }
        set_register(VGA_SEQUENCER, PLANE_MASK, (uint8_t)(1 << (x + first) % PLANES));
        write_bytes(row + (x + first) / PLANES, bytes, size);
    }
    set_register(VGA_SEQUENCER, PLANE_MASK, ALL_PLANES);
}

/* One bit from each of four words, the first in the highest place. */
static uint32_t four_bits(const uint8_t *words, uint32_t plane) {
    uint32_t four;
    memcpy(&four, words, sizeof four);
    return (four >> plane & 0x01010101) * 0x80402010 >> 28;
}

void runtime_split_planes(const uint8_t *words, uint32_t size, uint8_t *planes) {
    const bool four = runtime_video.mode->bits == 4;
    for (uint32_t plane = 0; plane < PLANES; plane++) {
        for (uint32_t i = 0; i < size; i++) {
            *planes++ = four ? (uint8_t)(four_bits(words + 8 * i, plane) << 4 |
                                         four_bits(words + 8 * i + 4, plane))
                             : words[PLANES * i + plane];
        }
    }
}

void runtime_write_planes(uint32_t address, const uint8_t *planes, uint32_t size) {
    for (uint32_t plane = 0; plane < PLANES; plane++) {
        set_register(VGA_SEQUENCER, PLANE_MASK, (uint8_t)(1 << plane));
        write_bytes(address, planes + plane * size, size);
    }
    set_register(VGA_SEQUENCER, PLANE_MASK, ALL_PLANES);
}

static void write_planes(uint32_t address, const uint8_t *words, uint32_t size) {
    uint8_t planes[DOS_WIDEST_ROW / 2];
    runtime_split_planes(words, size, planes);
    runtime_write_planes(address, planes, size);
}

/* The byte's other pixels come from the VGA's latches, which a read fills. */
static void write_part_of_byte(uint32_t row, uint32_t x, const uint8_t *words, uint32_t count) {
    uint8_t eight[8] = {0};
    memcpy(eight + x % 8, words, count);
    (void)pc_peek(runtime_video.read_address + reach(row + x / 8));
    set_register(VGA_GRAPHICS, BIT_MASK, (uint8_t)((uint8_t)(0xFF00 >> count) >> x % 8));
    write_planes(row + x / 8, eight, 1);
    set_register(VGA_GRAPHICS, BIT_MASK, 0xFF);
}

static void write_planar(uint32_t row, uint32_t x, const uint8_t *words, uint32_t count) {
    while (count > 0) {
        const uint32_t room = 8 - x % 8;
        const bool whole = room == 8 && count >= 8;
        const uint32_t part = whole ? count / 8 * 8 : count < room ? count : room;
        if (whole) {
            write_planes(row + x / 8, words, part / 8);
        } else {
            write_part_of_byte(row, x, words, part);
        }
        x += part;
        words += part;
        count -= part;
    }
}

void dos_video_write(int32_t x, int32_t y, const uint8_t *words, int32_t count) {
    const dos_video_mode *mode = runtime_video.mode;
    const int32_t dropped = clip_row(&x, y, &count);
    if (dropped < 0) {
        return;
    }
    if (y == 0) {
        runtime_check_break();
    }
    words += dropped;
    const uint32_t row = (uint32_t)y * runtime_video.pitch;
    if (mode->bits == 4) {
        write_planar(row, (uint32_t)x, words, (uint32_t)count);
    } else if (mode->number == DOS_VIDEO_MODE_X) {
        write_unchained(row, (uint32_t)x, words, (uint32_t)count);
    } else {
        write_bytes(row + (uint32_t)x, words, (uint32_t)count);
    }
}

void dos_video_fill(int32_t x, int32_t y, uint8_t word, int32_t count) {
    if (clip_row(&x, y, &count) < 0) {
        return;
    }
    if (runtime_video.plane_bytes == 0) {
        runtime_fill_bytes((uint32_t)y * runtime_video.pitch + (uint32_t)x, word, (uint32_t)count);
    } else {
        uint8_t words[DOS_WIDEST_ROW];
        dos_video_write(x, y, memset(words, word, (size_t)count), count);
    }
}

uint32_t dos_video_pitch(void) {
    return runtime_video.mode && runtime_video.plane_bytes == 0 ? runtime_video.pitch : 0;
}

dos_window dos_video_map(uint32_t offset) {
    const video_state *video = &runtime_video;
    if (!video->mode) {
        return (dos_window){0, 0, 0, 0};
    }
    return (dos_window){offset - reach(offset), video->window_size,
                        (uint16_t)(video->window_address / 16),
                        (uint16_t)(video->read_address / 16)};
}
