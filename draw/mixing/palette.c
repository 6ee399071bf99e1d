#include "palette.h"

static uint32_t fixed_limit(const palette *p) {
    return p->colours < MAX_FIXED_ENTRIES ? p->colours : MAX_FIXED_ENTRIES;
}

/* Of the entries that have one of those needs. */
FAST static NOT_INLINE uint32_t nearest(const palette *p, const cegdraw_levels *colour,
                                        uint32_t needs, int32_t *distance) {
    uint32_t best = 0;
    int32_t least = INT32_MAX;
    for (uint32_t entry = p->fixed_end; entry-- > 0;) {
        const int32_t green = p->levels[entry].green - colour->green;
        if (green * green <= least && p->needs[entry] & needs) {
            const int32_t own = light_distance(colour, &p->levels[entry]);
            best = own <= least ? entry : best;
            least = lesser(own, least);
        }
    }
    *distance = least;
    return best;
}

/* Puts the colour in the first entry that has none of those needs. Returns 0 if there is none. */
static uint32_t add(palette *p, cegdraw_levels colour, uint32_t needs) {
    for (uint32_t entry = 1; entry < fixed_limit(p); entry++) {
        if (!(p->needs[entry] & needs)) {
            p->fixed_end = entry < p->fixed_end ? p->fixed_end : entry + 1;
            if (entry >= p->first_loaded) {
                p->first_loaded = entry + 1;
                p->must_redraw = true;
            }
            p->must_redraw |= (p->needs[entry] & NEED_SHADING) != 0;
            p->levels[entry] = colour;
            p->needs[entry] = NEED_SENDING;
            return entry;
        }
    }
    return 0;
}

uint8_t cegdraw_palette_for_shape(palette *p, cegdraw_levels colour) {
    const uint32_t shown = NEED_SHAPE | NEED_SCREEN | NEED_SHADING;
    int32_t distance = 0;
    uint32_t entry = nearest(p, &colour, shown, &distance);
    if (distance > 0) {
        /* An entry on the screen is taken last, as its pixels change before they are drawn anew. */
        entry = add(p, colour, shown);
        entry = entry ? entry : add(p, colour, NEED_SHAPE);
        entry = entry ? entry : nearest(p, &colour, NEED_SHAPE, &distance);
    }
    p->needs[entry] |= NEED_SHAPE;
    return (uint8_t)entry;
}

uint8_t cegdraw_palette_for_shading(palette *p, cegdraw_levels colour, int32_t spacing) {
    const uint32_t taken = NEED_SHAPE | NEED_SHADING;
    int32_t distance = 0;
    uint32_t entry = nearest(p, &colour, taken, &distance);
    if (spacing == BY_ROOM) {
        spacing = CLOSEST_SPACING + 400 / (int32_t)(MAX_FIXED_ENTRIES + 1 - p->fixed_end);
        spacing = spacing * lesser(light_peak(&colour) + 4, 128) / 128; /* dark errors show more */
    }
    if (distance > spacing * spacing && !p->full) {
        const uint32_t added = add(p, colour, taken);
        entry = added ? added : entry;
        p->full = !added;
    }
    p->needs[entry] |= NEED_SHADING;
    return (uint8_t)entry;
}

/* The best pair need not have the nearest entry. So the search starts from that, finds its best
 * partner, and then the best partner of that partner. */
FAST int32_t cegdraw_palette_pair(palette *p, const cegdraw_levels *colour, uint8_t pair[2]) {
    int32_t distances[CEGDAC_BASIC_FIRST_B];
    int32_t least = distances[0] = INT32_MAX;
    pair[0] = pair[1] = 0;
    for (uint32_t entry = 0; entry < p->fixed_end; entry++) {
        /* An entry that is not in use seems so far off that it is never chosen. */
        distances[entry] = p->needs[entry] & (NEED_SHAPE | NEED_SHADING)
                               ? light_distance(colour, &p->levels[entry])
                               : 1 << 24;
        if (distances[entry] < least) {
            least = distances[entry];
            pair[0] = pair[1] = (uint8_t)entry;
        }
    }
    for (uint32_t side = 0; side < 2; side++) {
        const cegdraw_levels kept = p->levels[pair[side]];
        const int32_t to_kept = distances[pair[side]];
        for (uint32_t other = p->fixed_end; other-- > 0;) {
            /* The law of cosines gives the distance from the line between the two. The longer that
             * line is, the further apart are its eight mixes. */
            const int32_t length = light_distance(&kept, &p->levels[other]);
            const int32_t along = (to_kept + length - distances[other]) >> 1;
            if (along > 0 && along < length) {
                const int32_t error =
                    to_kept + (length >> 9) -
                    (int32_t)divide((uint64_t)(uint32_t)along * (uint32_t)along, (uint32_t)length);
                if (error < least) {
                    least = error;
                    pair[1 - side] = (uint8_t)other;
                }
            }
        }
    }
    p->needs[pair[0]] |= NEED_SHADING;
    p->needs[pair[1]] |= NEED_SHADING;
    return greater(least, 0);
}

void cegdraw_palette_copy_need(palette *p, uint32_t from, uint32_t to) {
    p->full = false;
    for (uint32_t entry = 0; entry < p->fixed_end; entry++) {
        p->needs[entry] = (uint8_t)((p->needs[entry] & ~to) | (p->needs[entry] & from ? to : 0));
    }
}

tint_layout cegdraw_palette_tints(const palette *p) {
    for (uint8_t steps = 8; steps >= 4 && p->colours > MAX_FIXED_ENTRIES; steps -= 2) {
        const uint8_t stride = (uint8_t)(CEGDAC_ADVANCED_8_LOAD / steps);
        if (p->fixed_end <= stride) {
            return (tint_layout){stride, steps};
        }
    }
    return (tint_layout){0, 0};
}

void cegdraw_palette_send(palette *p, uint32_t needs, cegdraw_entry_fn set_entry, void *user) {
    for (uint32_t entry = 0; entry < p->fixed_end; entry++) {
        if (!(p->needs[entry] & needs)) {
            continue;
        }
        p->needs[entry] &= (uint8_t)~NEED_SENDING;
        cegdraw_levels c = p->levels[entry];
        for (uint32_t bank = 0; bank <= p->two_banks; bank++) {
            set_entry(user, (uint8_t)(entry + bank * CEGDAC_BASIC_FIRST_B), c.red, c.green, c.blue);
        }
        for (uint32_t step = 1; step < p->tints.steps && entry > 0; step++) {
            const int32_t share = (int32_t)(step * FULL_COVERAGE / p->tints.steps);
            cegdraw_light_mix(&c, &p->levels[0], &p->levels[entry], share);
            set_entry(user, (uint8_t)(entry + step * p->tints.stride), c.red, c.green, c.blue);
        }
    }
}
