#include "colours.h"

#include <cegdac/opcodes.h>

enum { NONE = CEGDRAW_SURFACE_COLOURS };

void cegdraw_colours_set(colours *c, const cegdraw_pixels *chip, uint32_t number, uint32_t value) {
    if (c->known >> number & 1 && c->values[number] == value) {
        return;
    }
    const cegdraw_levels levels = c->levels[number] = cegdraw_levels_of(value);
    c->values[number] = value;
    c->known |= 1U << number;
    for (uint32_t bank = 0; bank < 2 && chip->set_entry; bank++) {
        chip->set_entry(chip->user, (uint8_t)(number + bank * CEGDAC_BASIC_FIRST_B), levels.red,
                        levels.green, levels.blue);
    }
}

static uint32_t first_outside(uint32_t set) {
    uint32_t number = 0;
    while (number < NONE && set >> number & 1) {
        number++;
    }
    return number;
}

static uint32_t nearest(const colours *c, uint32_t value) {
    const cegdraw_levels wanted = cegdraw_levels_of(value);
    uint32_t best = 0;
    int32_t least = INT32_MAX;
    for (uint32_t number = 0; number < NONE; number++) {
        const int32_t distance = cegdraw_light_distance(&wanted, &c->levels[number]);
        if (distance < least) {
            least = distance;
            best = number;
        }
    }
    return best;
}

uint32_t cegdraw_colours_find(colours *c, const cegdraw_pixels *chip, uint32_t value) {
    uint32_t number = c->last;
    if (c->values[number] != value || !(c->known >> number & 1)) {
        for (number = 0; number < NONE && (c->values[number] != value || !(c->known >> number & 1));
             number++) {
        }
    }
    if (number == NONE) {
        /* A colour of the last picture is taken last, as another page may still show it. */
        number = first_outside(c->known | c->chosen);
        number = number != NONE ? number : first_outside(c->drawn | c->chosen);
        if (number != NONE) {
            cegdraw_colours_set(c, chip, number, value);
        } else {
            number = nearest(c, value);
        }
    }
    c->drawn |= 1U << number;
    c->last = number;
    return number;
}
