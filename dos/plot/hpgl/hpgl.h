/* Reads an HP-GL plot as an HP 7475A would, and passes on what its pens draw. It also knows the
 * commonest instructions of later plotters and of HP-GL/2. It uses no DOS, so it is tested and
 * fuzzed natively.
 *
 *     bytes -> scanner.c -> instructions.c -> labels.c, areas.c, curves.c -> pen.c -> hpgl_host
 *
 * Positions are on the paper, with y going up. They are in plotter units (40 to the millimetre),
 * with eight bits of fraction.
 */
#ifndef PLOT_HPGL_H
#define PLOT_HPGL_H

#include <cegdac/draw.h>

enum {
    HPGL_UNIT = 256,
    HPGL_FARTHEST = 1 << 29, /* from the origin: 52 m. The sum of three positions fits. */
    HPGL_MOST_POINTS = 1000  /* of one shape */
};

typedef struct {
    cegdraw_point least;
    cegdraw_point most;
} hpgl_box;

typedef struct {
    uint32_t page;   /* from 0. Pages with nothing on them are not counted. */
    uint32_t colour; /* on white paper */
    int32_t width;   /* of the pen, or 0 if the plot does not give it */
    bool flat_ends;  /* or else round */
    hpgl_box window; /* fills must be clipped to it; strokes have been */
} hpgl_style;

/* A stroke of one point is a dot. */
typedef enum { HPGL_STROKE, HPGL_FILL_EVEN_ODD, HPGL_FILL_NON_ZERO } hpgl_shape;

typedef struct {
    /* Comes before the first shape, and whenever the style has changed. */
    void (*set_style)(const hpgl_style *style);
    void (*draw)(hpgl_shape shape, const cegdraw_point *points, uint32_t count);
} hpgl_output;

typedef struct {
    /* Gets the file's next bytes. Returns how many, which is 0 or less at its end. */
    int32_t (*read)(void *to, uint32_t size);
    /* Is asked every now and then, and ends the reading by returning false. */
    bool (*go_on)(void);
    hpgl_output output;
} hpgl_host;

/* ---- What was left out ---- */

typedef enum {
    HPGL_UNKNOWN,       /* an instruction */
    HPGL_WRONG,         /* an instruction whose numbers are too few, or out of range */
    HPGL_STRAY,         /* bytes that belong to no instruction */
    HPGL_PCL,           /* text or pictures for a laser printer */
    HPGL_FOREIGN,       /* letters that the font cannot make */
    HPGL_ENDLESS_LABEL, /* the file ends within it */
    HPGL_LARGE_POLYGON, /* its outline is drawn instead */
    HPGL_NO_PEN,        /* shapes that were drawn with the pen put away */
    HPGL_CAUSES
} hpgl_cause;

enum { HPGL_MOST_NAMES = 16 };

typedef struct {
    uint32_t pages;
    uint32_t understood; /* instructions and their numbers */
    uint32_t skipped[HPGL_CAUSES];
    /* For HPGL_UNKNOWN and HPGL_WRONG: the first few of those instructions, as in "AC, RF". */
    char names[2][4 * HPGL_MOST_NAMES];
} hpgl_report;

/* Whether the file is HP-GL, rather than something in which a few letters happen to be. */
bool hpgl_is_a_plot(const hpgl_report *report);

/* The plotter's state is in plotter.h, so that the caller can own it. */
typedef struct plotter plotter;

/* Reads one file from its start. The report is part of `p`. */
const hpgl_report *hpgl_read(plotter *p, const hpgl_host *host);

#endif
