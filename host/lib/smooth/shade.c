#include "smooth/shade.h"

#include <cegdac/opcodes.h>
#include <stdlib.h>

enum { MOST_HUE_DEGREES = 12, NEIGHBOURS = 3 * 3 * 3 };

static int32_t channel(uint32_t colour, uint32_t index) {
    return (int32_t)(colour >> 8 * index & UINT8_MAX);
}

static int32_t larger(int32_t a, int32_t b) {
    return a > b ? a : b;
}

static int32_t brightest(uint32_t colour) {
    return larger(channel(colour, 0), larger(channel(colour, 1), channel(colour, 2)));
}

/* The difference between the brightest channel and the darkest. It is 0 for a grey. */
static int32_t chroma(uint32_t colour) {
    return brightest(colour) - (UINT8_MAX - brightest(~colour));
}

/* In degrees, as in HSV, but from -60. The colour is not grey. */
static int32_t hue(uint32_t colour) {
    const int32_t red = channel(colour, 2);
    const int32_t green = channel(colour, 1);
    const int32_t blue = channel(colour, 0);
    const int32_t top = brightest(colour);
    return top == red     ? 60 * (green - blue) / chroma(colour)
           : top == green ? 120 + 60 * (blue - red) / chroma(colour)
                          : 240 + 60 * (red - green) / chroma(colour);
}

bool shade_keeps_hue(uint32_t colour, uint32_t shown) {
    if (chroma(shown) == 0 || chroma(shown) > 2 * chroma(colour)) {
        return chroma(shown) == 0;
    }
    const int32_t turn = abs(hue(shown) - hue(colour));
    return turn <= MOST_HUE_DEGREES || 360 - turn <= MOST_HUE_DEGREES;
}

/* The largest difference in any channel. Each is scaled by that channel's brightness, as a share of
 * the brightest one's. `weights` says how bright blue, green and red are. */
static int32_t weigh_error(uint32_t colour, uint32_t shown, const int32_t weights[3]) {
    int32_t top = 1;
    int32_t worst = 0;
    for (uint32_t i = 0; i < 3; i++) {
        const int32_t own = larger(channel(colour, i), channel(shown, i)) * weights[i];
        top = larger(top, own);
        worst = larger(worst, abs(channel(colour, i) - channel(shown, i)) * own);
    }
    return (worst + top / 2) / top;
}

int32_t shade_error(uint32_t colour, uint32_t shown) {
    static const int32_t for_hue[] = {1, 1, 1};
    /* They have 7%, 72% and 21% of white's luminance, which is this ratio in codes. */
    static const int32_t for_luminance[] = {3, 8, 5};
    return larger(weigh_error(colour, shown, for_hue), weigh_error(colour, shown, for_luminance));
}

uint32_t shade_colour(cegdraw_levels levels) {
    return (uint32_t)cegdac_gamma(levels.red) << 16 | (uint32_t)cegdac_gamma(levels.green) << 8 |
           cegdac_gamma(levels.blue);
}

static int32_t squared_distance(uint32_t a, uint32_t b) {
    int32_t sum = 0;
    for (uint32_t i = 0; i < 3; i++) {
        sum += (channel(a, i) - channel(b, i)) * (channel(a, i) - channel(b, i));
    }
    return sum;
}

/* The level below for a `choice` of 0, the level itself for 1, and the level above for 2. */
static uint8_t neighbour(uint8_t level, int32_t choice) {
    const int32_t moved = level + choice - 1;
    return moved < 0 || moved > UINT8_MAX ? level : (uint8_t)moved;
}

cegdraw_levels shade_nearest(uint32_t colour) {
    const cegdraw_levels rounded = cegdraw_levels_of(colour);
    if (shade_keeps_hue(colour, shade_colour(rounded))) {
        return rounded;
    }
    const uint8_t grey = cegdac_nearest_level(
        (uint8_t)((channel(colour, 0) + channel(colour, 1) + channel(colour, 2)) / 3));
    cegdraw_levels best = {grey, grey, grey};
    int32_t least = squared_distance(colour, shade_colour(best));
    for (int32_t i = 0; i < NEIGHBOURS; i++) {
        const cegdraw_levels levels = {neighbour(rounded.red, i / 9),
                                       neighbour(rounded.green, i / 3 % 3),
                                       neighbour(rounded.blue, i % 3)};
        const uint32_t shown = shade_colour(levels);
        if (squared_distance(colour, shown) < least && shade_keeps_hue(colour, shown)) {
            least = squared_distance(colour, shown);
            best = levels;
        }
    }
    return best;
}
