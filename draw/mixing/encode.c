/* The public face of the row encoder. */
#include "encode.h"

/* A mode's colours are the entries below `gap`, and those from `after_gap` to 255. */
typedef struct {
    uint32_t gap;
    uint32_t after_gap;
} entry_range;

static entry_range entries_of(const cegdac_mode_info *mode) {
    if (mode->method == CEGDAC_METHOD_NONE) {
        return (entry_range){0, 256};
    }
    if (mode->method == CEGDAC_METHOD_BASIC_8) {
        return (entry_range){CEGDAC_BASIC_FIRST_B, 256};
    }
    const uint32_t first_mix = cegdac_mix_word(mode->method, 0);
    return (entry_range){
        mode->loads ? cegdac_load_op(mode->method) : first_mix,
        mode->method == CEGDAC_METHOD_ADVANCED_4 ? 256 : first_mix + CEGDAC_FULL_MIX + 1};
}

int32_t cegdraw_entry(uint32_t mode, uint32_t index) {
    const entry_range range = entries_of(cegdac_find_mode(mode));
    if (index < range.gap) {
        return (int32_t)index;
    }
    index -= range.gap;
    return index < 256 - range.after_gap ? (int32_t)(range.after_gap + index) : -1;
}

bool cegdraw_encode_row(uint32_t mode, const cegdraw_levels *palette, uint8_t *row, size_t width,
                        const cegdraw_blend *blends, size_t count) {
    const cegdac_mode_info *info = cegdac_find_mode(mode);
    if (info->method == CEGDAC_METHOD_NONE || count == 0) {
        return info->method != CEGDAC_METHOD_NONE;
    }
    if (!palette || !row || !blends) {
        return false;
    }
    const entry_range range = entries_of(info);
    const uint32_t gap_size = range.after_gap - range.gap;
    size_t next = 0;
    for (size_t i = 0; i < count; i++) {
        const size_t x = blends[i].x;
        if (x < next || x >= width || blends[i].entry - range.gap < gap_size ||
            row[x] - range.gap < gap_size) {
            return false;
        }
        next = x + 1;
    }
    /* The encoders look no further than two pixels past the last blend. */
    const int32_t used = (int32_t)(width < next + 2 ? width : next + 2);
    encode_valid_row(&(row_job){info->method, palette, row, used, blends, blends + count, {0, 0}});
    return true;
}
