/* What a canvas and a surface have in common: the pen, the view, and a way to take shapes.
 *
 * Each of the two begins with this struct. The calls of draw.h that add a shape make a record of
 * it (shapes/record.h), in memory that `begin_shape` gives them.
 */
#ifndef DRAW_CONTEXT_H
#define DRAW_CONTEXT_H

#include "shapes/record.h"

typedef struct {
    cegdraw_point origin;
    cegdraw_point scale;
    int32_t cosine; /* as fractions of UNIT */
    int32_t sine;
} view;

/* A shape that is about to be added. */
typedef struct {
    record_kind kind;
    uint32_t flags;
    record_painter painter;
    size_t size;      /* of its record, in bytes */
    rectangle pixels; /* that it can touch, within `bounds`; never empty */
} new_shape;

/* A stroke that goes through `split` becomes polylines of at most this many points. */
enum { MOST_SPLIT_POINTS = 24 };

struct cegdraw {
    target target;    /* first, so that a pointer to it is a pointer to the whole */
    rectangle bounds; /* shapes that miss it are left out */

    /* Returns memory for the shape's record, aligned like a pointer and with only `ink` set. If
     * there is no room, it returns NULL. */
    record *(*begin_shape)(cegdraw *c, const new_shape *shape);
    /* Called when that record is complete. A surface draws it here. A canvas has NULL. */
    void (*end_shape)(cegdraw *c, const record *shape, record_painter painter);
    void (*clear)(cegdraw *c, uint32_t background);
    /* NULL, so that the linker can leave it out, or cegdraw_split_stroke() of dashes.h. */
    bool (*split)(cegdraw *c, record_kind kind, const void *shape, size_t count);
    /* NULL, or a way to draw a solid stroke with no record. It returns false if it cannot. */
    bool (*stroke_at_once)(cegdraw *c, const cegdraw_point *points, size_t count, bool closed);

    pen pen;       /* its width is scaled by the view */
    int32_t width; /* as the caller gave it */
    uint32_t colour;
    cegdraw_align align;
    view view;
    uint32_t dash_count; /* 0 for a solid stroke */
    int32_t dash_offset;
    int32_t dashes[CEGDRAW_MAX_DASHES];
};

/* Sets the first pen and view, in a struct that is zero. */
void cegdraw_context_init(cegdraw *c);

/* A length through the view: it is scaled by the mean of the two scales. */
int32_t cegdraw_view_length(const view *v, int32_t length, int32_t limit);
/* A direction through the view. Each coordinate of the result is within `limit` of 0. */
cegdraw_point cegdraw_view_vector(const view *v, int32_t x, int32_t y, int32_t limit);
/* Moves a point through the view. */
void cegdraw_view_point(const view *v, cegdraw_point *point);

#endif
