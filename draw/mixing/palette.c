#include "palette.h"

static uint32_t fixed_limit(const palette *p) {
    return p->colours < MAX_FIXED_ENTRIES ? p->colours : MAX_FIXED_ENTRIES;
}

/* Of the entries that have one of those needs. */
static uint32_t nearest(const palette *p, const cegdraw_levels *colour, uint32_t needs,
                        int32_t *distance) {
    uint32_t best = 0;
    *distance = INT32_MAX;
    for (uint32_t entry = 0; entry<p->fixed_end && * distance> 0; entry++) {
        if (p->needs[entry] & needs) {
            const int32_t own = cegdraw_light_distance(colour, &p->levels[entry]);
            best = own < *distance ? entry : best;
            *distance = own < *distance ? own : *distance;
        }
    }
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
    }
    if (distance > spacing * spacing) {
        const uint32_t added = add(p, colour, taken);
        entry = added ? added : entry;
    }
    p->needs[entry] |= NEED_SHADING;
    return (uint8_t)entry;
}

int32_t cegdraw_palette_partner(palette *p, const cegdraw_levels *colour, uint8_t entry,
                                uint8_t *partner) {
    int32_t least = INT32_MAX;
    for (uint32_t other = 0; other < p->fixed_end; other++) {
        int32_t share = 0;
        const int32_t error =
            cegdraw_light_fit(colour, &p->levels[entry], &p->levels[other], &share);
        if ((p->needs[other] & (NEED_SHAPE | NEED_SHADING)) && error < least) {
            least = error;
            *partner = (uint8_t)other;
        }
    }
    p->needs[*partner] |= NEED_SHADING;
    return least;
}

void cegdraw_palette_copy_need(palette *p, uint32_t from, uint32_t to) {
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
