/* Times whole 640 x 480 pictures on the screen's surface, and by the plain routines. Both clear the
 * screen first. Each line that it prints is a scene's name and the two times, in milliseconds. */
#include "../../tests/dos/plain.h"

#include <cegdac/dos.h>
#include <cegdac/draw_surface.h>
#include <stdio.h>

enum { WIDTH = 640, HEIGHT = 480, MOST_SHAPES = 100 };

static shape shapes[MOST_SHAPES];

static uint32_t time_of(bool plain, uint32_t count) {
    static uint8_t memory[CEGDRAW_SURFACE_MEMORY(WIDTH)];
    dos_video_set(0x101);
    const uint32_t start = dos_milliseconds();
    if (plain) {
        draw_plain(shapes, count);
    } else {
        cegdraw *surface = dos_surface_open(memory, sizeof memory, false);
        cegdraw_clear(surface, 0);
        for (uint32_t i = 0; i < count; i++) {
            if (!shape_draw(surface, &shapes[i])) {
                dos_fail("A shape was not drawn.");
            }
        }
    }
    return dos_milliseconds() - start;
}

/* With an argument, it times only the scenes whose names begin with that letter. */
int main(int argc, char **argv) {
    static const struct {
        const char *name;
        shape_kind kind;
        uint32_t count;
        bool coloured;
    } scenes[] = {
        {"lines", SHAPE_LINE, 100, false},     {"hued lines", SHAPE_LINE, 100, true},
        {"circles", SHAPE_CIRCLE, 30, false},  {"text", SHAPE_TEXT, 12, false},
        {"polygons", SHAPE_POLYGON, 30, true},
    };
    static char report[200];
    char *end = report;
    for (uint32_t scene = 0; scene < sizeof scenes / sizeof *scenes; scene++) {
        if (argc > 1 && argv[1][0] != scenes[scene].name[0]) {
            continue;
        }
        uint32_t seed = 1990;
        for (uint32_t i = 0; i < scenes[scene].count; i++) {
            shapes[i] = shape_make(scenes[scene].kind, (shape_area){WIDTH, HEIGHT, 0}, &seed);
            shapes[i].colours[0] = shape_colour(scenes[scene].coloured ? i : 0);
        }
        const unsigned plain = time_of(true, scenes[scene].count);
        const unsigned smooth = time_of(false, scenes[scene].count);
        end += sprintf(end, "%s|%u|%u\n", scenes[scene].name, plain, smooth);
    }
    dos_video_restore();
    puts(report);
}
