#include "video.h"

enum { MOUSE = 0x33, RESET = 0, READ = 3, MOVE = 4, RANGE_X = 7, RANGE_Y = 8, SPEED = 15 };

/* A driver that does not know the video mode moves in steps of 8, as it would in text. So it is
 * given a range 8 times the screen's. */
enum { STEP = 8 };

static void fit_to_screen(uint32_t width, uint32_t height) {
    runtime_call(MOUSE, RANGE_X, 0, 0, width * STEP - 1);
    runtime_call(MOUSE, RANGE_Y, 0, 0, height * STEP - 1);
    runtime_call(MOUSE, SPEED, 0, 1, 1);
    runtime_call(MOUSE, MOVE, 0, width * STEP / 2, height * STEP / 2);
}

bool dos_mouse_read(dos_mouse *mouse) {
    static enum { UNKNOWN, ABSENT, PRESENT } driver;
    static uint32_t fitted_at = UINT32_MAX;
    runtime_check_break();
    *mouse = (dos_mouse){0, 0, 0};
    if (driver == UNKNOWN) {
        /* The reset of a serial mouse's driver sets the vector of IRQ 4 again. */
        runtime_catch_faults(false);
        driver = runtime_call(MOUSE, RESET, 0, 0, 0).ax == 0xFFFF ? PRESENT : ABSENT;
        runtime_catch_faults(true);
    }
    if (driver == ABSENT) {
        return false;
    }
    /* A driver resets its range whenever a video mode is set. */
    if (fitted_at != runtime_video.changes) {
        fitted_at = runtime_video.changes;
        const dos_video_mode *mode = runtime_video.mode;
        fit_to_screen(mode ? (uint32_t)mode->width : 640, mode ? (uint32_t)mode->height : 200);
    }
    const pc_registers answer = runtime_call(MOUSE, READ, 0, 0, 0);
    *mouse = (dos_mouse){answer.cx / STEP, answer.dx / STEP, answer.bx & 7U};
    return true;
}
