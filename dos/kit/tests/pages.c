/* PAGES MODE: shows the second page of that video mode, if there is one, in green with red corners.
 * Then it fills the page that is drawn on with blue, or with black if a row reads back wrong. */
#include <cegdac/dos.h>
#include <cegdac/pc.h>
#include <stdlib.h>
#include <string.h>

enum { BLACK, RED, GREEN, BLUE };

static void fill(const dos_video_mode *mode, uint8_t word) {
    for (int32_t y = 0; y < mode->height; y++) {
        dos_video_fill(-5, y, word, 5000);
    }
}

/* Row 102 of 640 words is the first that lies in two windows. */
static bool reads_back(const dos_video_mode *mode, int32_t y) {
    static uint8_t written[DOS_WIDEST_ROW];
    static uint8_t found[DOS_WIDEST_ROW];
    for (int32_t x = 0; x < mode->width; x++) {
        written[x] = (uint8_t)((x * x / 7 + y) % (1 << mode->bits));
    }
    dos_video_write(0, y, written, mode->width);
    dos_video_read(0, 0, found, 1);
    const uint32_t offset = (uint32_t)y * dos_video_pitch() + 300;
    const dos_window window = dos_video_map(offset);
    const uint8_t direct = pc_peek(window.read_segment * 16U + offset - window.first);
    dos_video_read(3, y, found, 5000);
    return memcmp(found, written + 3, (size_t)mode->width - 3) == 0 &&
           (dos_video_pitch() == 0 || direct == written[300]);
}

int main(int argc, char **argv) {
    const dos_video_mode *mode = dos_video_set((uint32_t)strtol(argv[argc - 1], NULL, 16));
    if (!mode) {
        return 1;
    }
    dos_set_palette(BLACK, 4, "\0\0\0\77\0\0\0\77\0\0\0\77");
    dos_video_flip();
    const bool right = reads_back(mode, 102) && reads_back(mode, mode->height - 1);
    fill(mode, GREEN);
    dos_video_fill(0, 0, RED, 1);
    dos_video_fill(mode->width - 1, mode->height - 1, RED, 1);
    dos_video_flip();
    fill(mode, right ? BLUE : BLACK);
    if (!right) {
        dos_video_flip();
    }
    dos_wait_for_key();
}
