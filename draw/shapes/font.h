/* A stroke font of our own design: each glyph is the path of a round pen. */
#ifndef DRAW_SHAPES_FONT_H
#define DRAW_SHAPES_FONT_H

#include <stdint.h>

/* In the font's units. y goes up from the baseline. */
enum { FONT_CAPITAL = 24, FONT_TOP = 28, FONT_BOTTOM = -8, FONT_LINE = 42, FONT_WIDEST = 32 };

/* A glyph is these three bytes, and then two for each point: x + FONT_X_LIMIT * its kind, and
 * y - FONT_BOTTOM, plus FONT_CONTROL if it is a control point. */
enum { GLYPH_LEFT, GLYPH_ADVANCE, GLYPH_BYTES, GLYPH_POINTS };
enum { FONT_X_LIMIT = 64, FONT_CONTROL = 128 };

/* A curve is a quarter of an ellipse. It leaves its start towards a control point, and reaches its
 * end from that point. */
typedef enum {
    FONT_MOVE,
    FONT_LINE_OR_CURVE, /* a curve if it follows a control point */
    FONT_LEVEL_CURVE,   /* a curve that starts level and ends upright */
    FONT_UPRIGHT_CURVE  /* a curve that starts upright and ends level */
} font_point_kind;

/* An empty box for what is not printable ASCII. */
const uint8_t *cegdraw_glyph(uint8_t character);

#endif
