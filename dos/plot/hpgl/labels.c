/* Labels, in the drawing library's letters. As on a plotter, all are equally far apart:
 *
 *     +-----------+
 *     |           |     A cell is 1.5 times a capital's width, and twice its height.
 *     +-------+   |
 *     |   A   |   |
 *     o-------+---+     The pen is at o, and moves on to the next cell's.
 */
#include "letters.h"

#include <string.h>

enum { ETX = 3, SHIFT_OUT = 14, SHIFT_IN = 15 };
enum { CENTIMETRE = 400 * HPGL_UNIT, INCH = 1016 * HPGL_UNIT };

/* Vectors on the paper. */
typedef struct {
    letter_shape letter;
    cegdraw_point height; /* of a capital, upright */
    cegdraw_point next_letter;
    cegdraw_point next_line;
} cell;

static const cegdraw_point nowhere = {0, 0};

/* ---- Settings ---- */

void labels_reset(plotter *p) {
    memset(&p->label, 0, sizeof p->label);
    p->label.direction.x = SINE_ONE;
    p->label.origin = 1;
    p->label.terminator = ETX;
}

/* SI in centimetres, and SR in percentages of the way from P1 to P2. */
bool set_letter_size(plotter *p) {
    const bool relative = is_relative(p);
    p->label.size_kind = relative ? SIZE_RELATIVE : SIZE_ABSOLUTE;
    p->label.size[0] = given_or(p, 0, relative ? NUMBER(3) / 4 : NUMBER(187) / 1000);
    p->label.size[1] = given_or(p, 1, relative ? NUMBER(3) / 2 : NUMBER(269) / 1000);
    if (p->count == 0 && !relative && p->scanner.level_2) {
        p->label.size_kind = SIZE_OF_FONT;
    }
    return true;
}

/* SD has pairs of an attribute and its value. Only the size and the symbols are taken. A capital is
 * two thirds of the font's height, and letters of differing widths take about half of it each. */
bool set_font(plotter *p) {
    enum { SYMBOL_SET = 1, SPACING = 2, PITCH = 3, POINTS = 4 };
    int32_t values[POINTS + 1] = {[PITCH] = 9 * 256, [POINTS] = 23 * 128};
    for (uint32_t i = 0; i + 1 < p->count; i += 2) {
        if ((uint32_t)whole_part(p->given[i]) <= POINTS) {
            values[whole_part(p->given[i])] = to_fixed(p->given[i + 1], 8);
        }
    }
    p->label.symbol_set = values[SYMBOL_SET] / 256;
    const int32_t height = scaled(values[POINTS], INCH, 72 * 256);
    const int32_t advance = values[SPACING] ? height / 2 : scaled(INCH, 256, values[PITCH]);
    p->label.font_size = (cegdraw_point){advance / 3 * 2, height / 3 * 2};
    return true;
}

/* DI, and DR in parts of the way from P1 to P2. */
bool set_direction(plotter *p) {
    p->label.direction = heading_of(given_or(p, 0, 1), given_or(p, 1, 0));
    p->label.relative_direction = is_relative(p);
    p->label.has_margin = false;
    return true;
}

/* SL */
bool set_slant(plotter *p) {
    p->label.slant = to_fixed(given_or(p, 0, 0), 8);
    return true;
}

/* ES */
bool set_extra_space(plotter *p) {
    p->label.extra =
        (cegdraw_point){to_fixed(given_or(p, 0, 0), 8), to_fixed(given_or(p, 1, 0), 8)};
    return true;
}

/* LO */
bool set_label_origin(plotter *p) {
    const int32_t origin = whole_part(given_or(p, 0, NUMBER(1)));
    const bool valid = (origin >= 1 && origin <= 19 && origin != 10) || origin == 21;
    p->label.origin = valid ? origin % 20 : p->label.origin;
    p->label.has_margin = false;
    return valid;
}

/* DV */
bool set_text_path(plotter *p) {
    p->label.path = whole_part(given_or(p, 0, 0)) & 3;
    p->label.has_margin = false;
    return true;
}

/* CS and CA name the standard and the alternate set. SS and SA choose one of the two. */
bool set_character_set(plotter *p) {
    const bool alternate = (uint8_t)p->name == 'A';
    if (p->name >> 8 == 'C') {
        p->label.sets[alternate] = whole_part(given_or(p, 0, 0));
    } else {
        p->label.alternate = alternate;
    }
    return true;
}

/* DT */
bool set_terminator(plotter *p) {
    const int32_t byte = scan_byte(&p->scanner);
    number hidden = 1;
    p->label.terminator = byte == ';' || byte == '\n' || byte <= 0 ? ETX : byte;
    if (byte != ';') {
        scan_number(&p->scanner, &hidden);
    }
    p->label.shows_terminator = hidden == 0 || byte == '\r';
    return true;
}

/* SM */
bool set_symbol(plotter *p) {
    const int32_t byte = scan_byte(&p->scanner);
    p->label.symbol = byte > ' ' && byte != ';' ? byte : 0;
    return true;
}

/* ---- Letters ---- */

static cegdraw_point letter_size(const plotter *p) {
    const label_state *label = &p->label;
    const cegdraw_point whole = way(p->page.p1, p->page.p2);
    if (label->size_kind == SIZE_ABSOLUTE) {
        return (cegdraw_point){percent_of(100 * CENTIMETRE, label->size[0]),
                               percent_of(100 * CENTIMETRE, label->size[1])};
    }
    if (label->size_kind == SIZE_RELATIVE) {
        return (cegdraw_point){percent_of(whole.x, label->size[0]),
                               percent_of(whole.y, label->size[1])};
    }
    if (label->font_size.y != 0) {
        return label->font_size;
    }
    /* The HP 7475A starts with SR0.75,1.5. On A4 that is HP-GL/2's fixed size. */
    return p->scanner.level_2 ? (cegdraw_point){75 * HPGL_UNIT, 108 * HPGL_UNIT}
                              : (cegdraw_point){scaled(whole.x, 3, 400), scaled(whole.y, 3, 200)};
}

static cell begin_letters(plotter *p) {
    const label_state *label = &p->label;
    const cegdraw_point size = letter_size(p);
    const cegdraw_point whole = way(p->page.p1, p->page.p2);
    cegdraw_point along = label->direction;
    if (label->relative_direction) {
        along = heading_of((int64_t)along.x * whole.x, (int64_t)along.y * whole.y);
    }
    cell c;
    c.letter.width = moved(nowhere, along, size.x, SINE_ONE);
    c.height = moved(nowhere, turned(along, 1), size.y, SINE_ONE);
    c.letter.stem = moved(c.height, along, scaled(size.y, label->slant, 256), SINE_ONE);
    const cegdraw_point right = moved(nowhere, c.letter.width, 3, 2);
    const cegdraw_point down = moved(nowhere, c.height, -2, 1);
    const cegdraw_point clockwise[] = {right, down, turned(right, 2), turned(down, 2)};
    c.next_letter = moved(nowhere, clockwise[label->path], 256 + label->extra.x, 256);
    c.next_line = moved(nowhere, clockwise[(label->path + 1) % 4], 256 + label->extra.y, 256);

    /* A wide pen would blot small letters. */
    ink_flush(p);
    p->pen.widest = magnitude(size.y) / 8 + 1;
    p->pen.style_is_stale = true;
    p->pen.unmoved = false;
    return c;
}

static void end_letters(plotter *p) {
    ink_flush(p);
    p->pen.widest = 0;
    p->pen.style_is_stale = true;
}

void draw_symbol(plotter *p) {
    const cell c = begin_letters(p);
    draw_letter(p, &c.letter, p->pen.at, character_of(p, (uint8_t)p->label.symbol), true);
    end_letters(p);
}

/* ---- Labels ---- */

static void keep_margin(plotter *p) {
    if (!p->label.has_margin) {
        p->label.margin = p->pen.at;
        p->label.has_margin = true;
    }
}

/* In 256ths of a line. The margin moves too. */
static void feed_lines(plotter *p, const cell *c, int32_t lines) {
    p->pen.at = moved(p->pen.at, c->next_line, lines, 256);
    p->label.margin = moved(p->label.margin, c->next_line, lines, 256);
}

/* Today's programs write UTF-8. These pairs are its Latin-1, and unlikely in any other set. */
static bool is_utf8_pair(const label_state *label, uint32_t i) {
    return (label->text[i] & 0xFE) == 0xC2 && i + 1 < label->length &&
           (label->text[i + 1] & 0xC0) == 0x80;
}

/* From the pen to where the line of text that begins at `first` must start. LO's numbers say which
 * point of the line is at the pen. With 10 added, it stands off by half a letter.
 *
 *     3-----6-----9
 *     2     5     8
 *     1-----4-----7
 */
static cegdraw_point line_offset(const label_state *label, const cell *c, uint32_t first) {
    const int32_t column = (label->origin % 10 - 1) / 3;
    const int32_t row = (label->origin % 10 - 1) % 3;
    int32_t letters = 0;
    for (uint32_t i = first; i < label->length && label->text[i] != '\r'; i++) {
        letters += (label->text[i] >= ' ') - (label->text[i] == '\b') - is_utf8_pair(label, i);
    }
    const cegdraw_point length = moved(c->letter.width, c->next_letter, letters - 1, 1);
    cegdraw_point offset = moved(moved(nowhere, length, -column, 2), c->height, -row, 2);
    if (label->origin > 10) {
        offset = moved(moved(offset, c->letter.width, 1 - column, 2), c->height, 1 - row, 2);
    }
    return offset;
}

/* PB */
bool draw_kept_label(plotter *p) {
    label_state *label = &p->label;
    const cell c = begin_letters(p);
    cegdraw_point offset = line_offset(label, &c, 0);
    keep_margin(p);
    for (uint32_t i = 0; i < label->length && !p->stopped; i++) {
        const uint8_t byte = label->text[i];
        if (byte > ' ') {
            const bool pair = is_utf8_pair(label, i);
            const uint32_t character =
                pair ? (byte & 0x1FU) << 6 | (label->text[++i] & 0x3FU) : character_of(p, byte);
            draw_letter(p, &c.letter, sum_of(p->pen.at, offset), character, false);
        }
        /* A label that ends at the pen, or has its middle there, leaves the pen where it is. */
        cegdraw_point *advanced = label->origin % 10 <= 3 ? &p->pen.at : &offset;
        if (byte >= ' ' || byte == '\b') {
            *advanced = sum_of(*advanced, turned(c.next_letter, byte == '\b' ? 2 : 0));
        } else if (byte == '\r') {
            p->pen.at = label->margin;
            offset = line_offset(label, &c, i + 1);
        } else if (byte == '\n' || byte == '\v') {
            feed_lines(p, &c, byte == '\n' ? 256 : -256);
        } else if (byte == SHIFT_OUT || byte == SHIFT_IN) {
            label->alternate = byte == SHIFT_OUT;
        }
    }
    end_letters(p);
    return true;
}

/* LB draws its text, BL keeps it for PB, and WD is for the plotter's own display. */
bool read_label(plotter *p) {
    label_state *label = &p->label;
    const bool draws = p->name == NAME('L', 'B');
    label->length = 0;
    for (bool ended = false; !ended && !p->stopped;) {
        const int32_t byte = scan_byte(&p->scanner);
        ended = byte == END_OF_FILE || byte == label->terminator;
        p->report.skipped[HPGL_ENDLESS_LABEL] += byte == END_OF_FILE;
        if (byte != END_OF_FILE && (!ended || label->shows_terminator) &&
            label->length < LONGEST_LABEL) {
            label->text[label->length++] = (uint8_t)byte;
        }
        if (draws && (ended || label->length == LONGEST_LABEL)) {
            draw_kept_label(p);
            label->length = ended ? label->length : 0;
        }
    }
    return true;
}

/* CP: some letters on and some lines up; or with no numbers, to the start of the next line. */
bool move_by_letters(plotter *p) {
    const cell c = begin_letters(p);
    keep_margin(p);
    p->pen.at = p->count == 0 ? p->label.margin
                              : moved(p->pen.at, c.next_letter, to_fixed(p->given[0], 8), 256);
    feed_lines(p, &c, -to_fixed(given_or(p, 1, NUMBER(-1)), 8));
    end_letters(p);
    return true;
}

/* UC: steps on a grid, on which a capital is 4 by 8. 99 lowers the pen, and -99 lifts it. */
bool draw_own_letter(plotter *p) {
    const cell c = begin_letters(p);
    cegdraw_point at = p->pen.at;
    bool down = false;
    bool valid = true;
    bool any = false;
    keep_margin(p);
    for (number x, y; scan_number(&p->scanner, &x); any = true) {
        if (x >= NUMBER(99) || x <= NUMBER(-99)) {
            down = x > 0;
        } else if ((valid = scan_number(&p->scanner, &y))) {
            const cegdraw_point from = at;
            at = moved(moved(at, c.letter.width, to_fixed(x, 8), 4 * 256), c.letter.stem,
                       to_fixed(y, 8), 8 * 256);
            if (down) {
                ink_line(p, from, at);
            }
        }
    }
    p->pen.at = any ? sum_of(p->pen.at, c.next_letter) : p->label.margin;
    end_letters(p);
    return valid;
}
