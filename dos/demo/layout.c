/* The order of the scenes, where their layout lies on the screen, and the text around them. */
#include "demo/demo.h"

const scene *const scenes[SCENES] = {&wireframe_scene, &spheres_scene, &threads_scene,
                                     &surface_scene,   &type_scene,    &flange_scene,
                                     &torus_scene};

const dos_video_mode *screen;
bool screen_lacks_loads;

void screen_set_view(cegdraw *canvas, int32_t left, int32_t top) {
    const int32_t scale = CEGDRAW_ONE >> screen->doubled;
    cegdraw_set_view(canvas, LAYOUT_WIDTH / 2 * scale - PX(left),
                     LAYOUT_HEIGHT / 2 * scale - PX(top), scale, scale, 0);
}

cegdraw_point screen_to_layout(int32_t x, int32_t y) {
    const int32_t half = CEGDRAW_ONE / 2 << screen->doubled;
    return (cegdraw_point){(2 * x + 1) * half - PX(LAYOUT_WIDTH) / 2,
                           (2 * y + 1) * half - PX(LAYOUT_HEIGHT) / 2};
}

static void write_line(cegdraw *canvas, uint32_t colour, int32_t y, int32_t size,
                       const char *text) {
    cegdraw_set_colour(canvas, colour);
    cegdraw_set_width(canvas, PX(size) / 10 + PX(0.25));
    cegdraw_text(canvas, 0, PX(y), PX(size), 0, text);
}

/* The text is larger on a plain VGA, where it is then halved. */
void draw_captions(cegdraw *canvas, const scene *s, bool jagged) {
    const bool small = screen->doubled;
    cegdraw_set_align(canvas, CEGDRAW_CENTRE);
    write_line(canvas, 0xFFFFFF, -210, 18, s->title);
    write_line(canvas, 0xFFFFFF, small ? 210 : 212, small ? 14 : 11,
               jagged               ? "Jagged: whole pixels only"
               : screen_lacks_loads ? "Advanced-8: no palette loads with /R"
                                    : s->caption);
    write_line(canvas, 0x8FB0DE, small ? 233 : 231, small ? 12 : 9,
               small ? "Arrows: scene  J: jagged  M: magnify  WASD: turn  Esc"
                     : "Left, Right: scene    J: jagged    M: magnify    WASD, drag: turn    "
                       "Esc: leave");
    cegdraw_set_align(canvas, CEGDRAW_LEFT);
}
