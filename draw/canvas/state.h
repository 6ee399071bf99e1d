/* A canvas. Its list of shapes is drawn into bands, and mixing/ makes words of each band's rows. */
#ifndef DRAW_CANVAS_STATE_H
#define DRAW_CANVAS_STATE_H

#include "../context.h"
#include "../mixing/loads.h"
#include "../mixing/palette.h"
#include "band.h"
#include "changes.h"
#include "list.h"

typedef struct {
    cegdraw_entry_fn set_entry;
    cegdraw_row_fn put_row; /* one of these two is NULL */
    cegdraw_span_fn put_span;
    void *user;
} output;

typedef struct {
    int32_t factor;
    int32_t left;
    int32_t top;
    /* Set only by cegdraw_set_zoom(), so that the linker can leave it out. */
    void (*row)(uint32_t method, const uint8_t *words, int32_t width, int32_t left, int32_t factor,
                uint8_t *zoomed);
} zoom;

typedef struct canvas_state canvas_state;

/* Set when the first shading is added, so that the linker can leave it out of other programs. */
typedef struct {
    void (*render_rows)(canvas_state *c, row_range rows);
    /* Sets the band's paint to that of a shaded triangle, or else of the pen's shader. Returns
     * false if the shape is seen to be hidden. */
    bool (*begin_paint)(canvas_state *c, const record *shape, const pen *p);
} shading_calls;

/* One channel of a triangle's colour: base + x * right + y * down, modulo 2^32, with FINE_BITS of
 * fraction. Just outside the triangle, it is kept within the levels of the corners. */
typedef struct {
    uint32_t base;
    uint32_t right;
    uint32_t down;
    int32_t least;
    int32_t most;
} plane;

/* What the band's paint needs of the shape that is being drawn. */
typedef struct {
    plane planes[3];
    const pen *pen; /* NULL for a triangle */
    int32_t row;    /* for which a row shader last gave `row_colour` */
    cegdraw_levels row_colour;
} paint_source;

enum { NO_INK = -1, FEWEST_EDGES = 8 };

struct canvas_state {
    cegdraw context; /* first */
    int32_t width;
    int32_t height;
    uint32_t method;
    bool loads;
    bool double_words;

    bool full;      /* a shape was left out */
    bool kept_full; /* one before the mark of cegdraw_keep() was */
    uint32_t kept;  /* the size of the list at that mark */
    pen pen;        /* of the newest record */
    pen kept_pen;
    uint32_t colour; /* of the newest plain shape */
    int32_t ink;     /* that colour's entry, or NO_INK */
    list list;
    /* Each is set when a shape of its kind is added, so that the linker can leave out the rest. */
    record_painter painters[RECORD_KINDS];
    const shading_calls *shading;

    zoom zoom;
    output output;
    bool all_changed;
    bool cells_are_clear; /* see `blends` */
    int32_t tile_width_bits;
    int32_t tile_height_bits;

    band band;
    uint8_t *band_memory;        /* from here to the list */
    uint8_t *shaded_band_memory; /* what that becomes, as shading needs `rows` and `load_limit` */
    int32_t band_room;
    /* 4 bytes for each pixel of a row. It is used in turn for a fill's cells, for a row's blends,
     * and for a row of doubled words. */
    cegdraw_blend *blends;
    uint8_t *zoomed;
    ramp_row rows[2];    /* for shading: an even row and an odd one */
    uint8_t *load_limit; /* for shading: the most loads that each row on the screen could have */

    changes changed;    /* since the last render */
    changes kept_area;  /* of the shapes before the mark */
    changes later_area; /* of those after it */
    paint_source source;
    fill_edge edges[FEWEST_EDGES];
    union {
        uint8_t mixes[256];  /* until it has shading: the mix word for each coverage */
        uint8_t levels[256]; /* from then on: the linear level of each sRGB value */
    } table;
    palette palette;
};

/* NULL if `c` is NULL or a surface. */
static inline canvas_state *as_canvas(cegdraw *c) {
    return c && !c->end_shape ? (canvas_state *)(void *)c : NULL;
}

#endif
