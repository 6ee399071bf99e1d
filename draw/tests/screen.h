/* A canvas, video memory and the plugin, joined as they are in a PC. */
#ifndef DRAW_TESTS_SCREEN_H
#define DRAW_TESTS_SCREEN_H

#include "with_plugin.h"

#include <cegdac/draw.h>

enum { SCREEN_ROOM = 40000 }; /* the usual bytes for shapes */

typedef struct {
    cegdraw *canvas;
    void *memory;
    cegdac_instance *dac;
    uint32_t mode;
    int width; /* in words */
    int height;
    uint8_t *words;
    uint32_t *pixels;
    int rows_written;
    int words_written; /* in spans */
    int findings;      /* of the plugin's check, by the sure rules where the mode has them */
    char first_finding[200];
} screen;

static inline screen screen_open(int width, int height, uint32_t mode, size_t room) {
    const size_t size = CEGDRAW_MEMORY(width, height) + room;
    screen s = {.memory = malloc(size), .mode = mode, .height = height};
    memset(s.memory, 0xA5, size);
    s.canvas = cegdraw_init(s.memory, size, width, height, mode);
    ck_assert_ptr_nonnull(s.canvas);
    s.width = mode & CEGDRAW_DOUBLE_WORDS ? 2 * width : width;
    s.words = calloc(s.width, height);
    s.pixels = calloc((size_t)s.width * height, sizeof *s.pixels);
    s.dac = make_chip(NULL, NULL, NULL);
    host_send_key(plugin(), s.dac, (uint8_t)mode);
    return s;
}

static inline void screen_close(const screen *s) {
    plugin()->destroy(s->dac);
    free(s->memory);
    free(s->words);
    free(s->pixels);
}

static inline void screen_set_entry(void *user, uint8_t entry, uint8_t red, uint8_t green,
                                    uint8_t blue) {
    host_set_entry(plugin(), ((screen *)user)->dac, entry, red << 16 | green << 8 | blue);
}

static inline void screen_put_row(void *user, int32_t y, const uint8_t *words, int32_t count) {
    screen *s = user;
    if (y < 0 || y >= s->height || count != s->width) {
        ck_abort_msg("row %d has %d words", y, count);
    }
    memcpy(s->words + (ptrdiff_t)y * count, words, count);
    s->rows_written++;
}

static inline void screen_put_span(void *user, int32_t x, int32_t y, const uint8_t *words,
                                   int32_t count) {
    screen *s = user;
    if (y < 0 || y >= s->height || x < 0 || count < 0 || x + count > s->width) {
        ck_abort_msg("row %d has %d words from column %d", y, count, x);
    }
    memcpy(s->words + (ptrdiff_t)y * s->width + x, words, count);
    s->words_written += count;
}

static inline void screen_found(void *user, const cegdac_finding *finding) {
    screen *s = user;
    if (s->findings++ == 0) {
        snprintf(s->first_finding, sizeof s->first_finding, "notice %x at column %u",
                 finding->notice, finding->x);
    }
}

/* Decodes one frame, which must pass the check that `cegtool lint` makes. */
static inline void screen_scan(screen *s) {
    const cegdac_inspect_api *inspect = plugin()->extension(CEGDAC_INSPECT);
    const cegdac_mode_info *mode = cegdac_find_mode((uint8_t)s->mode);
    for (ptrdiff_t y = 0; y < s->height; y++) {
        cegdac_line line = line_of(s->words + y * s->width, s->width, s->pixels + y * s->width);
        line.clocks = mode->replication && !(s->mode & CEGDRAW_DOUBLE_WORDS) ? 2 : 1;
        const bool sure = mode->method == CEGDAC_METHOD_ADVANCED_8;
        inspect->check_line(s->dac, &line, sure ? CEGDAC_CHECK_SURE : 0, screen_found, s);
        if (s->findings > 0 || plugin()->scanline(s->dac, &line) != CEGDAC_OK) {
            ck_abort_msg("mode %u, row %d: %s", s->mode, (int)y, s->first_finding);
        }
    }
    plugin()->retrace(s->dac);
    for (int i = 0; i < s->width * s->height; i++) {
        s->pixels[i] &= 0xFFFFFF;
    }
}

/* Returns what cegdraw_render() does. */
static inline bool screen_show(screen *s) {
    s->rows_written = 0;
    const bool whole = cegdraw_render(s->canvas, screen_set_entry, screen_put_row, s);
    screen_scan(s);
    return whole;
}

/* The same by cegdraw_render_spans(). */
static inline bool screen_show_spans(screen *s) {
    s->words_written = 0;
    const bool whole = cegdraw_render_spans(s->canvas, screen_set_entry, screen_put_span, s);
    screen_scan(s);
    return whole;
}

static inline uint32_t screen_pixel(const screen *s, int x, int y) {
    return s->pixels[y * s->width + x];
}

static inline void screen_assert_same(const screen *a, const screen *b) {
    for (int i = 0; i < a->width * a->height; i++) {
        if (a->pixels[i] != b->pixels[i]) {
            ck_abort_msg("mode %u: pixel %d,%d is %06x, and %06x in the other", a->mode,
                         i % a->width, i / a->width, a->pixels[i], b->pixels[i]);
        }
    }
}

#endif
