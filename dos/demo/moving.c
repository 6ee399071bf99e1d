/* A scene that is drawn on a surface, which is fast enough for it to move smoothly. */
#include "demo/demo.h"

#include <cegdac/draw_surface.h>

/* The rows of the layout that lie between the captions. */
enum { SCENE_TOP = 44, SCENE_BOTTOM = 434 };

enum {
    LENS_WIDTH = LAYOUT_WIDTH / ZOOM,
    LENS_HEIGHT = LAYOUT_HEIGHT / ZOOM,
    SURFACE_SIZE = CEGDRAW_SURFACE_MEMORY(LAYOUT_WIDTH)
};
_Static_assert(SURFACE_SIZE + LENS_WIDTH * LENS_HEIGHT <= WORKSPACE_SIZE, "it is too small");

static uint8_t *const lens_words = workspace + SURFACE_SIZE;
static cegdraw *surface;
static uint32_t pages_to_caption;

static void set_entry(void *user, uint8_t entry, uint8_t red, uint8_t green, uint8_t blue) {
    (void)user;
    dos_set_entry(entry, red, green, blue);
}

void moving_begin(bool magnified, bool jagged) {
    dos_surface_close();
    if (magnified) {
        const cegdraw_pixels lens = {.width = screen->width / ZOOM,
                                     .height = screen->height / ZOOM,
                                     .pitch = LENS_WIDTH,
                                     .words = lens_words,
                                     .set_entry = set_entry};
        surface = cegdraw_surface_init(workspace, SURFACE_SIZE, &lens);
    } else {
        surface = dos_surface_open(workspace, SURFACE_SIZE, true);
    }
    if (!surface) {
        dos_fail("CEGDEMO needs more free memory.");
    }
    cegdraw_set_jagged(surface, jagged);
    pages_to_caption = 2;
}

void moving_show(const scene *s, pose turned, bool jagged) {
    cegdraw_surface_clip(surface, 0, 0, screen->width, screen->height);
    screen_set_view(surface, 0, 0);
    if (pages_to_caption > 0) {
        pages_to_caption--;
        cegdraw_clear(surface, s->background);
        draw_captions(surface, s, jagged);
    }
    cegdraw_surface_clip(surface, 0, SCENE_TOP >> screen->doubled, screen->width,
                         (SCENE_BOTTOM - SCENE_TOP) >> screen->doubled);
    cegdraw_clear(surface, s->background);
    s->draw(surface, turned);
    dos_surface_show();
}

/* A word of Basic-8 shows the same colour however often it is repeated. */
void moving_show_magnified(const scene *s, pose turned, bool jagged, int32_t left, int32_t top) {
    screen_set_view(surface, left, top);
    cegdraw_clear(surface, s->background);
    draw_captions(surface, s, jagged);
    s->draw(surface, turned);
    uint32_t row[LENS_WIDTH];
    _Static_assert(sizeof *row == ZOOM, "each word fills one of these");
    for (int32_t y = 0; y < screen->height; y++) {
        for (int32_t x = 0; y % ZOOM == 0 && x < screen->width / ZOOM; x++) {
            row[x] = lens_words[y / ZOOM * LENS_WIDTH + x] * 0x01010101U;
        }
        dos_video_write(0, y, (const uint8_t *)row, screen->width);
    }
    dos_video_flip();
}
