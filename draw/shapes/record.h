/* A record is a shape in the coordinates of the screen, with the view already applied. A canvas
 * keeps a list of records; a surface draws each at once. */
#ifndef DRAW_SHAPES_RECORD_H
#define DRAW_SHAPES_RECORD_H

#include "curve.h"

typedef enum {
    RECORD_PEN, /* not a shape: in a canvas's list, a change of pen */
    RECORD_POLYLINE,
    RECORD_POLYGON,
    RECORD_ARC,
    RECORD_TEXT,
    RECORD_FILLED_POLYGON, /* the kinds from here on are fills */
    RECORD_FILLED_ELLIPSE,
    RECORD_TRIANGLE,
    RECORD_KINDS
} record_kind;

/* A long or dashed stroke becomes several polylines. These flags mark an end at which the stroke
 * goes on in another record. The last flag is for a filled polygon. */
enum { JOINED_AT_START = 1, JOINED_AT_END = 2, FILL_EVEN_ODD = 1 };

enum {
    RECORD_ALIGNMENT = _Alignof(void *),
    RECORD_SIZE_BITS = 20,
    LARGEST_RECORD = (4 << RECORD_SIZE_BITS) - 8
};

typedef struct {
    uint16_t top; /* the rows that it can touch */
    uint16_t bottom;
    unsigned quads : RECORD_SIZE_BITS; /* its size with this header, in units of 4 bytes */
    unsigned flags : 2;
    unsigned kind : 3;
    unsigned ink : 7; /* in a canvas, its palette entry */
} record;

static INNER_LOOP uint32_t record_size(const record *r) {
    return 4U * r->quads;
}

/* In a filled polygon, a point with this x ends one contour, and the next begins after it. */
#define CONTOUR_END INT32_MIN

/* Polylines and polygons. */
typedef struct {
    record header;
    cegdraw_point points[];
} points_record;

/* Arcs and ellipses. */
typedef struct {
    record header;
    arc arc;
    cegdraw_point end; /* from the centre */
} arc_record;

/* One line of text. The two vectors are one unit of the font, with TEXT_BITS of extra fraction. */
enum { TEXT_BITS = 8 };
typedef struct {
    record header;
    cegdraw_point origin;
    cegdraw_point right;
    cegdraw_point up;
    char text[]; /* ends with a NUL */
} text_record;

typedef struct {
    record header;
    cegdraw_point corners[3];
    uint8_t levels[3][3]; /* of each corner: red, green and blue, in linear light */
} triangle_record;

/* How a record is drawn. */
typedef struct {
    int32_t width;
    bool round_ends;
    bool by_row;           /* the shader's colour depends only on y */
    cegdraw_shader shader; /* NULL if each shape has a plain colour */
    void *user;
} pen;

/* Draws the part of a shape that lies within the target's clip. painters.h has one for each kind.
 */
typedef void (*record_painter)(target *t, const record *shape, const pen *p);

#endif
