/* Captures. Their checksums are put right, or nothing would get past them. Data that is not a
 * capture is taken as the unpacked content of one. */
#include "fuzz.h"

#include "common/buffer.h"

#include <cegdac/bytes.h>
#include <cegdac/capture_format.h>
#include <string.h>
#include <zlib.h>

enum { TEXT_AT = CEGCAP_MAGIC_SIZE + 4, STATE_ROOM = 4096 };

static void reseal(uint8_t *bytes, size_t size) {
    size_t at = size < TEXT_AT ? size : TEXT_AT + (size_t)cegdac_get_le16(bytes + TEXT_AT - 2);
    if (at + 4 > size) {
        return;
    }
    fuzz_seal(bytes, at);
    for (at += 4; at + CEGCAP_RECORD_SIZE <= size;) {
        uint8_t *record = bytes + at;
        const uint32_t body = cegdac_get_le32(record + CEGCAP_AT_BODY_BYTES);
        at += CEGCAP_RECORD_SIZE + (size_t)body;
        if (at <= size) {
            cegdac_put_le32(record + CEGCAP_AT_BODY_CRC,
                            (uint32_t)crc32(0, record + CEGCAP_RECORD_SIZE, body));
        }
        fuzz_seal(record, CEGCAP_AT_RECORD_CRC);
    }
}

static void append32(host_buffer *to, uint32_t value) {
    uint8_t bytes[4];
    cegdac_put_le32(bytes, value);
    REQUIRE(host_buffer_append(to, bytes, sizeof bytes));
}

/* The patch goes in as one stored block of deflate. */
static void add_record(host_buffer *file, uint32_t number, uint32_t events, uint32_t pixels,
                       const uint8_t *patch, uint32_t size) {
    const uint32_t fields[] = {number == 0, number, 1, 1, events, pixels, size, size + 5, 0, 0};
    host_buffer_append(file, CEGCAP_RECORD_TAG, CEGCAP_TAG_SIZE);
    for (size_t i = 0; i < sizeof fields / sizeof fields[0]; i++) {
        append32(file, fields[i]);
    }
    host_buffer_append(file, "\1", 1);
    append32(file, size | ~size << 16);
    host_buffer_append(file, patch, size);
}

/* The data are the first frame's events and its pixels, and then the second frame's patch. */
static void wrap(host_buffer *file, const uint8_t *data, uint32_t size) {
    const cegdac_api *api = fuzz_plugin()->api;
    const char *chip = api->chip_name(data[0] % 8);
    cegdac_instance *dac =
        api->create(&(cegdac_setup){.size = sizeof(cegdac_setup), .chip = chip}, NULL, 0);
    uint8_t state[STATE_ROOM] = {CEGCAP_EVENT_STATE};
    const uint32_t state_size = (uint32_t)api->save_state(dac, state + 3, sizeof state - 3);
    cegdac_put_le16(state + 1, (uint16_t)state_size);
    api->destroy(dac);

    const uint32_t half = size / 2;
    const uint32_t events = 3 + state_size + half - 1;
    host_buffer patch = {0};
    append32(&patch, 0);
    append32(&patch, events);
    host_buffer_append(&patch, state, 3 + state_size);
    host_buffer_append(&patch, data + 1, half - 1);
    append32(&patch, CEGCAP_MAX_EVENT_BYTES - events);
    append32(&patch, size);
    host_buffer_append(&patch, data, size);

    host_buffer_append(file, CEGCAP_MAGIC, CEGCAP_MAGIC_SIZE);
    append32(file, CEGCAP_VERSION_LATEST | (uint32_t)strlen(chip) << 16);
    host_buffer_append(file, chip, strlen(chip));
    append32(file, 0);
    add_record(file, 0, events, size, patch.bytes, (uint32_t)patch.size);
    add_record(file, 1, events, size, data + half, size - half);
    host_buffer_free(&patch);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    host_buffer file = {0};
    if (size < CEGCAP_MAGIC_SIZE) {
        return 0;
    }
    if (memcmp(data, CEGCAP_MAGIC, 6) == 0) {
        host_buffer_append(&file, data, size);
    } else {
        wrap(&file, data, (uint32_t)size);
    }
    reseal(file.bytes, file.size);
    fuzz_input(file.bytes, file.size);
    host_buffer_free(&file);
    return 0;
}
