/* Finds out what has changed since the last render, and renders that. */
#include "../mixing/zoom.h"
#include "plain_row.h"
#include "rows.h"

enum { MAX_ZOOM = 16, FIRST_MARGIN = 2 * QUIET_PIXELS };

static void render_whole_rows(canvas_state *c, row_range rows) {
    for (rectangle wanted = {0, rows.top, c->width, rows.bottom}; wanted.top < rows.bottom;
         wanted.top++) {
        cegdraw_select_row(c, &wanted);
        cegdraw_encode_plain_row(c, 0, c->width);
        cegdraw_put_row(c, wanted.top, zoomed(c, c->band.inks));
    }
}

/* ---- Changed rectangles ----
 *
 * A word depends on those beside it, so a change can reach further than the shape that made it.
 * The rectangle is drawn with margins, and each row is cut where its margins have one plain colour:
 *
 *      |  margin  |     changed     |  margin  |
 *      ..##.....|..##..#....##.......#...|.....#
 *               |<------ passed on ----->|
 */

/* Looks from `x` outwards, by `step`, for a place to cut the band's present row. Returns -1 if the
 * band ends first. */
static int32_t find_cut(const canvas_state *c, int32_t x, int32_t step) {
    const band *b = &c->band;
    const rectangle *clip = &b->target.clip;
    for (x += step; x - QUIET_PIXELS / 2 >= clip->left && x + QUIET_PIXELS / 2 <= clip->right;
         x += step) {
        const four_bytes *inks = (const four_bytes *)(const void *)(b->inks + x);
        const four_bytes *covered = (const four_bytes *)(const void *)(b->covered + x);
        if (inks[-1] == inks[0] && inks[0] == b->inks[x] * 0x01010101U &&
            covered[-1] == covered[0] && covered[0] + 1 <= 1) {
            return x;
        }
    }
    return step < 0 ? (clip->left == 0 ? 0 : -1) : (clip->right == c->width ? c->width : -1);
}

static void render_rectangle(canvas_state *c, rectangle changed) {
    forget_band(c);
    for (int32_t margin = FIRST_MARGIN; changed.top < changed.bottom;) {
        const rectangle wanted = {greater(changed.left - margin, 0), changed.top,
                                  lesser(changed.right + margin, c->width), changed.bottom};
        cegdraw_select_row(c, &wanted);
        const int32_t left = find_cut(c, changed.left, -QUIET_PIXELS / 2);
        const int32_t right = find_cut(c, changed.right, QUIET_PIXELS / 2);
        if ((left | right) < 0) {
            margin *= 3;
            forget_band(c);
            continue;
        }
        cegdraw_encode_plain_row(c, left, right);
        c->output.put_span(c->output.user, left, changed.top++, c->band.inks + left, right - left);
    }
}

/* Each run of changed tiles is a rectangle, as far down as the rows of tiles stay the same. */
static void render_changed_tiles(canvas_state *c) {
    const changes *changed = &c->changed;
    for (int32_t first = 0, end = 1; first < TILES; first = end++) {
        uint32_t tiles = changed->tiles[first];
        while (end < TILES && changed->tiles[end] == tiles) {
            end++;
        }
        tiles |= tiles << 1 & tiles >> 1; /* the margins would cover such a gap twice */
        rectangle r = {0, greater(first << c->tile_height_bits, changed->rows.top), 0,
                       lesser(end << c->tile_height_bits, changed->rows.bottom)};
        for (int32_t x = 0; tiles != 0; tiles >>= 1) {
            x += 1 << c->tile_width_bits;
            if (!(tiles & 1)) {
                r.left = x;
            } else if (!(tiles & 2)) {
                r.right = x;
                render_rectangle(c, r);
            }
        }
    }
}

/* ---- A render ---- */

static void render_plain_rows(canvas_state *c, row_range rows) {
    cegdraw_prepare_plain_rows(c);
    if (c->output.put_span && !c->all_changed && !c->double_words && c->zoom.factor == 1) {
        render_changed_tiles(c);
    } else {
        render_whole_rows(c, rows);
    }
}

/* Frees the entries that only the screen's old picture needed, and lays out the rest anew. */
static void renew_palette(canvas_state *c) {
    palette *p = &c->palette;
    cegdraw_palette_copy_need(p, 0, NEED_SHADING);
    cegdraw_palette_copy_need(p, NEED_SHAPE, NEED_SENDING);
    while (!(p->needs[p->fixed_end - 1] & NEED_SHAPE)) {
        p->needs[--p->fixed_end] = 0;
    }
    /* Only Advanced-4 has so few entries that the fixed and the loaded ones must share. */
    p->first_loaded = c->loads && p->colours < MAX_FIXED_ENTRIES ? p->fixed_end : MAX_FIXED_ENTRIES;
    p->tints = c->shading ? (tint_layout){0, 0} : cegdraw_palette_tints(p);
}

static bool render(canvas_state *c, const output *out) {
    if (!c || !out->set_entry || (!out->put_row && !out->put_span)) {
        return false;
    }
    palette *p = &c->palette;
    c->output = *out;
    row_range rows = visible_rows(c);
    const bool tints_in_the_way =
        p->tints.stride > 0 && (c->shading || p->fixed_end > p->tints.stride);
    c->all_changed |= tints_in_the_way || (c->shading && p->must_redraw);
    if (c->all_changed) {
        renew_palette(c);
    } else {
        rows.top = greater(rows.top, c->changed.rows.top);
        rows.bottom = lesser(rows.bottom, c->changed.rows.bottom);
    }
    p->must_redraw = false;
    cegdraw_palette_copy_need(p, NEED_SHAPE, NEED_SCREEN);
    cegdraw_palette_send(p, NEED_SENDING, out->set_entry, out->user);
    cegdraw_prepare_bands(c);
    if (rows.top < rows.bottom) {
        (c->shading ? c->shading->render_rows : render_plain_rows)(c, rows);
    }
    c->all_changed = false;
    memset(&c->changed, 0, sizeof c->changed);
    return !c->full;
}

bool cegdraw_render(cegdraw *canvas, cegdraw_entry_fn set_entry, cegdraw_row_fn put_row,
                    void *user) {
    return render(as_canvas(canvas), &(output){set_entry, put_row, NULL, user});
}

bool cegdraw_render_spans(cegdraw *canvas, cegdraw_entry_fn set_entry, cegdraw_span_fn put_span,
                          void *user) {
    return render(as_canvas(canvas), &(output){set_entry, NULL, put_span, user});
}

void cegdraw_invalidate(cegdraw *canvas) {
    canvas_state *c = as_canvas(canvas);
    if (c) {
        c->all_changed = true;
    }
}

void cegdraw_set_jagged(cegdraw *canvas, bool jagged) {
    if (canvas && jagged != canvas->target.jagged) {
        canvas->target.jagged = jagged;
        cegdraw_invalidate(canvas);
    }
}

void cegdraw_set_zoom(cegdraw *canvas, int32_t factor, int32_t left, int32_t top) {
    canvas_state *c = as_canvas(canvas);
    if (!c) {
        return;
    }
    const zoom before = c->zoom;
    factor = clamp(factor, 1, MAX_ZOOM);
    left = clamp(left, 0, c->width - (c->width + factor - 1) / factor);
    top = clamp(top, 0, c->height - (c->height + factor - 1) / factor);
    c->zoom = (zoom){factor, left, top, cegdraw_zoom_row};
    c->all_changed |= factor != before.factor || left != before.left || top != before.top;
}
