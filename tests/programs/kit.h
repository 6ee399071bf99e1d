/* Programs that a test builds with cegcc, and the state of the PC around them. */
#ifndef TESTS_PROGRAMS_KIT_H
#define TESTS_PROGRAMS_KIT_H

#include "commands.h"

#define CEGCC (BUILD_ROOT "/dos/kit/cegcc")
#define OTHER_CARDS SOURCE_ROOT "/testdata/dos/other-cards/"

/* Builds a source of the project under that name, with no warning. */
static inline const char *built_as(const char *program, const char *source, const char *compiler) {
    const test_result *result = TEST_RUN(CEGCC, "--compiler", compiler, "-Wextra",
                                         TEXT(SOURCE_ROOT "/%s", source), "-o", test_path(program));
    test_assert_ended(result, 0, "");
    ck_assert_str_eq(result->err, "");
    return test_path(program);
}

static inline const char *built(const char *source, const char *compiler) {
    return built_as("A.COM", source, compiler);
}

/* One of testdata/dos/other-cards, with up to two options for nasm. */
static inline void assemble_as(const char *program, const char *name, const char *one,
                               const char *two) {
    test_assert_ended(TEST_RUN("nasm", "-I", (SOURCE_ROOT "/testdata/dos/cases/"), "-I",
                               (OTHER_CARDS), "-o", test_path(program),
                               TEXT(OTHER_CARDS "%s.asm", name), one, two),
                      0, "");
}

/* A batch file that runs `first`, and then `command` between two reports of the PC's state. It
 * prints "failed" if that sets an errorlevel. */
static inline const char *watched_batch(const char *first, const char *command) {
    assemble_as("STATE.COM", "state", NULL, NULL);
    return test_text_file("GO.BAT", TEXT("@echo off\r\n%s\r\nSTATE>BEFORE\r\n%s\r\n"
                                         "if errorlevel 1 echo failed\r\nSTATE>AFTER\r\n",
                                         first, command));
}

/* After that batch file: the state is the same, and the chip is in no CEG mode. */
static inline void assert_state_is_kept(void) {
    const char *before = test_read_file(test_path("BEFORE"), NULL);
    const char *mask = strstr(before, " mask");
    ck_assert_ptr_nonnull(mask);
    ck_assert_str_eq(test_read_file(test_path("AFTER"), NULL),
                     TEXT("%.*s mask FF\r\n", (int)(mask - before), before));
}

#endif
