#include "photo_encoder/load_sites.h"

#include <stdlib.h>

/* Pixels kept free before a load, which is enough to start a run of mixes. */
enum { LEAD = 3 };

/* The squared error of showing a pixel, and the load after it, in their mean colour. */
static uint32_t spread_at(const rgb *pixels, uint8_t load_words) {
    const uint32_t count = load_words + 1U;
    uint32_t total = 0;
    for (size_t channel = 0; channel < CHANNELS; channel++) {
        uint32_t sum = 0;
        uint32_t squares = 0;
        for (size_t i = 0; i < count; i++) {
            sum += pixels[i].of[channel];
            squares += (uint32_t)pixels[i].of[channel] * pixels[i].of[channel];
        }
        total += squares - sum * sum / count;
    }
    return total;
}

static int cheaper(const void *left, const void *right) {
    const load_site *a = left;
    const load_site *b = right;
    return a->cost != b->cost   ? (a->cost < b->cost ? -1 : 1)
           : a->x[0] != b->x[0] ? a->x[0] - b->x[0]
                                : a->y - b->y;
}

/* The cheapest place for a load in that stretch of a row. Adds its cost to the site's. */
static uint16_t best_place(const plan *p, uint32_t y, uint32_t left, uint32_t end,
                           load_site *site) {
    const uint32_t length = p->mode.load_words + 1U;
    uint32_t best = 0;
    uint32_t least = UINT32_MAX;
    for (uint32_t x = left + LEAD; x + length <= end && x + length <= p->picture->width; x++) {
        const uint32_t cost = spread_at(picture_row_at(p->picture, y) + x, p->mode.load_words);
        best = cost < least ? x : best;
        least = cost < least ? cost : least;
    }
    site->cost += least;
    return (uint16_t)best;
}

/* Each row is cut into cells, and each cell offers its best place. A row can spare only a share of
 * the entries, as it cannot use one that it loads. */
static bool add_row(const plan *p, uint32_t y, host_buffer *sites) {
    const uint32_t length = p->mode.load_words + 1U;
    const uint32_t cell = 4 * length;
    const size_t start = sites->size / sizeof(load_site);
    for (uint32_t left = 0; left + LEAD + length <= p->picture->width; left += cell) {
        load_site site = {.y = (uint16_t)y};
        for (uint32_t i = 0; i < load_site_rows(p); i++) {
            site.x[i] = best_place(p, y + i, left, left + cell, &site);
        }
        if (!host_buffer_append(sites, &site, sizeof site)) {
            return false;
        }
    }
    const size_t found = sites->size / sizeof(load_site) - start;
    const size_t most = load_site_rows(p) * p->mode.entries / 16 + 1;
    if (found > most) {
        qsort((load_site *)sites->bytes + start, found, sizeof(load_site), cheaper);
        sites->size = (start + most) * sizeof(load_site);
    }
    return true;
}

bool load_sites_find(const plan *p, uint32_t first, uint32_t end, host_buffer *sites) {
    sites->size = 0;
    for (uint32_t y = first; y + load_site_rows(p) <= end; y += load_site_rows(p)) {
        if (!add_row(p, y, sites)) {
            return false;
        }
    }
    if (sites->size > 0) {
        qsort(sites->bytes, sites->size / sizeof(load_site), sizeof(load_site), cheaper);
    }
    return true;
}
