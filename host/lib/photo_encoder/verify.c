#include "photo_encoder/verify.h"

#include "common/ceg_key.h"
#include "photo_encoder/rgb.h"

#include <cegdac/opcodes.h>

enum { FRAMES = 2, COLOUR_BITS = 0xFFFFFF };

static bool verify_row(const cegdac_api *api, cegdac_instance *dac, const verify_job *job,
                       uint32_t y, host_error *error) {
    const uint32_t width = job->predicted->width;
    const uint32_t *predicted = job->predicted->pixels + (size_t)y * width;
    uint32_t shown[CEGDAC_MAX_WIDTH];
    cegdac_line line = {
        .size = sizeof line, .width = width, .words = job->words + (size_t)y * width, .out = shown};
    api->scanline(dac, &line);
    for (uint32_t x = 0; x < width; x++) {
        if ((shown[x] & COLOUR_BITS) != predicted[x]) {
            return host_fail(error,
                             "the encoder predicted %06X for pixel %u, %u in mode %u, but the "
                             "plugin shows %06X. They follow different mixing rules: use the "
                             "plugin of this release, or try --rules sure.",
                             predicted[x], x, y, job->mode, shown[x] & COLOUR_BITS);
        }
    }
    return true;
}

bool verify_words(const host_plugin *plugin, const verify_job *job, host_error *error) {
    const cegdac_api *api = plugin->api;
    char cause[CEGDAC_ERROR_SIZE] = "";
    const cegdac_setup setup = {.size = sizeof setup, .chip = "adv7141"};
    cegdac_instance *dac = api->create(&setup, cause, sizeof cause);
    if (!dac) {
        return host_fail(error, "%s", cause);
    }
    host_send_key(api, dac, (uint8_t)job->mode);
    for (uint32_t entry = 0; entry <= UINT8_MAX; entry++) {
        if (entry != CEGDAC_EXIT_ENTRY) {
            host_set_entry(api, dac, (uint8_t)entry,
                           rgb_packed(((const rgb *)job->palette)[entry]));
        }
    }
    const uint32_t rows = job->predicted->height;
    bool agrees = true;
    for (uint32_t line = 0; agrees && line < FRAMES * rows; line++) {
        agrees = verify_row(api, dac, job, line % rows, error);
    }
    const uint32_t even_rows = (rows + 1) / 2;
    for (uint32_t line = 0; agrees && job->interlaced_too && line < rows; line++) {
        agrees = verify_row(api, dac, job, line < even_rows ? 2 * line : 2 * (line - even_rows) + 1,
                            error);
    }
    api->destroy(dac);
    return agrees;
}
