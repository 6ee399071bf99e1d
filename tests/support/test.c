#include "test.h"

#include <fcntl.h>
#include <ftw.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MAX_PATHS = 256, HANG_SECONDS = 900 };

static Suite *suite;
static char scratch[PATH_MAX];

/* One case for each test, so that CK_RUN_CASE picks a test by name. */
void test_register(const TTest *test, int rounds) {
    if (!suite) {
        suite = suite_create(test->file);
    }
    TCase *tcase = tcase_create(test->name);
    tcase_set_timeout(tcase, HANG_SECONDS);
    tcase_add_loop_test(tcase, test, 0, rounds);
    suite_add_tcase(suite, tcase);
}

/* SplitMix64. */
uint32_t test_random(uint64_t *seed) {
    uint64_t z = *seed += 0x9E3779B97F4A7C15U;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9U;
    z = (z ^ z >> 27) * 0x94D049BB133111EBU;
    return (uint32_t)((z ^ z >> 31) >> 32);
}

const char *test_path(const char *name) {
    static char folder[PATH_MAX];
    static char paths[MAX_PATHS][PATH_MAX];
    static size_t count;
    if (!folder[0]) {
        ck_assert(snprintf(folder, sizeof folder, "%s/%s-XXXXXX", scratch, tcase_name()) <
                  PATH_MAX);
        ck_assert_ptr_nonnull(mkdtemp(folder));
    }
    char *path = paths[count];
    ck_assert(snprintf(path, PATH_MAX, "%s/%s", folder, name) < PATH_MAX);
    for (size_t i = 0; i < count; i++) {
        if (strcmp(paths[i], path) == 0) {
            return paths[i];
        }
    }
    ck_assert_uint_lt(++count, MAX_PATHS);
    return path;
}

void *test_keep(void *memory) {
    static void **kept;
    static size_t count;
    void **grown = realloc(kept, ++count * sizeof *kept);
    ck_assert(memory && grown);
    kept = grown;
    return kept[count - 1] = memory;
}

const char *test_text_file(const char *name, const char *text) {
    test_write_file(test_path(name), text, strlen(text));
    return test_path(name);
}

void test_write_file(const char *path, const void *bytes, size_t size) {
    FILE *file = fopen(path, "wb");
    ck_assert_msg(file != NULL, "cannot create %s", path);
    ck_assert_uint_eq(fwrite(bytes, 1, size, file), size);
    ck_assert_int_eq(fclose(file), 0);
}

void *test_read_file(const char *path, size_t *size) {
    FILE *file = fopen(path, "rb");
    ck_assert_msg(file != NULL, "cannot open %s", path);
    ck_assert_int_eq(fseek(file, 0, SEEK_END), 0);
    const size_t length = (size_t)ftell(file);
    rewind(file);
    char *bytes = test_keep(calloc(length + 1, 1));
    ck_assert_uint_eq(fread(bytes, 1, length, file), length);
    fclose(file);
    if (size) {
        *size = length;
    }
    return bytes;
}

static void read_output(const char *path, char text[TEST_OUTPUT_SIZE]) {
    snprintf(text, TEST_OUTPUT_SIZE, "%s", (char *)test_read_file(path, NULL));
    remove(path);
}

const test_result *test_run(const char *const argv[]) {
    static test_result result;
    const char *out = test_path(".stdout");
    const char *err = test_path(".stderr");
    const pid_t child = fork();
    if (child == 0) {
        dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
        dup2(open(out, O_WRONLY | O_CREAT | O_TRUNC, 0600), STDOUT_FILENO);
        dup2(open(err, O_WRONLY | O_CREAT | O_TRUNC, 0600), STDERR_FILENO);
        execvp(argv[0], (char *const *)argv);
        _exit(127);
    }
    int status = 0;
    ck_assert_int_eq(waitpid(child, &status, 0), child);
    result.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    read_output(out, result.out);
    read_output(err, result.err);
    return &result;
}

void test_assert_ended(const test_result *result, int status, const char *message) {
    ck_assert_msg(result->status == status, "the status is %d, not %d: %.1500s", result->status,
                  status, result->err);
    ASSERT_CONTAINS(result->err, message);
}

void test_cap_memory(size_t mebibytes) {
#ifdef __SANITIZE_ADDRESS__
    (void)mebibytes;
#else
    ck_assert_int_eq(setrlimit(RLIMIT_AS, &(struct rlimit){mebibytes << 20, RLIM_INFINITY}), 0);
#endif
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk) {
    (void)status;
    (void)type;
    (void)walk;
    return remove(path);
}

int main(void) {
    const char *temporary = getenv("TMPDIR");
    snprintf(scratch, sizeof scratch, "%s/cegdac-test-XXXXXX", temporary ? temporary : "/tmp");
    if (!suite || !mkdtemp(scratch)) {
        fprintf(stderr, "no tests, or no scratch folder at %s\n", scratch);
        return EXIT_FAILURE;
    }
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    if (failed) {
        fprintf(stderr, "The tests' files are kept in %s\n", scratch);
        return EXIT_FAILURE;
    }
    nftw(scratch, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    return EXIT_SUCCESS;
}
