#include "fuzz.h"

#include "screen/raster.h"

#include <cegdac/bytes.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

const host_plugin *fuzz_plugin(void) {
    static host_plugin plugin;
    plugin.api = cegdac_plugin_entry(CEGDAC_API_VERSION);
    plugin.capture = plugin.api->extension(CEGDAC_CAPTURE);
    plugin.inspect = plugin.api->extension(CEGDAC_INSPECT);
    plugin.analog = plugin.api->extension(CEGDAC_ANALOG);
    plugin.kernels = plugin.api->extension(CEGDAC_KERNELS);
    return &plugin;
}

const char *fuzz_file(const uint8_t *data, size_t size) {
    static FILE *file;
    static char path[32];
    if (!file) {
        file = tmpfile();
        REQUIRE(file);
        snprintf(path, sizeof path, "/dev/fd/%d", fileno(file));
    }
    REQUIRE(pwrite(fileno(file), data, size, 0) == (ssize_t)size);
    REQUIRE(ftruncate(fileno(file), (off_t)size) == 0);
    return path;
}

void fuzz_check_message(const char *message) {
    REQUIRE(*message);
    for (; *message; message++) {
        REQUIRE((uint8_t)*message >= ' ' && *message != 0x7F);
    }
}

void fuzz_seal(uint8_t *bytes, size_t size) {
    cegdac_put_le32(bytes + size, (uint32_t)crc32(0, bytes, (uInt)size));
}

static void on_warning(void *user, const char *message) {
    (void)user;
    fuzz_check_message(message);
}

static void on_line(void *user, cegdac_instance *dac, const cegdac_line *line) {
    cegdac_raster_line(user, dac, line);
}

static void on_retrace(void *user, cegdac_instance *dac) {
    cegdac_raster_retrace(user, dac);
}

/* 0 if it cannot be played. */
static uint32_t checksum_of(input *in, uint32_t frame) {
    cegdac_raster raster = {.api = fuzz_plugin()->api, .deep = true};
    const input_sink sink = {.user = &raster, .scanline = on_line, .retrace = on_retrace};
    host_error error;
    uint32_t sum = 0;
    if (input_play(in, frame, &sink, &error)) {
        sum = (uint32_t)crc32(1, (const uint8_t *)raster.pixels, raster.width * raster.height * 4);
    } else {
        fuzz_check_message(error.message);
    }
    cegdac_raster_free(&raster);
    return sum;
}

void fuzz_input(const uint8_t *data, size_t size) {
    const input_options options = {.warn = on_warning};
    host_error error;
    input *in = input_open(fuzz_plugin(), fuzz_file(data, size), &options, &error);
    if (!in) {
        fuzz_check_message(error.message);
        return;
    }
    const uint32_t last = input_describe(in)->frames - 1;
    const uint32_t sum = checksum_of(in, last);
    if (last > 0) {
        checksum_of(in, last / 2);
        REQUIRE(checksum_of(in, last) == sum);
    }
    input_close(in);
}
