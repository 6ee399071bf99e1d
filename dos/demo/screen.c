/* The video mode, and the memory for drawing in it. */
#include "demo/demo.h"

uint8_t workspace[WORKSPACE_SIZE];

cegdraw *screen_open(const scene *s, bool replicate) {
    const uint32_t flags = replicate ? DOS_REPLICATE : 0;
    /* A plain VGA has 8 bits only in a doubled mode, where /R rules out palette loads. */
    const bool try_without_loads = replicate && s->ceg_mode == CEGDAC_MODE_ADVANCED_8_LOADS;
    const uint32_t first_mode = try_without_loads ? CEGDAC_MODE_ADVANCED_8 : s->ceg_mode;
    dos_surface_close();
    screen = dos_ceg_open(LAYOUT_WIDTH, LAYOUT_HEIGHT, first_mode, flags);
    screen_lacks_loads = try_without_loads && screen->doubled;
    if (try_without_loads && !screen_lacks_loads) {
        dos_ceg_enter(s->ceg_mode);
    }
    return s->on_surface ? NULL
                         : cegdraw_init(workspace, sizeof workspace, screen->width, screen->height,
                                        screen_lacks_loads ? first_mode : s->ceg_mode);
}
