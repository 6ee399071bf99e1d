/* The encoder as a library, with a plugin that follows other rules than its search does. */
#include "common/ceg_key.h"
#include "oracle.h"
#include "photo_encoder/encoder.h"
#include "scene.h"

enum { WIDTH = 96, ROWS = 12, MODE = 13 };

/* A stand-in for the plugin, which decodes with the tests' own decoder. */
static oracle chip;
static uint32_t entry;

static cegdac_instance *create(const cegdac_setup *setup, char *cause, size_t size) {
    (void)setup;
    (void)snprintf(cause, size, "none");
    return (cegdac_instance *)&chip;
}

static void destroy(cegdac_instance *dac) {
    (void)dac;
}

static void write_port(cegdac_instance *dac, uint16_t port, uint16_t value) {
    (void)dac;
    if (port == HOST_PORT_DATA) {
        chip.palette[entry] = (chip.palette[entry] << 8 | value) & 0xFFFFFF;
    } else {
        entry = value;
    }
}

static cegdac_result scanline(cegdac_instance *dac, const cegdac_line *line) {
    (void)dac;
    oracle_decode(&chip, (oracle_line){line->words, (int)line->width, 0, false, false}, line->out);
    return CEGDAC_OK;
}

static bool encodes_under(oracle_rival rival, bool sure, host_error *error) {
    static const cegdac_api api = {
        .create = create, .destroy = destroy, .write = write_port, .scanline = scanline};
    static const host_plugin plugin = {.api = &api};
    chip = (oracle){.mode = MODE, .mask = 0xFF, .rival = rival};
    const image source = scene(WIDTH, ROWS);
    rgb pixels[WIDTH * ROWS];
    for (int i = 0; i < CHANNELS * WIDTH * ROWS; i++) {
        pixels[i / 3].of[i % 3] = (uint8_t)(source.pixels[i / 3] >> (16 - i % 3 * 8));
    }
    encoder_result result;
    const bool encoded =
        encoder_run(&plugin, &(encoder_picture){WIDTH, ROWS, pixels},
                    &(encoder_options){.mode = MODE, .sure = sure}, &result, error);
    ck_assert(encoded == (result.words != NULL));
    free(result.words);
    return encoded;
}

TEST(a_plugin_with_another_rule_is_an_error) {
    host_error error;
    ck_assert(encodes_under(RIVAL_NONE, false, &error));
    ck_assert(!encodes_under(RIVAL_RULE_4_SHIFTS, false, &error));
    ASSERT_CONTAINS(error.message, "but the plugin shows");
}

TEST(a_rule_that_the_picture_does_not_use_may_differ) {
    host_error error;
    ck_assert(encodes_under(RIVAL_RULE_4_SHIFTS, true, &error));
    ck_assert(!encodes_under(RIVAL_RULE_3_SHOWS_NEW, true, &error));
}
