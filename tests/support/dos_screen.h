/* What MODEnn.COM must show, worked out from the description in dos/checks/mode.c. */
#ifndef TESTS_SUPPORT_DOS_SCREEN_H
#define TESTS_SUPPORT_DOS_SCREEN_H

#include "commands.h"
#include "oracle.h"

/* Enough for the largest mode to be drawn, and shown twice. */
#define ONCE_DRAWN "--cycles", "100000", "--frames", "45"

static const char *const dos_machines[] = {"vgaonly",     "svga_s3",       "svga_et3000",
                                           "svga_et4000", "svga_paradise", "vesa_nolfb",
                                           "vesa_oldvbe"};

typedef struct {
    const char *machine;
    const char *number;
    int width;
    int rows;
    bool planar;
} dos_video;

static inline uint8_t dos_number(uint32_t *seed) {
    *seed = *seed * 1664525 + 1013904223;
    return *seed >> 24;
}

static inline uint8_t *dos_words(int mode, dos_video video, uint32_t *seed) {
    uint8_t *words = test_keep(calloc(video.rows, video.width));
    for (int i = 0; i < video.width * video.rows; i++) {
        const uint8_t number = dos_number(seed);
        if (video.planar || (mode >= 9 && mode <= 11)) {
            words[i] = number >> 4;
        } else {
            words[i] = mode >= 13 && number < 64 ? 192 + number / 2 : number;
        }
    }
    return words;
}

static inline image dos_screen(int mode, dos_video video) {
    uint32_t seed = 1990;
    const uint8_t *words = dos_words(mode, video, &seed);
    oracle chip = {.mode = mode, .mask = 0xFF};
    for (int i = 0; i < 3 * 256; i++) {
        chip.palette[i / 3] =
            chip.palette[i / 3] << 8 | (dos_number(&seed) << (mode ? 0 : 2) & 255);
    }
    /* The modes with 320 pixels have two clocks for each, and two scans for each row. */
    const int twice = video.width == 320 ? 2 : 1;
    const image picture = image_new(video.width * twice, video.rows * twice);
    uint32_t line[1024];
    /* The second frame has the palette that the loads of the first have left, as all after it do.
     */
    for (int scan = 0; scan < 2 * picture.height; scan++) {
        const int y = scan % picture.height;
        const uint8_t *row = words + (size_t)(y / twice) * video.width;
        oracle_decode(&chip, (oracle_line){row, video.width, 3, twice == 2, false}, line);
        for (int x = 0; x < picture.width; x++) {
            *image_at(picture, x, y) = line[x / twice];
        }
    }
    return picture;
}

#endif
