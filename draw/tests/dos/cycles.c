/* The benchmark of speed: milliseconds for whole 640 x 480 frames, from the shapes to video memory.
 * scripts/measure-draw.sh runs it at fixed cycles. */
#include "plain.h"

#include <cegdac/dos.h>

#include <stdio.h>

enum { WIDTH = 640, HEIGHT = 480, MOST_SHAPES = 100 };

static shape shapes[MOST_SHAPES];
static uint8_t memory[40 * 1024];

/* Mode 0 is the plain routines. Which colours the screen shows does not matter here. */
static uint32_t time_of(uint32_t mode, uint32_t count) {
    dos_video_set(0x101);
    cegdraw *canvas = cegdraw_init(memory, sizeof memory, WIDTH, HEIGHT, mode);
    const uint32_t start = dos_milliseconds();
    if (!canvas) {
        draw_plain(shapes, count);
        return dos_milliseconds() - start;
    }
    for (uint32_t i = 0; i < count; i++) {
        shape_draw(canvas, &shapes[i]);
    }
    if (!dos_render(canvas, 0, 0)) {
        dos_fail("The canvas is full.");
    }
    return dos_milliseconds() - start;
}

/* One frame of a line that moves beside 50 kept ones. */
static uint32_t time_of_change(void) {
    dos_video_set(0x101);
    cegdraw *canvas = cegdraw_init(memory, sizeof memory, WIDTH, HEIGHT, CEGDAC_MODE_ADVANCED_8);
    for (int32_t i = 0; i < 50; i++) {
        cegdraw_line(canvas, CEGDRAW_PX(100 + 10 * i), 0, CEGDRAW_PX(600 - 10 * i),
                     CEGDRAW_PX(HEIGHT));
    }
    cegdraw_keep(canvas);
    uint32_t start = 0;
    for (int32_t frame = 0; frame < 2; frame++) {
        start = dos_milliseconds();
        cegdraw_rewind(canvas);
        cegdraw_line(canvas, CEGDRAW_PX(24 + frame), 0, CEGDRAW_PX(20), CEGDRAW_PX(HEIGHT));
        dos_render(canvas, 0, 0);
    }
    return dos_milliseconds() - start;
}

int main(void) {
    static const struct {
        const char *name;
        shape_kind kind;
        uint32_t count;
        bool coloured;
    } scenes[] = {
        {"One line", SHAPE_LINE, 1, false},
        {"100 crossing lines, white", SHAPE_LINE, 100, false},
        {"100 crossing lines in 15 colours", SHAPE_LINE, 100, true},
        {"30 circles, white", SHAPE_CIRCLE, 30, false},
        {"30 filled polygons in 15 colours", SHAPE_POLYGON, 30, true},
        {"12 lines of text, white", SHAPE_TEXT, 12, false},
        {"6 shaded triangles, against flat ones", SHAPE_TRIANGLE, 6, true},
    };
    enum { SCENES = sizeof scenes / sizeof *scenes };
    static const uint32_t modes[] = {0, CEGDAC_MODE_BASIC_8, CEGDAC_MODE_ADVANCED_8_LOADS};
    uint32_t times[SCENES][3];
    for (uint32_t scene = 0; scene < SCENES; scene++) {
        uint32_t seed = 1990;
        for (uint32_t i = 0; i < scenes[scene].count; i++) {
            shapes[i] = shape_make(scenes[scene].kind, (shape_area){WIDTH, HEIGHT, 0}, &seed);
            for (uint32_t corner = 0; scenes[scene].coloured && corner < 3; corner++) {
                shapes[i].colours[corner] = shape_colour(i + 4 * corner);
            }
        }
        for (uint32_t column = 0; column < 3; column++) {
            times[scene][column] = time_of(modes[column], scenes[scene].count);
        }
    }
    const uint32_t change = time_of_change();
    dos_video_restore();
    printf("A change: %u\n", (unsigned)change);
    for (uint32_t scene = 0; scene < SCENES; scene++) {
        printf("%s|%u|%u|%u\n", scenes[scene].name, (unsigned)times[scene][0],
               (unsigned)times[scene][1], (unsigned)times[scene][2]);
    }
    return 0;
}
