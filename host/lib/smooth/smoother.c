#include "smooth/smoother.h"

#include "smooth/advanced.h"
#include "smooth/basic.h"
#include "steps/steps.h"

#include <cegdac/opcodes.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_IGNORED_BITS = 2,    /* a picture with over 256 colours is tried at a VGA's six bits */
    UNSEEN_LOSS_DIVISOR = 16, /* a loss of 1 in so many pixels cannot be seen */
    AREA_SAMPLING = 13        /* one pixel in so many is counted; a prime, to miss any pattern */
};

/* Less coverage than half of a mode's smallest mix, which is a 7th or a 31st, would not show. */
enum { LEAST_BASIC_COVERAGE = UINT8_MAX / 14 + 1, LEAST_ADVANCED_COVERAGE = UINT8_MAX / 62 + 1 };

struct smoother {
    steps_finder *finder;
    smooth_source source;
    colour_list colours;
    smooth_palette palette;
    advanced_writer advanced;
    uint8_t *entries; /* one for each of the source's pixels, and after those the words */
    size_t capacity;
    uint8_t wide_line[STEPS_MOST_SIDE];
    cegdraw_blend blends[STEPS_MOST_SIDE];
};

/* How often the picture repeats each column, or else each line. */
static uint32_t find_repeats(const uint32_t *pixels, uint32_t width, uint32_t lines, bool across) {
    for (uint32_t size = STEPS_MOST_SCALE; size > 1; size--) {
        bool repeats = (across ? width : lines) % size == 0;
        for (size_t i = 0; repeats && i < (size_t)width * lines; i++) {
            repeats = (across ? i % width : i / width) % size == 0 ||
                      pixels[i] == pixels[i - (across ? 1 : width)];
        }
        if (repeats) {
            return size;
        }
    }
    return 1;
}

smooth_source smooth_source_of_screenshot(const uint32_t *pixels, uint32_t width, uint32_t lines) {
    const uint32_t across = find_repeats(pixels, width, lines, true);
    const uint32_t down = find_repeats(pixels, width, lines, false);
    return (smooth_source){pixels, width / across, lines, across, across, down};
}

smoother *smoother_create(void) {
    smoother *s = calloc(1, sizeof *s);
    if (s && !(s->finder = steps_create())) {
        free(s);
        return NULL;
    }
    return s;
}

void smoother_destroy(smoother *s) {
    if (s) {
        steps_destroy(s->finder);
        free(s->entries);
    }
    free(s);
}

static uint32_t count_rows(const smooth_source *source) {
    return (source->lines + source->scans - 1) / source->scans;
}

static bool make_room(smoother *s, const smooth_source *source) {
    if (!steps_fits(source->width, source->clocks) || source->scans == 0 ||
        !steps_fits(count_rows(source), source->scans)) {
        return false;
    }
    const size_t size = (size_t)source->width * source->lines * (1 + source->clocks);
    if (size > s->capacity) {
        free(s->entries);
        s->entries = malloc(size);
        s->capacity = s->entries ? size : 0;
    }
    return s->entries != NULL;
}

/* Leaves each pixel's number in `entries`. */
static bool list_colours(smoother *s, size_t count) {
    for (uint32_t ignored_bits = 0; ignored_bits <= MOST_IGNORED_BITS; ignored_bits++) {
        colours_clear(&s->colours, ignored_bits);
        if (colours_look_up(&s->colours, s->source.pixels, s->source.stride, count, s->entries)) {
            return true;
        }
    }
    return false;
}

/* Turns those numbers into entries of the palette. */
static bool choose_entries(smoother *s, size_t count) {
    uint8_t *const entries = s->entries;
    uint32_t areas[MOST_LISTED_COLOURS] = {0};
    for (size_t i = 0; i < count; i += AREA_SAMPLING) {
        areas[entries[i]] += AREA_SAMPLING;
    }
    if (!palette_choose(&s->palette, &s->colours, areas)) {
        return false;
    }
    bool same = true;
    for (uint32_t number = 0; number < s->colours.count; number++) {
        same &= s->palette.entry_of[number] == number;
    }
    for (size_t i = 0; !same && i < count; i++) {
        entries[i] = s->palette.entry_of[entries[i]];
    }
    return true;
}

smooth_findings smoother_read(smoother *s, const smooth_source *source) {
    const size_t count = (size_t)source->width * source->lines;
    s->source = *source;
    if (!make_room(s, source) || !list_colours(s, count) || !choose_entries(s, count)) {
        return (smooth_findings){0};
    }
    const steps_picture rows = {
        .entries = s->entries,
        .width = source->width,
        .rows = count_rows(source),
        .pitch = (size_t)source->width * source->scans,
        .unused_entry = UNUSED_ENTRY,
        .contrast = ((const smooth_palette *)&s->palette)->contrast,
        .scale_x = source->clocks,
        .scale_y = source->scans,
    };
    if (!steps_find(s->finder, &rows)) {
        return (smooth_findings){0};
    }
    const uint64_t unseen = count / UNSEEN_LOSS_DIVISOR;
    return (smooth_findings){
        .mode =
            s->palette.count <= SMOOTH_BASIC_COLOURS ? CEGDAC_MODE_BASIC_8 : CEGDAC_MODE_ADVANCED_8,
        .gain = steps_jaggedness(s->finder),
        .loss = s->palette.loss > unseen ? (s->palette.loss - unseen) / source->scans : 0,
    };
}

/* The line's entries, with one for each word. */
static const uint8_t *widen(smoother *s, const uint8_t *line) {
    const size_t width = s->source.width;
    const size_t clocks = s->source.clocks;
    uint8_t *const wide = s->wide_line;
    for (size_t clock = 0; clocks > 1 && clock < clocks; clock++) {
        for (size_t x = 0; x < width; x++) {
            wide[x * clocks + clock] = line[x];
        }
    }
    return clocks > 1 ? wide : line;
}

static void encode_line(smoother *s, uint32_t mode, uint32_t y, uint8_t *words) {
    const size_t pitch = s->source.width;
    const size_t width = pitch * s->source.clocks;
    const uint8_t *line = s->entries + y * pitch;
    const uint8_t *row = widen(s, line);
    /* The steps were found in each row's first scan. A later scan can differ, if the palette
     * changed between the two. It is then left as it is. */
    const size_t scan = y % s->source.scans;
    if (scan > 0 && memcmp(line, line - scan * pitch, pitch) != 0) {
        memcpy(words, row, width);
    } else if (mode == CEGDAC_MODE_ADVANCED_8) {
        memcpy(words, row, width);
        advanced_write_row(&s->advanced, words, (int32_t)width, s->blends,
                           steps_row(s->finder, y, LEAST_ADVANCED_COVERAGE, s->blends));
    } else if (!basic_write_on_background(row, steps_covers(s->finder, y), width, words)) {
        memcpy(words, row, width);
        cegdraw_encode_row(mode, s->palette.levels, words, width, s->blends,
                           steps_row(s->finder, y, LEAST_BASIC_COVERAGE, s->blends));
    }
}

void smoother_encode(smoother *s, uint32_t mode, smooth_picture *picture) {
    const smooth_source *source = &s->source;
    uint8_t *words = s->entries + (size_t)source->width * source->lines;
    *picture = (smooth_picture){mode, source->width * source->clocks, source->lines, words, {0}};
    advanced_begin(&s->advanced, &s->palette);
    for (uint32_t y = 0; y < source->lines; y++) {
        encode_line(s, mode, y, words + (size_t)y * picture->width);
    }
    /* Basic-8 has each colour twice, once for each of the chip's registers. */
    const size_t entries = mode == CEGDAC_MODE_BASIC_8 ? CEGDAC_BASIC_ENTRIES : 256;
    for (size_t entry = 0; entry < entries; entry++) {
        const cegdraw_levels colour = mode == CEGDAC_MODE_BASIC_8
                                          ? s->palette.levels[entry % CEGDAC_BASIC_FIRST_B]
                                          : s->advanced.levels[entry];
        const uint8_t levels[] = {colour.red, colour.green, colour.blue};
        memcpy(picture->palette + 3 * entry, levels, sizeof levels);
    }
}
