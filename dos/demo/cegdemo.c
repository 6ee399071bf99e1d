/* CEGDEMO [SCENE]: four scenes for the CEG/DAC, in turn or from the one that is named (1-4). */
#include "demo/demo.h"

#include <stddef.h>

enum { TICKS_A_SCENE = 9 * 18, BIOS_TICKS = 0x6C };

static const scene *const scenes[] = {&wireframe_scene, &spheres_scene, &threads_scene,
                                      &surface_scene};

static const video_mode *set_256_colours(void) {
    static const uint16_t choices[] = {0x101, 0x2E, 0x5F, VIDEO_MODE_X};
    const video_mode *mode = NULL;
    for (uint32_t i = 0; !mode && i < COUNT(choices); i++) {
        mode = video_set(choices[i]);
    }
    return mode;
}

/* The screen is off meanwhile: half of a palette load would land in some other entry. */
static void begin(const scene *s) {
    ceg_leave();
    screen = s->ceg_mode == CEG_ADVANCED_4_LOADS ? video_set(0x12) : set_256_colours();
    video_show(false);
    video_set_border(s->border);
    ceg_enter(s->ceg_mode);
    out_byte(DAC_MASK, 0xFF);
    dac_set(s->border, backdrop(0));
    canvas_fill(0, 0, screen->width, screen->height, s->border);
    s->draw();
    const int32_t middle = screen->width / 2;
    canvas_text(middle, scaled(18), s->title, s->title_word);
    canvas_text(middle, scaled(438), s->caption, s->title_word);
    canvas_text(middle, scaled(458), "Any key: next   Esc: leave", s->caption_word);
    canvas_show(0, 0, screen->width, screen->height);
    wait_for_retrace();
    video_show(true);
}

/* Returns the key that ended it, or 0. */
static uint8_t play(const scene *s) {
    const uint8_t start = far_peek(BIOS_DATA, BIOS_TICKS);
    uint8_t key = 0;
    for (uint32_t frame = 0;
         !key && (uint8_t)(far_peek(BIOS_DATA, BIOS_TICKS) - start) < TICKS_A_SCENE; frame++) {
        if (s->animate) {
            s->animate(frame);
        } else {
            __asm__ volatile("hlt");
        }
        key = dos_key();
    }
    return key;
}

uint8_t dos_main(const char *arguments) {
    uint32_t number = *arguments ? dos_parse_hex(arguments) - 1 : 0;
    if (number >= COUNT(scenes)) {
        dos_print("Usage: CEGDEMO [SCENE]\nShows the CEG/DAC at work, from scene 1, 2, 3 or 4.\n");
        return 2;
    }
    if (!ceg_is_there()) {
        return 1;
    }
    canvas_segment = dos_spare_memory(CANVAS_PARAGRAPHS);
    if (!canvas_segment) {
        dos_print("Sorry: CEGDEMO needs 364K of free memory.\n");
        return 1;
    }
    for (uint8_t key = 0; key != KEY_ESCAPE; number = (number + 1) % COUNT(scenes)) {
        begin(scenes[number]);
        key = play(scenes[number]);
    }
    ceg_leave();
    video_set_text();
    return 0;
}
