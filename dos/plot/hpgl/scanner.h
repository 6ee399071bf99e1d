/* Splits a plot's bytes into the names of instructions, numbers and text. It drops the escape
 * sequences that set up a plotter's serial line, and whatever is meant for a laser printer. */
#ifndef PLOT_SCANNER_H
#define PLOT_SCANNER_H

#include "numbers.h"

enum { END_OF_FILE = -1, SCANNER_BYTES = 4096, LOOK_AHEAD = 64 };

typedef struct {
    const hpgl_host *host;
    hpgl_report *report;
    const uint8_t *at;
    const uint8_t *low; /* before this, LOOK_AHEAD bytes or the file's end lie ahead */
    uint8_t *end;       /* zeros follow it */
    bool ended;
    bool wide;    /* the file is UTF-16 or UTF-32, so its zeros are dropped */
    bool level_2; /* the plot has shown itself to be HP-GL/2 */
    uint8_t bytes[SCANNER_BYTES + 8];
} scanner;

/* An instruction's two capitals. */
#define NAME(first, second) ((uint32_t)(first) << 8 | (second))

void scanner_start(scanner *s, const hpgl_host *host, hpgl_report *report);

/* The next instruction's name, or 0 at the end of the file. */
uint32_t scan_name(scanner *s);
/* False if the instruction has no more numbers. */
bool scan_number(scanner *s, number *n);
/* The next byte of a text, or END_OF_FILE. scan_peek() leaves it to be read again. */
int32_t scan_byte(scanner *s);
int32_t scan_peek(scanner *s);

/* ---- Short cuts for what most of a plot is: pairs of small whole numbers ---- */

/* True if it is plain that the instruction has no more numbers. */
static INNER_LOOP bool scan_is_at_end(const scanner *s) {
    return *s->at >= ';';
}

/* Returns where the number ends, or NULL if there is none of up to six digits. */
static INNER_LOOP const uint8_t *read_plain(const uint8_t *at, int32_t *value) {
    const bool negative = *at == '-';
    const uint8_t *const first = at += negative;
    uint32_t size = 0;
    for (uint32_t digit; (digit = *at - (uint32_t)'0') < 10; at++) {
        size = size * 10 + digit;
    }
    *value = (int32_t)(negative ? 0 - size : size);
    return (size_t)(at - first) - 1 < 6 ? at : NULL;
}

/* Reads nothing, and returns false, unless the next two numbers are such. */
static INNER_LOOP bool scan_plain_pair(scanner *s, cegdraw_point *pair) {
    const uint8_t *at = s->at;
    if (at >= s->low || !(at = read_plain(at + (*at == ',' || *at == ' '), &pair->x)) ||
        (*at != ',' && *at != ' ') || !(at = read_plain(at + 1, &pair->y)) || *at == '.' ||
        (*at | 0x20) == 'e') {
        return false;
    }
    s->at = at;
    return true;
}

#endif
