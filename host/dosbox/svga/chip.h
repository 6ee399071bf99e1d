/* An SVGA chip with its BIOS: what it adds to DOSBox's VGA.
 *
 * To add a chip, derive from Chip in a file of its own, as ati.cpp does, and list it in hooks.cpp.
 * Its machine also needs a name in DOSBox, as in svga-ati.patch, and in cegbox. */
#ifndef DOSBOX_SVGA_CHIP_H
#define DOSBOX_SVGA_CHIP_H

#include "mode.h"

#include "dosbox.h"
#include "vga.h"

#include <cstddef>
#include <utility>
#include <vector>

namespace super_vga {

class Chip {
  public:
    Chip(SVGACards card, const char *machine, std::vector<Mode> modes)
        : card_(card), machine_(machine), modes_(std::move(modes)) {
    }
    virtual ~Chip() = default;

    SVGACards card() const {
        return card_;
    }
    const char *machine() const {
        return machine_;
    }
    /* The BIOS's modes beyond the VGA's own. */
    const std::vector<Mode> &modes() const {
        return modes_;
    }
    /* Null if it is not one of those. */
    const Mode *find_mode(uint32_t number) const;
    /* The one that this BIOS would set for the call of function 00h in the CPU's registers. */
    virtual const Mode *requested_mode() const;

    /* Takes its ports, and sets the size of video memory. */
    virtual void install() = 0;
    /* Calls show(). It is called when a VGA register changes that bears on the kind of mode. */
    virtual void follow_registers() = 0;
    /* DOSBox has given `handler` to the whole window on video memory, with one bank. */
    virtual void map_memory(PageHandler * /*handler*/) {
    }

    /* Writes signatures and tables into the BIOS's ROM. */
    virtual void fill_rom() {
    }
    /* Finishes a mode set. `mode` is null for one of the VGA's own, whose registers are already
     * loaded. `overflow` has the high bits of the timing, in DOSBox's form. */
    virtual void set_mode(const Mode *mode, VGA_ModeExtraData &overflow) = 0;
    /* Serves the call of INT 10h that the CPU's registers hold, if it is one of the maker's own. */
    virtual bool serve_bios_call() {
        return false;
    }

  private:
    SVGACards card_;
    const char *machine_;
    std::vector<Mode> modes_;
};

/* How a chip's registers make it read memory in a graphics mode. All false is a plain VGA. */
struct Extensions {
    bool packed;       /* a character clock shows eight bytes, from consecutive addresses */
    bool nibbles;      /* with `packed`: each of those bytes is two pixels */
    bool double_fetch; /* each count of the CRT controller's address covers two cells of memory */
    bool fine_panning; /* with `packed`: pel panning counts whole pixels, not halves */
    bool interlaced;   /* the vertical registers count the lines of one field */
};

/* Makes the picture follow those, and the VGA's own registers. */
void show(const Extensions &extensions);

/* Whether a character clock now has 16 pixels. DOSBox counts eight, so it needs half the rate. */
bool has_16_pixel_clocks();

/* The index of the frequency that is nearest to the one that the mode should have. */
uint32_t nearest_clock(const Mode &mode, const uint32_t *kilohertz, size_t count);

/* Writes text into the BIOS's ROM, with no end mark. */
void write_rom(uint16_t offset, const char *text);

/* The chips, each from the file of its maker. */
Chip &ati();
Chip &paradise();
Chip &tseng_et3000();
Chip &tseng_et4000();

} // namespace super_vga

#endif
