#include "strip.h"

#include "areas.h"

#ifdef __CEGCC__
#include "strip_386.h"
#endif

static INNER_LOOP void next_row(strip *p) {
    p->row += (uint32_t)p->pitch;
    p->row_along += p->along.y;
    p->x += p->x_step;
    p->across += p->across_step;
    if (p->across >= p->second) {
        p->across -= p->across_x;
        p->x--;
    }
}

/* ---- One pixel ---- */

/* What to take A to hold after an ink word. NO_GROUND costs a search. */
static INNER_LOOP uint8_t unseen_ground(const strip *p) {
    return p->surface->has_grounds ? NO_GROUND : 0;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): a word_pointer has no const form */
static INNER_LOOP void find_ground(strip *p, word_pointer at) {
    p->ground = USUALLY(at[-1] < INK) ? at[-1] : unseen_ground(p);
}

static NOT_INLINE void put_on_other(strip *p, word_pointer at, uint8_t word) {
    p->ground = (uint8_t)cegdraw_put_ink(&p->surface->pixels, at, word, p->ground);
}

static INNER_LOOP void put(strip *p, word_pointer at, uint8_t word) {
    if (USUALLY(*at == p->ground) || !((*at ^ word) & ENTRY_BITS)) {
        join_ink(at, word);
    } else {
        put_on_other(p, at, word);
    }
}

/* ---- Rows near an end ---- */

static NOT_INLINE uint8_t word_near_flat_end(const strip *p, int32_t across, int32_t along) {
    const uint32_t word = p->profile_end[across >> TO_INDEX];
    int32_t inside = FINE;
    along += p->plain_start;
    inside -= p->ends[0] == CAP_FLAT ? greater(FINE / 2 - along, 0) : 0;
    inside -= p->ends[1] == CAP_FLAT ? greater(FINE / 2 - (p->length - along), 0) : 0;
    const uint32_t step = ((word >> STEP_SHIFT) * (uint32_t)greater(inside, 0) + FINE / 2) / FINE;
    return (uint8_t)(step == 0 ? 0 : step << STEP_SHIFT | (word & ENTRY_BITS));
}

/* 0 if the strip misses the pixel. */
static INNER_LOOP uint8_t word_near_end(const strip *p, int32_t across, int32_t along) {
    int32_t beyond = -along;
    cap end = p->ends[0];
    if (along >= 0) {
        beyond = along - (int32_t)p->plain_length;
        end = p->ends[1];
    }
    if (end != CAP_ROUND) {
        return end == CAP_FLAT ? word_near_flat_end(p, across, along) : 0;
    }
    /* The distance from the middle of the round end, to within 3%. */
    const int32_t aside = magnitude(across + p->half);
    const int32_t most = greater(aside, beyond);
    across = most + greater((4 * lesser(aside, beyond) - most) >> 3, 0) - p->half;
    return across < 0 ? p->profile_end[across >> TO_INDEX] : 0;
}

/* Draws the next row from the pixel `x`, which is at `at`, until p->end or the profile's end. */
static INNER_LOOP void draw_span(strip *p, word_pointer at, int32_t x, int32_t across) {
    int32_t along = p->row_along + x * p->along.x;
    do {
        const uint8_t word = USUALLY((uint32_t)along < p->plain_length)
                                 ? p->profile_end[across >> TO_INDEX]
                                 : word_near_end(p, across, along);
        if (word != 0) {
            put(p, at, word);
        } else if (*at != p->ground) {
            p->ground = unseen_ground(p);
        }
        along += p->along.x;
    } while (++at != p->end && (across += p->across_x) < 0);
}

static NOT_INLINE void draw_end_rows(strip *p) {
    const pixels *const px = &p->surface->pixels;
    do {
        int32_t x = p->x;
        int32_t across = p->across;
        if (x < p->left) {
            across += (p->left - x) * p->across_x;
            x = p->left;
        }
        if (across < 0 && x < p->right) {
            word_pointer at = pixels_at(px, p->row + (uint32_t)x - px->window.first);
            p->end = at + (p->right - x);
            find_ground(p, at);
            draw_span(p, at, x, across);
        }
        next_row(p);
    } while (--p->rows != 0);
}

void cegdraw_strip_end_rows(strip *p, int32_t rows) {
    p->rows = rows;
#ifdef __CEGCC__
    if (p->surface->bare) {
        const pixels *const px = &p->surface->pixels;
        word_pointer row = pixels_at(px, p->row - px->window.first);
        p->row += (uint32_t)(rows * p->pitch);
        end_rows_386(p, row, word_near_flat_end);
        return;
    }
#endif
    draw_end_rows(p);
}

/* ---- Rows of the body ---- */

static NOT_INLINE void draw_body_rows(strip *p) {
    const pixels *const px = &p->surface->pixels;
    do {
        word_pointer at = pixels_at(px, p->row + (uint32_t)p->x - px->window.first);
        int32_t across = p->across;
        find_ground(p, at);
        do {
            put(p, at++, p->profile_end[across >> TO_INDEX]);
        } while ((across += p->across_x) < 0);
        next_row(p);
    } while (--p->rows != 0);
}

void cegdraw_strip_body_rows(strip *p, int32_t rows) {
    p->rows = rows;
#ifdef __CEGCC__
    if (p->surface->bare) {
        const pixels *const px = &p->surface->pixels;
        word_pointer first = pixels_at(px, p->row + (uint32_t)p->x - px->window.first);
        p->stride = p->pitch + p->x_step;
        const int32_t moved = body_rows_386(p, first) - first;
        p->x += moved - rows * p->pitch;
        p->row += (uint32_t)(rows * p->pitch);
        p->row_along += rows * p->along.y;
        return;
    }
#endif
    draw_body_rows(p);
}

/* ---- Any row ---- */

static bool touches(const strip *p, int32_t x) {
    const int32_t along = p->row_along + x * p->along.x;
    return (uint32_t)along < p->plain_length ||
           word_near_end(p, p->across + (x - p->x) * p->across_x, along) != 0;
}

/* The pixels of a row that the strip touches lie together. */
static void erase_span(const strip *p, int32_t x, int32_t end) {
    while (x < end && !touches(p, x)) {
        x++;
    }
    while (x < end && !touches(p, end - 1)) {
        end--;
    }
    cegdraw_area_erase(p->surface, p->row, x, end);
}

/* For a row that may cross from one window to the next, and for erasing. */
static NOT_INLINE void draw_any_row(strip *p) {
    pixels *const px = &p->surface->pixels;
    const int32_t end = lesser(p->x + (p->across_x - 1 - p->across) / p->across_x, p->right);
    int32_t x = greater(p->x, p->left);
    if (p->surface->erasing) {
        erase_span(p, x, end);
        x = end;
    }
    while (x < end) {
        const uint32_t offset = pixels_reach(px, p->row + (uint32_t)x);
        const int32_t count = lesser(end - x, (int32_t)(px->window.size - offset));
        p->end = pixels_at(px, offset) + count;
        p->ground = unseen_ground(p);
        draw_span(p, pixels_at(px, offset), x, p->across + (x - p->x) * p->across_x);
        x += count;
    }
    next_row(p);
}

/* How many of the next rows lie in the window. */
static INNER_LOOP int32_t rows_in_window(const strip *p) {
    const cegdraw_window *const window = &p->surface->pixels.window;
    const uint32_t before = p->row + (uint32_t)p->left - 1 - window->first;
    if (before >= window->size || p->surface->erasing) {
        return 0;
    }
    return (int32_t)((window->size - before + (uint32_t)(p->pitch - (p->right - p->left) - 1)) /
                     (uint32_t)p->pitch);
}

/* How many have their whole spans between `left` and `right`, and not in the first column. */
static INNER_LOOP int32_t rows_clear_of_sides(const strip *p) {
    const int32_t room_left = p->x - greater(p->left, 1);
    const int32_t room_right = p->right - (p->x + 2 * p->half / p->across_x + 1);
    if ((room_left | room_right) < 0) {
        return 0;
    }
    return (p->along.x < 0 ? room_left : room_right) * p->across_x / (magnitude(p->along.x) + 1) +
           1;
}

void cegdraw_strip_rows(strip *p, int32_t rows, bool body) {
    while (rows > 0) {
        const int32_t most = lesser(rows_in_window(p), rows);
        int32_t count = body && most > 0 ? lesser(rows_clear_of_sides(p), most) : 0;
        if (count > 0) {
            cegdraw_strip_body_rows(p, count);
        } else if (most > 0 && (p->left > 0 || p->x > 0)) {
            count = body || p->left == 0 ? 1 : most;
            cegdraw_strip_end_rows(p, count);
        } else {
            count = 1;
            draw_any_row(p);
        }
        rows -= count;
    }
}
