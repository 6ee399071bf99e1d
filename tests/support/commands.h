/* The built commands, run as a user runs them. */
#ifndef TESTS_SUPPORT_COMMANDS_H
#define TESTS_SUPPORT_COMMANDS_H

#include "image.h"
#include "test.h"

#include <stdio.h>
#include <stdlib.h>

/* Lasts until the test ends. */
#define TEXT(...)                                                                                  \
    ({                                                                                             \
        char *text_ = test_keep(malloc(4096));                                                     \
        snprintf(text_, 4096, __VA_ARGS__);                                                        \
        text_;                                                                                     \
    })

static inline image picture_after(const test_result *result) {
    test_assert_ended(result, 0, "");
    const image picture = image_read(test_path("out.png"));
    remove(test_path("out.png"));
    return picture;
}

#define TRY_RENDER(...) TEST_RUN(CEGTOOL, "render", "-o", test_path("out.png"), __VA_ARGS__)
#define RENDER(...) picture_after(TRY_RENDER(__VA_ARGS__))
#define HEADLESS(...) TEST_RUN(CEGBOX, "--headless", __VA_ARGS__)
#define SCREENSHOT(...) picture_after(HEADLESS("--screenshot", test_path("out.png"), __VA_ARGS__))

/* It is refused with the file's name and that cause, and nothing is written. */
#define ASSERT_REFUSED(cause, path, ...)                                                           \
    do {                                                                                           \
        const test_result *refusal = TRY_RENDER(path, ##__VA_ARGS__);                              \
        test_assert_ended(refusal, 1, cause);                                                      \
        ASSERT_CONTAINS(refusal->err, path);                                                       \
        ck_assert_ptr_null(fopen(test_path("out.png"), "r"));                                      \
    } while (0)

/* The row begins with these colours. */
#define ASSERT_ROW(picture, y, ...)                                                                \
    do {                                                                                           \
        const uint32_t row_[] = {__VA_ARGS__};                                                     \
        ck_assert_int_ge((picture).width, COUNT(row_));                                            \
        image_assert_equal((image){COUNT(row_), 1, 8, image_at(picture, 0, y)},                    \
                           (image){COUNT(row_), 1, 8, (uint32_t *)row_});                          \
    } while (0)

/* The start of a bus script: that mode, and the palette black, red, green, blue, white. */
#define SCRIPT_KEY(mode)                                                                           \
    "out 3c7 de\nout 3c9 43 45 47\nout 3c7 de\nout 3c9 45 44 53\nout 3c7 de\nout 3c9 55 4e " mode  \
    "\n"
#define SCRIPT_START(mode)                                                                         \
    "chip adv7141\n" SCRIPT_KEY(mode) "out 3c8 0\nout 3c9 0 0 0 ff 0 0 0 ff 0 0 0 ff ff ff ff\n"

#endif
