/* Lays out text, and adds a record for each line of it. */
#include "add.h"
#include "shapes/font.h"
#include "shapes/painters.h"

/* With these limits, a glyph is smaller than CURVE_LIMIT, and a line's length fits. */
enum { MAX_TEXT_SIZE = 1 << 25, MAX_TEXT_VECTOR = 1 << 29, MAX_LINE_UNITS = 1 << 30 };

/* The characters before the end of the line. Sets `units` to their width in the font's units. */
static size_t measure_line(const char *text, int32_t *units) {
    size_t count = 0;
    for (*units = 0; text[count] != '\0' && text[count] != '\n'; count++) {
        *units =
            lesser(*units + cegdraw_glyph((uint8_t)text[count])[GLYPH_ADVANCE], MAX_LINE_UNITS);
    }
    return count;
}

/* One unit of the font, with TEXT_BITS of extra fraction. */
static int32_t unit_of(int32_t size) {
    const uint64_t fine = (uint64_t)clamp(size, 0, MAX_TEXT_SIZE) << TEXT_BITS;
    return (int32_t)divide(fine + FONT_CAPITAL / 2, FONT_CAPITAL);
}

int32_t cegdraw_text_width(int32_t size, const char *text) {
    int32_t longest = 0;
    while (text && *text != '\0') {
        int32_t units = 0;
        text += measure_line(text, &units);
        text += *text == '\n';
        longest = greater(longest, units);
    }
    return cegdraw_scale(unit_of(size), longest, INT32_MAX);
}

/* Moves a point by `x` and `y` of the font's units. */
static NOT_INLINE void move_in_font(const text_record *t, cegdraw_point *point, int32_t x,
                                    int32_t y) {
    point->x = cegdraw_sum(point->x, cegdraw_sum(cegdraw_scale(t->right.x, x, INT32_MAX),
                                                 cegdraw_scale(t->up.x, y, INT32_MAX)));
    point->y = cegdraw_sum(point->y, cegdraw_sum(cegdraw_scale(t->right.y, x, INT32_MAX),
                                                 cegdraw_scale(t->up.y, y, INT32_MAX)));
}

bool cegdraw_text(cegdraw *canvas, int32_t x, int32_t y, int32_t size, int32_t angle,
                  const char *text) {
    if (!canvas || !text || size <= 0) {
        return canvas != NULL;
    }
    const int32_t along = cegdraw_cos(angle, unit_of(size));
    const int32_t down = cegdraw_sin(angle, unit_of(size));
    text_record line;
    line.right = cegdraw_view_vector(&canvas->view, along, down, MAX_TEXT_VECTOR);
    line.up = cegdraw_view_vector(&canvas->view, down, -along, MAX_TEXT_VECTOR);
    cegdraw_point anchor = {x, y};
    cegdraw_view_point(&canvas->view, &anchor);
    bool fits = true;
    while (*text != '\0') {
        int32_t units = 0;
        const size_t count = measure_line(text, &units);
        const int32_t before = canvas->align == CEGDRAW_CENTRE ? units / 2 : units;
        line.origin = anchor;
        move_in_font(&line, &line.origin, canvas->align == CEGDRAW_LEFT ? 0 : -before, 0);
        box bounds = EMPTY_BOX;
        for (uint32_t i = 0; i < 4; i++) {
            cegdraw_point corner = line.origin;
            move_in_font(&line, &corner, i % 2 ? units : 0, i < 2 ? FONT_TOP : FONT_BOTTOM);
            cegdraw_box_include(&bounds, &corner);
        }
        new_shape shape = {
            .kind = RECORD_TEXT, .painter = cegdraw_paint_text, .size = sizeof line + count + 1};
        text_record *added = cegdraw_begin_record(canvas, &shape, &bounds, &fits);
        if (added) {
            line.header = added->header;
            *added = line;
            memcpy(added->text, text, count);
            added->text[count] = '\0';
            end_record(canvas, added, &shape);
        }
        text += count + (text[count] == '\n');
        move_in_font(&line, &anchor, 0, -FONT_LINE);
    }
    return fits;
}
