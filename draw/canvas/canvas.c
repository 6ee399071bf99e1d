/* A canvas's memory, and adding and removing its shapes. */
#include "state.h"

enum { MAX_CAPACITY = 1 << 30 };

/* What CEGDRAW_MEMORY() counts for each pixel of a row: the band's one sure row, `blends`, and
 * three rows of words. */
enum { BYTES_A_PIXEL = SHADED_BYTES_A_PIXEL + sizeof(cegdraw_blend) + 3 };
enum { RAMP_BYTES = sizeof(ramp) * 2 * MAX_RAMPS };
_Static_assert(CEGDRAW_MEMORY(1, 0) - CEGDRAW_MEMORY(0, 0) == BYTES_A_PIXEL &&
                   sizeof(canvas_state) + RAMP_BYTES + 7 * (size_t)BYTES_A_PIXEL + 160 <=
                       CEGDRAW_MEMORY(0, 0),
               "CEGDRAW_MEMORY() is too small");
_Static_assert(sizeof(fill_cell) == sizeof(cegdraw_blend), "they share their memory");

/* ---- Changes ---- */

static NOT_INLINE void add_changes(changes *to, const changes *from) {
    widen(&to->rows, from->rows.top, from->rows.bottom);
    for (uint32_t i = 0; i < TILES; i++) {
        to->tiles[i] |= from->tiles[i];
    }
}

static NOT_INLINE void move_changes(changes *to, changes *from) {
    add_changes(to, from);
    memset(from, 0, sizeof *from);
}

static void note_change(canvas_state *c, const rectangle *pixels) {
    widen(&c->changed.rows, pixels->top, pixels->bottom);
    widen(&c->later_area.rows, pixels->top, pixels->bottom);
    const uint32_t tiles = (2U << ((pixels->right - 1) >> c->tile_width_bits)) -
                           (1U << (pixels->left >> c->tile_width_bits));
    for (int32_t i = pixels->top >> c->tile_height_bits; i << c->tile_height_bits < pixels->bottom;
         i++) {
        c->changed.tiles[i] |= tiles;
        c->later_area.tiles[i] |= tiles;
    }
}

/* ---- The list ---- */

static bool is_same_pen(const pen *a, const pen *b) {
    return a->width == b->width && a->round_ends == b->round_ends && a->shader == b->shader &&
           (!a->shader || (a->user == b->user && a->by_row == b->by_row));
}

static record *begin_shape(cegdraw *context, const new_shape *shape) {
    canvas_state *c = (canvas_state *)(void *)context;
    const bool has_pen = shape->kind != RECORD_TRIANGLE;
    const bool new_pen = has_pen && !is_same_pen(&c->pen, &context->pen);
    const uint32_t pen_size = new_pen && list_size(&c->list) > 0 ? sizeof(pen_record) : 0;
    if (shape->size > LARGEST_RECORD || shape->size > c->list.capacity ||
        shape->size + pen_size > list_room(&c->list)) {
        c->full = true;
        return NULL;
    }
    if (pen_size != 0) {
        pen_record *change = (pen_record *)(void *)cegdraw_list_add(&c->list, pen_size);
        change->header =
            (record){.bottom = CEGDRAW_MAX_SIZE, .quads = sizeof *change / 4, .kind = RECORD_PEN};
        change->pen = c->pen;
    }
    if (new_pen) {
        c->pen = context->pen;
    }
    if (has_pen && !c->pen.shader && (c->ink == NO_INK || c->colour != context->colour)) {
        c->colour = context->colour;
        c->ink = cegdraw_palette_for_shape(&c->palette, cegdraw_levels_of(c->colour));
    }
    c->painters[shape->kind] = shape->painter;
    note_change(c, &shape->pixels);
    record *added = cegdraw_list_add(&c->list, (uint32_t)shape->size);
    added->ink = (uint32_t)c->ink & (INK_SAMPLE - 1U);
    return added;
}

size_t cegdraw_room(const cegdraw *canvas) {
    return canvas && !canvas->end_shape
               ? list_room(&((const canvas_state *)(const void *)canvas)->list)
               : 0;
}

bool cegdraw_set_store(cegdraw *canvas, uint32_t address, uint32_t size, cegdraw_read_fn read,
                       cegdraw_write_fn write) {
    canvas_state *c = as_canvas(canvas);
    if (!c || address == 0 || size > UINT32_MAX - address || !read || !write ||
        c->list.stored > 0) {
        return false;
    }
    /* The whole list must fit in the store, so a smaller one than the memory is of no use. */
    c->list.store_size = size > c->list.capacity ? size : 0;
    c->list.store_end = address + size;
    c->list.read = read;
    c->list.write = write;
    return true;
}

void cegdraw_keep(cegdraw *canvas) {
    canvas_state *c = as_canvas(canvas);
    if (c) {
        c->kept = list_size(&c->list);
        c->kept_full = c->full;
        c->kept_pen = c->pen;
        move_changes(&c->kept_area, &c->later_area);
        cegdraw_palette_copy_need(&c->palette, NEED_SHAPE, NEED_KEPT);
    }
}

void cegdraw_rewind(cegdraw *canvas) {
    canvas_state *c = as_canvas(canvas);
    if (c) {
        cegdraw_list_cut(&c->list, c->kept);
        c->full = c->kept_full;
        c->pen = c->kept_pen;
        c->ink = NO_INK;
        move_changes(&c->changed, &c->later_area);
        cegdraw_palette_copy_need(&c->palette, NEED_KEPT, NEED_SHAPE);
    }
}

static void clear(cegdraw *context, uint32_t background) {
    canvas_state *c = (canvas_state *)(void *)context;
    palette *p = &c->palette;
    const cegdraw_levels levels = cegdraw_levels_of(background);
    if (!light_equal(levels, p->levels[0])) {
        p->levels[0] = levels;
        c->all_changed = true;
    }
    cegdraw_palette_copy_need(p, 0, NEED_KEPT);
    p->needs[0] |= NEED_KEPT;
    move_changes(&c->changed, &c->kept_area);
    c->kept = 0;
    c->kept_full = false;
    c->list.largest = 0;
    cegdraw_rewind(context);
}

/* ---- Memory ---- */

static NOT_INLINE void *take(uint8_t **next, size_t size) {
    void *taken = *next;
    *next += size;
    return taken;
}

cegdraw *cegdraw_init(void *memory, size_t size, int32_t width, int32_t height, uint32_t mode) {
    const cegdac_mode_info *info = cegdac_find_mode(mode & ~(uint32_t)CEGDRAW_DOUBLE_WORDS);
    const bool double_words = (mode & CEGDRAW_DOUBLE_WORDS) != 0;
    if (!memory || width < 1 || width > CEGDRAW_MAX_SIZE || height < 1 ||
        height > CEGDRAW_MAX_SIZE || info->method == CEGDAC_METHOD_NONE ||
        (double_words && !info->replication) || size < CEGDRAW_MEMORY(width, height)) {
        return NULL;
    }
    const size_t pitch = (size_t)band_pitch(width);
    uint8_t *next = (uint8_t *)memory + (0 - (uintptr_t)memory) % RECORD_ALIGNMENT;
    size = (size < MAX_CAPACITY ? size : MAX_CAPACITY) - (size_t)(next - (uint8_t *)memory);
    uint8_t *const end = next + size / RECORD_ALIGNMENT * RECORD_ALIGNMENT;
    memset(memory, 0, CEGDRAW_MEMORY(width, height));
    canvas_state *c = take(&next, sizeof *c);
    c->blends = take(&next, (pitch + EXTRA_FILL_CELLS) * sizeof *c->blends);
    /* cegdraw_share_entries() uses the memory from here to `load_limit` as one array. */
    c->zoomed = take(&next, pitch);
    /* Without shading, the band begins here. */
    ramp *const ramps = take(&next, RAMP_BYTES);
    for (size_t i = 0; i < 2; i++) {
        c->rows[i].ramps = ramps + i * MAX_RAMPS;
        c->rows[i].words = take(&next, pitch);
        c->rows[i].width = width;
        c->rows[i].method = info->method;
    }
    c->load_limit = take(&next, ((size_t)height + 3) / 4 * 4);
    c->band_memory = (uint8_t *)ramps;
    c->shaded_band_memory = next;
    c->list.end = end;
    c->list.capacity = (uint32_t)((size_t)(end - next) - pitch * SHADED_BYTES_A_PIXEL) /
                       RECORD_ALIGNMENT * RECORD_ALIGNMENT;

    c->width = c->context.bounds.right = width;
    c->height = c->context.bounds.bottom = height;
    c->tile_width_bits = tile_bits(width);
    c->tile_height_bits = tile_bits(height);
    c->method = info->method;
    c->loads = info->loads;
    c->double_words = double_words;
    c->band.palette = c->palette.levels;
    c->band.target.cells = (fill_cell *)(void *)c->blends;
    c->palette.mode = info->number;
    c->palette.two_banks = info->method == CEGDAC_METHOD_BASIC_8;
    while (cegdraw_entry(info->number, c->palette.colours) >= 0) {
        c->palette.colours++;
    }
    c->palette.fixed_end = 1;
    c->zoom.factor = 1;
    c->all_changed = true;
    c->context.begin_shape = begin_shape;
    c->context.clear = clear;
    cegdraw_context_init(&c->context);
    clear(&c->context, 0);
    return &c->context;
}
