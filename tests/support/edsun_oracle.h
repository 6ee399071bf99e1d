/* An Edsun picture through the tests' own decoder. */
#ifndef TESTS_SUPPORT_EDSUN_ORACLE_H
#define TESTS_SUPPORT_EDSUN_ORACLE_H

#include "commands.h"
#include "oracle.h"

/* From docs/reference/formats.md. */
enum { AT_MODE = 0x66, AT_WIDTH = 0x67, AT_PALETTE = 0xC9, AT_WORDS = 0x3E8 };

static inline image edsun_shown(const char *path, int earlier_frames, int border,
                                oracle_rival rival) {
    const uint8_t *file = test_read_file(path, NULL);
    const uint8_t *size = file + AT_WIDTH;
    const image picture = image_new(size[0] | size[1] << 8, size[2] | size[3] << 8);
    oracle chip = {.mode = file[AT_MODE], .mask = 0xFF, .rival = rival};
    for (int i = 0; i < 768; i++) {
        chip.palette[i / 3] = chip.palette[i / 3] << 8 | file[AT_PALETTE + i];
    }
    for (int line = 0; line < (earlier_frames + 1) * picture.height; line++) {
        const int y = line % picture.height;
        const uint8_t *words = file + AT_WORDS + (size_t)y * picture.width;
        oracle_decode(&chip, (oracle_line){words, picture.width, border, false, false},
                      image_at(picture, 0, y));
    }
    return picture;
}

#endif
