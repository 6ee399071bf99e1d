/* The instructions that take any number of points. Most of a plot is these. */
#include "plotter.h"

static INNER_LOOP void arrive(plotter *p, cegdraw_point to) {
    pen_move(p, to, p->pen.down);
    if (p->label.symbol) {
        draw_symbol(p);
    }
    p->report.understood += 2;
}

static NOT_INLINE bool go_to(plotter *p, const number xy[2], bool relative) {
    cegdraw_point to;
    if (!page_point(&p->page, xy, relative ? &p->pen.at : NULL, &to)) {
        return false;
    }
    arrive(p, to);
    return true;
}

/* PA, PR, PU and PD */
FAST bool plot_points(plotter *p) {
    scanner *s = &p->scanner;
    const uint8_t letter = (uint8_t)p->name;
    if (letter == 'U' || letter == 'D') {
        pen_lower(p, letter == 'D');
    } else {
        p->pen.relative = letter == 'R';
    }
    bool valid = true;
    while (!scan_is_at_end(s)) {
        cegdraw_point plain;
        number xy[2];
        if (!scan_plain_pair(s, &plain)) {
            if (!scan_number(s, &xy[0])) {
                break;
            }
            valid &= scan_number(s, &xy[1]) && go_to(p, xy, p->pen.relative);
        } else if (p->page.scaling || p->pen.relative) {
            valid &= go_to(p, (number[]){NUMBER(plain.x), NUMBER(plain.y)}, p->pen.relative);
        } else {
            arrive(p, (cegdraw_point){plain.x * HPGL_UNIT, plain.y * HPGL_UNIT});
        }
    }
    return valid;
}

/* ---- HP-GL/2's PE ---- */

enum { FIRST_DIGIT = 63, LAST_OF_32 = 95, LAST_OF_64 = 191 };

typedef struct {
    uint32_t digit_bits; /* 6, or 5 for a line of seven bits */
    int32_t fraction_bits;
    int32_t flag; /* ':' or '>', if the next value is theirs */
    bool up;
    bool absolute;
    bool has_x;
    number xy[2];
} encoding;

static bool take_value(plotter *p, encoding *e, int32_t value) {
    const int32_t flag = e->flag;
    e->flag = 0;
    if (flag == ':') {
        pen_take(p, value);
        return true;
    }
    if (flag == '>') {
        e->fraction_bits = greater(0, lesser(value, 26));
        return e->fraction_bits == value;
    }
    e->xy[e->has_x] = NUMBER(value) >> e->fraction_bits;
    e->has_x = !e->has_x;
    if (e->has_x) {
        return true;
    }
    const bool absolute = e->absolute;
    p->pen.down = !e->up;
    e->up = e->absolute = false;
    return go_to(p, e->xy, !absolute);
}

/* A value's digits come lowest first, and its last has a range of characters of its own. Its lowest
 * bit is the sign. Flags between the values lift the pen, and so on. */
bool plot_encoded(plotter *p) {
    encoding e = {.digit_bits = 6};
    uint64_t value = 0;
    uint32_t shift = 0;
    bool valid = true;
    for (int32_t byte; (byte = scan_byte(&p->scanner)) != END_OF_FILE && byte != ';';) {
        const int32_t last = e.digit_bits == 6 ? LAST_OF_64 : LAST_OF_32;
        const int32_t ascii = byte & 0x7F;
        byte = e.digit_bits == 6 ? byte : ascii;
        if (ascii < FIRST_DIGIT || ascii == 0x7F) {
            e.digit_bits = ascii == '7' ? 5 : e.digit_bits;
            e.flag = ascii == ':' || ascii == '>' ? ascii : e.flag;
            e.up |= ascii == '<';
            e.absolute |= ascii == '=';
            continue;
        }
        value |= (uint64_t)(byte - (byte >= last ? last : FIRST_DIGIT)) << shift;
        shift += shift < 32 ? e.digit_bits : 0;
        if (byte >= last) {
            const int32_t size = value / 2 < LARGEST_WHOLE ? (int32_t)(value / 2) : LARGEST_WHOLE;
            valid &= take_value(p, &e, value & 1 ? -size : size);
            value = shift = 0;
        }
    }
    return valid && !e.has_x;
}
