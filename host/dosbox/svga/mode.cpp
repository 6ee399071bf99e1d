#include "mode.h"

#include "dosbox.h"
#include "inout.h"
#include "mem.h"
#include "src/ints/int10.h"

#include <algorithm>
#include <initializer_list>

namespace super_vga {
namespace {

enum : uint8_t { COLOUR_PORTS = 0x01, CLOCK_SELECT = 0x0C }; /* in Miscellaneous Output */

void put(uint8_t *registers, std::initializer_list<uint32_t> values) {
    for (const uint32_t value : values) {
        *registers++ = static_cast<uint8_t>(value);
    }
}

/* Bit `from` of a count, as bit `to` of an overflow register. */
uint32_t bit(uint32_t count, uint32_t from, uint32_t to) {
    return (count >> from & 1U) << to;
}

void set_horizontal_timing(uint8_t *crtc, uint32_t displayed, uint32_t total) {
    const uint32_t blank_end = total - 2;
    const uint32_t retrace = displayed + (total - displayed) / 5;
    const uint32_t retrace_end = retrace + (total - displayed) * 3 / 5;
    put(crtc, {total - 5, displayed - 1, displayed, 0x80 | (blank_end & 0x1F), retrace,
               bit(blank_end, 5, 7) | (retrace_end & 0x1F)});
}

/* Line Compare gets its highest value, so that the screen is not split. */
void set_vertical_timing(uint8_t *crtc, uint32_t lines, uint32_t total_lines) {
    enum : uint32_t { LONGEST_BLANKING = 120 }; /* its end is compared in only seven bits */
    const uint32_t total = total_lines - 2;
    const uint32_t last = lines - 1;
    const uint32_t blank = std::max(lines + 7, total_lines - LONGEST_BLANKING);
    const uint32_t retrace = blank + (total_lines - blank) / 8;
    put(crtc + 0x06, {total,
                      bit(total, 8, 0) | bit(last, 8, 1) | bit(retrace, 8, 2) | bit(blank, 8, 3) |
                          0x10 | bit(total, 9, 5) | bit(last, 9, 6) | bit(retrace, 9, 7),
                      0, bit(blank, 9, 5) | 0x40});
    put(crtc + 0x10, {retrace, 0x80 | ((retrace + 2) & 0x0F), last});
    put(crtc + 0x15, {blank, total - 7});
    crtc[0x18] = 0xFF;
}

/* The sync polarities tell a VGA monitor whether the picture has 350, 400 or 480 lines. */
uint8_t polarities(uint32_t lines) {
    if (lines < 375) {
        return 0x80;
    }
    return lines <= 400 ? 0x40 : 0xC0;
}

void set_ega_colours(Parameters &p) {
    put(p.attributes, {0, 1, 2, 3, 4, 5, 0x14, 7, 0x38, 0x39, 0x3A, 0x3B, 0x3C, 0x3D, 0x3E, 0x3F});
}

/* As in mode 3, or in mode 7. */
void set_text(Parameters &p, const Mode &mode) {
    const bool nine = mode.cell_width == 9;
    const uint32_t last_scan = mode.cell_height - 1U;
    put(p.sequencer, {nine ? 0U : 1U, 0x03, 0, 0x02});
    put(p.crtc + 0x09, {p.crtc[0x09] | last_scan, last_scan - 2, last_scan - 1});
    p.crtc[CRTC_UNDERLINE] = 0x1F;
    p.crtc[CRTC_MODE] = 0xA3;
    set_ega_colours(p);
    put(p.attributes + ATTRIBUTE_MODE, {nine ? 0x0CU : 0x08U, 0, 0x0F, nine ? 8U : 0U});
    put(p.graphics + GRAPHICS_MODE, {0x10, 0x0E, 0x0F, 0xFF});
    if (mode.kind == Kind::mono_text) {
        p.miscellaneous &= 0xFF ^ COLOUR_PORTS;
        p.crtc[CRTC_UNDERLINE] = static_cast<uint8_t>(last_scan);
        put(p.attributes, {0, 8, 8, 8, 8, 8, 8, 8, 0x10, 0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0x18});
        p.attributes[ATTRIBUTE_MODE] |= 0x02;
        p.graphics[6] = 0x0A;
    }
}

/* As in mode 12h. */
void set_planes(Parameters &p, const Mode &mode) {
    put(p.sequencer, {0x01, 0x0F, 0, 0x06});
    p.crtc[CRTC_MODE] = 0xE3;
    set_ega_colours(p);
    put(p.attributes + ATTRIBUTE_MODE, {0x01, 0, 0x0F, 0});
    put(p.graphics + GRAPHICS_MODE, {0, 0x05, 0x0F, 0xFF});
    if (mode.kind == Kind::one_plane) {
        p.attributes[1] = p.attributes[15];
        put(p.attributes + ATTRIBUTE_MODE, {0x03, 0, 0x01, 0});
    }
}

/* As in mode 13h, but with one scan line for each row. */
void set_packed(Parameters &p) {
    put(p.sequencer, {0x01, 0x0F, 0, 0x0E});
    p.crtc[CRTC_UNDERLINE] = 0x40;
    p.crtc[CRTC_MODE] = 0xA3;
    put(p.attributes, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15});
    put(p.attributes + ATTRIBUTE_MODE, {0x01 | TWO_CLOCKS_A_PIXEL, 0, 0x0F, 0});
    put(p.graphics + GRAPHICS_MODE, {SHIFT_256, 0x05, 0x0F, 0xFF});
}

void write_register(Bitu port, Bitu index, uint8_t value) {
    IO_WriteB(port, index);
    IO_WriteB(port + 1, value);
}

} // namespace

bool is_text(const Mode &mode) {
    return mode.kind == Kind::text || mode.kind == Kind::mono_text;
}

/* The totals are those of the VGA's and VESA's timings, for the sizes that those have. */
Raster raster_of(const Mode &mode) {
    Raster raster = {};
    raster.columns = is_text(mode) ? mode.width : mode.width / 8U;
    raster.lines = is_text(mode) ? uint32_t{mode.height} * mode.cell_height : mode.height;
    const uint32_t blanked = raster.columns * (raster.lines > 480 ? 5 : 4) / 16;
    raster.total_columns = (raster.columns + blanked + 1) / 2 * 2;
    raster.total_lines = raster.lines + 42;
    for (const Raster &usual : {Raster{0, 0, 768, 806, 0}, Raster{0, 0, 600, 628, 0},
                                Raster{0, 0, 480, 525, 0}, Raster{0, 0, 400, 449, 0}}) {
        if (raster.lines <= usual.lines) {
            raster.total_lines = usual.total_lines;
        }
    }
    raster.dot_clock = raster.total_columns * mode.cell_width * raster.total_lines *
                       (raster.lines <= 400 ? 70 : 60);
    return raster;
}

Parameters parameters_of(const Mode &mode, uint32_t cells_per_clock) {
    const Raster raster = raster_of(mode);
    const uint32_t rows = raster.lines / mode.cell_height;
    const uint32_t page = is_text(mode) ? (raster.columns * rows * 2 + 0xFF) & ~0xFFU : 0xFF00;
    const uint32_t clocks = raster.columns / cells_per_clock;
    Parameters p = {};
    p.columns = static_cast<uint8_t>(raster.columns);
    p.last_row = static_cast<uint8_t>(rows - 1);
    p.cell_height = mode.cell_height;
    put(p.page_size, {page, page >> 8});
    p.miscellaneous = 0x22 | COLOUR_PORTS | polarities(raster.lines);
    set_horizontal_timing(p.crtc, clocks, raster.total_columns / cells_per_clock);
    set_vertical_timing(p.crtc, raster.lines, raster.total_lines);
    p.crtc[CRTC_OFFSET] = static_cast<uint8_t>(mode.kind == Kind::packed ? clocks : clocks / 2);
    if (is_text(mode)) {
        set_text(p, mode);
    } else if (mode.kind == Kind::packed || mode.kind == Kind::nibbles) {
        set_packed(p);
    } else {
        set_planes(p, mode);
    }
    return p;
}

void select_clock(Parameters &parameters, uint32_t index) {
    parameters.miscellaneous = static_cast<uint8_t>(
        (parameters.miscellaneous & (0xFFU ^ CLOCK_SELECT)) | (index << 2 & CLOCK_SELECT));
}

void load(const Parameters &parameters) {
    enum : Bitu { WRITE_PROTECT = 0x11, BORDER = 0x11, DISPLAY_ON = 0x20, STATUS = 6 };
    IO_WriteB(VGAREG_WRITE_MISC_OUTPUT, parameters.miscellaneous);
    for (Bitu i = 0; i < sizeof parameters.sequencer; i++) {
        write_register(VGAREG_SEQU_ADDRESS, i + 1, parameters.sequencer[i]);
    }
    const Bitu crtc = parameters.miscellaneous & COLOUR_PORTS ? 0x3D4 : 0x3B4;
    write_register(crtc, WRITE_PROTECT, 0);
    for (Bitu i = 0; i < sizeof parameters.crtc; i++) {
        write_register(crtc, i, parameters.crtc[i]);
    }
    for (Bitu i = 0; i < sizeof parameters.graphics; i++) {
        write_register(VGAREG_GRDC_ADDRESS, i, parameters.graphics[i]);
    }
    IO_ReadB(crtc + STATUS);
    for (Bitu i = 0; i < sizeof parameters.attributes; i++) {
        if (bios_loads_palettes() || (i >= ATTRIBUTE_MODE && i != BORDER)) {
            IO_WriteB(VGAREG_ACTL_ADDRESS, i);
            IO_WriteB(VGAREG_ACTL_WRITE_DATA, parameters.attributes[i]);
        }
    }
    IO_WriteB(VGAREG_ACTL_ADDRESS, DISPLAY_ON);
    IO_ReadB(crtc + STATUS);
}

bool bios_loads_palettes() {
    enum : uint8_t { KEEP_PALETTES = 0x08 };
    return !(real_readb(BIOSMEM_SEG, BIOSMEM_MODESET_CTL) & KEEP_PALETTES);
}

} // namespace super_vga
