/* A surface's state. surface.c takes shapes from the shared geometry, thin.c draws the pieces of
 * thin strokes, and areas.c draws fills and wide strokes. */
#ifndef DRAW_SURFACE_SURFACE_H
#define DRAW_SURFACE_SURFACE_H

#include "../context.h"
#include "colours.h"
#include "profile.h"

/* Where areas.c has got to in a row. */
typedef struct {
    uint32_t next;   /* the number of the pixel after its last run */
    uint32_t ground; /* what A now holds there, or NO_GROUND */
    uint32_t lost;   /* what A held there before, if that was another ground; or else NO_GROUND */
} row_state;

typedef struct {
    cegdraw context; /* first, so that a pointer to it or its target is a pointer to the surface */
    pixels pixels;
    uint32_t ink; /* the low five bits of the pen's words */
    bool erasing;
    bool has_grounds; /* something has been filled since the whole surface was cleared */
    bool bare;        /* nothing has, and the pen has not the background's colour */
    row_state row;
    record *record; /* the shape that is being drawn */
    size_t record_room;
    colours colours;
    profile profiles[SLANTS];
} surface;

static INNER_LOOP surface *surface_of(target *t) {
    return (surface *)(void *)t;
}

#endif
