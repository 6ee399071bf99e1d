/* Each channel of a pixel is rounded down or up to a code that the chip has. One threshold decides
 * for all three: those whose fraction of the gap is above it go up. So a grey stays grey, no colour
 * spreads to other pixels, and the grain is in brightness far more than in hue.
 *
 * The thresholds start as an even pattern. Direct binary search (Analoui and Allebach, 1992) then
 * changes a pixel, or a pixel and a neighbour, wherever that lowers the squared error of the light
 * after a Gaussian blur of one pixel, which stands for the eye.
 */
#include "photo_encoder/dither.h"

#include "photo_encoder/mode.h"
#include "photo_encoder/srgb.h"
#include "system/work.h"

#include <stdlib.h>
#include <string.h>

enum {
    REACH = 4, /* errors further apart than this hardly overlap after the blur */
    SPAN = 2 * REACH + 1,
    STRIP_ROWS = 48,  /* one thread's job */
    LOOSE_SWEEPS = 8, /* these take some moves for the worse, to get out of local minima */
    STRICT_SWEEPS = 4,
    COARSE_GRAIN = 36, /* a squared difference of codes; finer grain is not worth loose sweeps */
    MOST_ROUNDINGS = CHANNELS + 1, /* that different thresholds can give a pixel */
    FEW_GREYS = 32,
    MOST_WORKERS = 16
};

#define MOST_LEEWAY 0.18F

/* A value for each channel. The fourth is always 0, and lets the compiler use one vector. */
typedef struct {
    float of[CHANNELS + 1];
} vector;

/* The codes of the chip on either side of a wanted code. They are equal if it needs no dither. */
typedef struct {
    uint8_t low;
    uint8_t high;
    float fraction; /* of the light between them */
} gap;

typedef struct {
    vector errors[MOST_ROUNDINGS]; /* in light, scaled by how much it shows at this pixel */
    rgb roundings[MOST_ROUNDINGS]; /* the darkest first */
    uint8_t count;
    uint8_t chosen;
    bool settled; /* nothing near it has changed since it was last tried */
} cell;

/* A strip and its margins. Cells in the margins have a count of 0. */
typedef struct {
    cell *cells;
    vector *blurred; /* the chosen errors, blurred twice: half the slope of the squared error */
    size_t pitch;
} window;

typedef struct {
    const encoder_picture *from;
    const encoder_picture *to;
    float light[256];
    gap gaps[256];
    float overlap[SPAN][SPAN]; /* of two blurred errors, by their offset */
    uint32_t parity;           /* of the strips being searched */
    window windows[MOST_WORKERS];
} dithering;

/* ---- The choices of each pixel ---- */

/* Whether one palette holds all its colours. A photograph in greys would pass that too. */
static bool is_pixel_art(const encoder_picture *picture) {
    uint32_t seen[MOST_ENTRIES];
    uint32_t count = 0;
    uint32_t greys = 0;
    for (const rgb *pixel = picture->pixels; pixel < picture->pixels + picture_size(picture);
         pixel++) {
        uint32_t at = 0;
        while (at < count && seen[at] != rgb_packed(*pixel)) {
            at++;
        }
        if (at < count) {
            continue;
        }
        greys += pixel->of[0] == pixel->of[1] && pixel->of[1] == pixel->of[2];
        if (count == MOST_ENTRIES || greys > FEW_GREYS) {
            return false;
        }
        seen[count++] = rgb_packed(*pixel);
    }
    return true;
}

static void fill_tables(dithering *d, dither_screen screen) {
    for (uint32_t code = 0; code <= UINT8_MAX; code++) {
        d->light[code] = screen == DITHER_FOR_CRT
                             ? (float)pow(code / 255.0, CEGDAC_GAMMA_TENTHS / 10.0)
                             : srgb_light(code);
    }
    /* Pixel art keeps its flat colours, if the chip has them within one code. */
    const int32_t tolerance = is_pixel_art(d->from);
    for (int32_t code = 0; code <= UINT8_MAX; code++) {
        const uint8_t level = cegdac_nearest_level((uint8_t)code);
        const uint8_t nearest = cegdac_gamma(level);
        gap *g = &d->gaps[code];
        *g = (gap){nearest, nearest, 0};
        if (abs(nearest - code) > tolerance) {
            g->low = cegdac_gamma((uint8_t)(level - (nearest > code)));
            g->high = cegdac_gamma((uint8_t)(level + (nearest < code)));
            g->fraction =
                (d->light[code] - d->light[g->low]) / (d->light[g->high] - d->light[g->low]);
        }
    }
    for (int32_t y = -REACH; y <= REACH; y++) {
        for (int32_t x = -REACH; x <= REACH; x++) {
            d->overlap[y + REACH][x + REACH] = (float)exp(-(x * x + y * y) / 4.0);
        }
    }
}

static rgb rounded(const dithering *d, rgb wanted, float threshold) {
    for (size_t channel = 0; channel < CHANNELS; channel++) {
        const gap *g = &d->gaps[wanted.of[channel]];
        wanted.of[channel] = g->fraction > threshold ? g->high : g->low;
    }
    return wanted;
}

/* From 0 to just below 1. */
static float as_fraction(uint32_t value) {
    return (float)(value >> 8) / (1 << 24);
}

/* Roberts' R2 sequence, whose values are spread evenly over any small area. */
static float first_threshold(uint32_t x, uint32_t y) {
    return as_fraction(x * 0xC13FA9A9U + y * 0x91E10DA5U);
}

/* An error in light shows most where the surroundings are dark. The square root is near enough to
 * the slope of sRGB's curve, and rounds alike on every system. */
static float visibility(const dithering *d, uint32_t x, uint32_t y, size_t channel) {
    const uint32_t left = x - (x > 0);
    const uint32_t right = x + (x + 1 < d->from->width);
    const uint32_t rows[] = {y - (y > 0), y, y, y + (y + 1 < d->from->rows)};
    float sum = 0;
    for (size_t i = 0; i < 4; i++) {
        const rgb *row = picture_row_at(d->from, rows[i]);
        sum += d->light[row[left].of[channel]] + 2 * d->light[row[x].of[channel]] +
               d->light[row[right].of[channel]];
    }
    return 1 / sqrtf(fmaxf(sum / 16, 0.003F));
}

/* The highest of the pixel's fractions that is below `limit`, or else 0. */
static float fraction_below(const dithering *d, rgb wanted, float limit) {
    float highest = 0;
    for (size_t channel = 0; channel < CHANNELS; channel++) {
        const float fraction = d->gaps[wanted.of[channel]].fraction;
        highest = fraction < limit && fraction > highest ? fraction : highest;
    }
    return highest;
}

static void fill_cell(const dithering *d, uint32_t x, uint32_t y, cell *c) {
    const rgb wanted = picture_row_at(d->from, y)[x];
    const uint32_t present = rgb_packed(picture_row_at(d->to, y)[x]);
    float threshold = 1;
    do {
        threshold = fraction_below(d, wanted, threshold);
        c->roundings[c->count] = rounded(d, wanted, threshold);
        c->chosen = rgb_packed(c->roundings[c->count]) == present ? c->count : c->chosen;
        c->count++;
    } while (threshold > 0);
    for (size_t channel = 0; channel < CHANNELS; channel++) {
        const gap *g = &d->gaps[wanted.of[channel]];
        const float scale = g->low != g->high ? visibility(d, x, y, channel) : 0;
        for (size_t i = 0; i < c->count; i++) {
            c->errors[i].of[channel] =
                scale * (d->light[c->roundings[i].of[channel]] - d->light[wanted.of[channel]]);
        }
    }
}

/* ---- The search ---- */

static vector plus_scaled(vector sum, float scale, vector added) {
    for (size_t i = 0; i <= CHANNELS; i++) {
        sum.of[i] += scale * added.of[i];
    }
    return sum;
}

static vector change_to(const cell *c, uint32_t rounding) {
    return plus_scaled(c->errors[rounding], -1, c->errors[c->chosen]);
}

/* What a change adds to the squared error. */
static float cost_of(vector change, vector blurred) {
    const vector slope = plus_scaled(change, 2, blurred);
    return change.of[0] * slope.of[0] + change.of[1] * slope.of[1] + change.of[2] * slope.of[2];
}

/* The cell is at least REACH from the window's sides. */
static void add_error(const dithering *d, const window *w, size_t at, vector error) {
    vector *corner = w->blurred + at - REACH * (w->pitch + 1);
    for (size_t y = 0; y < SPAN; y++) {
        vector *row = corner + y * w->pitch;
        for (size_t x = 0; x < SPAN; x++) {
            row[x] = plus_scaled(row[x], d->overlap[y][x], error);
        }
    }
}

static void choose(const dithering *d, const window *w, size_t at, uint32_t rounding) {
    add_error(d, w, at, change_to(&w->cells[at], rounding));
    w->cells[at].chosen = (uint8_t)rounding;
    enum { NEAR = 2 }; /* a change further away seldom opens a new move */
    cell *corner = w->cells + at - NEAR * (w->pitch + 1);
    for (size_t y = 0; y <= 2 * (size_t)NEAR; y++) {
        for (size_t x = 0; x <= 2 * (size_t)NEAR; x++) {
            corner[y * w->pitch + x].settled = false;
        }
    }
}

typedef struct {
    float cost;
    uint32_t rounding;
    size_t neighbour; /* 0 if only the cell itself changes */
    uint32_t neighbours_rounding;
} move;

/* A neighbour can only help by going the other way. */
static void try_neighbours(const dithering *d, const window *w, size_t at, move alone, move *best) {
    const cell *c = &w->cells[at];
    const vector change = change_to(c, alone.rounding);
    const bool brighter = alone.rounding > c->chosen;
    for (size_t y = 0; y < 3; y++) {
        for (size_t x = 0; x < 3; x++) {
            const size_t next = at + (y - 1) * w->pitch + x - 1;
            const cell *n = &w->cells[next];
            const uint32_t end = next == at ? 0 : brighter ? n->chosen : n->count;
            const vector blurred =
                plus_scaled(w->blurred[next], d->overlap[REACH - 1 + y][REACH - 1 + x], change);
            for (uint32_t i = brighter ? 0 : n->chosen + 1U; i < end; i++) {
                const float cost = alone.cost + cost_of(change_to(n, i), blurred);
                *best = cost < best->cost ? (move){cost, alone.rounding, next, i} : *best;
            }
        }
    }
}

/* A move may add up to `leeway` times its own squared size to the error. */
static void improve(const dithering *d, const window *w, size_t at, float leeway) {
    cell *c = &w->cells[at];
    leeway = rgb_squared_distance(c->roundings[0], c->roundings[c->count - 1]) > COARSE_GRAIN
                 ? leeway
                 : 0;
    c->settled = leeway == 0;
    move best = {-1e-9F, c->chosen, 0, 0};
    for (uint32_t i = 0; i < c->count; i++) {
        if (i != c->chosen) {
            const vector change = change_to(c, i);
            const move alone = {
                cost_of(change, w->blurred[at]) - leeway * cost_of(change, (vector){{0}}), i, 0, 0};
            best = alone.cost < best.cost ? alone : best;
            try_neighbours(d, w, at, alone, &best);
        }
    }
    if (best.rounding != c->chosen) {
        choose(d, w, at, best.rounding);
    }
    if (best.neighbour != 0) {
        choose(d, w, best.neighbour, best.neighbours_rounding);
    }
}

/* The window's rows: the strip, REACH rows of the picture on each side whose errors count, and
 * REACH more for the blur of those to fall on. */
enum { MARGIN_ROWS = 2 * REACH, WINDOW_ROWS = STRIP_ROWS + 2 * MARGIN_ROWS };

static size_t cell_index(const window *w, uint32_t first, uint32_t x, uint32_t y) {
    return (y + MARGIN_ROWS - first) * w->pitch + REACH + x;
}

static void fill_window(const dithering *d, const window *w, uint32_t first) {
    const uint32_t end = first + STRIP_ROWS;
    memset(w->cells, 0, WINDOW_ROWS * w->pitch * sizeof *w->cells);
    memset(w->blurred, 0, WINDOW_ROWS * w->pitch * sizeof *w->blurred);
    for (uint32_t y = first > 0 ? first - REACH : 0; y < end + REACH && y < d->from->rows; y++) {
        for (uint32_t x = 0; x < d->from->width; x++) {
            cell c = {0};
            fill_cell(d, x, y, &c);
            if (c.count > 1) {
                add_error(d, w, cell_index(w, first, x, y), c.errors[c.chosen]);
            }
            if (y >= first && y < end) {
                w->cells[cell_index(w, first, x, y)] = c;
            }
        }
    }
}

static void search_strip(void *user, uint32_t index, uint32_t worker) {
    const dithering *d = user;
    const window *w = &d->windows[worker];
    const uint32_t first = (2 * index + d->parity) * STRIP_ROWS;
    fill_window(d, w, first);
    uint32_t seed = first;
    for (int32_t left = LOOSE_SWEEPS; left > -STRICT_SWEEPS; left--) {
        const float leeway = left > 0 ? MOST_LEEWAY * (float)left / LOOSE_SWEEPS : 0;
        for (size_t at = 0; at < WINDOW_ROWS * w->pitch; at++) {
            if (w->cells[at].count > 1 && !w->cells[at].settled) {
                seed = seed * 1664525 + 1013904223;
                improve(d, w, at, leeway * as_fraction(seed));
            }
        }
    }
    for (uint32_t y = first; y < first + STRIP_ROWS && y < d->from->rows; y++) {
        for (uint32_t x = 0; x < d->from->width; x++) {
            const cell *c = &w->cells[cell_index(w, first, x, y)];
            picture_row_at(d->to, y)[x] = c->roundings[c->chosen];
        }
    }
}

/* Even strips go first and then odd ones, so that no thread changes rows that another reads. */
static bool search(dithering *d) {
    const uint32_t workers = system_cpu_count() < MOST_WORKERS ? system_cpu_count() : MOST_WORKERS;
    const uint32_t strips = (d->from->rows + STRIP_ROWS - 1) / STRIP_ROWS;
    bool has_room = true;
    for (window *w = d->windows; w < d->windows + workers; w++) {
        w->pitch = d->from->width + 2 * (size_t)REACH;
        w->cells = calloc(WINDOW_ROWS * w->pitch, sizeof *w->cells);
        w->blurred = calloc(WINDOW_ROWS * w->pitch, sizeof *w->blurred);
        has_room = has_room && w->cells && w->blurred;
    }
    for (d->parity = 0; has_room && d->parity < 2; d->parity++) {
        system_parallel_for((strips + 1 - d->parity) / 2, workers, search_strip, d);
    }
    for (window *w = d->windows; w < d->windows + workers; w++) {
        free(w->cells);
        free(w->blurred);
    }
    return has_room;
}

bool dither_levels(const encoder_picture *from, dither_screen screen, encoder_picture *to) {
    *to = (encoder_picture){from->width, from->rows, calloc(picture_size(from), sizeof(rgb))};
    if (!to->pixels) {
        return false;
    }
    dithering d = {.from = from, .to = to};
    fill_tables(&d, screen);
    for (uint32_t y = 0; y < from->rows; y++) {
        for (uint32_t x = 0; x < from->width; x++) {
            picture_row_at(to, y)[x] =
                rounded(&d, picture_row_at(from, y)[x], first_threshold(x, y));
        }
    }
    return search(&d);
}
