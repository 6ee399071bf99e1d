/* A surface in memory, and the plugin that shows it. */
#ifndef DRAW_SURFACE_TESTS_SHEET_H
#define DRAW_SURFACE_TESTS_SHEET_H

#include "../../tests/exact.h"
#include "../../tests/screen.h"

#include <cegdac/draw_surface.h>

#define PX CEGDRAW_PX

typedef struct {
    screen screen; /* first; its `canvas` is the surface */
    /* For a sheet in banks: the surface sees only a copy of one of them. */
    uint32_t bank_size;
    cegdraw_window bank;
} sheet;

static inline void sheet_put_back(sheet *s) {
    if (s->bank.words) {
        memcpy(s->screen.words + s->bank.first, s->bank.words, s->bank.size);
    }
}

/* Each bank is new memory, so that a stale pointer is a fault under ASan. */
static inline void sheet_map(void *user, uint32_t pixel, cegdraw_window *window) {
    sheet *s = user;
    const uint32_t all = (uint32_t)(s->screen.width * s->screen.height);
    const uint32_t first = pixel - pixel % s->bank_size;
    if (pixel >= all) {
        ck_abort_msg("pixel %u of %u is wanted", pixel, all);
    }
    if (!s->bank.words || first != s->bank.first) {
        sheet_put_back(s);
        free(s->bank.words);
        const uint32_t size = all - first < s->bank_size ? all - first : s->bank_size;
        s->bank = (cegdraw_window){first, size, malloc(size), 0};
        memcpy(s->bank.words, s->screen.words + first, size);
    }
    *window = s->bank;
}

/* It is cleared to black. A `bank_size` of 0 gives the surface all of its pixels at once. */
static inline cegdraw *sheet_open(sheet *s, int width, int height, uint32_t bank_size) {
    const size_t size = CEGDRAW_SURFACE_MEMORY(width);
    *s = (sheet){.bank_size = bank_size};
    s->screen =
        (screen){.memory = memset(malloc(size), 0xA5, size),
                 .dac = make_ceg_chip(CEGDAC_MODE_BASIC_8, NULL),
                 .mode = CEGDAC_MODE_BASIC_8,
                 .width = width,
                 .height = height,
                 .words = memset(malloc((size_t)width * height), 0xA5, (size_t)width * height),
                 .pixels = calloc((size_t)width * height, sizeof(uint32_t))};
    const cegdraw_pixels where = {
        width, height, width, bank_size ? NULL : s->screen.words, sheet_map, screen_set_entry, s};
    s->screen.canvas = cegdraw_surface_init(s->screen.memory, size, &where);
    ck_assert_ptr_nonnull(s->screen.canvas);
    cegdraw_clear(s->screen.canvas, 0);
    return s->screen.canvas;
}

/* Returns its pixels, as the chip shows them. */
static inline const screen *sheet_show(sheet *s) {
    sheet_put_back(s);
    screen_scan(&s->screen);
    return &s->screen;
}

static inline void sheet_close(sheet *s) {
    free(s->bank.words);
    screen_close(&s->screen);
}

#endif
