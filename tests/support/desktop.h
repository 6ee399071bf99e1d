/* A private X server, for tests that drive a real window. All of it ends with the test. */
#ifndef TESTS_SUPPORT_DESKTOP_H
#define TESTS_SUPPORT_DESKTOP_H

#include "image.h"
#include "test.h"

#include <stdbool.h>
#include <sys/types.h>

/* Only for a screen other than 1280x900, or one that needs a window manager. */
void desktop_start(int width, int height);
void desktop_manage(void);

/* Starts the server if need be, and then the command in the test's own folder. It waits for a
 * window with that in its title, and puts it at the top left, with the keyboard's focus. */
pid_t desktop_open(const char *title, const char *const argv[]);
#define DESKTOP_OPEN(title, ...) desktop_open(title, (const char *const[]){__VA_ARGS__, NULL})

/* The whole screen. The next call overwrites it. */
image desktop_look(void);

#define XDOTOOL(...) ck_assert_int_eq(TEST_RUN("xdotool", __VA_ARGS__)->status, 0)

/* Sleeps a little. False once it has been called for a minute in all, or for the seconds in
 * CEGDAC_TEST_PATIENCE. */
bool desktop_patience(void);

/* The condition may use `screen`. */
#define EVENTUALLY(condition)                                                                      \
    for (image screen = desktop_look(); (void)screen, !(condition); screen = desktop_look()) {     \
        ck_assert_msg(desktop_patience(), "it never came true: %s", #condition);                   \
    }

#endif
