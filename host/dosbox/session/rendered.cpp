#include "rendered.h"

#include "text_screen.h"

#include "mem.h"
#include "render.h"
#include "vga.h"

namespace session {
namespace {

uint32_t widen(uint32_t pixel, uint32_t shift, uint32_t bits) {
    const uint32_t value = pixel >> shift & ((1U << bits) - 1);
    return value << (8 - bits) | value >> (2 * bits - 8);
}

uint32_t rendered_pixel(const uint8_t *line, size_t x) {
    if (render.src.bpp == 8) {
        const auto &colour = render.pal.rgb[line[x]];
        return static_cast<uint32_t>(colour.red << 16 | colour.green << 8 | colour.blue);
    }
    if (render.src.bpp == 32) {
        return host_readd(const_cast<uint8_t *>(line) + 4 * x) & 0xFFFFFF;
    }
    const uint32_t pixel = host_readw(const_cast<uint8_t *>(line) + 2 * x);
    const uint32_t green_bits = render.src.bpp == 16 ? 6 : 5;
    return widen(pixel, 5 + green_bits, 5) << 16 | widen(pixel, 5, green_bits) << 8 |
           widen(pixel, 0, 5);
}

} // namespace

/* Until DOSBox has applied a new mode, it goes on drawing in the old one. */
void Rendered::begin_frame() {
    if (!vga.draw.resizing) {
        graphics_ = !in_text_mode();
    }
}

card::Frame Rendered::last_frame(bool with_pixels) {
    const auto *line = reinterpret_cast<const uint8_t *>(&scalerSourceCache);
    card::Frame frame = {};
    frame.width = static_cast<uint32_t>(render.src.width);
    frame.height = static_cast<uint32_t>(render.src.height);
    frame.clocks = render.src.dblw ? 2 : 1;
    frame.scans = render.src.dblh ? 2 : 1;
    frame.graphics = graphics_;
    frame.whole = !render.updating && vga.draw.lines_done == vga.draw.lines_total &&
                  render.scale.cacheRead != line;
    frame.changed = true;
    if (frame.whole && with_pixels) {
        pixels_.clear();
        for (size_t y = 0; y < frame.height; y++, line += render.scale.cachePitch) {
            for (size_t x = 0; x < frame.width; x++) {
                pixels_.push_back(rendered_pixel(line, x));
            }
        }
        frame.pixels = pixels_.data();
    }
    return frame;
}

} // namespace session
