/* The plotter's state, and the instructions that each file carries out.
 *
 * An instruction's function finds its name in p->name and its numbers in p->given, unless the table
 * in instructions.c says that it reads them itself. It returns false if they are not valid.
 */
#ifndef PLOT_PLOTTER_H
#define PLOT_PLOTTER_H

#include "scanner.h"

enum {
    MOST_GIVEN = 21,
    PENS = 32, /* higher numbers start again from 1 */
    LINE_TYPES = 8,
    MOST_PARTS = 20, /* dashes and gaps in a line type */
    LONGEST_STROKE = 128,
    LONGEST_LABEL = 256 /* a longer one is drawn in parts */
};

/* P1 and P2 are two corners on the paper. SC gives them coordinates in the plot's own units, and
 * the sizes of letters, dashes and ticks are percentages of the way between them. */
typedef struct {
    cegdraw_point paper;
    bool paper_is_given;
    int32_t quarter_turns; /* of the axes, anticlockwise on the paper */
    cegdraw_point p1;
    cegdraw_point p2;
    bool p1_is_given;
    hpgl_box window;
    bool has_window;
    bool window_is_paper;

    bool scaling;
    number range[7]; /* SC's numbers */
    /* A position is origin + (the number - least) * factor. Each has x, and then y. */
    cegdraw_point origin;
    number least[2];
    factor factors[2];
} page_state;

typedef struct {
    int32_t type; /* 1 to LINE_TYPES, or its negative to fit whole patterns to each line */
    bool solid;
    bool in_millimetres;
    number length;                          /* of the pattern; or else a percentage of P1 to P2 */
    uint16_t parts[LINE_TYPES][MOST_PARTS]; /* a dash, a gap and so on, in any unit */
    uint8_t part_counts[LINE_TYPES];
    int32_t period; /* `length` on the paper, or 0 if that must be worked out again */
    int32_t phase;  /* how much of the pattern has been drawn */
} dash_state;

typedef struct {
    cegdraw_point at;
    bool down;
    bool relative;
    bool unmoved; /* since it went down, so it has made a dot */
    bool chosen;  /* the plot has taken a pen */
    uint32_t number;
    uint32_t colours[PENS];
    int32_t widths[PENS];
    bool relative_widths;
    bool round_ends;
    int32_t widest; /* while a label is drawn; or else 0 */
    number darkest[3];
    number brightest[3];
    bool chords_by_distance;
    number ticks[2];

    /* The stroke that has yet to be passed on. */
    uint32_t count;
    cegdraw_point points[LONGEST_STROKE];
    hpgl_style style; /* that was last passed on */
    bool style_is_stale;
} pen_state;

/* One ring of points. After each contour it returns to its first point, with the pen up. */
typedef struct {
    bool open; /* the pen's moves go here, and not to the paper */
    bool overflowed;
    bool starts_contour; /* the next point does */
    bool after_pm1;      /* the next move only leads to a contour, even if the pen is down */
    uint32_t contour;    /* the index of the last contour's first point */
    uint32_t count;
    cegdraw_point points[HPGL_MOST_POINTS];
    bool drawn[HPGL_MOST_POINTS]; /* the edge that leads to that point */
} polygon_state;

typedef struct {
    int32_t type;
    int32_t spacing; /* 0 for 1% of the way from P1 to P2 */
    int32_t angle;
    int32_t paleness; /* of a shade: from 0 to CEGDRAW_ONE, which is white */
} fill_state;

typedef enum { SIZE_OF_FONT, SIZE_ABSOLUTE, SIZE_RELATIVE } size_kind;

typedef struct {
    size_kind size_kind;
    number size[2];          /* centimetres, or percentages */
    cegdraw_point font_size; /* on the paper, if SD has given it */
    cegdraw_point direction;
    bool relative_direction;
    int32_t slant; /* a tangent, and the extra space between letters and lines, in 256ths */
    cegdraw_point extra;
    int32_t origin; /* LO's number */
    int32_t path;   /* DV's: quarter turns clockwise from the direction */
    int32_t sets[2];
    bool alternate;     /* the second of those is in use */
    int32_t symbol_set; /* as SD numbers them */
    int32_t terminator;
    bool shows_terminator;
    int32_t symbol;       /* for each point, or 0 */
    cegdraw_point margin; /* where a carriage return leads, if `has_margin` */
    bool has_margin;
    uint32_t length;
    uint8_t text[LONGEST_LABEL];
} label_state;

struct plotter {
    const hpgl_host *host;
    hpgl_report report;
    uint32_t name;
    uint32_t count;
    number given[MOST_GIVEN];
    uint32_t page_number;
    uint32_t work; /* since the host was last asked whether to go on */
    bool stopped;
    page_state page;
    pen_state pen;
    dash_state dashes;
    fill_state fill;
    label_state label;
    polygon_state polygon;
    scanner scanner;
};

typedef bool instruction(plotter *p);

/* The instruction's number at that place, or `otherwise` if it has too few. */
static inline number given_or(const plotter *p, uint32_t index, number otherwise) {
    return index < p->count ? p->given[index] : otherwise;
}

/* In most pairs of instructions, such as EA and ER, the one that ends in R is relative. */
static inline bool is_relative(const plotter *p) {
    return (uint8_t)p->name == 'R';
}

/* ---- page.c ---- */

void page_reset(plotter *p);
instruction set_paper, set_corners, set_scale, set_window, rotate_axes;

/* Turns two numbers into a position: from `base` if there is one, or else from the origin. False if
 * it is beyond HPGL_FARTHEST. */
bool page_point(const page_state *page, const number xy[2], const cegdraw_point *base,
                cegdraw_point *point);
/* A length along x (0) or y (1). */
int32_t page_length(const page_state *page, number length, uint32_t axis);
int32_t page_diagonal(const page_state *page);
/* A vector, turned by a right angle in the plot's own units. They may differ between x and y. */
cegdraw_point page_normal(const page_state *page, cegdraw_point vector);
/* From the axes as RO has turned them to the paper's, and back. */
cegdraw_point page_on_paper(const page_state *page, cegdraw_point point);
cegdraw_point page_from_paper(const page_state *page, cegdraw_point point);

/* ---- ink.c: straight lines, and fills, to the host ---- */

/* Counts some work. False if the host wants no more. */
bool keep_working(plotter *p, uint32_t work);
void ink_line(plotter *p, cegdraw_point from, cegdraw_point to);
void ink_fill(plotter *p, hpgl_shape rule, int32_t paleness);
/* Passes on the stroke so far. It must come before any change of style. */
void ink_flush(plotter *p);

/* ---- dashes.c ---- */

void dashes_reset(plotter *p);
instruction set_line_type, define_line_type;
/* A line in the line type, whose pattern goes on from the last line. */
void dashed_line(plotter *p, cegdraw_point from, cegdraw_point to);

/* ---- pen.c ---- */

void pens_reset(plotter *p);
instruction select_pen, set_pen_width, set_width_unit, set_pen_colour, set_colour_range;
instruction set_line_ends, set_tick_length, draw_tick;
void pen_take(plotter *p, int32_t pen);
/* Moves the pen, which draws or adds to the open polygon if `down`. */
void pen_move(plotter *p, cegdraw_point to, bool down);

void polygon_open(plotter *p);
void polygon_close_contour(plotter *p, bool down);
void polygon_edge(plotter *p);

static INNER_LOOP void pen_lower(plotter *p, bool down) {
    pen_state *pen = &p->pen;
    if (down != pen->down) {
        if (pen->unmoved && !p->polygon.open) {
            ink_line(p, pen->at, pen->at);
        }
        pen->unmoved = pen->down = down;
    }
}

/* ---- curves.c ---- */

instruction set_chord_kind, draw_circle, draw_arc, draw_arc_through, draw_bezier;
/* Moves the pen about a centre. The instruction's number at `chord_index` says how finely. */
void pen_arc(plotter *p, cegdraw_point centre, int32_t sweep, uint32_t chord_index, bool down);
/* The point at an angle on a circle whose radius is in the plot's own units. */
cegdraw_point point_on_circle(const plotter *p, cegdraw_point centre, number radius, int32_t angle);

/* ---- areas.c ---- */

instruction set_fill_type, draw_rectangle, draw_wedge, set_polygon_mode, draw_polygon;

/* ---- labels.c ---- */

void labels_reset(plotter *p);
instruction set_letter_size, set_font, set_direction, set_slant, set_extra_space, set_label_origin,
    set_text_path, set_character_set, set_terminator, set_symbol;
instruction read_label, draw_kept_label, move_by_letters, draw_own_letter;
void draw_symbol(plotter *p);

/* ---- moves.c ---- */

instruction plot_points, plot_encoded;

#endif
