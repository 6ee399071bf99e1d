#include "zoom.h"

/* The first pixel needs the other register as the words on its left would have left it. */
static void open_basic(const uint8_t *words, int32_t left, uint8_t *zoomed) {
    const uint32_t first = words[left];
    const uint32_t step = first >> CEGDAC_BASIC_STEP_SHIFT;
    const uint32_t own_step = first & CEGDAC_BASIC_FIRST_B ? 7 : 0;
    for (int32_t x = left - 1; x >= 0; x--) {
        if ((words[x] ^ first) & CEGDAC_BASIC_FIRST_B) {
            zoomed[0] = cegdac_basic_word(first % CEGDAC_BASIC_ENTRIES, own_step);
            zoomed[1] = cegdac_basic_word(words[x] % CEGDAC_BASIC_ENTRIES, step);
            return;
        }
    }
}

/* A run that began on the left needs its two colours again. */
static void open_advanced(uint32_t method, const uint8_t *words, int32_t left, uint8_t *zoomed,
                          int32_t width) {
    int32_t x = left;
    while (cegdac_is_mix_word(method, words[x])) {
        x--;
    }
    if (x == left) {
        return;
    }
    const bool room =
        width > 3 && cegdac_is_mix_word(method, zoomed[2]) && cegdac_is_mix_word(method, zoomed[3]);
    for (int32_t i = 0; i < width && (room ? i < 2 : cegdac_is_mix_word(method, zoomed[i])); i++) {
        zoomed[i] = words[room && i == 1 ? x : x - 1];
    }
}

void cegdraw_zoom_row(uint32_t method, const uint8_t *words, int32_t width, int32_t left,
                      int32_t factor, uint8_t *zoomed) {
    const bool basic = method == CEGDAC_METHOD_BASIC_8;
    for (int32_t x = left, done = 0; done < width; x++) {
        /* The colour before a run of mixes shows the colour before itself. */
        const bool opens_run = !basic && x + 1 < width && !cegdac_is_mix_word(method, words[x]) &&
                               cegdac_is_mix_word(method, words[x + 1]);
        const uint8_t word = words[opens_run ? x - 1 : x];
        const int32_t end = done + factor < width ? done + factor : width;
        while (done < end) {
            zoomed[done++] = word;
        }
        if (opens_run && end + 1 < width) {
            zoomed[end - 1] = words[x];
        } else if (opens_run && end < width) {
            zoomed[done++] = word; /* a single mix would need another rule */
        }
    }
    if (width > 1 && basic) {
        open_basic(words, left, zoomed);
    } else if (!basic) {
        open_advanced(method, words, left, zoomed, width);
    }
}
