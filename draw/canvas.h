/* The canvas, which joins the two layers: shapes/ makes coverage, and words/ makes words of it. */
#ifndef DRAW_CANVAS_H
#define DRAW_CANVAS_H

#include "mixing/loads.h"
#include "mixing/palette.h"
#include "shapes/scene.h"

typedef struct {
    cegdraw_point origin;
    cegdraw_point scale;
    int32_t cosine; /* as fractions of UNIT */
    int32_t sine;
} view;

typedef struct {
    int32_t top;
    int32_t bottom; /* the first row after them; none if it is not below `top` */
} row_range;

typedef struct {
    cegdraw_entry_fn set_entry;
    cegdraw_row_fn put_row;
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

enum { NO_INK = -1 };

struct cegdraw {
    scene scene;
    palette palette;
    uint32_t method;
    bool loads;
    bool double_words;

    /* The list grows up from its start, and the band takes the rest of `capacity`. */
    uint32_t capacity;
    uint32_t kept;  /* bytes of the list before the mark of cegdraw_keep() */
    bool full;      /* a shape was left out */
    bool kept_full; /* one before the mark was */

    pen_record pen;
    bool pen_listed; /* the list's last pen is this one */
    int32_t width;   /* the pen's, before the view */
    uint32_t colour;
    int32_t ink; /* that colour's entry, or NO_INK until a shape needs it */
    cegdraw_align align;
    view view;

    zoom zoom;
    bool all_changed;
    row_range changed;
    row_range kept_rows;  /* of the shapes before the mark */
    row_range later_rows; /* of those after it */
    output output;
    /* Renders rows of the picture. It is replaced when the first shading is added. */
    void (*render_rows)(cegdraw *canvas, row_range rows);

    cegdraw_blend *blends;
    uint8_t *out;        /* twice the width */
    ramp_row rows[2];    /* for shading: an even row and an odd one */
    uint8_t *load_limit; /* for shading: the most loads that each row on the screen could have */
};

static inline void widen(row_range *range, row_range other) {
    if (other.top < other.bottom) {
        const bool empty = range->top >= range->bottom;
        range->top = empty ? other.top : lesser(range->top, other.top);
        range->bottom = empty ? other.bottom : greater(range->bottom, other.bottom);
    }
}

/* Adds a record of `size` bytes that touches those rows, and the pen before
 * it if need be. Returns the record with its header set, or NULL if there is no room. */
void *cegdraw_add_record(cegdraw *canvas, record_kind kind, size_t size, row_range rows);

/* The bytes of memory for each row of a band. */
static inline uint32_t band_row_size(const cegdraw *canvas) {
    return (uint32_t)canvas->scene.band.pitch * BAND_BYTES_A_PIXEL;
}

#endif
