/* Dumps of video memory. */
#include "still.h"

#include <unistd.h>

enum { PLANE = 256, START = 5, PITCH = 24 };

static uint8_t memory[4 * PLANE];

static const char *saved(const char *name, const void *bytes, size_t size) {
    test_write_file(test_path(name), bytes, size);
    return test_path(name);
}

TEST_EACH(each_layout_in_planes_apart_or_interleaved, 5) {
    static const char *const layouts[] = {"packed", "unchained", "planar"};
    const int layout = (_i + 1) / 2;
    const bool interleaved = _i == 2 || _i == 4;
    const test_still s = random_still(layout == 2 ? 4 : 8);
    for (int i = 0; i < ROWS * WIDTH * 4; i++) {
        const int plane = i % 4;
        const int x = i / 4 % WIDTH;
        const int y = i / 4 / WIDTH;
        const int word = s.words[y][x];
        const int byte = START + y * PITCH + (layout == 0 ? x : x / (4 * layout));
        const int parts[] = {plane == 0 ? word : 0, plane == x % 4 ? word : 0,
                             (word >> plane & 1) << (7 - x % 8)};
        memory[interleaved ? 4 * byte + plane : plane * PLANE + byte] |= (uint8_t)parts[layout];
    }
    const int mode = layout == 2 ? 11 : 15;
    image_assert_equal(RENDER(saved("dump", memory, sizeof memory), "--raw=21x6", "--start=5",
                              "--pitch=24", "--layout", layouts[layout], "--palette",
                              saved("palette", s.palette, sizeof s.palette),
                              TEXT("--mode=%d", mode), interleaved ? "--interleaved" : NULL),
                       expected_still(&s, mode, 0));
}

TEST(a_palette_has_six_bits_unless_it_shows_more_or_is_said_to) {
    const char *dump = saved("dump", "\0\1", 2);
    const char *palette = saved("palette", "\0\0\0\x3F\x20\1", 6);
    image picture = RENDER(dump, "--raw=2x1", "--palette", palette, "--clocks=2", "--scans=2");
    ck_assert_int_eq(picture.height, 2);
    ASSERT_ROW(picture, 1, 0, 0, 0xFF8204, 0xFF8204);
    picture = RENDER(dump, "--raw=2x1", "--palette", palette, "--palette-bits=8");
    ASSERT_ROW(picture, 0, 0, 0x3F2001);
    const test_result *result = TRY_RENDER(dump, "--raw=2x1");
    ASSERT_CONTAINS(result->err, "there is no --palette");
    picture = picture_after(result);
    ASSERT_ROW(picture, 0, 0, 0x010101);
}

TEST(the_attribute_palette_turns_values_into_words) {
    const image picture =
        RENDER(saved("dump", "\x80\x40\0\0", 4), "--raw=3x1", "--layout=planar", "--attributes",
               "1,2,0,0,0,0,0,0,0,0,0,0,0,0,0,0", "--palette", saved("palette", "abcdefghi", 9));
    ASSERT_ROW(picture, 0, 0x676869, 0x616263, 0x646566);
}

/* Each holds the words 1, 2 and 3. */
#define BYTES(text)                                                                                \
    { text, sizeof(text) - 1 }
static const struct {
    const char *bytes;
    size_t size;
} bsaves[] = {
    BYTES("\xFD\0\xA0\0\0\3\0\1\2\3"),
    BYTES("\xFD\0\xA0\0\0\3\0\1\2\3\0\0\0\0"),
    BYTES("\xFD\x34\x12\6\0\3\0\1\2\3\x1A\0\0"),
    BYTES("\xFD\x34\x12\6\0\3\0\1\2\3\xFD\x34\x12\6\0\3\0\x1A"),
    BYTES("\xFD\x34\x12\0\0\10\0\30\0\1\0\1\2\3\0"), /* an array from GET */
};

TEST_EACH(the_header_of_bsave_is_left_out, COUNT(bsaves)) {
    const image picture = RENDER(saved("dump", bsaves[_i].bytes, bsaves[_i].size), "--raw=3x1");
    ASSERT_ROW(picture, 0, 0x010101, 0x020202, 0x030303);
}

TEST(a_dump_may_begin_like_bsave_and_the_user_may_skip_the_header) {
    image picture = RENDER(saved("dump", "\xFD\1\1\1\1\1\0\1\1", 9), "--raw=2x1");
    ASSERT_ROW(picture, 0, 0xFDFDFD, 0x010101);
    picture = RENDER(saved("dump", bsaves[0].bytes, bsaves[0].size), "--raw=3x1", "--start=7");
    ASSERT_ROW(picture, 0, 0x010101, 0x020202, 0x030303);
}

TEST(a_dump_or_a_palette_that_does_not_fit_is_refused) {
    test_cap_memory(256);
    const char *dump = saved("dump", memory, 100);
    ASSERT_REFUSED("the file is empty", saved("empty", "", 0), "--raw=1x1");
    ASSERT_REFUSED("its 100 bytes are not 1 plane of at least 110", dump, "--raw=10x11");
    ASSERT_REFUSED("is past the limit", dump, "--raw=8192x8192");
    test_assert_ended(TRY_RENDER(dump, "--raw=8193x1"), 2, "--raw needs a size");
    test_assert_ended(TRY_RENDER(dump, "--pitch=4"), 2, "need --raw");
    test_assert_ended(TRY_RENDER(dump, "--raw=1x1", "--palette", saved("odd", memory, 101)), 1,
                      "not a palette");
    test_assert_ended(
        TRY_RENDER(dump, "--raw=1x1", "--palette", saved("palette", "abc", 3), "--palette-bits=6"),
        1, "too high for --palette-bits 6");
    ck_assert_int_eq(truncate(dump, 1L << 30), 0);
    ASSERT_REFUSED("limit of 64 MiB", dump, "--raw=1x1");
}
