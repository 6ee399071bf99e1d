#include "photo_encoder/mode.h"

mode_model mode_describe(uint32_t number) {
    const cegdac_mode_info *info = cegdac_find_mode(number);
    const uint32_t colour_words = info->method == CEGDAC_METHOD_BASIC_8 ? CEGDAC_BASIC_ENTRIES
                                  : info->method == CEGDAC_METHOD_ADVANCED_4
                                      ? CEGDAC_ADVANCED_4_FIRST_MIX
                                      : MOST_ENTRIES;
    mode_model mode = {.number = number,
                       .method = info->method,
                       .entries = colour_words - info->loads,
                       .steps = cegdac_step_count(info->method),
                       .load_words = (uint8_t)(info->loads ? cegdac_load_words(info->method) : 0)};
    for (uint32_t step = 0; step < mode.steps; step++) {
        mode.mix[step] = cegdac_mix_of_step(info->method, step);
    }
    return mode;
}

/* Word 191 comes last, because mode 15 takes it for the op code of a palette load. */
uint8_t mode_word_of(uint32_t entry) {
    enum { AFTER_MIXES = CEGDAC_ADVANCED_8_FIRST_MIX + CEGDAC_FULL_MIX + 1 };
    return (uint8_t)(entry < CEGDAC_ADVANCED_8_LOAD ? entry
                     : entry == MOST_ENTRIES - 1    ? CEGDAC_ADVANCED_8_LOAD
                                                    : entry - CEGDAC_ADVANCED_8_LOAD + AFTER_MIXES);
}
