/* A band: a few rows of the picture, as inks and coverage. It knows nothing of the chip.
 *
 * Shapes are drawn into it from the front to the back, and each gets only what those in front have
 * left of a pixel. So a hidden shape leaves no trace, and the background comes last.
 *
 * Each row is three arrays, and a fourth if the canvas has shading:
 *
 *      inks      a palette entry, or INK_SAMPLE or INK_BETWEEN; 0 is the background
 *      covered   how much of the pixel the shapes so far cover
 *      marks     more about a pixel that is covered in part, or by two inks
 *      colours   the colour of INK_SAMPLE in that pixel
 */
#ifndef DRAW_CANVAS_BAND_H
#define DRAW_CANVAS_BAND_H

#include "../light.h"
#include "../shapes/target.h"

enum { PLAIN_BYTES_A_PIXEL = 4, SHADED_BYTES_A_PIXEL = 4 + sizeof(cegdraw_levels) };

/* Shading has its own colour in some pixels. Between two of them, the colour changes evenly. */
enum { INK_SAMPLE = 128, INK_BETWEEN };

/* A pixel that one ink fills has FULL_COVERAGE, and needs no mark. One that two inks fill has this.
 */
enum { SHARED = FULL_COVERAGE - 1 };

/* A mark is one of these, plus:
 *
 *      MARK_STROKE     a number for the stroke that drew the pixel last
 *      MARK_FILL       the samples that fills have covered
 *      MARK_TWO_INKS   the ink in front in the low byte, and half of its coverage in the high one
 */
enum { MARK_STROKE = 0, MARK_FILL = 0x4000, MARK_TWO_INKS = 0x8000 };

static INNER_LOOP uint8_t coverage_in_front(uint32_t two_inks_mark) {
    return (uint8_t)(two_inks_mark >> 8 << 1);
}

/* The colour of a shaded shape. See paint.c. */
typedef struct band band;
typedef struct {
    /* Gives its colour at a pixel of the present row. */
    void (*colour_at)(band *b, int32_t x, cegdraw_levels *colour);
    /* Sets the inks and colours of the pixels from `x` to before `end`. */
    void (*fill)(band *b, int32_t x, int32_t end);
} paint;

struct band {
    target target; /* first. Its clip is the band's place in the picture. */
    /* The length of each array: a multiple of 4, and at least 4 more than the width. */
    int32_t pitch;
    int32_t row_size;
    uint8_t *origin; /* where the ink of column 0 in the band's top row is, or would be */
    const cegdraw_levels *palette;

    /* The shape that is being drawn. */
    uint8_t ink;
    uint16_t stroke_mark;
    bool wide_stroke;
    paint paint; /* if its ink is INK_SAMPLE */

    /* The row that is being drawn or read, which is target.y. They are indexed by column. */
    uint8_t *inks;
    uint8_t *covered;
    uint16_t *marks;
};

/* Makes an empty band of those pixels. `pixels.left` is a multiple of 4. */
void cegdraw_band_begin(band *b, const rectangle *pixels, uint8_t *memory, int32_t bytes_a_pixel);

/* The target's stroke_piece(), for a stroke of a plain ink and for one of INK_SAMPLE. */
void cegdraw_band_plain_piece(const stroke *s, const cegdraw_point *from, const cegdraw_point *to);
void cegdraw_band_shaded_piece(const stroke *s, const cegdraw_point *from, const cegdraw_point *to);

static inline int32_t band_pitch(int32_t width) {
    return (width + 7) & -4;
}

static INNER_LOOP void band_select_row(band *b, int32_t y) {
    b->target.y = y;
    b->inks = b->origin + (ptrdiff_t)(y - b->target.clip.top) * b->row_size;
    b->covered = b->inks + b->pitch;
    b->marks = (uint16_t *)(void *)(b->covered + b->pitch - b->target.clip.left);
}

static INNER_LOOP cegdraw_levels *band_colours(const band *b) {
    return (cegdraw_levels *)(void *)(b->marks + b->pitch + b->target.clip.left) -
           b->target.clip.left;
}

/* Whether a pixel with that coverage shows two inks, of which one may be the background. */
static INNER_LOOP bool is_blend(uint8_t covered) {
    return (uint8_t)(covered - 1) < SHARED;
}

/* The first such pixel of the row from `x` on. If there is none, it is beyond the band. */
static INNER_LOOP int32_t band_next_blend(const band *b, int32_t x) {
    const uint8_t *at = b->covered + x;
    while (!is_blend(*at)) {
        at = skip_equal(at, *at, TO_THE_END);
    }
    return (int32_t)(at - b->covered);
}

/* Puts the background behind a pixel that has two inks already. */
void cegdraw_band_close(band *b, int32_t x);

/* Reads such a pixel. Returns the ink that lies under `blend`. */
static INNER_LOOP uint8_t band_read(band *b, int32_t x, cegdraw_blend *blend) {
    blend->x = (uint16_t)x;
    if (b->marks[x] < MARK_TWO_INKS) {
        blend->entry = b->inks[x];
        blend->coverage = b->covered[x];
        /* A plain ink that all but fills a pixel has hidden the shapes behind, and hides the
         * background too. */
        return b->covered[x] == SHARED && b->inks[x] != INK_SAMPLE ? b->inks[x] : 0;
    }
    if (b->covered[x] < SHARED) {
        cegdraw_band_close(b, x);
    }
    blend->entry = (uint8_t)b->marks[x];
    blend->coverage = coverage_in_front(b->marks[x]);
    return b->inks[x];
}

#endif
