#include "split.h"

#include <algorithm>

namespace window {
namespace {

constexpr uint32_t VGA_BITS = 6;
constexpr uint32_t DIVIDER = 0xFFFFFF;

} // namespace

Split &split() {
    static Split only;
    return only;
}

bool Split::wants_lines() {
    plain_.clear();
    return on_;
}

void Split::port_written(uint16_t /*port*/, uint8_t /*value*/) {
    written_ = true;
}

void Split::read_palette() {
    const cegdac_status status = host_plugin_status(&card::plugin, card::chip);
    const uint32_t spare_bits = card::plugin.api->describe(card::chip)->output_bits - VGA_BITS;
    for (uint32_t word = 0; word < 256; word++) {
        palette_[word] = 0;
        for (const uint32_t stored : status.palette[word & status.mask]) {
            const uint32_t value = stored >> spare_bits;
            palette_[word] = palette_[word] << 8 | value << 2 | value >> 4;
        }
    }
    written_ = false;
}

/* A plain DAC sees no loads in the pixels, so its palette follows only the ports. */
void Split::line(uint32_t y, const cegdac_line &line) {
    if (y == 0 || written_) {
        read_palette();
    }
    for (uint32_t x = 0; x < line.width / 2; x++) {
        plain_.push_back(line.words ? palette_[line.words[x]] : 0);
    }
}

card::Frame Split::apply(const card::Frame &frame, card::Frame shown) {
    const size_t half = frame.width / 2;
    if (half == 0 || plain_.size() != half * frame.height) {
        return shown;
    }
    pixels_.assign(shown.pixels, shown.pixels + size_t{shown.width} * shown.height);
    const size_t top = (shown.height - frame.height) / 2;
    for (size_t y = 0; y < frame.height; y++) {
        uint32_t *row = &pixels_[(top + y) * shown.width + (shown.width - frame.width) / 2];
        std::copy_n(&plain_[y * half], half - 1, row);
        row[half - 1] = DIVIDER;
    }
    shown.pixels = pixels_.data();
    shown.changed = true;
    return shown;
}

} // namespace window
