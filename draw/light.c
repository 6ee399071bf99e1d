#include "light.h"

#include <cegdac/draw.h>
#include <cegdac/opcodes.h>

NOT_INLINE uint8_t cegdraw_level_of(uint8_t code) {
    return cegdac_nearest_level(code);
}

cegdraw_levels cegdraw_levels_of(uint32_t colour) {
    uint8_t levels[3];
    for (uint32_t i = 0; i < 3; i++) {
        levels[i] = cegdraw_level_of((uint8_t)(colour >> 8 * i));
    }
    return (cegdraw_levels){levels[2], levels[1], levels[0]};
}

uint32_t cegdraw_mix(uint32_t from, uint32_t to, int32_t part) {
    if (part <= 0 || part >= CEGDRAW_ONE) {
        return part <= 0 ? from : to;
    }
    const cegdraw_levels ends[] = {cegdraw_levels_of(from), cegdraw_levels_of(to)};
    cegdraw_levels mixed;
    cegdraw_light_mix(&mixed, &ends[0], &ends[1], part);
    return (uint32_t)cegdac_gamma(mixed.red) << 16 | (uint32_t)cegdac_gamma(mixed.green) << 8 |
           cegdac_gamma(mixed.blue);
}

void cegdraw_light_mix(cegdraw_levels *mixed, const cegdraw_levels *from, const cegdraw_levels *to,
                       int32_t share) {
    const int32_t weight = share * 257; /* in 65535ths */
    mixed->red = (uint8_t)(from->red + (((to->red - from->red) * weight + 0x8000) >> 16));
    mixed->green = (uint8_t)(from->green + (((to->green - from->green) * weight + 0x8000) >> 16));
    mixed->blue = (uint8_t)(from->blue + (((to->blue - from->blue) * weight + 0x8000) >> 16));
}

FAST NOT_INLINE int32_t cegdraw_light_distance(const cegdraw_levels *a, const cegdraw_levels *b) {
    return light_distance(a, b);
}

int32_t cegdraw_light_fit(const cegdraw_levels *wanted, const cegdraw_levels *from,
                          const cegdraw_levels *to, int32_t *share) {
    const int32_t red = wanted->red - from->red;
    const int32_t green = wanted->green - from->green;
    const int32_t blue = wanted->blue - from->blue;
    const int32_t to_start = red * red + green * green + blue * blue;
    const int32_t twice_along =
        2 * (red * (to->red - from->red) + green * (to->green - from->green) +
             blue * (to->blue - from->blue));
    if (twice_along <= 0) {
        *share = 0;
        return to_start;
    }
    const int32_t length = light_distance(from, to);
    if (twice_along >= 2 * length) {
        *share = FULL_COVERAGE;
        return to_start + length - twice_along;
    }
    const int32_t part = twice_along * 2048 / length; /* in 4096ths */
    *share = (part * FULL_COVERAGE + 2048) >> 12;
    return to_start - (twice_along * part >> 13);
}
