/* The runtime's readers of lines and of decimal numbers. */
#include "test.h"

#include <cegdac/dos.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* The one file that there is. A read fails once it is at `fails_at`. */
static struct {
    const char *bytes;
    size_t size;
    size_t at;
    size_t fails_at;
} disk;

int32_t dos_file_open(const char *path, dos_file_access access) {
    disk.at = 0;
    return *path && access == DOS_READ ? 5 : DOS_ERROR;
}

int32_t dos_file_read(int32_t file, void *to, uint32_t size) {
    const size_t count = size < disk.size - disk.at ? size : disk.size - disk.at;
    if (file != 5 || (disk.fails_at && disk.at >= disk.fails_at)) {
        return DOS_ERROR;
    }
    memcpy(to, disk.bytes + disk.at, count);
    disk.at += count;
    return (int32_t)count;
}

bool dos_file_seek(int32_t file, uint32_t offset) {
    disk.at = offset;
    return file == 5;
}

bool dos_file_close(int32_t file) {
    return file == 5;
}

static dos_lines lines;

static void open_bytes(const char *bytes, size_t size) {
    disk.bytes = bytes;
    disk.size = size;
    ck_assert(dos_lines_open(&lines, "A"));
}

#define FORM(bytes, expected)                                                                      \
    { bytes, sizeof(bytes) - 1, expected }

static const struct {
    const char *bytes;
    size_t size;
    const char *expected;
} forms[] = {
    FORM("", ""),
    FORM("a\tb", "<a\tb>"),
    FORM("a\n\nb\n", "<a><><b>"),
    FORM("a\r\n\r\nb\r\n", "<a><><b>"),
    FORM("a\r\rb\r", "<a><><b>"),
    FORM("a\r\nb\032c\r\nd", "<a><b>"),
    FORM("a\r\n\032", "<a>"),
    FORM("\357\273\277a\n\303\244", "<a><\303\244>"),
    FORM("\377\376a\0\r\0\n\0\344\0\n\1", "<a><\344?>"),
    FORM("\376\377\0a\0\n\0b", "<a><b>"),
};

TEST_EACH(lines_are_read_however_the_file_was_saved, COUNT(forms)) {
    char seen[64] = "";
    open_bytes(forms[_i].bytes, forms[_i].size);
    for (const char *line; (line = dos_lines_next(&lines)) != NULL;) {
        snprintf(seen + strlen(seen), sizeof seen - strlen(seen), "<%s>", line);
    }
    ck_assert_str_eq(seen, forms[_i].expected);
    ck_assert(!dos_lines_next(&lines) && !lines.failed);
    dos_lines_close(&lines);
}

TEST(lines_of_any_length_may_lie_anywhere_in_the_file) {
    enum { LINES = 4000 };
    static size_t lengths[LINES];
    char *bytes = test_keep(malloc((size_t)LINES * 5002));
    size_t size = 0;
    uint64_t seed = 25;
    for (size_t i = 0; i < LINES; i++) {
        lengths[i] = i % 50 == 0 ? DOS_LONGEST_LINE - 1 + i % 3
                                 : test_random(&seed) % (i % 20 == 1 ? 5000 : 9);
        for (size_t k = 0; k < lengths[i]; k++) {
            bytes[size++] = (char)('a' + (i + k) % 26);
        }
        bytes[size++] = '\r';
        bytes[size++] = '\n';
    }
    open_bytes(bytes, size);
    for (size_t i = 0; i < LINES; bytes += lengths[i++] + 2) {
        const char *line = dos_lines_next(&lines);
        const bool cut = lengths[i] > DOS_LONGEST_LINE;
        ck_assert(line && lines.cut == cut && lines.number == i + 1);
        ck_assert(strlen(line) == (cut ? DOS_LONGEST_LINE : lengths[i]) &&
                  memcmp(line, bytes, strlen(line)) == 0);
    }
    ck_assert_ptr_null(dos_lines_next(&lines));
}

TEST(a_file_that_fails_is_told_from_one_that_ends) {
    static char bytes[5000];
    disk.fails_at = 2000;
    open_bytes(memset(bytes, '\n', sizeof bytes), sizeof bytes);
    while (dos_lines_next(&lines)) {
    }
    ck_assert(lines.failed);
    ck_assert(!dos_lines_open(&lines, "") && !dos_lines_next(&lines));
}

static void assert_reads_as_strtod_does(const char *text, int32_t unit) {
    char *end = NULL;
    char *expected_end = NULL;
    const double exact = fmax(fmin(strtod(text, &expected_end) * unit, INT32_MAX), INT32_MIN);
    const int32_t value = dos_decimal(text, &end, unit);
    ck_assert_msg(end == expected_end && fabs(value - exact) <= 0.5 + fabs(exact) * 3e-9,
                  "'%s' x %d gave %d", text, unit, value);
}

TEST(decimal_numbers_are_read_as_the_c_library_reads_them) {
    static const char *const texts[] = {"2147483647",
                                        "-2147483648",
                                        "1e99999999999",
                                        "-1e-400",
                                        "0.000000000000000000001234e21",
                                        "123456789012345678e-12"};
    static const int32_t units[] = {1, 256, 65536, -1000, INT32_MAX};
    for (size_t i = 0; i < COUNT(texts) * COUNT(units); i++) {
        assert_reads_as_strtod_does(texts[i / COUNT(units)], units[i % COUNT(units)]);
    }
    ck_assert_int_eq(dos_decimal("2147483647", NULL, 1), INT32_MAX);
    uint64_t seed = 4;
    for (size_t i = 0; i < 30000; i++) {
        char text[14] = "";
        for (size_t k = 0; k < i % sizeof text; k++) {
            text[k] = "00112345678999..-+eE ,"[test_random(&seed) % 22];
        }
        assert_reads_as_strtod_does(text, units[i % COUNT(units)]);
    }
}
