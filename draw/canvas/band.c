#include "band.h"

#include "../shapes/fill.h"
#include "../shapes/stroke.h"

enum {
    /* Rounding can leave this much of a pixel that several fills cover between them. */
    SEAM = 4,
    /* Two wide strokes that fill a pixel to within this are taken to meet there, end to end. */
    STROKE_SEAM = 14
};

/* ---- One pixel ---- */

typedef struct {
    uint8_t ink;
    int32_t coverage;
} layer;

static INNER_LOOP uint16_t two_inks_mark(uint8_t front_ink, uint32_t coverage) {
    return (uint16_t)(MARK_TWO_INKS | (coverage + 1) >> 1 << 8 | front_ink);
}

/* Of three layers, gives up the one that a mix of the other two can best stand in for. Its coverage
 * goes to those two, which are left in the first two places. */
FAST static NOT_INLINE void drop_one(const band *b, int32_t x, layer layers[3]) {
    const cegdraw_levels *colours[3];
    for (uint32_t i = 0; i < 3; i++) {
        colours[i] = layers[i].ink == INK_SAMPLE ? &band_colours(b)[x] : &b->palette[layers[i].ink];
    }
    /* The three colours are the corners of a triangle. Giving up a corner costs its coverage times
     * its distance from the opposite side, and that distance is inverse to the side's length. */
    const int32_t sides[] = {light_distance(colours[1], colours[2]) + 1, /* squared */
                             light_distance(colours[2], colours[0]) + 1,
                             light_distance(colours[0], colours[1]) + 1};
    uint32_t drop = 0;
    int32_t least = INT32_MAX;
    for (uint32_t i = 0; i < 3; i++) {
        const int32_t error = (layers[i].coverage * layers[i].coverage << 14) / sides[i];
        if (error < least) {
            least = error;
            drop = i;
        }
    }
    const uint32_t first = drop == 0;
    const uint32_t second = drop == 2 ? 1 : 2;
    const int32_t total = layers[0].coverage + layers[1].coverage + layers[2].coverage;
    const int32_t moved =
        layers[drop].coverage * (sides[drop] + sides[first] - sides[second]) / (2 * sides[drop]);
    layers[0] = (layer){layers[first].ink, clamp(layers[first].coverage + moved, 0, total)};
    layers[1] = (layer){layers[second].ink, total - layers[0].coverage};
}

/* All shading in a pixel is one layer, with the mean of its colours. */
static NOT_INLINE void add_colour(band *b, int32_t x, int32_t before, int32_t seen) {
    cegdraw_levels *mean = &band_colours(b)[x];
    cegdraw_levels own;
    b->paint.colour_at(b, x, &own);
    cegdraw_light_mix(mean, mean, &own, seen * FULL_COVERAGE / (before + seen));
}

/* Gives the band's ink `seen` more of a pixel that is covered in part. `mark` is for the case that
 * the pixel still has one ink. */
static NOT_INLINE void add_layer(band *b, int32_t x, int32_t seen, uint32_t mark) {
    const uint32_t old_mark = b->marks[x];
    const int32_t covered = b->covered[x];
    const bool two = old_mark >= MARK_TWO_INKS;
    const uint8_t total =
        covered + seen >= FULL_COVERAGE - SEAM ? SHARED : (uint8_t)(covered + seen);
    if (!two && b->inks[x] == b->ink) {
        if (b->ink == INK_SAMPLE) {
            add_colour(b, x, covered, seen);
        }
        b->covered[x] = total == SHARED ? FULL_COVERAGE : total;
        b->marks[x] = (uint16_t)mark;
        return;
    }
    b->covered[x] = total;
    if (!two && b->ink != INK_SAMPLE) {
        b->marks[x] = two_inks_mark(b->inks[x], (uint32_t)covered);
        b->inks[x] = b->ink;
        return;
    }
    layer layers[3] = {{b->inks[x], covered}, {b->ink, 0}, {b->ink, seen}};
    if (two) {
        layers[0] = (layer){(uint8_t)old_mark, lesser(coverage_in_front(old_mark), covered)};
        layers[1] = (layer){b->inks[x], covered - layers[0].coverage};
    }
    layer *same = &layers[layers[0].ink == b->ink ? 0 : layers[1].ink == b->ink ? 1 : 2];
    const int32_t before = same == &layers[2] ? 0 : same->coverage;
    if (b->ink == INK_SAMPLE) {
        add_colour(b, x, before, seen);
    }
    same->coverage = before + seen;
    if (same == &layers[2]) {
        drop_one(b, x, layers);
    }
    b->inks[x] = layers[1].ink;
    b->marks[x] = two_inks_mark(layers[0].ink, (uint32_t)lesser(layers[0].coverage, SHARED));
}

void cegdraw_band_close(band *b, int32_t x) {
    b->ink = 0;
    add_layer(b, x, FULL_COVERAGE - b->covered[x], 0);
}

/* The first shape in a pixel. */
static INNER_LOOP void begin_pixel(band *b, int32_t x, uint32_t coverage, uint32_t mark) {
    b->inks[x] = b->ink;
    b->covered[x] = (uint8_t)coverage;
    b->marks[x] = (uint16_t)mark;
    if (b->ink == INK_SAMPLE) {
        b->paint.colour_at(b, x, &band_colours(b)[x]);
    }
}

/* a * b / FULL_COVERAGE, rounded. */
static INNER_LOOP int32_t part_of(int32_t a, int32_t b) {
    return (a * b * 257 + 0x8000) >> 16;
}

/* ---- Strokes ---- */

/* Where two shapes lie within a pixel is known only if both are fills. Otherwise they are taken to
 * overlap at random. */
static NOT_INLINE void stroke_behind(band *b, int32_t x, int32_t coverage) {
    const int32_t covered = b->covered[x];
    if (covered >= SHARED) {
        return;
    }
    int32_t seen = part_of(FULL_COVERAGE - covered, coverage);
    if (b->wide_stroke && magnitude(covered + coverage - FULL_COVERAGE) <= STROKE_SEAM) {
        seen = FULL_COVERAGE - covered;
    }
    if (b->inks[x] == b->ink) {
        if (b->marks[x] >= MARK_TWO_INKS) {
            /* The second ink is most likely from another piece of this stroke. */
            const int32_t in_front = coverage_in_front(b->marks[x]);
            seen = in_front + part_of(FULL_COVERAGE - in_front, coverage) - covered;
        } else if (b->ink != INK_SAMPLE) {
            b->covered[x] = (uint8_t)(covered + seen);
            b->marks[x] = b->stroke_mark;
            return;
        }
    }
    if (seen > 0) {
        add_layer(b, x, seen, b->stroke_mark);
    }
}

/* What the innermost loop needs of the band, in a copy that the compiler can keep at hand. */
typedef struct {
    band *band;
    uint8_t *inks;
    uint8_t *covered;
    uint16_t *marks;
    ptrdiff_t size;
    uint16_t mark;
    uint8_t ink;
} stroke_row;

static INNER_LOOP void begin_stroke_row(void *user, int32_t y) {
    stroke_row *row = user;
    (void)y;
    row->inks += row->size;
    row->covered += row->size;
    row->marks = (uint16_t *)(void *)((uint8_t *)row->marks + row->size);
}

static INNER_LOOP void put_stroke_pixel(void *user, int32_t x, uint8_t coverage) {
    const stroke_row *row = user;
    if (USUALLY(row->covered[x] == 0)) {
        row->covered[x] = coverage;
        row->inks[x] = row->ink;
        row->marks[x] = row->mark;
    } else if (row->marks[x] == row->mark) {
        /* The pieces of one stroke overlap where they join, and must not add up there. */
        if (coverage > row->covered[x]) {
            row->covered[x] = coverage;
        }
    } else if (row->inks[x] == row->ink && row->marks[x] < MARK_TWO_INKS &&
               !row->band->wide_stroke) {
        /* A quick way for what stroke_behind() would do where thin lines of one colour cross. */
        row->covered[x] += (uint8_t)part_of(FULL_COVERAGE - row->covered[x], coverage);
        row->marks[x] = row->mark;
    } else {
        row->band->inks = row->inks;
        row->band->covered = row->covered;
        row->band->marks = row->marks;
        stroke_behind(row->band, x, coverage);
    }
}

FAST void cegdraw_band_plain_piece(const stroke *s, const cegdraw_point *from,
                                   const cegdraw_point *to) {
    piece p;
    if (cegdraw_prepare_piece(s, from, to, &p)) {
        band *b = (band *)(void *)s->target;
        band_select_row(b, p.pixels.top - 1);
        stroke_row row = {b, b->inks, b->covered, b->marks, b->row_size, b->stroke_mark, b->ink};
        piece_rows(&p, &row, begin_stroke_row, put_stroke_pixel);
    }
}

static INNER_LOOP void begin_shaded_row(void *user, int32_t y) {
    band_select_row(user, y);
}

static INNER_LOOP void put_shaded_pixel(void *user, int32_t x, uint8_t coverage) {
    band *b = user;
    if (b->covered[x] == 0) {
        begin_pixel(b, x, coverage, b->stroke_mark);
    } else if (b->marks[x] == b->stroke_mark) {
        b->covered[x] = (uint8_t)greater(b->covered[x], coverage);
    } else {
        stroke_behind(b, x, coverage);
    }
}

void cegdraw_band_shaded_piece(const stroke *s, const cegdraw_point *from,
                               const cegdraw_point *to) {
    piece p;
    if (cegdraw_prepare_piece(s, from, to, &p)) {
        piece_rows(&p, s->target, begin_shaded_row, put_shaded_pixel);
    }
}

/* ---- Fills ---- */

/* A fill in a pixel that is covered in part. Their samples tell how it lies to the fills in front:
 *
 *      +----/--+      +----/--+      +----/--+
 *      |###/ooo|      |###/o/ |      |###/   |      # in front
 *      |##/oooo|      |##/o/  |      |##/oooo|      o what is seen of the new fill
 *      +-/-----+      +-/-/---+      +-/-----+
 *      side by side   one in other   across
 */
static NOT_INLINE void fill_behind(band *b, int32_t x, int32_t coverage, uint32_t samples) {
    const int32_t covered = b->covered[x];
    const int32_t left = FULL_COVERAGE - covered;
    const uint32_t mark = b->marks[x];
    int32_t seen = lesser(coverage, left); /* side by side, as at the corners of a mesh */
    if (mark < MARK_FILL) {
        seen = part_of(left, coverage);
    } else if (mark < MARK_TWO_INKS) {
        const uint32_t taken = mark & ALL_SAMPLES;
        const uint32_t common = samples & taken;
        if (common == 0 && (samples != taken || coverage != covered)) {
            seen =
                (samples | taken) == ALL_SAMPLES && seen + FULL_COVERAGE / 8 >= left ? left : seen;
        } else if (common == samples || common == taken) {
            seen = coverage - covered;
        } else {
            seen = lesser(left * sample_count(samples ^ common) / sample_count(taken ^ ALL_SAMPLES),
                          coverage);
        }
        samples |= taken;
    }
    if (seen > 0) {
        add_layer(b, x, seen, MARK_FILL | samples);
    }
}

/* How many pixels from `x` on, and before `end`, have the same coverage. */
static INNER_LOOP int32_t count_equal(const band *b, int32_t x, int32_t end) {
    const uint8_t *const at = b->covered + x;
    return lesser((int32_t)(skip_equal(at, *at, (uint32_t)(end - x)) - at), end - x);
}

/* The inside of a fill, which covers its pixels wholly. */
static NOT_INLINE void fill_inside(band *b, int32_t x, int32_t end) {
    do {
        const uint8_t covered = b->covered[x];
        if (covered == 0) {
            const int32_t count = count_equal(b, x, end);
            set_bytes(b->covered + x, FULL_COVERAGE, (uint32_t)count);
            if (b->ink == INK_SAMPLE) {
                b->paint.fill(b, x, x + count);
            } else {
                set_bytes(b->inks + x, b->ink, (uint32_t)count);
            }
            x += count;
        } else if (covered == FULL_COVERAGE) {
            x += count_equal(b, x, end);
        } else if (covered == SHARED) {
            x++;
        } else if (b->marks[x] < MARK_TWO_INKS && b->inks[x] != b->ink && b->ink != INK_SAMPLE) {
            /* A quick way for what add_layer() would do. */
            b->marks[x] = two_inks_mark(b->inks[x], covered);
            b->inks[x] = b->ink;
            b->covered[x++] = SHARED;
        } else {
            add_layer(b, x++, FULL_COVERAGE - covered, 0);
        }
    } while (x < end);
}

static NOT_INLINE void fill_any_run(band *b, int32_t x, int32_t end, uint32_t coverage,
                                    uint32_t samples) {
    for (; x < end; x++) {
        if (b->covered[x] == 0) {
            begin_pixel(b, x, coverage, MARK_FILL | samples);
        } else if (b->covered[x] < SHARED) {
            fill_behind(b, x, (int32_t)coverage, samples);
        }
    }
}

static void begin_fill_row(target *t) {
    band_select_row((band *)(void *)t, t->y);
}

/* Most runs are one pixel of an edge, which no other shape has touched. */
static void fill_run(target *t, int32_t x, int32_t end, uint32_t coverage, uint32_t samples) {
    band *b = (band *)(void *)t;
    if (coverage == FULL_COVERAGE) {
        fill_inside(b, x, end);
    } else if (end != x + 1) {
        fill_any_run(b, x, end, coverage, samples);
    } else if (b->covered[x] == 0) {
        begin_pixel(b, x, coverage, MARK_FILL | samples);
    } else if (b->covered[x] < SHARED) {
        fill_behind(b, x, (int32_t)coverage, samples);
    }
}

void cegdraw_band_begin(band *b, const rectangle *pixels, uint8_t *memory, int32_t bytes_a_pixel) {
    b->target.clip = *pixels;
    b->target.begin_row = begin_fill_row;
    b->target.fill_run = fill_run;
    b->pitch = band_pitch(pixels->right - pixels->left);
    b->row_size = b->pitch * bytes_a_pixel;
    b->origin = memory - pixels->left;
    for (int32_t y = pixels->top; y < pixels->bottom; y++, memory += b->row_size) {
        set_bytes(memory, 0, 2 * (uint32_t)b->pitch);
        /* A blend past the row's end stops band_next_blend(). */
        memory[2 * b->pitch - 1] = 1;
    }
}
