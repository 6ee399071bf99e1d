/* A canvas as a .CEG picture file. docs/reference/formats.md has the layout. */
#include "state.h"

enum {
    SIGNATURE_AT = 2,
    PIXELS_A_BYTE_AT = 0x0B,
    MODE_AT = 0x66,
    SIZE_AT = 0x67,
    PALETTE_AT = 0xC9,
    WORDS_AT = 1000
};

static void write_entry(void *file, uint8_t entry, uint8_t red, uint8_t green, uint8_t blue) {
    uint8_t *levels = (uint8_t *)file + PALETTE_AT + (size_t)3 * entry;
    levels[0] = red;
    levels[1] = green;
    levels[2] = blue;
}

static void write_row(void *file, int32_t y, const uint8_t *words, int32_t count) {
    memcpy((uint8_t *)file + WORDS_AT + (size_t)y * (size_t)count, words, (size_t)count);
}

size_t cegdraw_render_file(cegdraw *canvas, void *bytes, size_t size) {
    canvas_state *c = as_canvas(canvas);
    if (!c || c->full) {
        return 0;
    }
    const size_t needed = WORDS_AT + (size_t)c->width * (size_t)c->height;
    if (!bytes || size < needed) {
        return needed;
    }
    static const char signature[] = "Edsun CEG";
    uint8_t *file = memset(bytes, 0, WORDS_AT);
    file[0] = 1; /* the version */
    memcpy(file + SIGNATURE_AT, signature, sizeof signature - 1);
    file[PIXELS_A_BYTE_AT] = 1;
    /* A file has each word once, so a replicating mode is stored as the mode before it. */
    file[MODE_AT] = (uint8_t)(c->palette.mode - cegdac_find_mode(c->palette.mode)->replication);
    const int32_t sides[] = {c->width, c->height};
    for (uint32_t i = 0; i < 4; i++) {
        file[SIZE_AT + i] = (uint8_t)(sides[i / 2] >> i % 2 * 8);
    }
    const bool double_words = c->double_words;
    c->double_words = false;
    c->all_changed = true;
    (void)cegdraw_render(canvas, write_entry, write_row, file);
    c->double_words = double_words;
    c->all_changed = true;
    return needed;
}
