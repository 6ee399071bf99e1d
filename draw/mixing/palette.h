/* A canvas's palette. Its low entries are fixed: they are set through the chip's ports, and are
 * the inks of the shapes. The entries above those are loaded row by row for shading, or else
 * hold tints. */
#ifndef DRAW_MIXING_PALETTE_H
#define DRAW_MIXING_PALETTE_H

#include "encode.h"

#include <cegdac/draw.h>

enum { MAX_FIXED_ENTRIES = 128 };

/* What needs a fixed entry. An entry that nothing needs is free. */
typedef enum {
    NEED_SHAPE = 1,   /* a shape in the list */
    NEED_KEPT = 2,    /* a shape before the mark of cegdraw_keep() */
    NEED_SCREEN = 4,  /* a shape that the screen shows, though it may have left the list */
    NEED_SHADING = 8, /* a shaded row on the screen */
    NEED_SENDING = 16 /* the chip does not have the colour yet */
} entry_need;

typedef struct {
    cegdraw_levels levels[256];
    uint8_t needs[MAX_FIXED_ENTRIES];
    uint32_t mode;
    bool two_banks; /* as in Basic-8 */
    tint_layout tints;
    uint32_t colours;      /* how many the mode has */
    uint32_t fixed_end;    /* no entry from here on is fixed */
    uint32_t first_loaded; /* no entry below it is loaded */
    bool must_redraw;      /* rows on the screen rest on an entry that has changed */
    bool full;             /* shading has found no free entry since one was last freed */
} palette;

/* The entry for a shape's colour: one that has it, or else a free one, or else the nearest. */
uint8_t cegdraw_palette_for_shape(palette *p, cegdraw_levels colour);
/* The nearest fixed entry for a colour of shading. If that is more than `spacing` levels off, and
 * an entry is free, the colour gets that one. */
uint8_t cegdraw_palette_for_shading(palette *p, cegdraw_levels colour, int32_t spacing);
/* As a spacing, BY_ROOM grows as the palette fills. */
enum { CLOSEST_SPACING = 2, NEVER_ADD = 512, BY_ROOM = -1 };
/* In Basic-8, finds two entries whose mixes come near to a colour of shading. Returns
 * the squared distance that is left. */
int32_t cegdraw_palette_pair(palette *p, const cegdraw_levels *colour, uint8_t pair[2]);

/* Each fixed entry gets the need `to` if it has the need `from`, and loses it otherwise. */
void cegdraw_palette_copy_need(palette *p, uint32_t from, uint32_t to);

/* As many tints as there is room for in Advanced-8, if that is enough to be of use. */
tint_layout cegdraw_palette_tints(const palette *p);

/* Passes on the entries that have any of those needs, and their tints. */
void cegdraw_palette_send(palette *p, uint32_t needs, cegdraw_entry_fn set_entry, void *user);

#endif
