#include "card.h"
#include "hooks.h"

#include "render.h"
#include "vga.h"

#include <cstring>

namespace card {
namespace {

/* The video mode as DOSBox draws it, which lags 50 ms behind the registers. */
struct Drawing {
    bool taken;      /* it goes through the plugin */
    bool attributes; /* its lines hold 4-bit attributes, not yet words */
    bool wide;       /* two bytes for each, looked up in vga.dac.xlat16 */
    bool graphics;
    uint32_t width;
    uint32_t lines;
    uint32_t scans; /* of each row that DOSBox draws */
    uint32_t clocks;
};

Drawing drawing;
uint32_t line_number;
uint8_t frame_words[SCALER_MAXWIDTH * SCALER_MAXHEIGHT];
uint32_t frame_pixels[SCALER_MAXWIDTH * SCALER_MAXHEIGHT];

void end_frame(bool whole) {
    line_number = 0;
    plugin.api->retrace(chip);
    const Frame frame = {drawing.width,
                         drawing.lines,
                         drawing.clocks,
                         drawing.scans,
                         static_cast<float>(1000 / vga.draw.delay.vtotal),
                         drawing.graphics,
                         whole,
                         true,
                         frame_words,
                         frame_pixels};
    for (Listener *listener : listeners()) {
        listener->frame_done(frame);
    }
}

/* DOSBox blanks the screen on vgaonly alone, and software may count on that. Once the chip reads
 * op codes, though, it must not see words that no card would send it. */
bool is_blanked() {
    return vga.attr.disabled && (svgaCard == SVGA_None || ceg_mode() != 0);
}

const uint8_t *fetch_words(Bit8u *(*fetch)(Bitu, Bitu)) {
    static uint8_t words[SCALER_MAXWIDTH];
    const uint32_t attributes = sizeof vga.dac.combine;
    if (drawing.wide) {
        /* Where DOSBox expects colours, so that its own look-up gives words. */
        std::copy(vga.dac.combine, vga.dac.combine + attributes, vga.dac.xlat16);
    }
    const Bit8u *drawn = fetch(vga.draw.address, vga.draw.address_line);
    if (drawing.wide) {
        for (size_t x = 0; x < drawing.width; x++) {
            uint16_t word = 0;
            std::memcpy(&word, drawn + x * sizeof word, sizeof word);
            words[x] = static_cast<uint8_t>(word);
        }
    } else if (drawing.attributes) {
        for (size_t x = 0; x < drawing.width; x++) {
            words[x] = vga.dac.combine[drawn[x] % attributes];
        }
    }
    return drawing.attributes ? words : drawn;
}

} // namespace
} // namespace card

using card::drawing;

void DAC_SetupDrawing(Bitu width, Bitu rows, Bitu scan_lines, Bitu bpp, bool double_width) {
    const bool high_colour = vga.mode == M_LIN15 || vga.mode == M_LIN16 || vga.mode == M_LIN32;
    card::Drawing next = {};
    /* DOSBox draws a double-scanned row once. The chip sees it twice, and may change between. */
    next.scans = scan_lines >= 2 * rows ? 2 : 1;
    next.width = static_cast<uint32_t>(width);
    next.lines = static_cast<uint32_t>(rows) * next.scans;
    next.clocks = double_width ? 2 : 1;
    next.attributes = vga.mode != M_VGA && vga.mode != M_LIN8;
    next.wide = vga.mode == M_TEXT && bpp == 16;
    next.graphics = vga.mode != M_TEXT;
    next.taken = card::chip && !high_colour && width > 0 && width <= SCALER_MAXWIDTH && rows > 0 &&
                 rows <= SCALER_MAXHEIGHT / next.scans;
    if (next.taken != drawing.taken ||
        (next.taken && (next.width != drawing.width || next.lines != drawing.lines ||
                        next.clocks != drawing.clocks))) {
        VGA_KillDrawing();
        vga.draw.width = 0; /* so that DOSBox sets the size, even if it sees no change */
    }
    drawing = next;
    if (drawing.taken) {
        vga.draw.mode = DRAWLINE;
    }
}

bool DAC_TakesLines() {
    return drawing.taken;
}

bool DAC_StartFrame() {
    if (card::line_number > 0) {
        card::end_frame(false);
    }
    if (drawing.taken) {
        /* DOSBox also starts a frame in the middle of setting a mode up, before it has the size. */
        return vga.draw.width != 0;
    }
    for (card::Listener *listener : card::listeners()) {
        listener->frame_passes_by();
    }
    return RENDER_StartUpdate();
}

bool DAC_DrawLine(Bit8u *(*fetch)(Bitu address, Bitu line)) {
    cegdac_line line = {};
    line.size = sizeof line;
    line.width = drawing.width;
    line.clocks = drawing.clocks;
    line.border = vga.attr.overscan_color;
    if (card::is_blanked()) {
        line.flags = CEGDAC_LINE_BLANKED;
    } else {
        line.words = card::fetch_words(fetch);
    }
    const size_t start = static_cast<size_t>(card::line_number) * drawing.width;
    line.out = card::frame_pixels + start;
    if (line.words) {
        std::memcpy(card::frame_words + start, line.words, line.width);
    } else {
        std::memset(card::frame_words + start, 0, line.width);
    }
    for (card::Listener *listener : card::listeners()) {
        if (listener->wants_lines()) {
            listener->line(card::line_number, line);
        }
    }
    card::plugin.api->scanline(card::chip, &line);
    const bool again = ++card::line_number % drawing.scans != 0;
    if (card::line_number == drawing.lines) {
        card::end_frame(true);
    }
    return again;
}
