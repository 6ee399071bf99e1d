/* A surface's words, wherever they are: in one array, in far memory, or in banks of video memory.
 * They are reached through a window, which moves when a pixel outside it is wanted. */
#ifndef DRAW_SURFACE_PIXELS_H
#define DRAW_SURFACE_PIXELS_H

#include "../fixed.h"

#include <cegdac/draw_surface.h>

/* In real mode the window may lie outside the program's data, so FS holds its segment. */
#ifdef __CEGCC__
#define IN_WINDOW __seg_fs
#else
#define IN_WINDOW
#endif

typedef IN_WINDOW uint8_t *word_pointer;

typedef struct {
    cegdraw_pixels source;
    cegdraw_window window;
} pixels;

static INNER_LOOP void pixels_select(const pixels *p) {
#ifdef __CEGCC__
    __asm__ volatile("movw %0, %%fs" : : "m"(p->window.segment) : "memory");
#else
    (void)p;
#endif
}

/* Must come before words are read or written, after any code of the caller's has run. That code may
 * have moved the bank, so a window from `map` is asked for again. */
static INNER_LOOP void pixels_begin(pixels *p) {
    if (!p->source.words) {
        p->window.size = 0;
    }
    pixels_select(p);
}

/* The word that is `offset` from the window's start. */
static INNER_LOOP word_pointer pixels_at(const pixels *p, uint32_t offset) {
#ifdef __CEGCC__
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): it is an offset in another segment */
    return (word_pointer)((uintptr_t)p->window.words + offset);
#else
    return p->window.words + offset;
#endif
}

void cegdraw_pixels_init(pixels *p, const cegdraw_pixels *source);
void cegdraw_pixels_move_window(pixels *p, uint32_t number);

/* Brings a pixel into the window, and returns its offset there. */
static INNER_LOOP uint32_t pixels_reach(pixels *p, uint32_t number) {
    if (number - p->window.first >= p->window.size) {
        cegdraw_pixels_move_window(p, number);
    }
    return number - p->window.first;
}

/* Moves the window as it needs to. */
void cegdraw_pixels_fill(pixels *p, uint32_t number, uint32_t word, uint32_t count);

#endif
