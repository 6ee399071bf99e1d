/* Captures that the plugin has written, read back through cegtool. */
#include "commands.h"
#include "with_plugin.h"

#include <cegdac/bytes.h>
#include <zlib.h>

#define VERSION_1 (SOURCE_ROOT "/testdata/formats/version-1.cegcap")
#define VERSION_2 (SOURCE_ROOT "/testdata/formats/version-2.cegcap")

/* testdata/formats/README.md says what it holds. */
TEST(the_sample_of_version_1_opens_whole) {
    image picture = RENDER(VERSION_1, "--frame", "0");
    ASSERT_ROW(picture, 0, 0xFF0000, 0xFF0000, 0xFF0000, 0xE40086, 0xC000BA, 0x8E00E0, 0xFF, 0xFF);
    picture = RENDER(VERSION_1);
    ASSERT_ROW(picture, 0, 0xFF0000, 0xFF00, 0xFF00, 0xFF00, 0xFF00, 0xFF00, 0xFF00, 0xFF00,
               0x4D678C, 0x4D678C);
    ASSERT_ROW(picture, 1, 0, 0, 0xE0E0E0, 0xE0E0E0, 0x8E8E8E, 0x8E8E8E, 0, 0, 0, 0);
}

TEST(the_sample_of_version_2_has_the_pin_of_each_line_and_of_each_frame) {
    image picture = RENDER(VERSION_2, "--frame", "0");
    ASSERT_ROW(picture, 0, 0xFF0482, 0);
    ASSERT_ROW(picture, 1, 0xFC0480, 0xC18203);
    picture = RENDER(VERSION_2);
    ASSERT_ROW(picture, 0, 0xFC0480, 0xC18203);
    ASSERT_ROW(picture, 1, 0xFF0482, 0xC38200);
    ASSERT_CONTAINS(TEST_RUN(CEGTOOL, "info", VERSION_2, "--frame=0")->out, "bits        8\n");
    ASSERT_CONTAINS(TEST_RUN(CEGTOOL, "info", VERSION_2, "--frame=1")->out, "bits        6\n");
}

TEST(the_shipped_sample_opens) {
    const test_result *result = TEST_RUN(CEGTOOL, "info", SAMPLE_CAPTURE);
    ck_assert_str_eq(result->err, "");
    ASSERT_CONTAINS(result->out, "frames      30\n");
}

/* A frame of port accesses, pin changes and lines at random, and what the host was shown. */
static image random_frame(cegdac_instance *dac, uint64_t *seed) {
    static const uint8_t modes[] = {5, 6, 9, 10, 11, 13, 14, 15, 0};
    const cegdac_info *info = plugin()->describe(dac);
    const image shown =
        image_new(1 + (int)(test_random(seed) % 90), 1 + (int)(test_random(seed) % 9));
    if (info->features & CEGDAC_FEATURE_VGA) {
        host_send_key(plugin(), dac, modes[test_random(seed) % COUNT(modes)]);
    }
    for (int y = 0; y < shown.height; y++) {
        for (uint32_t n = test_random(seed) % 200; n > 0; n--) {
            const uint16_t port =
                n % 16 ? 0x3C9 : info->ports[test_random(seed) % info->port_count];
            if (n % 7 == 0) {
                plugin()->read(dac, port);
            } else {
                plugin()->write(dac, port, test_random(seed) & (port == 0x3C7 ? 0x3F : 0x3FF));
            }
        }
        const cegdac_pins_api *board = plugin()->extension(CEGDAC_PINS);
        board->drive(dac, CEGDAC_PIN_EIGHT_BITS, test_random(seed) % 2);
        uint8_t pins[3][90];
        for (size_t i = 0; i < sizeof pins; i++) {
            pins[i / 90][i % 90] = (uint8_t)(i < 90 || i % 4 == 0 ? test_random(seed) : 0);
        }
        cegdac_line line = line_of(pins[0], (uint32_t)shown.width, image_at(shown, 0, y));
        line.overlay = pins[1];
        line.select = pins[2];
        line.border = pins[0][89];
        line.flags = test_random(seed) % 4 ? 0 : test_random(seed) % 8;
        line.format = info->output_bits > 8 ? CEGDAC_XRGB2101010 : CEGDAC_XRGB8888;
        plugin()->scanline(dac, &line);
    }
    plugin()->retrace(dac);
    return shown;
}

TEST_EACH(every_chip_replays_what_the_host_was_shown, 8) {
    enum { FRAMES = 20 };
    uint64_t seed = (uint64_t)_i;
    cegdac_instance *dac = make_chip(plugin()->chip_name((uint32_t)_i), NULL, NULL);
    random_frame(dac, &seed);
    start_capture(dac, test_path("a.cegcap"), 0);
    image shown[FRAMES];
    for (int frame = 0; frame < FRAMES; frame++) {
        if (frame == 15) {
            plugin()->reset(dac);
        }
        shown[frame] = random_frame(dac, &seed);
    }
    plugin()->destroy(dac);
    test_assert_ended(TRY_RENDER(test_path("a.cegcap"), "--frames", "all"), 0, "");
    for (int frame = 0; frame < FRAMES; frame++) {
        image_assert_equal(image_read(test_path(TEXT("out-%04d.png", frame))), shown[frame]);
    }
    image_assert_equal(RENDER(test_path("a.cegcap"), "--frame", "11"), shown[11]);
}

/* Frame n is one pixel of the colour n, and `ends` gets the file's size after it. */
static uint8_t *record_counter(int frames, size_t *ends) {
    cegdac_instance *dac = make_chip("adv478", "bits=8", NULL);
    start_capture(dac, test_path("whole.cegcap"), 0);
    for (int frame = 0; frame < frames; frame++) {
        host_set_entry(plugin(), dac, 0, (uint32_t)frame);
        send_words(dac, (uint8_t[]){0}, 1, NULL);
        plugin()->retrace(dac);
        if (ends) {
            test_read_file(test_path("whole.cegcap"), &ends[frame]);
        }
    }
    plugin()->destroy(dac);
    return test_read_file(test_path("whole.cegcap"), NULL);
}

static const char *saved(const void *bytes, size_t size) {
    test_write_file(test_path("a.cegcap"), bytes, size);
    return test_path("a.cegcap");
}

TEST(any_frame_is_reached_on_either_side_of_a_key_frame) {
    static const uint32_t frames[] = {0, 1, 2099, 2100, 2101, 4200, 4299};
    record_counter(4300, NULL);
    for (size_t i = 0; i < COUNT(frames); i++) {
        const image picture = RENDER(test_path("whole.cegcap"), TEXT("--frame=%u", frames[i]));
        ASSERT_ROW(picture, 0, frames[i]);
    }
}

TEST(a_cut_or_a_crash_loses_only_the_unfinished_frame) {
    size_t ends[4];
    uint8_t *bytes = record_counter(4, ends);
    for (size_t size = ends[2]; size < ends[3]; size += 5) {
        const test_result *result = TRY_RENDER(saved(bytes, size));
        ck_assert_int_eq(strstr(result->err, "cut short or damaged after frame 2") != NULL,
                         size > ends[2]);
        const image picture = picture_after(result);
        ASSERT_ROW(picture, 0, 2);
    }
    memset(bytes + ends[3] - 8, 0, 8);
    const image picture = RENDER(saved(bytes, ends[3]));
    ASSERT_ROW(picture, 0, 2);
    ASSERT_REFUSED("no whole frame", saved(bytes, ends[0] - 1));
    ASSERT_REFUSED("header of this capture is cut short", saved(bytes, 14));
}

TEST(damage_is_named_and_the_frames_before_it_stay) {
    size_t ends[4];
    uint8_t *bytes = record_counter(4, ends);
    bytes[ends[2] - 2] ^= 1;
    ASSERT_REFUSED("frame 2 is damaged, and this one builds on it", saved(bytes, ends[3]));
    const image picture = RENDER(saved(bytes, ends[3]), "--frame=1");
    ASSERT_ROW(picture, 0, 1);
    ASSERT_REFUSED("registers of the adv478", saved(bytes, ends[3]), "--chip=adv7141");
    bytes[13] ^= 1;
    ASSERT_REFUSED("cut short or damaged", saved(bytes, ends[3]));
}

static void seal(uint8_t *start, size_t size) {
    cegdac_put_le32(start + size, (uint32_t)crc32(0, start, (uInt)size));
}

TEST(a_later_version_asks_for_an_update) {
    size_t size;
    uint8_t *bytes = record_counter(1, &size);
    bytes[8] = 4;
    seal(bytes, 12 + cegdac_get_le16(bytes + 10));
    ASSERT_REFUSED("of version 4. Update", saved(bytes, size));
}

TEST(a_chip_with_no_pin_to_drive_is_recorded_in_version_1) {
    ck_assert_uint_eq(record_counter(1, NULL)[8], 1);
}

/* As docs/reference/formats.md has it: the sample's header and state, the event, and a line of
 * word 2. */
static const char *with_event(uint8_t version, const uint8_t event[5]) {
    enum { STATE = 1679, EVENTS = 3 + STATE + 10, PATCH = 8 + EVENTS + 9, BODY = 5 + PATCH };
    static uint8_t file[4096];
    const uint8_t *sample = test_read_file(VERSION_2, NULL);
    const size_t header = 12 + cegdac_get_le16(sample + 10);
    memcpy(file, sample, header + 8);
    file[8] = version;
    seal(file, header);
    uint8_t *record = file + header + 4;
    /* One stored block of deflate. */
    uint8_t *body = record + 44;
    body[0] = 1;
    cegdac_put_le32(body + 1, PATCH | ~(uint32_t)PATCH << 16);
    cegdac_put_le32(body + 9, EVENTS);
    uint8_t *events = body + 13;
    events[0] = 1;
    cegdac_put_le16(events + 1, STATE);
    memcpy(events + 3,
           test_read_file(SOURCE_ROOT "/testdata/formats/version-2-adv7148.state", NULL), STATE);
    memcpy(events + 3 + STATE, event, 5);
    memcpy(events + 8 + STATE, (uint8_t[]){4, 1, 0, 0, 0x10}, 5);
    cegdac_put_le32(events + EVENTS, (8 << 20) - EVENTS);
    memcpy(events + EVENTS + 4, (uint8_t[]){1, 0, 0, 0, 2}, 5);
    const uint32_t fields[] = {1, 0, 1, 1, EVENTS, 1, PATCH, BODY, (uint32_t)crc32(0, body, BODY)};
    for (size_t i = 0; i < COUNT(fields); i++) {
        cegdac_put_le32(record + 4 + 4 * i, fields[i]);
    }
    seal(record, 40);
    return saved(file, (size_t)(body + BODY - file));
}

TEST(a_note_is_skipped_but_an_unknown_event_is_not) {
    const uint8_t note[] = {0x80, 2, 0, 4, 4};
    const image picture = RENDER(with_event(2, note));
    ASSERT_ROW(picture, 0, 0xC18203);
    ASSERT_REFUSED("events are damaged", with_event(1, note));
    const uint8_t wrong[][5] = {{0xFF, 0, 1}, {6}, {5, 1}, {5, 0, 0, 2}};
    for (size_t i = 0; i < COUNT(wrong); i++) {
        ASSERT_REFUSED("events are damaged", with_event(2, wrong[i]));
    }
}

/* Its lines, and the sizes of its events, pixels, patch and body. */
TEST_EACH(a_small_file_that_claims_a_huge_frame_is_refused, 5) {
    test_cap_memory(256);
    size_t size;
    uint8_t *bytes = record_counter(1, &size);
    uint8_t *record = bytes + 16 + cegdac_get_le16(bytes + 10);
    cegdac_put_le32(record + (_i == 0 ? 12 : 16 + 4 * _i), 0xF0000000);
    seal(record, 40);
    ASSERT_REFUSED("frame 0 is past the limit", saved(bytes, size));
}

TEST(a_body_that_unpacks_to_more_than_it_claims_is_refused) {
    enum { ZEROS = 64 << 20, ZLIB_HEADER = 2 };
    const uint8_t *bytes = record_counter(1, NULL);
    const size_t start = 16 + cegdac_get_le16(bytes + 10);
    uint8_t *bomb = test_keep(malloc(1 << 20));
    uLongf size = 1 << 19;
    void *zeros = calloc(ZEROS, 1);
    ck_assert_int_eq(compress(bomb + start + 44 - ZLIB_HEADER, &size, zeros, ZEROS), Z_OK);
    free(zeros);
    memcpy(bomb, bytes, start + 44);
    cegdac_put_le32(bomb + start + 32, (uint32_t)size);
    cegdac_put_le32(bomb + start + 36, (uint32_t)crc32(0, bomb + start + 44, (uInt)size));
    seal(bomb + start, 40);
    test_cap_memory(64);
    ASSERT_REFUSED("frame 0 is damaged", saved(bomb, start + 44 + size));
}
