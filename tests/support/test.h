/* What every test program shares: tests that register themselves, and a seeded generator. */
#ifndef TESTS_SUPPORT_TEST_H
#define TESTS_SUPPORT_TEST_H

#include <check.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

void test_register(const TTest *test, int rounds);

/* A test that runs `rounds` times, each in its own process, with `_i` counting from 0. */
#define TEST_EACH(name, rounds)                                                                    \
    static void name##_body(int _i);                                                               \
    START_TEST(name) {                                                                             \
        name##_body(_i);                                                                           \
    }                                                                                              \
    END_TEST                                                                                       \
    __attribute__((constructor)) static void name##_register(void) {                               \
        test_register(name, (int)(rounds));                                                        \
    }                                                                                              \
    static void name##_body(int _i __attribute__((unused)))

#define TEST(name) TEST_EACH(name, 1)

/* On Windows the tests share one process. This keeps one variable zero at the start of each. */
void test_clear_for_each(void *bytes, size_t size);
#define TEST_FRESH(variable)                                                                       \
    __attribute__((constructor)) static void variable##_is_fresh(void) {                           \
        test_clear_for_each(&(variable), sizeof(variable));                                        \
    }

/* The same sequence on every machine, from any seed. */
uint32_t test_random(uint64_t *seed);

/* A path in a folder of this test's own. The folder goes when the whole program has passed. */
const char *test_path(const char *name);

/* Returns the memory, which need not be freed. */
void *test_keep(void *memory);

void test_write_file(const char *path, const void *bytes, size_t size);
/* Writes text to a file of that name, and returns its path. */
const char *test_text_file(const char *name, const char *text);
/* The whole file with a NUL after it, until the test ends. `size` may be NULL. */
void *test_read_file(const char *path, size_t *size);

enum { TEST_OUTPUT_SIZE = 65536 };

typedef struct {
    int status; /* the exit status, or 128 + the signal */
    char out[TEST_OUTPUT_SIZE];
    char err[TEST_OUTPUT_SIZE];
} test_result;

/* Runs a command, without a shell. The result lasts until the next call. */
const test_result *test_run(const char *const argv[]);
#define TEST_RUN(...) test_run((const char *const[]){__VA_ARGS__, NULL})

#define ASSERT_CONTAINS(text, part)                                                                \
    ck_assert_msg(strstr((text), (part)) != NULL, "'%s' is not in '%.1500s'", (part), (text))

/* What follows those words in the text, which must have them. */
static inline char *test_after(const char *text, const char *words) {
    ASSERT_CONTAINS(text, words);
    return strstr(text, words) + strlen(words);
}

/* The command ended with that status, and said that on standard error. */
void test_assert_ended(const test_result *result, int status, const char *message);

/* From now on, commands have this much address space. Not under ASan, which needs terabytes. */
void test_cap_memory(size_t mebibytes);

/* That command, or the one of its name in the folder CEGDAC_TEST_BIN. */
const char *test_command(const char *built);

#define CEGTOOL test_command(BUILD_ROOT "/host/tool/cegtool")
#define CEGVIEW test_command(BUILD_ROOT "/host/viewer/cegview")
#define CEGBOX test_command(BUILD_ROOT "/host/dosbox/cegbox")
#define SAMPLE_CAPTURE (SOURCE_ROOT "/testdata/sample.cegcap")
#define DOS_PROGRAM(name) (BUILD_ROOT "/dos/" name)

#endif
