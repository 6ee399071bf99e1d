/* The font's glyphs as points, for programs that place and clip letters themselves. */
#include "shapes/font.h"

#include <cegdac/draw.h>

typedef struct {
    cegdraw_glyph_point *points;
    size_t room;
    size_t count;
} point_list;

static void append(point_list *list, int32_t x, int32_t y, bool drawn) {
    if (list->count < list->room) {
        list->points[list->count++] = (cegdraw_glyph_point){(int16_t)x, (int16_t)y, drawn};
    }
}

size_t cegdraw_glyph_points(uint8_t character, int32_t pieces, cegdraw_glyph_point *points,
                            size_t room) {
    enum { UNIT = CEGDRAW_GLYPH_HEIGHT / FONT_CAPITAL };
    const uint8_t *glyph = cegdraw_glyph(character);
    const uint8_t *end = glyph + GLYPH_POINTS + glyph[GLYPH_BYTES];
    point_list list = {points, points ? room : 0, 0};
    cegdraw_point from = {0, 0};
    cegdraw_point control = {0, 0};
    bool curved = false;
    pieces = pieces < 1 ? 1 : pieces > 16 ? 16 : pieces;
    for (const uint8_t *point = glyph + GLYPH_POINTS; point < end; point += 2) {
        const int32_t kind = point[0] / FONT_X_LIMIT;
        const cegdraw_point to = {point[0] % FONT_X_LIMIT * UNIT,
                                  (point[1] % FONT_CONTROL + FONT_BOTTOM) * UNIT};
        if (point[1] >= FONT_CONTROL) {
            control = to;
            curved = true;
            continue;
        }
        if (kind >= FONT_LEVEL_CURVE) {
            const bool level = kind == FONT_LEVEL_CURVE;
            control = (cegdraw_point){level ? to.x : from.x, level ? from.y : to.y};
            curved = true;
        }
        /* The ellipse's centre is the fourth corner to the curve's ends and its control point. */
        for (int32_t piece = 1; curved && piece < pieces; piece++) {
            const int32_t angle = CEGDRAW_DEG(90) * piece / pieces;
            const int32_t back = cegdraw_cos(angle, 4096) - 4096;
            const int32_t on = cegdraw_sin(angle, 4096);
            append(&list, from.x + ((control.x - to.x) * back + (control.x - from.x) * on) / 4096,
                   from.y + ((control.y - to.y) * back + (control.y - from.y) * on) / 4096, true);
        }
        append(&list, to.x, to.y, kind != FONT_MOVE);
        curved = false;
        from = to;
    }
    return list.count;
}
