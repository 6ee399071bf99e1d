#include "attributes.h"

#include <cegdac/plugin.h>

#include "vga.h"

#include <algorithm>
#include <array>
#include <cstring>

namespace card {
namespace {

enum : uint8_t {
    PALETTE_OPEN = 1, /* in DOSBox's vga.attr.disabled: bit 5 of the index is clear */
    SCREEN_OFF = 2,   /* likewise: bit 5 of the sequencer's Clocking Mode is set */
    P54S = 0x80
};

constexpr uint8_t UNCHANGED[16] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

Attributes::Source source_of(const VideoMode &mode, const Counters &at) {
    if (vga.attr.disabled & SCREEN_OFF || at.vertical.blanking) {
        return Attributes::BLANK;
    }
    if (!at.vertical.displaying) {
        return Attributes::BORDER;
    }
    if (!(vga.attr.disabled & PALETTE_OPEN)) {
        return Attributes::PICTURE;
    }
    /* An ET4000 or a Paradise sends the border. DOSBox blanks the line on vgaonly, and goes on
     * drawing on the other machines. */
    if (mode.strict) {
        return Attributes::BORDER;
    }
    return svgaCard == SVGA_None ? Attributes::BLANK : Attributes::PICTURE;
}

/* The words of those character clocks, as far as they are within the picture. */
Span words_of(const VideoMode &mode, Span characters) {
    const auto clipped = [&](uint32_t count) {
        return static_cast<uint16_t>(std::min(count * mode.character_width, mode.width));
    };
    return {clipped(characters.first), clipped(characters.end)};
}

/* vgaonly behaves like the ET4000, since demos that fade by Colour Select work there in DOSBox. */
uint8_t high_nibble_rule() {
    if (svgaCard != SVGA_TsengET4K && svgaCard != SVGA_None) {
        return Attributes::MAPPED;
    }
    return vga.attr.mode_control & P54S ? vga.attr.color_select & 15 : Attributes::UNMAPPED;
}

void map_packed(const Attributes &with, const uint8_t *pixels, uint32_t width, uint8_t *words) {
    if (with.high_nibble >= Attributes::MAPPED &&
        std::memcmp(with.palette, UNCHANGED, sizeof UNCHANGED) == 0) {
        std::memcpy(words, pixels, width);
        return;
    }
    uint8_t high[16];
    std::memset(high, with.high_nibble, sizeof high);
    if (with.high_nibble >= Attributes::MAPPED) {
        std::memcpy(high, with.high_nibble == Attributes::MAPPED ? with.palette : UNCHANGED,
                    sizeof high);
    }
    for (uint32_t x = 0; x < width; x++) {
        words[x] =
            static_cast<uint8_t>(high[pixels[x] >> 4] << 4 | (with.palette[pixels[x] & 15] & 15));
    }
}

/* The left pixel is in the high nibble. Each reaches the DAC where it lies in its byte. */
void split_nibbles(const uint8_t *bytes, uint32_t width, uint8_t *words) {
    for (uint32_t x = 0; x < width; x++) {
        words[x] = bytes[x / 2] & (x % 2 == 0 ? 0xF0 : 0x0F);
    }
}

/* For each byte, its eight bits spread over eight nibbles: bit 7 goes to the lowest nibble. */
std::array<uint32_t, 256> spread_bits() noexcept {
    std::array<uint32_t, 256> table = {};
    for (uint32_t byte = 0; byte < table.size(); byte++) {
        for (uint32_t bit = 0; bit < 8; bit++) {
            table[byte] |= (byte >> (7 - bit) & 1) << 4 * bit;
        }
    }
    return table;
}

const std::array<uint32_t, 256> spread = spread_bits();

/* A table from two 4-bit colours to their two words. It is rebuilt when the colours change. */
const uint8_t (&pairs_of(const uint8_t (&colours)[16]))[256][2] {
    static uint8_t pairs[256][2];
    static uint8_t made_of[sizeof colours];
    if (std::memcmp(made_of, colours, sizeof colours) != 0) {
        std::memcpy(made_of, colours, sizeof colours);
        for (uint32_t both = 0; both < 256; both++) {
            pairs[both][0] = colours[both & 15];
            pairs[both][1] = colours[both >> 4];
        }
    }
    return pairs;
}

void shift_out(const VideoMode &mode, const Attributes &with, const Cell *cells, uint8_t *words) {
    uint8_t colours[16];
    for (uint32_t colour = 0; colour < sizeof colours; colour++) {
        colours[colour] = with.palette[colour & with.planes];
    }
    const auto &pairs = pairs_of(colours);
    const bool text = mode.format == Format::text;
    const size_t dots = mode.dots;
    for (const Cell *end = cells + cells_in_a_line(mode); cells != end; cells++, words += dots) {
        const Cell &cell = *cells;
        uint32_t eight = spread[cell[0]];
        if (text) {
            eight = eight * cell[CELL_FOREGROUND] | (eight ^ 0x11111111) * cell[CELL_BACKGROUND];
            words[8] = colours[cell[cell[CELL_NINTH_DOT] ? CELL_FOREGROUND : CELL_BACKGROUND]];
        } else {
            eight |= spread[cell[1]] << 1 | spread[cell[2]] << 2 | spread[cell[3]] << 3;
        }
        std::memcpy(words, pairs[eight & 0xFF], 2);
        std::memcpy(words + 2, pairs[eight >> 8 & 0xFF], 2);
        std::memcpy(words + 4, pairs[eight >> 16 & 0xFF], 2);
        std::memcpy(words + 6, pairs[eight >> 24], 2);
    }
}

} // namespace

Attributes read_attributes(const VideoMode &mode, const Counters &counters) {
    Attributes attributes = {};
    const Signals &signals = horizontal_signals(mode.strict);
    attributes.blanked[0] = words_of(mode, signals.blanked[0]);
    attributes.blanked[1] = words_of(mode, signals.blanked[1]);
    attributes.undisplayed = words_of(mode, {signals.displayed, UINT16_MAX});
    attributes.source = source_of(mode, counters);
    attributes.border = vga.attr.overscan_color;
    attributes.skip = static_cast<uint8_t>(counters.skip);
    const uint8_t *palette = vga.dac.combine;
    if (mode.format == Format::packed) {
        palette = mode.extended ? UNCHANGED : vga.attr.palette;
        attributes.high_nibble = mode.extended ? uint8_t{Attributes::UNMAPPED} : high_nibble_rule();
    } else {
        attributes.planes = vga.attr.color_plane_enable & 15;
    }
    std::memcpy(attributes.palette, palette, sizeof attributes.palette);
    return attributes;
}

void make_words(const VideoMode &mode, const Attributes &attributes, const Cell *cells,
                uint8_t *words) {
    if (attributes.source != Attributes::PICTURE) {
        std::memset(words, attributes.source == Attributes::BORDER ? attributes.border : 0,
                    mode.width);
        return;
    }
    if (mode.format == Format::packed) {
        map_packed(attributes, reinterpret_cast<const uint8_t *>(cells) + attributes.skip,
                   mode.width, words);
    } else if (mode.format == Format::nibbles) {
        split_nibbles(reinterpret_cast<const uint8_t *>(cells) + attributes.skip / 2, mode.width,
                      words);
    } else {
        static uint8_t unpanned[CEGDAC_MAX_WIDTH];
        shift_out(mode, attributes, cells, unpanned);
        std::memcpy(words, unpanned + attributes.skip, mode.width);
    }
    for (const Span span : {attributes.blanked[0], attributes.blanked[1], attributes.undisplayed}) {
        std::fill(words + span.first, words + span.end, attributes.border);
    }
}

} // namespace card
