/* LZH archives give back the bytes that went in, and damaged ones are refused. */
#include "opened.h"

#include <cegdac/bytes.h>
#include <stdlib.h>

#define LZH SOURCE_ROOT "/testdata/archives/small.lzh"

TEST(each_method_and_level_of_header) {
    ck_assert_str_eq(listing(LZH), "LEVEL0 SUB/LEVEL1 SUB/LEVEL2 ");
    ck_assert_int_eq(opened.kind, ARCHIVE_LZH);
    ck_assert_uint_eq(opened.members.total_size, 3 * 1500UL);
    assert_all_are_samples();
}

TEST(a_self_extractor) {
    shell("(printf 'MZ, and -lh5- as text'; head -c 70000 /dev/zero; cat '" LZH "'; "
          "printf '\\32\\32\\32') >a.exe");
    ck_assert_str_eq(listing("a.exe"), "LEVEL0 SUB/LEVEL1 SUB/LEVEL2 ");
    assert_all_are_samples();
    shell("cp '" LZH "' in.lzh && zip -q0 a.zip in.lzh && printf MZ | cat - a.zip >b.exe");
    ck_assert_str_eq(listing("b.exe"), "IN.LZH ");
}

TEST(no_cut_or_changed_byte_loses_a_file_in_silence) {
    size_t size = 0;
    uint8_t *bytes = test_read_file(LZH, &size);
    const uint8_t *expected = sample();
    for (size_t at = 0; at < size; at += 3) {
        bytes[at] ^= 0x04;
        test_write_file(test_path("a.lzh"), bytes, size);
        bytes[at] ^= 0x04;
        const bool open = try_open(test_path("a.lzh"));
        ck_assert_msg(!open || archive_count(&opened.members) == 3, "byte %zu", at);
        for (size_t i = 0; open && i < 3; i++) {
            uint8_t *read = archive_read(&opened, archive_member_at(&opened.members, i), &error);
            ck_assert(!read || !memcmp(read, expected, 1500));
            free(read);
        }
    }
    test_write_file(test_path("a.lzh"), bytes, size - 20);
    assert_refused(test_path("a.lzh"), "cut short");
}

/* An empty member of 1991-04-01, 12:00. Level 1 has the attributes in an extended header. */
static size_t put_member(uint8_t *at, const char *method, const char *name, uint8_t level,
                         uint8_t attributes) {
    const uint8_t length = (uint8_t)strlen(name);
    const uint8_t extension[] = {'M', 5, 0, 0x40, attributes, 0, 0, 0};
    at[0] = (uint8_t)(22 + length + 3 * level);
    memcpy(at + 2, method, 5);
    at[7] = level ? 5 : 0;
    cegdac_put_le32(at + 15, 11U << 25 | 4 << 21 | 1 << 16 | 12 << 11);
    at[19] = level ? 0x20 : attributes;
    at[20] = level;
    at[21] = length;
    memcpy(at + 22, name, length + 1U);
    memcpy(at + 24 + length, extension, level * sizeof extension);
    for (size_t i = 0; i < at[0]; i++) {
        at[1] = (uint8_t)(at[1] + at[2 + i]);
    }
    return at[0] + 2U + at[7];
}

TEST(dates_attributes_and_names_of_dos) {
    uint8_t bytes[400] = {0};
    size_t size = put_member(bytes, "-lh0-", "A\\M\x9ANZE", 0, 0x23);
    size += put_member(bytes + size, "-lhd-", "", 0, 0x10);
    size += put_member(bytes + size, "-lh0-", "KEY", 1, 0x04);
    size += put_member(bytes + size, "-lhd-", "SAVES\\", 0, 0x12);
    test_write_file(test_path("a.lzh"), bytes, size + 1);
    unpack(test_path("a.lzh"));
    assert_entry("out/A/MÜNZE", "1991-04-01 12:00", 0x23);
    assert_entry("out/KEY", "1991-04-01 12:00", 0x04);
    assert_entry("out/SAVES", "1991-04-01 12:00", 0x02);
    size += put_member(bytes + size, "-lh3-", "RARE", 0, 0x20);
    test_write_file(test_path("a.lzh"), bytes, size + 1);
    assert_refused(test_path("a.lzh"), "method is not supported");
}

/* Level 2, with the extended headers of the name and of the 64-bit sizes. */
TEST(a_file_of_4_gib_is_not_taken_for_an_empty_one) {
    static const char bytes[] = "\x31\0-lh5-\0\0\0\0\0\0\0\0\0\0\0\0\x20\2\0\0U"
                                "\4\0\1X"
                                "\x13\0\x42\0\0\0\0\0\0\0\0\0\0\0\0\1\0\0\0"
                                "\0\0";
    test_write_file(test_path("a.lzh"), bytes, sizeof bytes);
    assert_refused(test_path("a.lzh"), "more than the limit");
}
