/* The table of instructions, and the loop that carries them out. */
#include "plotter.h"

#include <string.h>

/* ---- Instructions for the plotter as a whole ---- */

/* DF */
static bool set_defaults(plotter *p) {
    p->count = 0;
    set_scale(p);
    p->page.has_window = false;
    set_tick_length(p);
    set_fill_type(p);
    dashes_reset(p);
    labels_reset(p);
    p->pen.relative = p->pen.chords_by_distance = p->polygon.open = false;
    return true;
}

/* IN */
static bool initialise(plotter *p) {
    pen_lower(p, false);
    ink_flush(p);
    p->pen.at = (cegdraw_point){0, 0};
    page_reset(p);
    pens_reset(p);
    return set_defaults(p);
}

/* PG, AF and AH */
static bool next_page(plotter *p) {
    pen_lower(p, false);
    ink_flush(p);
    p->page_number = p->report.pages;
    return true;
}

/* Numbers, and texts in double quotes. */
static bool skip_parameters(plotter *p) {
    scanner *s = &p->scanner;
    for (number n; scan_number(s, &n) || scan_peek(s) == '"';) {
        if (scan_peek(s) == '"') {
            scan_byte(s);
            for (int32_t byte = 0; byte != '"' && byte != END_OF_FILE;) {
                byte = scan_byte(s);
            }
        }
    }
    return true;
}

/* CO and MG. Not every writer puts a comment in quotes. */
static bool skip_comment(plotter *p) {
    scanner *s = &p->scanner;
    while (scan_peek(s) == ' ') {
        scan_byte(s);
    }
    if (scan_peek(s) == '"') {
        return skip_parameters(p);
    }
    for (int32_t byte = 0; byte != ';' && byte != '\n' && byte != END_OF_FILE;) {
        byte = scan_byte(s);
    }
    return true;
}

/* ---- The table ---- */

enum {
    FEWEST = 0x07,  /* the low bits say how many numbers it needs */
    OR_NONE = 0x08, /* it may have none instead */
    READS = 0x10,   /* it reads its own parameters */
    LEVEL_2 = 0x20, /* only HP-GL/2 has it */
    NO_STYLE = 0x40 /* it changes no style, so the stroke so far may go on */
};

typedef struct {
    char name[2];
    uint8_t form;
    instruction *run; /* NULL if it has no effect on the picture, like the pen's speed */
} table_row;

/* In alphabetical order. */
static const table_row table[] = {
    {"AA", 3 | NO_STYLE, draw_arc},
    {"AF", 0, next_page},
    {"AH", 0, next_page},
    {"AP", 0, NULL},
    {"AR", 3 | NO_STYLE, draw_arc},
    {"AS", 0, NULL},
    {"AT", 4 | NO_STYLE, draw_arc_through},
    {"BL", READS, read_label},
    {"BP", READS | LEVEL_2, skip_parameters},
    {"BR", READS | NO_STYLE, draw_bezier},
    {"BZ", READS | NO_STYLE, draw_bezier},
    {"CA", 0, set_character_set},
    {"CI", 1 | NO_STYLE, draw_circle},
    {"CO", READS, skip_comment},
    {"CP", 2 | OR_NONE, move_by_letters},
    {"CR", 6 | OR_NONE | LEVEL_2, set_colour_range},
    {"CS", 0, set_character_set},
    {"CT", 0, set_chord_kind},
    {"CV", 0, NULL},
    {"DC", 0, NULL},
    {"DF", 0, set_defaults},
    {"DI", 2 | OR_NONE, set_direction},
    {"DP", 0, NULL},
    {"DR", 2 | OR_NONE, set_direction},
    {"DT", READS, set_terminator},
    {"DV", 0, set_text_path},
    {"EA", 2 | NO_STYLE, draw_rectangle},
    {"EC", 0, NULL},
    {"EP", 0, draw_polygon},
    {"ER", 2 | NO_STYLE, draw_rectangle},
    {"ES", 0, set_extra_space},
    {"EW", 3, draw_wedge},
    {"FP", 0, draw_polygon},
    {"FS", 0, NULL},
    {"FT", 0, set_fill_type},
    {"GM", 0, NULL},
    {"IM", 0, NULL},
    {"IN", 0, initialise},
    {"IP", 2 | OR_NONE, set_corners},
    {"IR", 2 | OR_NONE | LEVEL_2, set_corners},
    {"IW", 4 | OR_NONE, set_window},
    {"LA", LEVEL_2, set_line_ends},
    {"LB", READS, read_label},
    {"LO", 0, set_label_origin},
    {"LT", NO_STYLE, set_line_type},
    {"MG", READS, skip_comment},
    {"MT", LEVEL_2, NULL},
    {"NP", LEVEL_2, NULL},
    {"NR", 0, NULL},
    {"OA", 0, NULL},
    {"OC", 0, NULL},
    {"OD", 0, NULL},
    {"OE", 0, NULL},
    {"OF", 0, NULL},
    {"OH", 0, NULL},
    {"OI", 0, NULL},
    {"OO", 0, NULL},
    {"OP", 0, NULL},
    {"OS", 0, NULL},
    {"OW", 0, NULL},
    {"PB", 0, draw_kept_label},
    {"PC", LEVEL_2, set_pen_colour},
    {"PE", READS | NO_STYLE | LEVEL_2, plot_encoded},
    {"PG", 0, next_page},
    {"PM", 0, set_polygon_mode},
    {"PS", 0, set_paper},
    {"PT", 0, NULL},
    {"PW", LEVEL_2, set_pen_width},
    {"QL", LEVEL_2, NULL},
    {"RA", 2, draw_rectangle},
    {"RO", 0, rotate_axes},
    {"RR", 2, draw_rectangle},
    {"RT", 4 | NO_STYLE, draw_arc_through},
    {"SA", 0, set_character_set},
    {"SC", 4 | OR_NONE, set_scale},
    {"SD", LEVEL_2, set_font},
    {"SI", 2 | OR_NONE, set_letter_size},
    {"SL", 0, set_slant},
    {"SM", READS, set_symbol},
    {"SP", 0, select_pen},
    {"SR", 2 | OR_NONE, set_letter_size},
    {"SS", 0, set_character_set},
    {"TL", 0, set_tick_length},
    {"TR", LEVEL_2, NULL},
    {"UC", READS, draw_own_letter},
    {"UL", 0, define_line_type},
    {"VA", 0, NULL},
    {"VN", 0, NULL},
    {"VS", 0, NULL},
    {"WD", READS, read_label},
    {"WG", 3, draw_wedge},
    {"WU", LEVEL_2, set_width_unit},
    {"XT", NO_STYLE, draw_tick},
    {"YT", NO_STYLE, draw_tick},
};

static const table_row *find_row(uint32_t name) {
    for (size_t low = 0, high = sizeof table / sizeof *table; low < high;) {
        const size_t middle = (low + high) / 2;
        const uint32_t found = NAME(table[middle].name[0], (uint8_t)table[middle].name[1]);
        if (found == name) {
            return &table[middle];
        }
        low = found < name ? middle + 1 : low;
        high = found < name ? high : middle;
    }
    return NULL;
}

/* ---- The loop ---- */

static void note_skipped(plotter *p, hpgl_cause cause) {
    char *names = p->report.names[cause];
    const size_t length = strlen(names);
    const char added[] = {',', ' ', (char)(p->name >> 8), (char)p->name, '\0'};
    p->report.skipped[cause]++;
    for (size_t at = 0; at < length; at += 4) {
        if (memcmp(names + at, added + 2, 2) == 0) {
            return;
        }
    }
    if (length + sizeof added <= sizeof p->report.names[0]) {
        memcpy(names + length, length > 0 ? added : added + 2, length > 0 ? 5 : 3);
    }
}

/* As on a plotter, numbers beyond those that it needs are dropped. */
static bool carry_out(plotter *p, const table_row *row) {
    p->count = 0;
    for (number n; !(row->form & READS) && scan_number(&p->scanner, &n);) {
        if (p->count < MOST_GIVEN) {
            p->given[p->count++] = n;
        }
    }
    if (p->count < (row->form & FEWEST) && !(p->count == 0 && row->form & OR_NONE)) {
        return false;
    }
    p->report.understood += p->count;
    p->scanner.level_2 |= (row->form & LEVEL_2) != 0;
    if (!row->run) {
        return true;
    }
    const bool restyles = !(row->form & NO_STYLE);
    if (restyles) {
        ink_flush(p);
    }
    const bool valid = row->run(p);
    p->pen.style_is_stale |= restyles;
    return valid;
}

const hpgl_report *hpgl_read(plotter *p, const hpgl_host *host) {
    memset(p, 0, sizeof *p);
    p->host = host;
    scanner_start(&p->scanner, host, &p->report);
    initialise(p);
    pen_take(p, 0);
    while (!p->stopped && (p->name = scan_name(&p->scanner)) != 0) {
        const bool moves = p->name == NAME('P', 'A') || p->name == NAME('P', 'D') ||
                           p->name == NAME('P', 'U') || p->name == NAME('P', 'R');
        const table_row *row = moves ? NULL : find_row(p->name);
        if (!moves && !row) {
            note_skipped(p, HPGL_UNKNOWN);
            for (number n; scan_number(&p->scanner, &n);) {
            }
        } else if (moves ? plot_points(p) : carry_out(p, row)) {
            p->report.understood++;
        } else {
            note_skipped(p, HPGL_WRONG);
        }
    }
    next_page(p);
    return &p->report;
}
