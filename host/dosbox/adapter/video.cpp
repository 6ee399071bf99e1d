#include "adapter.h"

#include "mem.h"
#include "render.h"
#include "vga.h"

#include <cstring>

namespace dac {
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
bool rendering; /* DOSBox's renderer takes this frame */
uint32_t line_number;

Frame &frame() {
    static Frame current;
    return current;
}

void end_frame(bool whole) {
    line_number = 0;
    plugin.api->retrace(plugin.chip);
    session_frame(frame(), whole);
}

/* DOSBox blanks the screen on vgaonly alone, and software may count on that. Once the chip reads
 * op codes, though, it must not see words that no card would send it. */
bool is_blanked() {
    if (!vga.attr.disabled) {
        return false;
    }
    cegdac_status status = {};
    status.size = sizeof status;
    return svgaCard == SVGA_None ||
           (plugin.inspect && plugin.inspect->status(plugin.chip, &status) == CEGDAC_OK &&
            status.mode != 0);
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

uint32_t *place_for_line() {
    alignas(64) static uint32_t one_line[SCALER_MAXWIDTH];
    if (!session_wants_pixels()) {
        return rendering ? one_line : nullptr;
    }
    frame().pixels.resize(static_cast<size_t>(drawing.width) * drawing.lines);
    return &frame().pixels[static_cast<size_t>(line_number) * drawing.width];
}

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

/* A frame that went past the plugin is still in the renderer's cache. */
void end_bypassed_frame() {
    Frame &last = frame();
    last.width = static_cast<uint32_t>(render.src.width);
    last.height = static_cast<uint32_t>(render.src.height);
    last.clocks = drawing.clocks;
    last.scans = drawing.scans;
    last.graphics = drawing.graphics;
    const bool whole = !render.updating && vga.draw.lines_done == vga.draw.lines_total &&
                       render.scale.cacheRead != reinterpret_cast<Bit8u *>(&scalerSourceCache);
    if (whole && session_wants_pixels()) {
        last.pixels.clear();
        const auto *line = reinterpret_cast<const uint8_t *>(&scalerSourceCache);
        for (size_t y = 0; y < last.height; y++, line += render.scale.cachePitch) {
            for (size_t x = 0; x < last.width; x++) {
                last.pixels.push_back(rendered_pixel(line, x));
            }
        }
    }
    session_frame(last, whole);
}

} // namespace
} // namespace dac

using dac::drawing;

void DAC_SetupDrawing(Bitu width, Bitu rows, Bitu scan_lines, Bitu bpp, bool double_width) {
    const bool high_colour = vga.mode == M_LIN15 || vga.mode == M_LIN16 || vga.mode == M_LIN32;
    dac::Drawing next = {};
    /* DOSBox draws a double-scanned row once. The chip sees it twice, and may change between. */
    next.scans = scan_lines >= 2 * rows ? 2 : 1;
    next.width = static_cast<uint32_t>(width);
    next.lines = static_cast<uint32_t>(rows) * next.scans;
    next.clocks = double_width ? 2 : 1;
    next.attributes = vga.mode != M_VGA && vga.mode != M_LIN8;
    next.wide = vga.mode == M_TEXT && bpp == 16;
    next.graphics = vga.mode != M_TEXT;
    next.taken = dac::plugin.chip && !high_colour && width > 0 && width <= SCALER_MAXWIDTH &&
                 rows > 0 && rows <= SCALER_MAXHEIGHT / next.scans;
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

void DAC_SetSize(Bitu width, Bitu height, Bitu bpp, float fps, double ratio, bool double_width,
                 bool double_height) {
    if (drawing.taken) {
        height = drawing.lines;
        bpp = 32;
        double_height = double_height && drawing.scans == 1;
    }
    RENDER_SetSize(width, height, bpp, fps, ratio, double_width, double_height);
}

bool DAC_StartFrame() {
    if (drawing.taken && render.updating && dac::line_number > 0) {
        return false; /* More lines than a frame has time for: let them finish, as DOSBox does. */
    }
    if (dac::line_number > 0) {
        dac::end_frame(false);
    } else if (!drawing.taken) {
        dac::end_bypassed_frame();
    }
    dac::rendering = RENDER_StartUpdate();
    /* A skipped frame is still drawn, as its words can change the chip. But DOSBox also starts a
     * frame in the middle of setting a mode up, before it has the size. */
    return dac::rendering || (drawing.taken && vga.draw.width != 0);
}

bool DAC_DrawLine(Bit8u *(*fetch)(Bitu address, Bitu line)) {
    cegdac_line line = {};
    line.size = sizeof line;
    line.width = drawing.width;
    line.clocks = drawing.clocks;
    line.border = vga.attr.overscan_color;
    if (dac::is_blanked()) {
        line.flags = CEGDAC_LINE_BLANKED;
    } else {
        line.words = dac::fetch_words(fetch);
    }
    line.out = dac::place_for_line();
    dac::plugin.api->scanline(dac::plugin.chip, &line);
    if (dac::rendering) {
        RENDER_DrawLine(line.out);
    }
    const bool again = ++dac::line_number % drawing.scans != 0;
    if (dac::line_number == drawing.lines) {
        dac::Frame &frame = dac::frame();
        frame.width = drawing.width;
        frame.height = drawing.lines;
        frame.clocks = drawing.clocks;
        frame.scans = 1;
        frame.graphics = drawing.graphics;
        dac::end_frame(true);
    }
    return again;
}
