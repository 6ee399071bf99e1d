/* Any port, pin and pixel traffic, given to a chip with each kernel. All must agree on everything.
 */
#include "fuzz.h"

#include "common/ceg_key.h"

#include <string.h>

enum { MAX_KERNELS = 4, STATE_ROOM = 4096, MAX_WORDS = 512 };

typedef struct {
    const cegdac_api *api;
    cegdac_instance *chips[MAX_KERNELS];
    uint32_t count;
} rig;

/* The buffers have just the line's size, so that the sanitizer sees any step outside them. */
static void send_line(const rig *r, uint8_t how, uint8_t border, const uint8_t *data,
                      uint32_t width) {
    uint8_t *words = malloc(width);
    uint32_t *first = calloc(width, sizeof *first);
    uint32_t *other = calloc(width, sizeof *other);
    memcpy(words, data, width);
    for (uint32_t i = 0; i < r->count; i++) {
        const cegdac_line line = {
            .size = sizeof line,
            .width = width,
            .clocks = how & 8 ? 2 : 1,
            .border = border,
            .flags = how & 7,
            .format = how >> 4 & 1,
            .words = words,
            .overlay = how & 0x20 ? words : NULL,
            .select = how & 0x20 ? words : NULL,
            .out = how & 0x40 ? NULL : (i == 0 ? first : other),
        };
        REQUIRE(r->api->scanline(r->chips[i], &line) == CEGDAC_OK);
        REQUIRE(i == 0 || memcmp(first, other, width * sizeof *first) == 0);
    }
    free(words);
    free(first);
    free(other);
}

static void access_port(const rig *r, uint8_t step, uint8_t value, uint8_t more) {
    const uint16_t port = (uint16_t)(0x3C6 + (more & 3) + (more & 4 ? 0x4000 : 0));
    const uint16_t expected = r->api->peek(r->chips[0], port);
    for (uint32_t i = 0; i < r->count; i++) {
        if (step == 0) {
            REQUIRE(r->api->read(r->chips[i], port) == expected);
        } else if (step == 1) {
            host_send_key(r->api, r->chips[i], value % 16);
        } else if (step == 2) {
            host_set_entry(r->api, r->chips[i], value, (more + 1U) * 0x9E3779U);
        } else if (step == 3 && more & 0x80) {
            const cegdac_pins_api *pins = r->api->extension(CEGDAC_PINS);
            pins->drive(r->chips[i], more & 1, value % 3);
        } else if (step == 3) {
            r->api->retrace(r->chips[i]);
        } else {
            r->api->write(r->chips[i], port, (uint16_t)(value | more >> 6 << 8));
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const host_plugin *plugin = fuzz_plugin();
    rig r = {.api = plugin->api};
    for (; size > 0 && r.count < MAX_KERNELS && plugin->kernels->name(r.count); r.count++) {
        const cegdac_setup setup = {.size = sizeof setup, .chip = r.api->chip_name(data[0] % 8)};
        r.chips[r.count] = r.api->create(&setup, NULL, 0);
        plugin->kernels->use(r.chips[r.count], plugin->kernels->name(r.count));
    }
    for (size_t at = 1; at + 4 < size;) {
        const uint8_t *step = data + at;
        if (step[0] % 8 < 6) {
            access_port(&r, step[0] % 8, step[1], step[2]);
            at += 3;
            continue;
        }
        const size_t wanted = (step[3] + (step[0] % 2 ? 256U : 0U)) % MAX_WORDS + 1;
        const size_t width = wanted < size - at - 4 ? wanted : size - at - 4;
        send_line(&r, step[1], step[2], step + 4, (uint32_t)width);
        at += 4 + width;
    }
    uint8_t states[MAX_KERNELS][STATE_ROOM];
    for (uint32_t i = 0; i < r.count; i++) {
        const size_t length = r.api->save_state(r.chips[i], states[i], STATE_ROOM);
        REQUIRE(memcmp(states[0], states[i], length) == 0);
        REQUIRE(r.api->load_state(r.chips[i], states[0], length, NULL, 0) == CEGDAC_OK);
        r.api->destroy(r.chips[i]);
    }
    return 0;
}
