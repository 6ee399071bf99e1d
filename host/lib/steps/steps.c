#include "steps/steps.h"

#include "steps/contrast.h"
#include "steps/cover.h"
#include "steps/cut.h"
#include "steps/fit.h"
#include "steps/judge.h"
#include "steps/lone_steps.h"
#include "steps/staircase.h"

#include <cegdac/bytes.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_RUNS = 2 * STEPS_MOST_SIDE + 2, GROUP = 64, BYTE_PLANES = 4 };

/* A jagged edge is out by anything from -1/2 to 1/2 of a pixel. The mean square of that is 1/12. */
enum { JAGGED_ERROR_DIVISOR = 12 };

struct steps_finder {
    steps_planes planes;
    int32_t result_width;
    uint8_t *passed; /* the corners that a staircase has gone through, laid out like the picture */
    uint8_t *memory; /* for that plane and the others */
    size_t capacity;
    steps_picture last; /* only its size and its unused entry are looked at */
    uint64_t jaggedness;
    lone_steps lone;
    int32_t runs[MOST_RUNS];
    int32_t steps[MOST_RUNS / 2];
    float fitted[MOST_RUNS / 2];
    uint8_t corners[STEPS_MOST_SIDE];    /* of the present row */
    uint8_t thresholds[STEPS_MOST_SIDE]; /* the contrast that each of those must exceed */
};

steps_finder *steps_create(void) {
    return calloc(1, sizeof(steps_finder));
}

void steps_destroy(steps_finder *finder) {
    if (finder) {
        free(finder->memory);
    }
    free(finder);
}

static bool has_same_layout(const steps_picture *a, const steps_picture *b) {
    return a->width == b->width && a->rows == b->rows && a->scale_x == b->scale_x &&
           a->scale_y == b->scale_y && a->unused_entry == b->unused_entry;
}

/* One block holds the planes: entries, with_upper, with_left, passed, covers and thresholds. */
static bool prepare_planes(steps_finder *f, const steps_picture *p) {
    const size_t pitch = p->width + (size_t)2 * STEPS_MARGIN;
    const size_t size = pitch * (p->rows + (size_t)2 * STEPS_MARGIN + 1);
    const size_t cover_size = size * p->scale_x * p->scale_y * sizeof(steps_cover);
    const size_t threshold_pitch = p->width / TEXTURE_WINDOW + 3;
    const size_t threshold_size = threshold_pitch * (p->rows / TEXTURE_WINDOW + 3);
    const size_t needed = BYTE_PLANES * size + cover_size + threshold_size;
    if (needed > f->capacity) {
        free(f->memory);
        f->last = (steps_picture){0};
        f->memory = malloc(needed);
        f->capacity = f->memory ? needed : 0;
    }
    if (!f->memory) {
        return false;
    }
    /* The first three planes' margins never change, so they are filled only when the layout
     * changes. */
    if (!has_same_layout(p, &f->last)) {
        memset(f->memory, p->unused_entry, size);
        memset(f->memory + size, 0, needed - size);
    }
    f->last = *p;
    memset(f->memory + (BYTE_PLANES - 1) * size, 0, size + cover_size); /* passed and covers */
    uint8_t *entries = f->memory + STEPS_MARGIN * (pitch + 1);
    for (size_t y = 0; y < p->rows; y++) {
        memcpy(entries + y * pitch, p->entries + y * p->pitch, p->width);
    }
    f->passed = entries + 3 * size;
    f->result_width = (int32_t)(p->width * p->scale_x);
    f->planes = (steps_planes){
        .contrast = p->contrast,
        .outside = p->unused_entry,
        .entries = entries,
        .with_upper = entries + size,
        .with_left = entries + 2 * size,
        .pitch = (ptrdiff_t)pitch,
        .thresholds = f->memory + needed - threshold_size + threshold_pitch + 1,
        .threshold_pitch = (ptrdiff_t)threshold_pitch,
        .covers = (steps_cover *)(f->memory + BYTE_PLANES * size) +
                  STEPS_MARGIN * (pitch * p->scale_y + 1) * p->scale_x,
        .cover_pitch = (ptrdiff_t)(pitch * p->scale_x),
        .scale_x = (int32_t)p->scale_x,
        .scale_y = (int32_t)p->scale_y,
    };
    return true;
}

static void smooth_edge(steps_finder *f, const steps_edge *edge, int32_t extent) {
    const float strength = judge_edge(&f->planes, edge, extent);
    if (strength > 0 && edge->count == 1) {
        lone_steps_add(&f->lone, &f->planes, edge, strength);
    } else if (strength > 0) {
        fit_steps(edge->steps, edge->count, f->fitted);
        f->jaggedness += cover_edge(&f->planes, edge, f->fitted, strength);
    }
}

static void smooth_staircase(steps_finder *f, const staircase *stairs) {
    if (judge_is_speck(stairs)) {
        return;
    }
    const int32_t extent = judge_extent(stairs);
    steps_edge edge;
    for (cutter c = cut_begin(stairs); cut_next_edge(&c, &f->planes, f->steps, &edge);) {
        smooth_edge(f, &edge, extent);
    }
}

/* The first byte is the lowest, on every CPU. */
static inline uint64_t load_eight(const uint8_t *bytes) {
    return cegdac_get_le32(bytes) | (uint64_t)cegdac_get_le32(bytes + 4) << 32;
}

/* Spreads the thresholds of the squares that begin at row `y` over their columns. They keep the
 * finder from following the countless corners of a dither or a texture. */
static void set_thresholds(steps_finder *f, int32_t y, int32_t width) {
    const uint8_t *threshold =
        f->planes.thresholds + y / TEXTURE_WINDOW * f->planes.threshold_pitch;
    for (int32_t x = 0; x < width; x += TEXTURE_WINDOW) {
        memset(f->thresholds + x, *threshold++, TEXTURE_WINDOW);
    }
}

/* Staircases are followed downwards, so the first corner that is met is a staircase's top one. The
 * others have been passed by then, and few corners are left. */
static void smooth_row(steps_finder *f, int32_t y, int32_t width) {
    if (y % TEXTURE_WINDOW == 1) {
        set_thresholds(f, y - 1, width);
    }
    staircase_find_corners(&f->planes, y, width, f->thresholds, f->corners);
    const uint8_t *passed = f->passed + y * f->planes.pitch;
    for (int32_t start = 0; start < width; start += 8) {
        /* A byte of flags for each of eight pixels. */
        uint64_t flags = load_eight(f->corners + start) & ~load_eight(passed + start);
        for (; flags != 0; flags &= flags - 1) {
            const int32_t bit = __builtin_ctzll(flags);
            const int32_t x = start + bit / 8;
            const int32_t flag = 1 << bit % 8;
            staircase stairs = {.side = flag == CORNER_RIGHT ? 1 : -1, .runs = f->runs};
            if (staircase_follow(&f->planes, x, y, f->passed, &stairs)) {
                smooth_staircase(f, &stairs);
            }
        }
    }
}

bool steps_fits(uint32_t size, uint32_t scale) {
    return size > 0 && scale > 0 && scale <= STEPS_MOST_SCALE && size <= STEPS_MOST_SIDE / scale;
}

bool steps_find(steps_finder *finder, const steps_picture *picture) {
    if (!steps_fits(picture->width, picture->scale_x) ||
        !steps_fits(picture->rows, picture->scale_y) || !prepare_planes(finder, picture)) {
        return false;
    }
    contrast_measure(&finder->planes, (int32_t)picture->width, (int32_t)picture->rows);
    finder->jaggedness = 0;
    for (uint32_t y = 1; y < picture->rows; y++) {
        smooth_row(finder, (int32_t)y, (int32_t)picture->width);
    }
    finder->jaggedness += lone_steps_cover(&finder->lone, &finder->planes);
    return true;
}

uint64_t steps_jaggedness(const steps_finder *finder) {
    return finder->jaggedness / JAGGED_ERROR_DIVISOR;
}

const steps_cover *steps_covers(const steps_finder *finder, uint32_t y) {
    return finder->planes.covers + y * finder->planes.cover_pitch;
}

/* A bit for each of GROUP pixels, set where it is covered. Walking through these bits spares a
 * hard-to-predict branch for each pixel. */
static inline uint64_t find_covered(const steps_cover *covers, uint8_t least) {
    uint8_t covered[GROUP];
    for (size_t i = 0; i < GROUP; i++) {
        covered[i] = covers[i].coverage >= least;
    }
    uint64_t bits = 0;
    for (size_t i = 0; i < GROUP; i += 8) {
        /* The product gathers the lowest bits of eight bytes in its top byte. */
        bits |= load_eight(covered + i) * 0x0102040810204080U >> 56 << i;
    }
    return bits;
}

size_t steps_row(const steps_finder *finder, uint32_t y, uint8_t least, cegdraw_blend *blends) {
    const steps_cover *covers = steps_covers(finder, y);
    const int32_t width = finder->result_width;
    size_t count = 0;
    for (int32_t start = 0; start < width; start += GROUP) {
        uint64_t bits = find_covered(covers + start, least);
        bits &= width - start < GROUP ? (UINT64_C(1) << (width - start)) - 1 : UINT64_MAX;
        for (; bits != 0; bits &= bits - 1) {
            const int32_t x = start + __builtin_ctzll(bits);
            blends[count++] = (cegdraw_blend){(uint16_t)x, covers[x].entry, covers[x].coverage};
        }
    }
    return count;
}
