#include "steps/judge.h"

#include "steps/contrast.h"

#include <math.h>
#include <stdlib.h>

enum {
    /* The letters of the BIOS's fonts are at most 8 pixels wide, and about 10 high. Smoothing fades
       in between these two sizes. */
    LETTER_WIDTH = 8,
    LEAST_EXTENT = 12,
    /* A winding line must span this, which the tallest letters do not, with no more pixels than a
       few thin strokes have. */
    LEAST_SPAN = 14,
    MOST_SPANNING_PIXELS = 36,
    CALM_CHANGES = 56, /* at most so many of 256 pairs differ around a calm edge: 22% */
    SHORT_EDGE = 20,   /* a shorter edge can be chance, even if its steps are regular */
    LONG_EDGE = 40,    /* no edge of this length is chance */
    MOST_SAMPLES = 5   /* places at which an edge is surveyed */
};

bool judge_is_speck(const staircase *s) {
    const int32_t width = s->runs[1] + (s->count == 4 ? s->runs[3] : 0);
    return (s->count <= 4) & (width <= LETTER_WIDTH) & (s->runs[0] + s->runs[2] <= LETTER_WIDTH);
}

int32_t judge_extent(const staircase *s) {
    /* A step is a run of one pixel, other than the first run and the last. */
    int32_t first = 1;
    int32_t last = s->count - 2;
    while (first <= last && s->runs[first] != 1) {
        first++;
    }
    while (first <= last && s->runs[last] != 1) {
        last--;
    }
    if (last - first >= 2 * LEAST_EXTENT) {
        return LEAST_EXTENT;
    }
    int32_t sizes[2] = {0}; /* the height and the width */
    for (int32_t i = first; i <= last; i++) {
        sizes[i & 1] += s->runs[i];
    }
    return sizes[0] > sizes[1] ? sizes[0] : sizes[1];
}

/* The first pixel after a step, on the far side. */
static const uint8_t *after_step(const steps_edge *e, int32_t step) {
    return edge_pixel(e, e->steps[step], step + 1);
}

/* 0 up to `from`, 1 from `to` on, and rising evenly between them. */
static float ramp(float value, float from, float to) {
    return value <= from ? 0 : value >= to ? 1 : (value - from) / (to - from);
}

typedef enum {
    SOLID,     /* each side has one colour, at least three pixels deep */
    NARROW,    /* at least two deep, as a letter's stroke is */
    THIN_NEAR, /* the near side is a line one pixel thick */
    THIN_FAR,
    ROUGH /* neither side has one colour, or the program has softened the edge itself */
} cross_section;

typedef struct {
    cross_section section;
    int32_t contrast;   /* the mean */
    bool has_flat_side; /* one side has exactly the same colour at most of the places */
} survey;

/* Looks across the edge after several of its steps, at three pixels on each side. What half of
 * those places show is taken for the whole edge.
 *
 *                  n2
 *         ______   n1      near side
 *               |__n0____
 *                  f0
 *                  f1      far side
 *                  f2
 */
static survey survey_edge(const steps_planes *planes, const steps_edge *e) {
    /* The last tread may run into something else, such as a letter's serif. */
    const int32_t end = e->count > 1 ? e->count - 1 : 1;
    const int32_t stride = 1 + (end - 1) / MOST_SAMPLES;
    int32_t samples = 0;
    int32_t sum = 0;
    int32_t thin_near = 0;
    int32_t thin_far = 0;
    int32_t rough = 0;
    int32_t solid = 0;
    int32_t flat_near = 0;
    int32_t flat_far = 0;
    const uint8_t *previous = edge_pixel(e, e->steps[0] - 1, 0);
    for (int32_t step = 0; step < end; step += stride, samples++) {
        const uint8_t *far = after_step(e, step);
        const uint8_t *near = far - e->across;
        const int32_t contrast = planes->contrast[*far][*near];
        /* Whether f1 differs from f0, and n1 from n0. */
        const bool far_ends = !are_alike(planes, *far, far[e->across], contrast);
        const bool near_ends = !are_alike(planes, *near, near[-e->across], contrast);
        sum += contrast;
        thin_far += far_ends;
        thin_near += near_ends;
        /* On a softened edge the contrast goes on growing past n0 or f0. An outline can do that
         * too, but it has one colour all along. */
        const bool same_far = *far == previous[0];
        const bool same_near = *near == previous[-e->across];
        previous = far;
        flat_far += same_far;
        flat_near += same_near;
        rough += (far_ends & near_ends) |
                 (far_ends & (planes->contrast[*near][far[e->across]] > contrast) & !same_far) |
                 (near_ends & (planes->contrast[*far][near[-e->across]] > contrast) & !same_near);
        solid += !far_ends && !near_ends && are_alike(planes, *far, far[2 * e->across], contrast) &&
                 are_alike(planes, *near, near[-2 * e->across], contrast);
    }
    const cross_section section = 2 * rough > samples                     ? ROUGH
                                  : 2 * (thin_far - thin_near) >= samples ? THIN_FAR
                                  : 2 * (thin_near - thin_far) >= samples ? THIN_NEAR
                                  : 2 * solid > samples                   ? SOLID
                                                                          : NARROW;
    return (survey){section, sum / samples, 2 * flat_near > samples || 2 * flat_far > samples};
}

/* How far a thin line goes on straight past its first step (`way` is -1) or its last (`way` is 1),
 * up to `wanted` pixels. Other lines may hide it or merge with it there. A letter's stroke soon
 * reaches the background.
 *
 *     # # # . . . X . . . . . .      #  the edge's line
 *     . . . # # # X X . . . . .      X  another line
 *     . . . . . . + + + . . . .      +  the pixels that are looked at, each with the one above it
 *     . . . . . . . . X + + + .
 */
static int32_t follow_line(const steps_planes *planes, const steps_edge *e, survey found,
                           int32_t way, int32_t wanted) {
    const float slope = (float)(e->count - 1) / (float)(e->steps[e->count - 1] - e->steps[0]);
    const uint8_t *far = after_step(e, way > 0 ? e->count - 1 : 0);
    const uint8_t background = found.section == THIN_FAR ? far[-e->across] : far[0];
    /* At the step, the line's centre passes between this pixel and the one before it across. */
    const uint8_t *start = found.section == THIN_FAR ? far : far - e->across;
    int32_t reach = 0;
    for (; reach < wanted; reach++) {
        const int32_t shift = way * (int32_t)(((float)reach + 0.5F) * slope + 0.5F);
        const uint8_t *pixel =
            start + (way > 0 ? reach : -1 - reach) * e->along + shift * e->across;
        if (pixel[0] == planes->outside ||
            (are_alike(planes, pixel[0], background, found.contrast) &&
             are_alike(planes, pixel[-e->across], background, found.contrast))) {
            break;
        }
    }
    return reach;
}

/* Whether a thin line winds on further than a letter can, as a coast on a map does. This is a flood
 * fill of the pixels with the line's colour, nearest first, in a square around its first step. */
static bool is_in_long_line(const steps_edge *e, survey found) {
    const uint8_t *start = after_step(e, 0) - (found.section == THIN_NEAR) * e->across;
    uint32_t seen[2 * LEAST_SPAN + 1] = {[LEAST_SPAN] = 1U << LEAST_SPAN};
    uint32_t columns = seen[LEAST_SPAN]; /* a bit for each that has been reached */
    uint32_t rows = columns;
    int32_t queue[MOST_SPANNING_PIXELS + 8][2] = {{LEAST_SPAN, LEAST_SPAN}};
    for (int32_t next = 0, count = 1; next < count && count <= MOST_SPANNING_PIXELS; next++) {
        for (int32_t row = queue[next][0] - 1; row <= queue[next][0] + 1; row++) {
            for (int32_t column = queue[next][1] - 1; column <= queue[next][1] + 1; column++) {
                const uint32_t bit = 1U << column;
                if (start[(row - LEAST_SPAN) * e->across + (column - LEAST_SPAN) * e->along] ==
                        *start &&
                    !(seen[row] & bit)) {
                    seen[row] |= bit;
                    columns |= bit;
                    rows |= 1U << row;
                    queue[count][0] = row;
                    queue[count++][1] = column;
                }
            }
        }
        /* Whether two columns, or two rows, have been reached that are LEAST_SPAN apart. */
        if ((columns & columns >> (LEAST_SPAN - 1)) | (rows & rows >> (LEAST_SPAN - 1))) {
            return true;
        }
    }
    return false;
}

/* How far a piece of a thin line goes on straight, up to SHORT_EDGE. */
static int32_t measure_line(const steps_planes *planes, const steps_edge *e, survey found) {
    int32_t length = e->steps[e->count - 1] - e->steps[0];
    length += follow_line(planes, e, found, 1, SHORT_EDGE - length);
    return length + follow_line(planes, e, found, -1, SHORT_EDGE - length);
}

/* For a solid shape whose steps span no more than a letter's. The side of a small polygon is
 * straight from end to end, so its end treads are no longer than the others. The cut corner of a
 * button has long treads at its ends.
 *
 *     __                    ____________
 *       |__    a polygon                |_     a button
 *          |__                            |_
 *             |__                           |
 */
static float judge_small_shape(const steps_edge *e, int32_t extent) {
    const int32_t last = e->count - 1;
    const int32_t longest_tread = (e->steps[last] - e->steps[0] + last - 1) / last + 1;
    const bool straight =
        e->steps[0] <= longest_tread && e->length - e->steps[last] <= longest_tread;
    const float side = sqrtf((float)(e->length * e->length + e->count * e->count));
    const float by_side = straight ? ramp(side, LETTER_WIDTH, LEAST_EXTENT - 1) : 0;
    const float by_extent = ramp((float)extent, LETTER_WIDTH, LEAST_EXTENT);
    return by_side > by_extent ? by_side : by_extent;
}

/* A step at the very end of its edge may be a notch, such as a box's shadow leaves. As a shape
 * turns from level, its first step comes in from there, and the smoothing fades in with it.
 *
 *     _                   __                  _____
 *      |___________         |__________            |_______
 *      not at all           a little               in full
 */
static float judge_lone_step(const steps_planes *planes, const steps_edge *e, survey found) {
    const int32_t after = e->length - e->steps[0];
    if (edge_steps_back(planes, e, -1) || edge_steps_back(planes, e, 1) ||
        (found.section != SOLID && e->length < 2 * LEAST_EXTENT)) {
        return 0;
    }
    const int32_t from_end = after < e->steps[0] ? after : e->steps[0];
    return ramp((float)from_end, 1, 1.5F + (float)e->length / 4) *
           ramp((float)e->length, LETTER_WIDTH, LEAST_EXTENT - 1);
}

static int32_t count_changes(const steps_planes *planes, const steps_edge *e, int32_t step,
                             int32_t limit) {
    return contrast_count_changes(planes, after_step(e, step) - planes->entries, (uint8_t)limit);
}

/* Whether the treads are like those of a line or a gentle curve: nearly each is within one pixel of
 * the length of the one before. */
static bool is_regular(const steps_edge *e) {
    int32_t jumps = 0;
    for (int32_t step = 2; step < e->count; step++) {
        jumps += abs(e->steps[step] - 2 * e->steps[step - 1] + e->steps[step - 2]) > 1;
    }
    return e->count > 2 && 6 * jumps <= e->count - 2;
}

/* Whether the edge is lost in a dither or a texture, at both a quarter and three quarters of its
 * length. Textures are full of chance edges, so one that could be chance needs calm surroundings.
 */
static bool is_in_texture(const steps_planes *planes, const steps_edge *e, int32_t contrast,
                          bool could_be_chance) {
    const ptrdiff_t place = after_step(e, e->count / 4) - planes->entries;
    if (!could_be_chance && contrast_threshold_near(planes, place) < LEAST_CONTRAST) {
        return false; /* a short cut: there is no texture anywhere near */
    }
    /* A pair of pixels is a change if it has more than a fifth, or a third, of the edge's contrast.
     */
    const int32_t limit = contrast / (could_be_chance ? 5 : 3);
    const int32_t most = could_be_chance ? CALM_CHANGES : TEXTURE_CHANGES;
    return count_changes(planes, e, e->count / 4, limit) > most &&
           count_changes(planes, e, 3 * e->count / 4, limit) > most;
}

/* For a short side of a thin line. `small` is true if its staircase could be a letter's. */
static bool is_part_of_line(const steps_planes *planes, const steps_edge *e, survey found,
                            bool small) {
    /* The rim of a hatch or a dither has many such pieces, and must look like its middle. */
    if (contrast_threshold_near(planes, after_step(e, 0) - planes->entries) >= found.contrast) {
        return false;
    }
    const int32_t length = measure_line(planes, e, found);
    if (length >= SHORT_EDGE && found.has_flat_side) {
        return true;
    }
    return !is_in_texture(planes, e, found.contrast, true) &&
           (!small || length >= LEAST_EXTENT || is_in_long_line(e, found));
}

float judge_edge(const steps_planes *planes, const steps_edge *e, int32_t extent) {
    if (e->count == 1 && e->length <= LETTER_WIDTH) {
        return 0;
    }
    const survey found = survey_edge(planes, e);
    const bool small = extent < LEAST_EXTENT && e->count > 1;
    if (found.section == ROUGH || (small && found.section == NARROW)) {
        return 0;
    }
    if ((found.section == THIN_NEAR || found.section == THIN_FAR) && e->count > 1 &&
        (small || e->length < SHORT_EDGE)) {
        return is_part_of_line(planes, e, found, small) ? 1 : 0;
    }
    const float strength = e->count == 1 ? judge_lone_step(planes, e, found)
                           : small       ? judge_small_shape(e, extent)
                                         : 1;
    const bool could_be_chance =
        !found.has_flat_side || e->length < SHORT_EDGE || (e->length < LONG_EDGE && !is_regular(e));
    return strength > 0 && is_in_texture(planes, e, found.contrast, could_be_chance) ? 0 : strength;
}
