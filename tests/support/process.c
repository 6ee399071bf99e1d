/* Runs commands. It is for POSIX only. */
#include "test.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

const char *test_command(const char *built) {
    const char *folder = getenv("CEGDAC_TEST_BIN");
    if (!folder) {
        return built;
    }
    char *path = test_keep(malloc(4096));
    snprintf(path, 4096, "%s%s", folder, strrchr(built, '/'));
    return path;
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
