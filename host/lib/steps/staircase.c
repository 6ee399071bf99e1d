#include "steps/staircase.h"

/* A thin line is followed behind another of up to this width, if it goes on straight for this many
 * pixels on both sides. */
enum { WIDEST_CROSSING = 3, STRAIGHT_BEFORE = 2, STRAIGHT_AFTER = 3 };

/* Whether the pixel C is a corner after which the boundary goes on, in one of the first two ways.
 * The third could go on both upwards and downwards, as in a dither, and is no corner.
 *
 *     ___           ___             ___ _|
 *       C|            C|_             C|_
 *        |
 *
 * `upper` and `left` point to C's place in the planes of contrast. There are no branches, so that
 * the compiler can test many pixels at once. */
static inline bool is_corner(const uint8_t *upper, const uint8_t *left, ptrdiff_t side,
                             ptrdiff_t down, uint8_t threshold) {
    const uint8_t *beside = left + (side > 0);
    const uint8_t contrast = upper[0] < beside[0] ? upper[0] : beside[0];
    const uint8_t half = contrast / 2;
    /* A boundary is taken to be there if it has over half of the corner's contrast. */
    const bool goes_down = (beside[down] > half) & (upper[down] <= half);
    const bool steps_down = upper[down + side] > half;
    const bool steps_up = (upper[side] > half) & (upper[side - down] > half);
    return (contrast > threshold) & (goes_down | (steps_down & !steps_up));
}

void staircase_find_corners(const steps_planes *planes, int32_t y, int32_t width,
                            const uint8_t *thresholds, uint8_t *restrict flags) {
    const ptrdiff_t down = planes->pitch;
    const uint8_t *upper = planes->with_upper + y * down;
    const uint8_t *left = planes->with_left + y * down;
    for (ptrdiff_t x = 0; x < ((ptrdiff_t)width + 15) / 16 * 16; x++) {
        flags[x] = (uint8_t)(is_corner(upper + x, left + x, 1, down, thresholds[x]) * CORNER_RIGHT |
                             is_corner(upper + x, left + x, -1, down, thresholds[x]) * CORNER_LEFT);
    }
}

/* The entries on the two sides of the boundary, at the place that has been reached. */
typedef struct {
    uint8_t above;
    uint8_t below;
} sides;

/* Whether a boundary between the colours `s` can go on between the colours `next`. One side must
 * keep nearly its colour. The other may change, as a sky does behind a polygon, but by less than
 * the contrast: where boundaries meet, the strongest is followed. */
static bool can_change_to(const steps_planes *planes, sides s, sides next) {
    const int32_t contrast = planes->contrast[next.above][next.below];
    const int32_t change_above = planes->contrast[s.above][next.above];
    const int32_t change_below = planes->contrast[s.below][next.below];
    return (contrast >= LEAST_CONTRAST) & (change_above < contrast) & (change_below < contrast) &
           ((3 * change_above <= contrast) | (3 * change_below <= contrast));
}

/* Whether the boundary goes on between `pixel`, which would be below it, and the pixel at the
 * offset `across`. In flat colours the comparisons settle it. */
static inline bool goes_on(const steps_planes *planes, sides s, const uint8_t *pixel,
                           ptrdiff_t across) {
    const sides next = {pixel[across], pixel[0]};
    if (next.below == s.above || next.above == s.below) {
        return false;
    }
    return (next.below == s.below && next.above == s.above) || can_change_to(planes, s, next);
}

/* A run ends before `pixel`. If it is the side of a thin line that goes on straight behind another
 * line, returns the width of that other line, and otherwise 0.
 *
 *     . . . X X . . .
 *     # # # X X # # #      the width is 2
 *     . . . X X . . .
 */
static int32_t measure_gap(const steps_planes *planes, sides s, const uint8_t *pixel,
                           ptrdiff_t along, ptrdiff_t across) {
    int32_t gap = 1;
    while (gap <= WIDEST_CROSSING && !goes_on(planes, s, pixel + gap * along, across)) {
        gap++;
    }
    for (int32_t i = gap; i < gap + STRAIGHT_AFTER; i++) {
        if (gap > WIDEST_CROSSING || !goes_on(planes, s, pixel + i * along, across)) {
            return 0;
        }
    }
    const uint8_t *last = pixel + (gap + STRAIGHT_AFTER - 1) * along;
    const int32_t contrast = planes->contrast[s.above][s.below];
    /* The line is one pixel thick, on a background that is thicker. */
    const bool below_is_thin = !are_alike(planes, last[-across], s.below, contrast);
    const bool above_is_thin = !are_alike(planes, last[2 * across], s.above, contrast);
    if (below_is_thin == above_is_thin) {
        return 0;
    }
    /* A gap that has the background in it lies between two shapes, such as letters. */
    const uint8_t background = below_is_thin ? s.above : s.below;
    for (int32_t i = 0; i < gap; i++) {
        if (are_alike(planes, pixel[i * along + (below_is_thin ? 0 : across)], background,
                      contrast)) {
            return 0;
        }
    }
    return gap;
}

/* The same, after a quick test. Whatever the gap's width, the line must be in sight again
 * WIDEST_CROSSING pixels on. */
_Static_assert(WIDEST_CROSSING <= STRAIGHT_AFTER, "the place is within each width's straight part");
static inline int32_t measure_crossing(const steps_planes *planes, sides s, const uint8_t *pixel,
                                       ptrdiff_t along, ptrdiff_t across) {
    return goes_on(planes, s, pixel + WIDEST_CROSSING * along, across)
               ? measure_gap(planes, s, pixel, along, across)
               : 0;
}

/* The length of the straight run that begins at `pixel` and goes on in steps of `along`. `s` is
 * moved on to the run's end. */
static inline int32_t measure_run(const steps_planes *planes, sides *s, const uint8_t *pixel,
                                  ptrdiff_t along, ptrdiff_t across) {
    for (int32_t length = 0;;) {
        for (; pixel[0] == s->below && pixel[across] == s->above; pixel += along) {
            length++;
        }
        if (goes_on(planes, *s, pixel, across)) {
            *s = (sides){pixel[across], pixel[0]};
            continue;
        }
        const int32_t gap =
            length < STRAIGHT_BEFORE ? 0 : measure_crossing(planes, *s, pixel, along, across);
        if (gap == 0) {
            return length;
        }
        length += gap;
        pixel += gap * along;
    }
}

/* Whether the run that begins at `pixel` is the side of another line, which crosses this one and
 * has a staircase of its own. That is so if the run also goes on backwards, past this line.
 *
 *     . . . X . .
 *     # # # X . .      The lower side of # must not turn down the left side of X,
 *     . . . X . .      as that side goes on above # too.
 *     . . . X . .
 */
static inline bool joins_another_line(const steps_planes *planes, sides s, const uint8_t *pixel,
                                      int32_t length, ptrdiff_t along, ptrdiff_t across) {
    return length >= STRAIGHT_AFTER &&
           measure_crossing(planes, s, pixel - along, -along, across) != 0;
}

bool staircase_follow(const steps_planes *planes, int32_t x, int32_t y, uint8_t *passed,
                      staircase *stairs) {
    const ptrdiff_t down = planes->pitch;
    const ptrdiff_t side = stairs->side;
    const uint8_t flag = side > 0 ? CORNER_RIGHT : CORNER_LEFT;
    const uint8_t *const entries = planes->entries;
    const uint8_t *first = entries + y * down + x;
    int32_t *runs = stairs->runs;
    int32_t count = 2;
    sides s = {first[-down], first[0]};
    for (const uint8_t *corner = first;;) {
        const int32_t fall = measure_run(planes, &s, corner, down, side);
        if (fall == 0 ||
            (corner != first && joins_another_line(planes, s, corner, fall, down, side))) {
            break;
        }
        /* The third way in is_corner()'s drawing. */
        const uint8_t *upper = corner + side - down;
        if (fall == 1 && goes_on(planes, s, upper, -down)) {
            break;
        }
        runs[count++] = fall;
        passed[corner - entries] |= flag;
        const uint8_t *next = corner + fall * down + side;
        const int32_t tread = measure_run(planes, &s, next, side, -down);
        if (tread == 0 || joins_another_line(planes, s, next, tread, side, -down)) {
            break;
        }
        runs[count++] = tread;
        corner = next + (tread - 1) * side;
        if (passed[corner - entries] & flag) {
            break;
        }
    }
    if (count == 2) {
        return false;
    }
    /* The two runs before the first corner are measured backwards from it. */
    s = (sides){first[-down], first[0]};
    runs[1] = measure_run(planes, &s, first, -side, -down);
    runs[0] = measure_run(planes, &s, first - runs[1] * side - down, -down, side);
    stairs->x = x + (side > 0) - runs[1] * stairs->side;
    stairs->y = y - runs[0];
    stairs->count = count;
    return true;
}
