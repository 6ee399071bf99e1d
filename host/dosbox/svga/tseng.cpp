/* The Tseng ET3000 and ET4000. DOSBox has their registers and clocks. This adds the BIOS's modes,
 * and makes the picture follow the registers. The facts are from TSENG.TXT in VGADOC 4b, and from
 * the source of WHATVGA.
 *
 * Not emulated: the ET3000's zoom, and its doubled units in text and in mode 13h; the linear window
 * above 1 MiB; and high colour, which needs another DAC. */
#include "chip.h"

namespace super_vga {
namespace {

std::vector<Mode> et3000_modes() {
    return {
        {0x18, Kind::mono_text, 132, 44, 8},     {0x19, Kind::mono_text, 132, 25, 14, 9},
        {0x1A, Kind::mono_text, 132, 28, 13, 9}, {0x22, Kind::text, 132, 44, 8},
        {0x23, Kind::text, 132, 25, 14},         {0x24, Kind::text, 132, 28, 13},
        {0x25, Kind::planar, 640, 480},          {0x26, Kind::text, 80, 60, 8},
        {0x27, Kind::planar, 720, 512},          {0x29, Kind::planar, 800, 600},
        {0x2A, Kind::text, 100, 40, 15},         {0x2D, Kind::packed, 640, 350, 14},
        {0x2E, Kind::packed, 640, 480},          {0x30, Kind::packed, 800, 600},
        {0x36, Kind::planar, 960, 720},          {0x37, Kind::planar, 1024, 768},
    };
}

std::vector<Mode> et4000_modes() {
    std::vector<Mode> modes = et3000_modes();
    modes.insert(modes.end(), {
                                  {0x2F, Kind::packed, 640, 400},
                                  {0x38, Kind::packed, 1024, 768},
                                  {0x3D, Kind::planar, 1280, 1024},
                                  {0x3E, Kind::planar, 1280, 960},
                                  {0x6A, Kind::planar, 800, 600},
                              });
    return modes;
}

SVGA_Driver dosbox_driver;

/* In mode 13h a pixel lasts two dot clocks. Without that bit, it lasts one. */
Extensions tseng_extensions() {
    Extensions extensions = {};
    extensions.packed = vga.gfx.mode & SHIFT_256 && !(vga.attr.mode_control & TWO_CLOCKS_A_PIXEL);
    extensions.fine_panning = true;
    return extensions;
}

/* With an offset register that counts `bytes_a_count` in 256 colours. */
void set_tseng_mode(const Mode *mode, VGA_ModeExtraData &overflow, uint32_t bytes_a_count) {
    if (mode) {
        Parameters parameters = parameters_of(*mode);
        parameters.attributes[ATTRIBUTE_MODE] &= 0xFF ^ TWO_CLOCKS_A_PIXEL;
        if (mode->kind == Kind::packed) {
            parameters.crtc[CRTC_OFFSET] = static_cast<uint8_t>(mode->width / bytes_a_count);
        }
        load(parameters);
        /* DOSBox chooses the dot clock from this, as if each character had eight dots. */
        overflow.htotal = overflow.htotal * mode->cell_width / 8;
    }
    dosbox_driver.set_video_mode(vga.misc_output & 1 ? 0x3D4 : 0x3B4, &overflow);
}

/* ---- The ET4000 ---- */

/* DOSBox leaves out bit 8 of the offset, which rows of 2048 bytes or more need. */
void write_et4000_crtc(Bitu index, Bitu value, Bitu length) {
    enum : Bitu { HORIZONTAL_OVERFLOW = 0x3F, OFFSET_BIT_8 = 0x80 };
    dosbox_driver.write_p3d5(index, value, length);
    if (index == HORIZONTAL_OVERFLOW) {
        vga.config.scan_len = vga.crtc.offset | (value & OFFSET_BIT_8) << 1;
        VGA_CheckScanLength();
    }
}

class Et4000 : public Chip {
  public:
    Et4000() : Chip(SVGA_TsengET4K, "svga_et4000", et4000_modes()) {
    }

  private:
    void install() override {
        dosbox_driver = svga;
        svga.write_p3d5 = write_et4000_crtc;
    }

    void follow_registers() override {
        show(tseng_extensions());
    }

    void set_mode(const Mode *mode, VGA_ModeExtraData &overflow) override {
        set_tseng_mode(mode, overflow, 8);
    }
};

/* ---- The ET3000 ---- */

/* Its addresses always have doubled units in its own 256-colour modes. In 16 colours a bit of the
 * attribute controller doubles them, and a character clock then has 16 pixels. */
void follow_et3000() {
    enum : Bitu { MISCELLANEOUS = 0x16, DOUBLED_UNITS = 0x10 };
    Extensions extensions = tseng_extensions();
    extensions.double_fetch =
        extensions.packed || dosbox_driver.read_p3c1(MISCELLANEOUS, 1) & DOUBLED_UNITS;
    show(extensions);
}

class Et3000 : public Chip {
  public:
    Et3000() : Chip(SVGA_TsengET3K, "svga_et3000", et3000_modes()) {
    }

  private:
    void install() override {
        dosbox_driver = svga;
        svga.write_p3c0 = [](Bitu index, Bitu value, Bitu length) {
            dosbox_driver.write_p3c0(index, value, length);
            follow_et3000();
        };
        svga.get_clock = [] { return dosbox_driver.get_clock() / (has_16_pixel_clocks() ? 2 : 1); };
    }

    void follow_registers() override {
        follow_et3000();
    }

    /* DOSBox sets the bit that halves the sequencer's clock, which programs take to mean doubled
     * units. In mode 13h it stays, as they would else double them, which is not emulated there. */
    void set_mode(const Mode *mode, VGA_ModeExtraData &overflow) override {
        enum : Bitu { AUXILIARY_MODE = 7, USUAL = 0xA8, WITH_HALF_CLOCK = 0xE8 };
        set_tseng_mode(mode, overflow, 16);
        svga.write_p3c5(AUXILIARY_MODE, overflow.modeNo == 0x13 ? WITH_HALF_CLOCK : USUAL, 1);
    }
};

} // namespace

Chip &tseng_et3000() {
    static Et3000 only;
    return only;
}

Chip &tseng_et4000() {
    static Et4000 only;
    return only;
}

} // namespace super_vga
