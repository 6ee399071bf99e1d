#include "render.h"

#include "mixing/zoom.h"

enum { MAX_BAND_ROWS = 32, MAX_ZOOM = 16 };

uint8_t *cegdraw_row_inks(cegdraw *c, int32_t y, int32_t bottom) {
    band *b = &c->scene.band;
    if (y >= b->bottom) {
        const int32_t rows = (int32_t)((c->capacity - c->scene.used) / band_row_size(c));
        cegdraw_scene_draw(&c->scene, y, y + clamp(bottom - y, 1, lesser(rows, MAX_BAND_ROWS)));
    }
    return band_inks(b, y);
}

void cegdraw_encode_blends(const cegdraw *c, uint8_t *words, const cegdraw_blend *blends_end) {
    if (blends_end > c->blends) {
        encode_valid_row(&(row_job){c->method, c->palette.levels, words, c->scene.band.width,
                                    c->blends, blends_end, c->palette.tints});
    }
}

uint8_t *cegdraw_zoomed(const cegdraw *c, uint8_t *words) {
    if (c->zoom.factor == 1) {
        return words;
    }
    c->zoom.row(c->method, words, c->scene.band.width, c->zoom.left, c->zoom.factor, c->out);
    return c->out;
}

void cegdraw_put_row(const cegdraw *c, int32_t y, const uint8_t *words) {
    int32_t count = c->scene.band.width;
    if (c->double_words) {
        /* From the right, as `words` may be the same memory. */
        for (int32_t x = 2 * count - 1; x >= 0; x--) {
            c->out[x] = words[x / 2];
        }
        words = c->out;
        count *= 2;
    }
    const int32_t first = (y - c->zoom.top) * c->zoom.factor;
    for (int32_t row = first; row < lesser(first + c->zoom.factor, c->scene.band.height); row++) {
        c->output.put_row(c->output.user, row, words, count);
    }
}

void cegdraw_render_plain_rows(cegdraw *c, row_range rows) {
    for (int32_t y = rows.top; y < rows.bottom; y++) {
        uint8_t *inks = cegdraw_row_inks(c, y, rows.bottom);
        cegdraw_encode_blends(c, inks, cegdraw_band_blends(&c->scene.band, inks, c->blends));
        cegdraw_put_row(c, y, cegdraw_zoomed(c, inks));
    }
}

/* Frees the entries that only the screen's old picture needed, and lays out the rest anew. */
static void renew_palette(cegdraw *c, bool shaded) {
    palette *p = &c->palette;
    cegdraw_palette_copy_need(p, 0, NEED_SHADING);
    cegdraw_palette_copy_need(p, NEED_SHAPE, NEED_SENDING);
    while (!(p->needs[p->fixed_end - 1] & NEED_SHAPE)) {
        p->needs[--p->fixed_end] = 0;
    }
    /* Only Advanced-4 has so few entries that the fixed and the loaded ones must share. */
    p->first_loaded = c->loads && p->colours < MAX_FIXED_ENTRIES ? p->fixed_end : MAX_FIXED_ENTRIES;
    p->tints = shaded ? (tint_layout){0, 0} : cegdraw_palette_tints(p);
}

bool cegdraw_render(cegdraw *canvas, cegdraw_entry_fn set_entry, cegdraw_row_fn put_row,
                    void *user) {
    if (!canvas || !set_entry || !put_row) {
        return false;
    }
    palette *p = &canvas->palette;
    canvas->output = (output){set_entry, put_row, user};
    row_range rows = visible_rows(canvas);
    const bool shaded = canvas->render_rows != cegdraw_render_plain_rows;
    const bool tints_in_the_way = p->tints.stride > 0 && (shaded || p->fixed_end > p->tints.stride);
    canvas->all_changed |= tints_in_the_way || (shaded && p->must_redraw);
    if (canvas->all_changed) {
        renew_palette(canvas, shaded);
    } else {
        rows.top = greater(rows.top, canvas->changed.top);
        rows.bottom = lesser(rows.bottom, canvas->changed.bottom);
    }
    p->must_redraw = false;
    cegdraw_palette_copy_need(p, NEED_SHAPE, NEED_SCREEN);
    cegdraw_palette_send(p, NEED_SENDING, set_entry, user);
    if (rows.top < rows.bottom) {
        canvas->scene.band.memory = canvas->scene.list + canvas->scene.used;
        canvas->scene.band.bottom = 0;
        canvas->render_rows(canvas, rows);
    }
    canvas->all_changed = false;
    canvas->changed = (row_range){0, 0};
    return !canvas->full;
}

void cegdraw_invalidate(cegdraw *canvas) {
    if (canvas) {
        canvas->all_changed = true;
    }
}

void cegdraw_set_jagged(cegdraw *canvas, bool jagged) {
    if (canvas) {
        canvas->all_changed |= jagged != canvas->scene.band.jagged;
        canvas->scene.band.jagged = jagged;
    }
}

void cegdraw_set_zoom(cegdraw *canvas, int32_t factor, int32_t left, int32_t top) {
    if (!canvas) {
        return;
    }
    const band *b = &canvas->scene.band;
    const zoom before = canvas->zoom;
    factor = clamp(factor, 1, MAX_ZOOM);
    left = clamp(left, 0, b->width - (b->width + factor - 1) / factor);
    top = clamp(top, 0, b->height - (b->height + factor - 1) / factor);
    canvas->zoom = (zoom){factor, left, top, cegdraw_zoom_row};
    canvas->all_changed |= factor != before.factor || left != before.left || top != before.top;
}
