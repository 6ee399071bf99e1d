/* The 16 colours of a surface. Each is in two entries of the palette, one for A and one for B. */
#ifndef DRAW_SURFACE_COLOURS_H
#define DRAW_SURFACE_COLOURS_H

#include "../light.h"

#include <cegdac/draw_surface.h>

/* The three sets have a bit for each colour's number. */
typedef struct {
    uint32_t values[CEGDRAW_SURFACE_COLOURS];
    cegdraw_levels levels[CEGDRAW_SURFACE_COLOURS];
    uint32_t known;  /* the chip has it */
    uint32_t drawn;  /* the picture may have it */
    uint32_t chosen; /* the caller has set it by its number, or it is the background */
    uint32_t last;   /* the number that was last given to the pen */
} colours;

void cegdraw_colours_set(colours *c, const cegdraw_pixels *chip, uint32_t number, uint32_t value);
/* The number that has that colour, or else a free one, or else the nearest. */
uint32_t cegdraw_colours_find(colours *c, const cegdraw_pixels *chip, uint32_t value);

#endif
