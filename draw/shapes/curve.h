/* Arcs of ellipses, as straight pieces. */
#ifndef DRAW_SHAPES_CURVE_H
#define DRAW_SHAPES_CURVE_H

#include "target.h"

/* No part of an arc's centre or radii may be greater. */
enum { CURVE_LIMIT = 1 << 29, EVERYWHERE = 2 * CURVE_LIMIT };

/* The points centre + start * cos(t) + side * sin(t), for t from 0 to `sweep`. */
typedef struct {
    cegdraw_point centre;
    cegdraw_point start;
    cegdraw_point side;
    int32_t sweep; /* up to FULL_TURN */
} arc;

/* A straight piece, and the part of the arc that it stands for:
 *
 *                _..-+-.._
 *            _.-'    | bulge
 *      from +--------+--------+ to
 */
typedef struct {
    cegdraw_point from;
    cegdraw_point to;
    cegdraw_point bulge;
    bool first; /* of the whole arc */
    bool last;
} chord;

typedef struct curve_sink {
    void (*take)(struct curve_sink *sink, const chord *c);
    int32_t tolerance;   /* the longest bulge */
    cegdraw_point least; /* pieces that lie wholly outside this box may be left out */
    cegdraw_point most;  /* within EVERYWHERE of 0 */
} curve_sink;

/* `end` is the arc's last point, from its centre. */
void cegdraw_flatten_arc(curve_sink *sink, const arc *a, const cegdraw_point *end);

#endif
