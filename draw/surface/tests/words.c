/* Prints a hash of the words of seeded scenes. It is built both for DOS, where strip_386.h draws
 * thin strokes until the first fill, and natively. The two must print the same. */
#include "../../tests/shapes.h"

#include <cegdac/draw_surface.h>
#include <stdio.h>

enum { WIDTH = 160, HEIGHT = 100, SCENES = 6, SHAPES = 60 };

static uint32_t hash_of(uint32_t scene) {
    static uint8_t memory[CEGDRAW_SURFACE_MEMORY(WIDTH)];
    static uint8_t words[WIDTH * HEIGHT];
    const cegdraw_pixels where = {.width = WIDTH, .height = HEIGHT, .pitch = WIDTH, .words = words};
    cegdraw *surface = cegdraw_surface_init(memory, sizeof memory, &where);
    cegdraw_clear(surface, 0);
    cegdraw_set_jagged(surface, scene == 1);
    cegdraw_surface_clip(surface, 7 * (int32_t)(scene % 3), 3, WIDTH - 5, HEIGHT);
    const bool fills = scene == SCENES - 1;
    uint32_t seed = 386 + scene;
    for (uint32_t i = 0; i < SHAPES; i++) {
        const uint32_t kind = shape_random(&seed, fills ? SHAPE_DISC + 1 : SHAPE_TEXT + 1);
        shape s = shape_make_any((shape_kind)kind, (shape_area){WIDTH, HEIGHT, 20}, &seed);
        s.width = fills ? s.width : s.width % CEGDRAW_PX(4);
        shape_draw(surface, &s);
    }
    uint32_t hash = 0;
    for (size_t i = 0; i < sizeof words; i++) {
        hash = (hash ^ words[i]) * 16777619;
    }
    return hash;
}

int main(void) {
    for (uint32_t scene = 0; scene < SCENES; scene++) {
        printf("%08lx ", (unsigned long)hash_of(scene));
    }
    return 0;
}
