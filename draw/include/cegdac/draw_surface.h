/* A surface: the shapes of <cegdac/draw.h>, drawn at once as words for Basic-8.
 * SPDX-License-Identifier: MIT
 *
 * A canvas keeps a list of shapes and renders it later. A surface keeps nothing but its pixels, in
 * video memory or in the caller's, so it takes any number of shapes and has no rendering step. It
 * is a `cegdraw` too: the pen, the view, cegdraw_clear() and every shape work on it, except
 * shading. A DOS program gets one for the screen from dos_surface_open() of <cegdac/dos.h>.
 *
 * It has 16 colours, of which the first is the background. cegdraw_set_colour() gives each new
 * colour a free one, or else takes the nearest. Clearing the whole surface frees them.
 * The chip must be in CEG mode 5 or 6, with a pixel mask of FFh and a border of 0.
 * docs/reference/draw-reference.md has the method and the limits.
 */
#ifndef CEGDAC_DRAW_SURFACE_H
#define CEGDAC_DRAW_SURFACE_H

#include <cegdac/draw.h>

#ifdef __cplusplus
extern "C" {
#endif

enum { CEGDRAW_SURFACE_COLOURS = 16 };

/* The bytes that a surface needs beside its pixels. That has room for a fill of 500 points, or a
 * line of 4,000 characters. Each further point takes 11 bytes. Strokes can have any number of
 * points. */
#define CEGDRAW_SURFACE_MEMORY(width) (8192 + 4 * (size_t)(width))

/* A part of a surface's pixels that the CPU can reach: `size` of them, from number `first` on.
 * The pixel (x, y) has the number y * pitch + x. */
typedef struct cegdraw_window {
    uint32_t first;
    uint32_t size;
    uint8_t *words;   /* where pixel `first` is */
    uint16_t segment; /* only under cegcc: the segment of `words`, or 0 for the program's data */
} cegdraw_window;

/* Where a surface's pixels are. */
typedef struct cegdraw_pixels {
    int32_t width;
    int32_t height;
    int32_t pitch;  /* bytes from one row to the next */
    uint8_t *words; /* all of them, or NULL if they are reached through `map` */
    /* For video memory in banks, or far memory: sets `window` to one that has that pixel. Each
     * shape asks anew, so the bank may be moved between shapes. */
    void (*map)(void *user, uint32_t pixel, cegdraw_window *window);
    cegdraw_entry_fn set_entry; /* gets each colour's two entries before its first use, or NULL */
    void *user;
} cegdraw_pixels;

/* Makes a surface in `memory`, which must last as long as it does. The pixels stay as they are
 * until they are drawn on, so begin with cegdraw_clear(). Returns NULL if a size is not valid or
 * the memory is too small. Nothing needs to be freed. */
cegdraw *cegdraw_surface_init(void *memory, size_t size, const cegdraw_pixels *where);

/* ---- `drawing` is a surface; these do nothing to a canvas ---- */

/* Confines all drawing, and cegdraw_clear(), to a rectangle of whole pixels, whatever the view.
 * At first that is the whole surface. */
void cegdraw_surface_clip(cegdraw *drawing, int32_t x, int32_t y, int32_t width, int32_t height);

/* While this is on, a shape gives each pixel that it would touch the background's colour. Drawing
 * a shape again in this way leaves no trace of it, nor of what it crossed in those pixels. */
void cegdraw_surface_erase(cegdraw *drawing, bool erase);

/* Sets one of the 16 colours, which changes what has been drawn in it, and gives it to the pen.
 * That number is then never free. */
void cegdraw_surface_set_colour(cegdraw *drawing, uint32_t number, uint32_t colour);

#ifdef __cplusplus
}
#endif

#endif
