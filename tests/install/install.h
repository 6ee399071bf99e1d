#ifndef TESTS_INSTALL_H
#define TESTS_INSTALL_H

#include "commands.h"

#include <unistd.h>

/* Runs shell commands in the test's own folder, where $source and $build are the project's. They
 * must succeed, and their output is returned. */
static inline const char *shell(const char *commands) {
    ck_assert_int_eq(chdir(test_path(".")), 0);
    setenv("source", SOURCE_ROOT, 1);
    setenv("build", BUILD_ROOT, 1);
    const test_result *result = TEST_RUN("sh", "-ec", commands);
    ck_assert_msg(result->status == 0, "%s\n%.1000s%.1000s", commands, result->err, result->out);
    return result->out;
}

/* The commands in that folder run the demo, and show what those of the build show. */
static inline void assert_runs_the_demo(const char *bin) {
    const image expected = SCREENSHOT("--frames", "120");
    ck_assert_int_eq(expected.height, 480);
    shell(TEXT("'%s/cegbox' --headless --frames 120 --screenshot demo.png --capture demo.cegcap\n"
               "'%s/cegtool' render demo.cegcap -o replay.png",
               bin, bin));
    image_assert_equal(image_read("demo.png"), expected);
    image_assert_equal(image_read("replay.png"), expected);
}

#endif
