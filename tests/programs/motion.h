/* A moving picture, frame by frame. */
#ifndef TESTS_PROGRAMS_MOTION_H
#define TESTS_PROGRAMS_MOTION_H

#include "commands.h"

#include <math.h>

typedef struct {
    double pictures_a_second;
    /* The greatest change from one frame to the next in the number of pixels that are drawn on, as
     * a part of it. A frame that shows a picture half drawn or half cleared makes this large. */
    double flicker;
} motion;

static inline int drawn_pixels(image frame) {
    return frame.width * frame.height -
           image_count(frame, 0, 0, frame.width, frame.height, frame.pixels[0]);
}

/* Of the first frames of a capture. It is timed from the first new picture to the last. */
static inline motion motion_of(const char *capture, int frames) {
    const char *rate = strstr(TEST_RUN(CEGTOOL, "info", capture)->out, "refresh_hz");
    ck_assert_ptr_nonnull(rate);
    test_assert_ended(TEST_RUN(CEGTOOL, "render", capture, "--frames", TEXT("0-%d", frames - 1),
                               "-o", test_path("frame.png")),
                      0, "");
    motion result = {0, 0};
    int first = 0;
    int pictures = 0;
    image before = image_read(test_path("frame-0000.png"));
    for (int i = 1; i < frames; i++) {
        const image frame = image_read(test_path(TEXT("frame-%04d.png", i)));
        if (memcmp(frame.pixels, before.pixels, sizeof(uint32_t) * frame.width * frame.height) !=
            0) {
            first = pictures++ == 0 ? i : first;
            result.pictures_a_second =
                i > first ? strtod(rate + 10, NULL) * (pictures - 1) / (i - first) : 0;
            result.flicker =
                fmax(result.flicker, fabs((double)drawn_pixels(frame) / drawn_pixels(before) - 1));
        }
        before = frame;
    }
    return result;
}

#endif
