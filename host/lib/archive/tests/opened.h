/* What the tests of archives share: one open archive, and what can be asserted of it. */
#ifndef HOST_ARCHIVE_TESTS_OPENED_H
#define HOST_ARCHIVE_TESTS_OPENED_H

#include "archive/archive.h"
#include "dos_folder/attributes.h"
#include "test.h"

#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#define SMALL SOURCE_ROOT "/testdata/archives/small.zip"

enum { SAMPLE_SIZE = 100000 };

static archive opened;
static host_error error;
static char last_warning[HOST_ERROR_SIZE];

static inline void warn(const char *message) {
    snprintf(last_warning, sizeof last_warning, "%s", message);
}

/* Few byte values, among them Reduce's escape, and repeats from near and far. */
static inline const uint8_t *sample(void) {
    static uint8_t bytes[SAMPLE_SIZE + 300];
    uint32_t state = 1990;
    for (size_t size = 3; size < SAMPLE_SIZE;) {
        state = state * 1103515245 + 12345;
        const uint32_t r = state >> 8;
        if (r % 16 != 0) {
            bytes[size++] = 0x88 + (r >> 8) % 24;
            continue;
        }
        const size_t distance = 1 + (r >> 4) % (size < 8000 ? size : 8000);
        for (uint32_t left = r >> 17 == 0 ? 300 : 3 + (r >> 17) % 8; left > 0; left--, size++) {
            bytes[size] = bytes[size - distance];
        }
    }
    return bytes;
}

static inline bool try_open(const char *path) {
    archive_close(&opened);
    return archive_open(&opened, path, warn, &error);
}

/* Returns the members' paths, each followed by a space. */
static inline const char *listing(const char *path) {
    static char text[4096];
    ck_assert_msg(try_open(path), "%.1000s", error.message);
    text[0] = '\0';
    for (size_t i = 0; i < archive_count(&opened.members); i++) {
        sprintf(text + strlen(text), "%s ", archive_member_at(&opened.members, i)->path);
    }
    return text;
}

static inline void assert_all_are_samples(void) {
    const uint8_t *expected = sample();
    for (size_t i = 0; i < archive_count(&opened.members); i++) {
        const archive_member *member = archive_member_at(&opened.members, i);
        const uint8_t *bytes = test_keep(archive_read(&opened, member, &error));
        ck_assert_msg(bytes && !memcmp(bytes, expected, member->size), "%s differs", member->path);
    }
}

static inline void assert_refused(const char *path, const char *cause) {
    system_remove_folder(test_path("out"));
    ck_assert(system_make_folder(test_path("out")));
    ck_assert(!try_open(path) || !archive_unpack(&opened, test_path("out"), &error));
    ASSERT_CONTAINS(error.message, path);
    ASSERT_CONTAINS(error.message, cause);
}

/* Into the folder "out". */
static inline void unpack(const char *path) {
    listing(path);
    system_remove_folder(test_path("out"));
    ck_assert(system_make_folder(test_path("out")));
    ck_assert_msg(archive_unpack(&opened, test_path("out"), &error), "%.1000s", error.message);
}

static inline const char *text_of(const char *name) {
    return test_read_file(test_path(name), NULL);
}

static inline void assert_entry(const char *name, const char *date, uint8_t attributes) {
    struct stat status;
    char text[32];
    ck_assert_int_eq(stat(test_path(name), &status), 0);
    strftime(text, sizeof text, "%F %R", localtime(&status.st_mtime));
    ck_assert_str_eq(text, date);
    ck_assert_uint_eq(dos_folder_attributes(test_path(name), S_ISDIR(status.st_mode)), attributes);
}

/* Runs a script in the test's own folder, and stays there. */
static inline void shell(const char *script) {
    ck_assert_int_eq(chdir(test_path(".")), 0);
    const test_result *run = TEST_RUN("sh", "-ec", script);
    ck_assert_msg(run->status == 0, "%.1000s", run->err);
}

#endif
