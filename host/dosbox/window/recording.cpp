#include "recording.h"

#include "dosbox/card/twin.h"

#include "dosbox.h"

#include "hardware.h"
#include "render.h"
#include "video.h"

#include <algorithm>
#include <array>
#include <bitset>

namespace window {
namespace {

constexpr size_t ENTRIES = 256;

using Palette = std::array<uint32_t, ENTRIES>;

/* What each word shows by itself now. */
Palette chips_palette() {
    Palette palette = {};
    card::Twin twin;
    for (size_t word = 0; word < ENTRIES && twin.follow(); word++) {
        cegdac_line line = {};
        line.border = static_cast<uint32_t>(word);
        twin.decode(line, {static_cast<uint8_t>(word)}, &palette[word]);
    }
    return palette;
}

/* False if some word has two colours. */
bool explain(const card::Frame &frame, Palette &palette) {
    std::bitset<ENTRIES> seen;
    for (size_t i = 0; i < size_t{frame.width} * frame.height; i++) {
        const uint8_t word = frame.words[i];
        if (seen[word] && palette[word] != frame.pixels[i]) {
            return false;
        }
        seen[word] = true;
        palette[word] = frame.pixels[i];
    }
    return true;
}

template <typename Pixel> bool scans_are_alike(const card::Frame &frame, const Pixel *pixels) {
    bool alike = frame.scans == 2 && frame.height % 2 == 0;
    for (size_t y = 0; alike && y < frame.height; y += 2) {
        const Pixel *row = pixels + y * frame.width;
        alike = std::equal(row, row + frame.width, row + frame.width);
    }
    return alike;
}

/* As in DOSBox, a picture is doubled one way only to keep its shape. `job` is a CAPTURE_*. */
template <typename Pixel>
void hand_over(Bitu job, const card::Frame &frame, const Pixel *pixels, uint32_t scans,
               GFX_PalEntry *palette) {
    const Bitu flags = frame.clocks == scans ? 0
                       : scans == 2          ? CAPTURE_FLAG_DBLH
                                             : CAPTURE_FLAG_DBLW;
    const Bitu others = CaptureState & (CAPTURE_IMAGE | CAPTURE_VIDEO) & ~job;
    CaptureState &= ~others;
    CAPTURE_AddImage(frame.width, frame.height / scans, 8 * sizeof(Pixel),
                     sizeof(Pixel) * frame.width * scans, flags, frame.refresh_hz,
                     reinterpret_cast<Bit8u *>(const_cast<Pixel *>(pixels)),
                     reinterpret_cast<Bit8u *>(palette));
    CaptureState |= others;
}

void take_screenshot(const card::Frame &frame) {
    Palette palette = chips_palette();
    if (explain(frame, palette)) {
        std::array<GFX_PalEntry, ENTRIES> entries = {};
        std::transform(palette.begin(), palette.end(), entries.begin(), [](uint32_t colour) {
            return GFX_PalEntry{static_cast<Bit8u>(colour >> 16), static_cast<Bit8u>(colour >> 8),
                                static_cast<Bit8u>(colour), 0};
        });
        hand_over(CAPTURE_IMAGE, frame, frame.words, scans_are_alike(frame, frame.words) ? 2 : 1,
                  entries.data());
    } else {
        hand_over(CAPTURE_IMAGE, frame, frame.pixels, scans_are_alike(frame, frame.pixels) ? 2 : 1,
                  nullptr);
    }
    if (CaptureState & CAPTURE_IMAGE) {
        CaptureState &= ~Bitu{CAPTURE_IMAGE};
        card::tell(CEGDAC_LOG_WARNING, "DOSBox takes no screenshot larger than 1280x1024. Capture "
                                       "a frame, or use --screenshot.");
    }
}

} // namespace

void record(const card::Frame &frame) {
    if (CaptureState & CAPTURE_IMAGE) {
        take_screenshot(frame);
    }
    if (CaptureState & CAPTURE_VIDEO) {
        hand_over(CAPTURE_VIDEO, frame, frame.pixels, 1, nullptr);
    }
}

} // namespace window
