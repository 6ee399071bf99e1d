#include "last_frame.h"

#include "dosbox/smooth/smooth.h"

#include "dosbox.h"

#include "render.h"

#include <SDL.h>

#include <algorithm>

namespace window {
namespace {

/* A frame that owns its words and pixels. */
struct Copy {
    card::Frame frame = {};
    std::vector<uint8_t> words;
    std::vector<uint32_t> pixels;
};

void assign(Copy &copy, const card::Frame &from) {
    const size_t count = size_t{from.width} * from.height;
    copy.words.assign(from.words, from.words + count);
    copy.pixels.assign(from.pixels, from.pixels + count);
    copy.frame = from;
    copy.frame.words = copy.words.data();
    copy.frame.pixels = copy.pixels.data();
}

struct Kept : Copy {
    Copy unsmoothed; /* it has no pixels if the frame was not smoothed */

    /* The renderer's frame stays in its own format until somebody asks for it. */
    bool rendered = false;
    std::vector<uint8_t> unconverted;
    Bitu bits = 0;
    Palette palette = {};
};

Kept &kept() {
    static Kept only;
    return only;
}

void convert_rendered(Kept &k) {
    card::Frame &frame = k.frame;
    const size_t pitch = k.unconverted.size() / (frame.height / frame.scans);
    const uint32_t format = k.bits == 15   ? SDL_PIXELFORMAT_RGB555
                            : k.bits == 16 ? SDL_PIXELFORMAT_RGB565
                                           : SDL_PIXELFORMAT_RGB888;
    const auto width = static_cast<int32_t>(frame.width);
    k.pixels.resize(size_t{frame.width} * frame.height);
    k.words.clear();
    for (size_t y = 0; y < frame.height; y++) {
        const uint8_t *row = &k.unconverted[y / frame.scans * pitch];
        uint32_t *out = &k.pixels[y * frame.width];
        if (k.bits == 8) {
            k.words.insert(k.words.end(), row, row + width);
            std::transform(row, row + width, out, [&](uint8_t word) { return k.palette[word]; });
        } else {
            SDL_ConvertPixels(width, 1, format, row, static_cast<int32_t>(pitch),
                              SDL_PIXELFORMAT_RGB888, out, width * 4);
        }
    }
    frame.words = k.bits == 8 ? k.words.data() : nullptr;
    frame.pixels = k.pixels.data();
    k.unconverted.clear();
}

} // namespace

void keep_frame(const card::Frame &shown, const card::Frame &own) {
    Kept &k = kept();
    assign(k, shown);
    assign(k.unsmoothed, own.pixels != shown.pixels ? own : card::Frame{});
    k.rendered = false;
    k.unconverted.clear();
}

void keep_frame_again() {
    const Kept &k = kept();
    Copy own;
    assign(own, k.unsmoothed.pixels.empty() ? k.frame : k.unsmoothed.frame);
    keep_frame(smooth::show_again(own.frame), own.frame);
}

void keep_rendered_frame() {
    Kept &k = kept();
    const auto *source = reinterpret_cast<const uint8_t *>(&scalerSourceCache);
    k.unconverted.assign(source, source + render.scale.cachePitch * render.src.height);
    k.bits = render.src.bpp;
    for (size_t word = 0; word < k.palette.size(); word++) {
        const auto &colour = render.pal.rgb[word];
        k.palette[word] = static_cast<uint32_t>(colour.red << 16 | colour.green << 8 | colour.blue);
    }
    k.unsmoothed.pixels.clear();
    k.frame = {};
    k.frame.clocks = render.src.dblw ? 2 : 1;
    k.frame.scans = render.src.dblh ? 2 : 1;
    k.frame.width = static_cast<uint32_t>(render.src.width);
    k.frame.height = static_cast<uint32_t>(render.src.height) * k.frame.scans;
    k.rendered = true;
}

const card::Frame &last_frame() {
    if (!kept().unconverted.empty()) {
        convert_rendered(kept());
    }
    return kept().frame;
}

const std::vector<uint32_t> &unsmoothed_pixels() {
    return kept().unsmoothed.pixels;
}

const Palette *rendered_palette() {
    return kept().rendered ? &kept().palette : nullptr;
}

} // namespace window
