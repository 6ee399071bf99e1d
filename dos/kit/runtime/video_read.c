/* Words from video memory. */
#include "video.h"

#include <string.h>

enum { READ_PLANE = 4 };

static void read_bytes(uint8_t *bytes, uint32_t address, uint32_t count) {
    while (count > 0) {
        const uint32_t at = reach(address);
        const uint32_t part = part_in_window(at, count);
        pc_read(bytes, runtime_video.read_address + at, part);
        address += part;
        bytes += part;
        count -= part;
    }
}

/* With 4 bits a plane has one bit of every word. In Mode X it has every fourth word. */
static void read_planes(uint32_t row, uint32_t first, uint8_t *words, uint32_t count) {
    uint8_t bytes[DOS_WIDEST_ROW / 8] = {0};
    memset(words, 0, count);
    for (uint32_t plane = PLANES; plane-- > 0;) {
        set_register(VGA_GRAPHICS, READ_PLANE, (uint8_t)plane);
        read_bytes(bytes, row, runtime_video.plane_bytes);
        for (uint32_t x = first; x < first + count; x++) {
            if (runtime_video.mode->bits == 4) {
                words[x - first] |= (uint8_t)((bytes[x / 8] >> (7 - x % 8) & 1) << plane);
            } else if (x % PLANES == plane) {
                words[x - first] = bytes[x / PLANES];
            }
        }
    }
}

void dos_video_read(int32_t x, int32_t y, uint8_t *words, int32_t count) {
    const int32_t dropped = clip_row(&x, y, &count);
    const uint32_t row = (uint32_t)y * runtime_video.pitch;
    if (dropped >= 0 && runtime_video.plane_bytes > 0) {
        read_planes(row, (uint32_t)x, words + dropped, (uint32_t)count);
    } else if (dropped >= 0) {
        read_bytes(words + dropped, row + (uint32_t)x, (uint32_t)count);
    }
}
