#include "rows.h"

enum {
    MAX_BAND_ROWS = 64,
    WIDE_STROKE = 3 * CEGDRAW_ONE,
    /* A polygon of many points may take this part of the spare memory for its table of edges. */
    EDGES_SHARE = 6
};

void cegdraw_prepare_bands(canvas_state *c) {
    const uint32_t listed = cegdraw_list_settle(&c->list);
    const uint32_t most = (c->list.capacity - listed) / EDGES_SHARE / (uint32_t)sizeof(fill_edge);
    const uint32_t wanted = c->list.largest / (uint32_t)sizeof(cegdraw_point);
    target *t = &c->band.target;
    uint8_t *end = c->list.end - listed;
    t->jagged = c->context.target.jagged;
    t->edge_count = wanted < most ? wanted : most;
    if (t->edge_count > FEWEST_EDGES) {
        end -= t->edge_count * sizeof(fill_edge);
        t->edges = (fill_edge *)(void *)end;
    } else {
        t->edge_count = FEWEST_EDGES;
        t->edges = c->edges;
    }
    c->band_room = (int32_t)(end - c->band_memory);
    forget_band(c);
}

/* `number` tells the shape from those near it in the list. */
static NOT_INLINE void draw_record(canvas_state *c, const record *r, pen *p, uint32_t number) {
    band *b = &c->band;
    if (r->kind == RECORD_PEN) {
        *p = ((const pen_record *)(const void *)r)->pen;
        return;
    }
    b->ink = r->ink;
    b->target.stroke_piece = cegdraw_band_plain_piece;
    if (r->kind == RECORD_TRIANGLE || p->shader) {
        b->ink = INK_SAMPLE;
        if (!c->shading->begin_paint(c, r, p)) {
            return;
        }
    }
    if (r->kind >= RECORD_FILLED_POLYGON && !c->cells_are_clear) {
        const rectangle *clip = &b->target.clip;
        memset(b->target.cells + clip->left, 0,
               (size_t)(clip->right - clip->left + EXTRA_FILL_CELLS) * sizeof(fill_cell));
        c->cells_are_clear = true;
    }
    /* The records of a stroke that was split must count as one, so their mark is just their ink. */
    b->stroke_mark = (uint16_t)(r->flags ? b->ink : MARK_FILL / 2 | number % (MARK_FILL / 2));
    b->wide_stroke = p->width >= WIDE_STROKE;
    c->painters[r->kind](&b->target, r, p);
}

FAST static NOT_INLINE void draw_list(canvas_state *c) {
    const uint16_t top = (uint16_t)c->band.target.clip.top;
    const uint16_t bottom = (uint16_t)c->band.target.clip.bottom;
    pen p = c->pen;
    uint32_t number = 0;
    for (uint32_t left = list_size(&c->list); left > 0;) {
        const uint8_t *const first = cegdraw_list_part(&c->list, left);
        const uint8_t *const end = c->list.end;
        const uint8_t *at = first;
        for (; end - at >= (ptrdiff_t)sizeof(record); number++) {
            const record *r = (const record *)(const void *)at;
            if (record_size(r) > (size_t)(end - at)) {
                break;
            }
            at += record_size(r);
            if (r->top < bottom && r->bottom > top) {
                draw_record(c, r, &p, number);
            }
        }
        left -= (uint32_t)(at - first);
    }
}

void cegdraw_select_row(canvas_state *c, const rectangle *wanted) {
    band *b = &c->band;
    if (wanted->top >= b->target.clip.bottom) {
        const int32_t bytes_a_pixel = c->shading ? SHADED_BYTES_A_PIXEL : PLAIN_BYTES_A_PIXEL;
        const int32_t rows =
            c->band_room / (band_pitch(wanted->right - wanted->left) * bytes_a_pixel);
        rectangle pixels = *wanted;
        pixels.bottom =
            pixels.top + clamp(pixels.bottom - pixels.top, 1, lesser(rows, MAX_BAND_ROWS));
        cegdraw_band_begin(b, &pixels, c->band_memory, bytes_a_pixel);
        c->cells_are_clear = false;
        draw_list(c);
    }
    band_select_row(b, wanted->top);
}

/* NOLINTNEXTLINE(readability-non-const-parameter): the job writes to `words` */
void cegdraw_make_job(const canvas_state *c, uint8_t *words, const cegdraw_blend *blends_end,
                      row_job *job) {
    *job = (row_job){c->method, c->palette.levels, words,           c->width,
                     c->blends, blends_end,        c->palette.tints};
}

void cegdraw_put_row(const canvas_state *c, int32_t y, const uint8_t *words) {
    const output *out = &c->output;
    int32_t count = c->width;
    if (c->double_words) {
        uint8_t *const doubled = (uint8_t *)c->blends;
        count *= 2;
        for (int32_t x = 0; x < count; x++) {
            doubled[x] = words[x >> 1];
        }
        words = doubled;
    }
    int32_t row = (y - c->zoom.top) * c->zoom.factor;
    for (const int32_t end = lesser(row + c->zoom.factor, c->height); row < end; row++) {
        if (out->put_row) {
            out->put_row(out->user, row, words, count);
        } else {
            out->put_span(out->user, 0, row, words, count);
        }
    }
}
