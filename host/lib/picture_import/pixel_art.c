#include "picture_import/pixel_art.h"

#include "smooth/smoother.h"

#include <cegdac/opcodes.h>
#include <stdlib.h>
#include <string.h>

static bool out_of_memory(host_error *error) {
    return host_fail(error, "there is not enough memory to smooth it.");
}

static bool smooth_with(smoother *s, const smooth_source *source, uint32_t mode,
                        encoder_result *result, host_error *error) {
    const uint32_t least_mode = smoother_read(s, source).mode;
    if (mode == CEGDAC_MODE_BASIC_8 && least_mode != mode) {
        return host_fail(error, "mode 5 can smooth %d colours, and it has more. Leave out --mode.",
                         SMOOTH_BASIC_COLOURS);
    }
    if (least_mode == 0) {
        return true;
    }
    smooth_picture smoothed;
    smoother_encode(s, mode != 0 ? mode : least_mode, &smoothed);
    const size_t size = (size_t)smoothed.width * smoothed.lines;
    result->words = malloc(size);
    if (!result->words) {
        return out_of_memory(error);
    }
    result->mode = smoothed.mode;
    memcpy(result->words, smoothed.words, size);
    memcpy(result->palette, smoothed.palette, sizeof result->palette);
    return true;
}

bool pixel_art_smooth(const encoder_picture *picture, uint32_t mode, encoder_result *result,
                      host_error *error) {
    *result = (encoder_result){0};
    uint32_t *pixels = picture_packed(picture);
    smoother *s = smoother_create();
    bool done = false;
    if (pixels && s) {
        const smooth_source source =
            smooth_source_of_screenshot(pixels, picture->width, picture->rows);
        done = smooth_with(s, &source, mode, result, error);
    } else {
        out_of_memory(error);
    }
    smoother_destroy(s);
    free(pixels);
    return done;
}
