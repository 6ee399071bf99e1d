#include "input/picture/flatten.h"

#include "input/picture/profile.h"

#include <stdlib.h>

enum { MIRROR = 1, FLIP = 2, SWAP = 4 };

static uint32_t turn_of(const picture_file *p) {
    static const uint8_t turns[] = {
        0, 0, MIRROR, MIRROR | FLIP, FLIP, SWAP, SWAP | FLIP, SWAP | MIRROR | FLIP, SWAP | MIRROR};
    return p->orientation < sizeof turns ? turns[p->orientation] : 0;
}

bool picture_lies_on_side(const picture_file *p) {
    return turn_of(p) & SWAP;
}

/* Puts a pixel over the background. Like a browser, it blends sRGB's values and not their light,
 * since that is how the artist saw the edges. */
static void cover(const picture_file *p, size_t i, uint32_t background, uint8_t *to) {
    const uint8_t *colour = p->indices ? p->palette[p->indices[i]] : p->colours[i];
    const uint32_t alpha = p->has_alpha ? p->colours[i][PICTURE_ALPHA]
                           : p->indices ? (uint32_t)UINT8_MAX - p->transparency[p->indices[i]]
                                        : UINT8_MAX;
    for (uint32_t channel = 0; channel < 3; channel++) {
        const uint32_t behind = background >> (16 - 8 * channel) & UINT8_MAX;
        to[channel] =
            (uint8_t)((colour[channel] * alpha + behind * (UINT8_MAX - alpha) + 127) / UINT8_MAX);
    }
}

static void set_upright(const picture_file *p, uint32_t background, uint8_t *pixels) {
    const uint32_t turn = turn_of(p);
    const uint32_t width = p->width;
    const uint32_t rows = p->rows;
    for (size_t y = 0; y < rows; y++) {
        const size_t down = turn & FLIP ? rows - 1 - y : y;
        for (size_t x = 0; x < width; x++) {
            const size_t across = turn & MIRROR ? width - 1 - x : x;
            const size_t to = turn & SWAP ? across * rows + down : down * width + across;
            cover(p, y * width + x, background, pixels + 3 * to);
        }
    }
}

uint8_t *picture_flatten(const picture_format *format, picture_file *p, uint32_t background) {
    const size_t count = (size_t)p->width * p->rows;
    uint8_t *pixels = malloc(3 * count);
    p->palette = calloc(PICTURE_ENTRIES, sizeof *p->palette);
    p->colours = calloc(count, sizeof *p->colours);
    p->indices = p->not_indexed ? NULL : calloc(count, 1);
    const bool has_room = pixels && p->palette && p->colours && (p->indices || p->not_indexed);
    if (!has_room) {
        picture_fail_for_memory(p);
    }
    if (has_room && format->decode(p)) {
        profile_convert_to_srgb(p);
        set_upright(p, background, pixels);
    } else {
        free(pixels);
        pixels = NULL;
    }
    free(p->space.profile);
    free(p->deep_colours);
    free(p->ink_alphas);
    free(p->indices);
    free(p->colours);
    free(p->palette);
    return pixels;
}
