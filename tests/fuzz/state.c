/* Saved state, with its checksum put right. What is refused changes nothing, and what is loaded
 * saves as the same bytes and can be used. */
#include "fuzz.h"

#include <string.h>

enum { ROOM = 4096, AT_MODEL = 6 };

static void use(const cegdac_api *api, cegdac_instance *dac, const uint8_t *words) {
    uint32_t out[64];
    for (uint16_t i = 0; i < 16; i++) {
        api->read(dac, (uint16_t)(0x3C6 + i % 4));
        api->write(dac, 0x3C9, words[i]);
    }
    const cegdac_line line = {.size = sizeof line, .width = 64, .words = words, .out = out};
    REQUIRE(api->scanline(dac, &line) == CEGDAC_OK);
    api->retrace(dac);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const cegdac_api *api = fuzz_plugin()->api;
    if (size <= AT_MODEL || size > ROOM) {
        return 0;
    }
    uint8_t *state = malloc(size);
    memcpy(state, data, size);
    fuzz_seal(state, size - 4);
    const cegdac_setup setup = {.size = sizeof setup, .chip = api->chip_name(data[AT_MODEL] % 8)};
    cegdac_instance *dac = api->create(&setup, NULL, 0);
    uint8_t before[ROOM];
    uint8_t after[ROOM];
    char error[CEGDAC_ERROR_SIZE];
    const size_t length = api->save_state(dac, before, ROOM);
    const bool loaded = api->load_state(dac, state, size, error, sizeof error) == CEGDAC_OK;
    api->save_state(dac, after, ROOM);
    REQUIRE(!loaded || size == length);
    REQUIRE(memcmp(after, loaded ? state : before, length) == 0);
    if (loaded) {
        use(api, dac, after + length - 64);
    } else {
        fuzz_check_message(error);
    }
    api->destroy(dac);
    free(state);
    return 0;
}
