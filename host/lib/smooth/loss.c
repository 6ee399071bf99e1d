#include "smooth/loss.h"

#include "smooth/planar.h"
#include "smooth/shade.h"

#include <stdbool.h>
#include <string.h>

enum {
    UNSEEN_ERROR = 2, /* in codes */
    GRADIENT_STEP =
        9,          /* colours this close may be neighbours in a gradient: two of a VGA's codes */
    BAND_WEIGHT = 8 /* for the squared error of a band or a false edge */
};

typedef struct {
    uint32_t count;
    planar_colours own;
    planar_colours shown;
} both_ways;

static uint64_t visible_square(int32_t error) {
    return error > UNSEEN_ERROR
               ? (uint64_t)(error - UNSEEN_ERROR) * (uint64_t)(error - UNSEEN_ERROR)
               : 0;
}

/* Whether another colour has the same shade. */
static bool is_in_band(const both_ways *colours, size_t colour) {
    uint32_t sharers = 0; /* the colour itself is one */
    for (size_t i = 0; i < colours->count; i++) {
        sharers += planar_contrast(&colours->shown, colour, i) == 0;
    }
    return sharers > 1;
}

/* How much stronger the chip makes the step from this colour to a neighbour in a gradient, for the
 * neighbour where that is most. */
static int32_t measure_false_edge(const both_ways *colours, const uint32_t *shown, size_t colour) {
    uint8_t growths[MOST_LISTED_COLOURS];
    uint8_t most = 0;
    for (size_t i = 0; i < colours->count; i++) {
        const uint8_t before = planar_contrast(&colours->own, colour, i);
        const uint8_t after = planar_contrast(&colours->shown, colour, i);
        growths[i] = before <= GRADIENT_STEP ? (uint8_t)(larger_byte(after, before) - before) : 0;
        most = larger_byte(most, growths[i]);
    }
    if (most <= GRADIENT_STEP) {
        return 0;
    }
    const size_t other = (size_t)((uint8_t *)memchr(growths, most, colours->count) - growths);
    const uint8_t after = larger_byte(planar_contrast(&colours->shown, colour, other), most);
    return shade_error(shown[colour], shown[other]) * most / after;
}

uint64_t loss_measure(const colour_list *list, const uint32_t *shown, const uint32_t *areas) {
    both_ways colours = {.count = list->count};
    for (size_t i = 0; i < list->count; i++) {
        planar_set(&colours.own, i, list->colours[i]);
        planar_set(&colours.shown, i, shown[i]);
    }
    uint64_t sum = 0;
    for (size_t i = 0; i < list->count; i++) {
        const uint64_t error = visible_square(shade_error(list->colours[i], shown[i]));
        sum += areas[i] * (error > 0 && is_in_band(&colours, i) ? BAND_WEIGHT * error : error);
        sum += (uint64_t)areas[i] * BAND_WEIGHT *
               visible_square(measure_false_edge(&colours, shown, i));
    }
    return sum;
}
