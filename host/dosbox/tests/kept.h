/* What the tests of archives, disks and DOS's files share. */
#ifndef DOSBOX_TESTS_KEPT_H
#define DOSBOX_TESTS_KEPT_H

#include "archive/tests/zip_writer.h"
#include "assemble.h"

#include <unistd.h>

#define DISK_PROGRAMS SOURCE_ROOT "/testdata/dos/disks/"
#define SHELL(...) test_assert_ended(TEST_RUN("sh", "-ec", TEXT(__VA_ARGS__)), 0, "")
/* cegbox, with room for that many 512-byte blocks in each file. */
#define ON_A_FULL_DISK(blocks, ...)                                                                \
    TEST_RUN("sh", "-c", ("ulimit -f " #blocks " && exec \"$@\""), "sh", CEGBOX, "--headless",     \
             __VA_ARGS__)

static inline void enter_folder(void) {
    ck_assert_int_eq(chdir(test_path(".")), 0);
    setenv("XDG_DATA_HOME", test_path("data"), 1);
}

static inline void assert_prints(const test_result *run, const char *text) {
    test_assert_ended(run, 0, "");
    ck_assert_str_eq(run->out, text);
}

/* The path that follows those words on the terminal. */
static inline const char *folder_after(const test_result *run, const char *words) {
    const char *path = test_after(run->err, words);
    return TEXT("%.*s", (int)strcspn(path, "\n"), path);
}

/* Makes T.COM from lines with the macros of calls.inc. */
static inline const char *dos_calls(const char *lines) {
    const char *source =
        test_text_file("calls.asm", TEXT("%%include \"calls.inc\"\n%s\nret\n", lines));
    ck_assert_int_eq(rename(assemble(source, "-I " DISK_PROGRAMS), test_path("T.COM")), 0);
    return "T.COM";
}

#endif
