#include "smooth/palette.h"

#include "smooth/loss.h"
#include "smooth/planar.h"
#include "smooth/shade.h"

#include <string.h>

enum {
    ENTRIES = 256 - (CEGDAC_FULL_MIX + 1), /* Advanced-8's other words are mixes */
    /* Two colours may share an entry if they are this close. A VGA's codes are 4 or 5 apart. */
    MOST_SHARED_CONTRAST = 5
};

/* Fills in the contrast of each two of the first `count` colours. */
static void compare_all(const planar_colours *all, size_t count,
                        uint8_t (*restrict contrast)[256]) {
    for (size_t a = 0; a < count; a++) {
        for (size_t b = 0; b < count; b++) {
            contrast[a][b] = planar_contrast(all, a, b);
        }
    }
}

/* The colours that share an entry are a group. One of them leads it, and gives it its shade. */
typedef struct {
    uint32_t count; /* of groups */
    uint8_t leader[MOST_LISTED_COLOURS];
    bool shared[MOST_LISTED_COLOURS]; /* for a leader: its group has other colours */
    cegdraw_levels levels[MOST_LISTED_COLOURS];
    uint32_t shown[MOST_LISTED_COLOURS];
} groups;

static void join(groups *g, uint32_t colour, uint32_t leader) {
    g->leader[colour] = (uint8_t)leader;
    g->shared[leader] = true;
    g->count--;
}

static void group_by_shade(groups *g, const colour_list *list) {
    g->count = list->count;
    for (uint32_t i = 0; i < list->count; i++) {
        g->levels[i] = shade_nearest(list->colours[i]);
        g->shown[i] = shade_colour(g->levels[i]);
        g->leader[i] = (uint8_t)i;
        uint32_t first = 0;
        while (g->shown[first] != g->shown[i]) {
            first++;
        }
        if (first != i) {
            join(g, i, first);
        }
    }
}

/* The leader of the nearest other group that the colour may join, or -1. */
static int32_t find_neighbour(const groups *g, const colour_list *list, const uint8_t *contrast,
                              uint32_t colour) {
    int32_t best = -1;
    for (uint32_t i = 0, least = MOST_SHARED_CONTRAST + 1; i < list->count; i++) {
        if (contrast[i] < least && i != colour && g->leader[i] == i &&
            shade_keeps_hue(list->colours[colour], g->shown[i])) {
            least = contrast[i];
            best = (int32_t)i;
        }
    }
    return best;
}

/* Joins single colours to their neighbours until the groups fit, the least visible change first.
 * `contrast` is working memory. */
static void reduce_groups(groups *g, const colour_list *list, const uint32_t *areas,
                          uint8_t (*contrast)[256]) {
    planar_colours shown;
    for (uint32_t i = 0; i < list->count; i++) {
        planar_set(&shown, i, g->shown[i]);
    }
    compare_all(&shown, list->count, contrast);
    int32_t neighbours[MOST_LISTED_COLOURS];
    for (uint32_t i = 0; i < list->count; i++) {
        neighbours[i] = g->leader[i] == i ? find_neighbour(g, list, contrast[i], i) : -1;
    }
    while (g->count > ENTRIES) {
        int32_t best = -1;
        uint64_t least = UINT64_MAX;
        for (uint32_t i = 0; i < list->count; i++) {
            if (neighbours[i] >= 0 && g->leader[neighbours[i]] != neighbours[i]) {
                neighbours[i] = find_neighbour(g, list, contrast[i], i);
            }
            if (neighbours[i] >= 0 && !g->shared[i]) {
                const uint64_t error = contrast[i][neighbours[i]];
                if (error * error * (areas[i] + 1) < least) {
                    least = error * error * (areas[i] + 1);
                    best = (int32_t)i;
                }
            }
        }
        if (best < 0) {
            return;
        }
        join(g, (uint32_t)best, (uint32_t)neighbours[best]);
        neighbours[best] = -1;
    }
}

bool palette_choose(smooth_palette *palette, const colour_list *list, const uint32_t *areas) {
    groups g = {0};
    group_by_shade(&g, list);
    if (g.count > ENTRIES) {
        reduce_groups(&g, list, areas, palette->contrast);
    }
    if (g.count > ENTRIES) {
        return false;
    }
    /* The contrasts are of the program's colours, so that the chip's bands are not edges. */
    planar_colours own = {{0}, {0}, {0}};
    memset(palette->levels, 0, sizeof palette->levels);
    palette->count = 0;
    uint8_t entry = 0;
    for (uint32_t i = 0; i < list->count; i++) {
        if (g.leader[i] == i) {
            entry = (uint8_t)cegdraw_entry(CEGDAC_MODE_ADVANCED_8, palette->count++);
            palette->entry_of[i] = entry;
            palette->levels[entry] = g.levels[i];
            planar_set(&own, entry, list->colours[i]);
        }
    }
    for (uint32_t i = 0; i < list->count; i++) {
        palette->entry_of[i] = palette->entry_of[g.leader[i]];
    }
    compare_all(&own, (size_t)entry + 1, palette->contrast);
    for (size_t other = 0; other < 256; other++) {
        palette->contrast[UNUSED_ENTRY][other] = palette->contrast[other][UNUSED_ENTRY] = 0;
    }
    uint32_t shown[MOST_LISTED_COLOURS];
    for (uint32_t i = 0; i < list->count; i++) {
        shown[i] = g.shown[g.leader[i]];
    }
    palette->loss = loss_measure(list, shown, areas);
    return true;
}
