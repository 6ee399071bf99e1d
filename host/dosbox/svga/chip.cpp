#include "chip.h"

#include "mem.h"
#include "regs.h"

#include <algorithm>
#include <cstdlib>

namespace super_vga {
namespace {

enum : uint8_t {
    GRAPHICS = 0x01,  /* in the attribute controller's Mode Control */
    SHIFT_CGA = 0x20, /* in the graphics controller's Mode */
    CGA_MEMORY = 0x0C /* in its Miscellaneous: the window is at B800h */
};

/* DOSBox's name for the kind of mode that the registers give. */
VGAModes kind_of_mode(bool packed) {
    if (!(vga.attr.mode_control & GRAPHICS)) {
        return M_TEXT;
    }
    if (packed || vga.gfx.mode & SHIFT_256) {
        return packed ? M_LIN8 : M_VGA;
    }
    if (vga.gfx.mode & SHIFT_CGA) {
        return M_CGA4;
    }
    return (vga.gfx.miscellaneous & CGA_MEMORY) == CGA_MEMORY ? M_CGA2 : M_EGA;
}

void update(bool &setting, bool value) {
    if (setting != value) {
        setting = value;
        VGA_StartResize();
    }
}

} // namespace

const Mode *Chip::find_mode(uint32_t number) const {
    const auto found = std::find_if(modes_.begin(), modes_.end(),
                                    [&](const Mode &mode) { return mode.number == number; });
    return found == modes_.end() ? nullptr : &*found;
}

const Mode *Chip::requested_mode() const {
    return find_mode(reg_al & MODE_NUMBER_BITS);
}

void show(const Extensions &extensions) {
    const VGAModes kind = kind_of_mode(extensions.packed);
    update(vga.svga.nibbles, extensions.nibbles && kind == M_LIN8);
    update(vga.svga.double_fetch, extensions.double_fetch && (kind == M_LIN8 || kind == M_EGA));
    update(vga.svga.fine_panning, extensions.fine_panning && kind == M_LIN8);
    update(vga.svga.interlaced, extensions.interlaced);
    VGA_SetMode(kind);
    VGA_SetupHandlers();
}

bool has_16_pixel_clocks() {
    return vga.svga.nibbles || (vga.svga.double_fetch && vga.mode == M_EGA);
}

uint32_t nearest_clock(const Mode &mode, const uint32_t *kilohertz, size_t count) {
    const int64_t wanted = raster_of(mode).dot_clock / 1000;
    const auto nearer = [&](uint32_t a, uint32_t b) {
        return std::llabs(a - wanted) < std::llabs(b - wanted);
    };
    return static_cast<uint32_t>(std::min_element(kilohertz, kilohertz + count, nearer) -
                                 kilohertz);
}

void write_rom(uint16_t offset, const char *text) {
    for (PhysPt address = PhysMake(0xC000, offset); *text != '\0'; text++) {
        phys_writeb(address++, static_cast<uint8_t>(*text));
    }
}

} // namespace super_vga
