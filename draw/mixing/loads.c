#include "loads.h"

enum { SHORTEST_RUN = 4 }; /* two colours and two mixes */

static bool is_mix_at(const ramp_row *row, int32_t x) {
    return x < row->width && cegdac_is_mix_word(row->method, row->words[x]);
}

void cegdraw_trim_ramps(ramp_row *row) {
    for (ramp *r = row->ramps; r < row->ramps + row->ramp_count; r++) {
        if (is_mix_at(row, r->start)) {
            r->start++;
        }
        /* Two colours must follow a run. */
        while (r->end > r->start && (is_mix_at(row, r->end) || is_mix_at(row, r->end + 1))) {
            r->end--;
        }
    }
}

void cegdraw_write_ramps(const ramp_row *row, int32_t error) {
    const uint32_t first_mix = cegdac_mix_word(row->method, 0);
    const uint32_t last_step = cegdac_step_count(row->method) - 1;
    for (const ramp *r = row->ramps; r < row->ramps + row->ramp_count; r++) {
        uint8_t *word = row->words + r->start;
        const int32_t length = r->end - r->start;
        if (length < SHORTEST_RUN) {
            continue;
        }
        const int32_t plain = error * length / r->rise;
        const int32_t kept = length - 2 * plain < SHORTEST_RUN && plain > 0 ? length / 2 : plain;
        const int32_t run = length - 2 * kept;
        for (int32_t i = 0; i < kept; i++) {
            word[i] = r->from;
            word[length - 1 - i] = r->to;
        }
        word += kept;
        if (run > 0) {
            word[0] = r->from;
        }
        if (run >= SHORTEST_RUN) {
            word[1] = r->to;
            const uint32_t fall = (last_step << 16) / (uint32_t)run;
            uint32_t mix = ((first_mix + last_step) << 16) + 0x8000 - 2 * fall;
            for (int32_t i = 2; i < run; i++, mix -= fall) {
                word[i] = (uint8_t)(mix >> 16);
            }
        }
    }
}

/* A load shows the colour before it. The data sheet wants two colours there. One more after the
 * load keeps it apart from the next run of mixes. */
uint32_t cegdraw_find_load_places(const ramp_row *row, const uint8_t *words, uint32_t count,
                                  uint16_t *places) {
    const int32_t size = (int32_t)cegdac_load_words(row->method);
    uint32_t found = 0;
    for (int32_t x = 0; found < count && x + size + 2 < row->width;) {
        /* From the right, so that a difference skips as many words as it can. */
        const uint8_t *const first = words + x;
        const uint8_t *word = first + size + 2;
        const uint8_t colour = *word;
        while (word > first && word[-1] == colour) {
            word--;
        }
        if (word == first && !cegdac_is_mix_word(row->method, colour)) {
            places[found++] = (uint16_t)(x + 2);
        }
        x += word == first ? size : (int32_t)(word - first);
    }
    return found;
}
