#include "loads.h"

enum { SHORTEST_RUN = 4 }; /* two colours and two mixes */

bool cegdraw_ramp_shows_steps(const cegdraw_levels *from, const cegdraw_levels *to,
                              int32_t length) {
    enum { MOST_RISE = 32 }; /* of a channel that starts at 0; a brighter one may rise more */
    for (uint32_t i = 0; i < 3 && length > CEGDAC_FULL_MIX + 1; i++) {
        const int32_t a = ((const uint8_t *)from)[i];
        const int32_t b = ((const uint8_t *)to)[i];
        if (greater(a, b) > MOST_RISE + 3 * lesser(a, b)) {
            return true;
        }
    }
    return false;
}

void cegdraw_trim_ramps(ramp_row *row) {
    const uint32_t first_mix = cegdac_mix_word(row->method, 0);
    const uint32_t steps = cegdac_step_count(row->method);
    uint8_t *const words = row->words;
    words[row->width] = 0;
    for (ramp *r = row->ramps; r < row->ramps + row->ramp_count; r++) {
        if (words[r->start] - first_mix < steps) {
            r->start++;
        }
        /* Two colours must follow a run. */
        while (r->end > r->start &&
               (words[r->end] - first_mix < steps || words[r->end + 1] - first_mix < steps)) {
            r->end--;
        }
    }
}

/* How many pixels at each end of a ramp are within `error` levels of that end, or half that in
 * colours that are nearly dark. */
static int32_t flat_length(const ramp *r, const cegdraw_levels *palette, int32_t error) {
    const uint32_t rise =
        cegdraw_sqrt((uint32_t)cegdraw_light_distance(&palette[r->from], &palette[r->to]));
    error >>= light_peak(&palette[r->from]) < 3 * DARK_LEVELS;
    return error * (r->end - r->start) / (int32_t)(rise + 1);
}

/* `mix` is the first word and `fall` its change from each to the next, with 16 bits of fraction. */
static INNER_LOOP void write_mixes(uint8_t *word, uint32_t count, uint32_t mix, uint32_t fall) {
#ifdef __CEGCC__
    uint32_t whole = mix >> 16;
    __asm__ volatile("1: stosb; subw %w4, %w3; sbbb %b5, %%al; loop 1b"
                     : "+D"(word), "+c"(count), "+a"(whole), "+&r"(mix)
                     : "r"(fall), "q"(fall >> 16)
                     : "cc", "memory");
#else
    for (; count > 0; count--, mix -= fall) {
        *word++ = (uint8_t)(mix >> 16);
    }
#endif
}

void cegdraw_write_ramps(const ramp_row *row, const cegdraw_levels *palette, int32_t error) {
    const uint32_t first_mix = cegdac_mix_word(row->method, 0);
    const uint32_t last_step = cegdac_step_count(row->method) - 1;
    for (const ramp *r = row->ramps; r < row->ramps + row->ramp_count; r++) {
        uint8_t *word = row->words + r->start;
        const int32_t length = r->end - r->start;
        if (length < SHORTEST_RUN) {
            continue;
        }
        const int32_t plain = error == 0 ? 0 : flat_length(r, palette, error);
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
            write_mixes(word + 2, (uint32_t)run - 2,
                        ((first_mix + last_step) << 16) + 0x8000 - 2 * fall, fall);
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
        /* A look at the far end of a place skips mixes quickly. */
        const uint8_t colour = words[x];
        if (words[x + size + 2] != colour) {
            x += words[x + size + 1] != words[x + size + 2] ? size + 2 : 1;
            continue;
        }
        const int32_t end =
            lesser((int32_t)(skip_equal(words + x, colour, (uint32_t)(row->width - x)) - words),
                   row->width);
        for (; found < count && x + size + 2 < end && !cegdac_is_mix_word(row->method, colour);
             x += size) {
            places[found++] = (uint16_t)(x + 2);
        }
        x = end;
    }
    return found;
}
