/* The calls that add shading, and the rendering of a canvas that has some. Only these calls refer
 * to that code, so that the linker can leave it out of other programs. */
#include "../add.h"
#include "../shapes/painters.h"
#include "paint.h"
#include "pairs.h"
#include "rows.h"
#include "shared_entries.h"

/* The most levels by which a row flattens the ends of its ramps, to make room for loads. */
enum { MOST_RAMP_ERROR = 6 };

/* Writes the row's ramps, and returns its words as the screen gets them. `places` gets the places
 * for `*loads` loads in them. If there is too little room even with flat ends on the ramps, that
 * number is lowered. */
static uint8_t *finish(const canvas_state *c, const ramp_row *row, uint32_t *loads,
                       uint16_t *places) {
    for (int32_t error = 0;; error = 2 * error + 2) {
        cegdraw_write_ramps(row, c->palette.levels, error);
        uint8_t *words = zoomed(c, row->words);
        const uint32_t room = cegdraw_find_load_places(row, words, *loads, places);
        if (room == *loads || error >= MOST_RAMP_ERROR) {
            *loads = room;
            return words;
        }
    }
}

/* With loads, the top row has none, and needs exact entries to match the row below. The other rows
 * of Advanced-4 must leave its few entries free for loading. */
static int32_t spacing_of(const shaded_row *row) {
    if (!row->use_loads) {
        return row->canvas->loads ? 0 : BY_ROOM;
    }
    return row->canvas->method == CEGDAC_METHOD_ADVANCED_4 ? NEVER_ADD : BY_ROOM;
}

/* Finishes the row above `row`, with the loads that `row` needs, and returns its words. If they do
 * not fit, `*limit` is lowered and `row` is shaded again. */
static NOT_INLINE const uint8_t *finish_above(shaded_row *row, const ramp_row *above,
                                              uint32_t *limit) {
    const canvas_state *c = row->canvas;
    uint32_t room = row->load_count;
    uint16_t places[MAX_LOADS];
    uint8_t *words = finish(c, above, &room, places);
    if (room < row->load_count) {
        *limit = room;
        cegdraw_shade_row(row, room);
    }
    for (uint32_t i = 0; i < row->load_count; i++) {
        cegdac_write_load(c->method, row->loads[i],
                          (const uint8_t *)&c->palette.levels[row->loads[i]], words + places[i]);
    }
    return words;
}

/* Each row waits until the next has been shaded, as it must carry the loads that the next needs.
 *
 * So a change affects the rows around it. The one above is drawn again, with the limit on loads
 * that it had. Those below are drawn until one gets the same limit as before. */
static void render_shaded_rows(canvas_state *c, row_range rows) {
    const row_range visible = visible_rows(c);
    const output *out = &c->output;
    const int32_t first = greater(rows.top - c->loads, visible.top);
    if (!c->loads && c->all_changed) {
        cegdraw_share_entries(c, rows);
    }
    cegdraw_forget_pairs(c);
    shaded_row row;
    row.canvas = c;
    for (int32_t y = first;; y++) {
        const bool last = y == visible.bottom || (y == rows.bottom && !c->loads);
        row.y = y;
        row.out = &c->rows[y & 1];
        row.use_loads = c->loads && y > visible.top;
        row.spacing = spacing_of(&row);
        row.load_count = 0;
        uint32_t limit = y == first ? c->load_limit[y] : MAX_LOADS;
        if (!last) {
            cegdraw_select_row(
                c, &(rectangle){0, y, c->width, lesser(rows.bottom + c->loads, visible.bottom)});
            cegdraw_shade_row(&row, limit);
        }
        if (c->palette.must_redraw) {
            /* The top row took more fixed entries, which the rows below may have been loading. */
            c->palette.must_redraw = false;
            rows.bottom = visible.bottom;
        }
        const uint8_t *above = y > first ? finish_above(&row, &c->rows[~y & 1], &limit) : NULL;
        if (!last) {
            row_job job;
            cegdraw_make_job(c, row.out->words, row.blends_end, &job);
            encode_valid_row(&job);
            cegdraw_trim_ramps(row.out);
        }
        if (above) {
            cegdraw_palette_send(&c->palette, NEED_SENDING, out->set_entry, out->user);
            cegdraw_put_row(c, y - 1, above);
        }
        if (last || (y >= rows.bottom && limit == c->load_limit[y])) {
            break;
        }
        c->load_limit[y] = (uint8_t)limit;
    }
    /* The chip may have read a load that was half overwritten, and spoilt any entry with it. */
    if (c->loads) {
        cegdraw_palette_send(&c->palette, NEED_SHAPE | NEED_SHADING, out->set_entry, out->user);
    }
}

/* Returns NULL if it is no canvas. */
static NOT_INLINE canvas_state *enable_shading(cegdraw *context) {
    static const shading_calls calls = {render_shaded_rows, cegdraw_begin_paint};
    canvas_state *c = as_canvas(context);
    if (c && !c->shading) {
        c->shading = &calls;
        c->band_memory = c->shaded_band_memory;
        memset(c->load_limit, MAX_LOADS, (size_t)c->height);
        for (uint32_t code = 0; code < sizeof c->table.levels; code++) {
            c->table.levels[code] = cegdraw_level_of((uint8_t)code);
        }
    }
    return c;
}

bool cegdraw_shade_triangle(cegdraw *canvas, const cegdraw_point corners[3],
                            const uint32_t colours[3]) {
    const canvas_state *c = corners && colours ? enable_shading(canvas) : NULL;
    if (!c) {
        return false;
    }
    cegdraw_levels levels[4] = {{0, 0, 0}}; /* the last pads the record */
    for (uint32_t i = 0; i < 3; i++) {
        look_up_levels(c, colours[i], &levels[i]);
    }
    new_shape shape = {
        .kind = RECORD_TRIANGLE, .painter = cegdraw_paint_polygon, .size = sizeof(triangle_record)};
    return cegdraw_add_points(canvas, &shape, &canvas->view, corners, 3, levels);
}

static void set_shader(cegdraw *c, cegdraw_shader shader, void *user, bool by_row) {
    if (enable_shading(c)) {
        c->pen.shader = shader;
        c->pen.user = user;
        c->pen.by_row = by_row;
    }
}

void cegdraw_set_shader(cegdraw *canvas, cegdraw_shader shader, void *user) {
    set_shader(canvas, shader, user, false);
}

void cegdraw_set_row_shader(cegdraw *canvas, cegdraw_shader shader, void *user) {
    set_shader(canvas, shader, user, true);
}
