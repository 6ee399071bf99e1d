/* Connects the machine's chip to DOSBox's VGA and its BIOS. */
#include "hooks.h"

#include "chip.h"
#include "refusal.h"

#include "mem.h"
#include "regs.h"
#include "src/ints/int10.h"

#include <algorithm>

namespace super_vga {
namespace {

enum : Bitu { LAST_VGA_MODE = 0x13 };

/* In the order in which they are suggested to the user. */
std::vector<Chip *> all_chips() {
    return {&tseng_et4000(), &tseng_et3000(), &paradise(), &ati()};
}

Chip *chip; /* null on the S3, and on machines with no SVGA */
CallBack_Handler own_bios;

void install(Chip &chosen) {
    chip = &chosen;
    chip->install();
    svga.determine_mode = [] { chip->follow_registers(); };
    svga.accepts_mode = [](Bitu number) {
        return number <= LAST_VGA_MODE || chip->find_mode(static_cast<uint32_t>(number));
    };
    svga.set_video_mode = [](Bitu /*crtc*/, VGA_ModeExtraData *data) {
        chip->set_mode(chip->find_mode(static_cast<uint32_t>(data->modeNo)), *data);
    };
}

Bitu extended_bios() {
    enum : uint16_t { SET_MODE = 0x00, VBE_SET_MODE = 0x4F02, VBE_DONE = 0x004F };
    if (chip && chip->serve_bios_call()) {
        return CBRET_NONE;
    }
    if (reg_ah == SET_MODE) {
        if (!INT10_SetVideoMode(reg_al)) {
            report_refused_mode(all_chips());
        }
        return CBRET_NONE;
    }
    const bool sets_vbe_mode = reg_ax == VBE_SET_MODE;
    const Bitu result = own_bios();
    if (sets_vbe_mode && reg_ax != VBE_DONE) {
        report_refused_vbe_mode();
    }
    return result;
}

/* The mode in the form that DOSBox's BIOS keeps of the present one. */
VideoModeBlock block_of(const Mode &mode) {
    const Raster raster = raster_of(mode);
    const Parameters parameters = parameters_of(mode);
    VideoModeBlock block = {};
    block.mode = mode.number;
    block.type = mode.kind == Kind::packed || mode.kind == Kind::nibbles ? M_LIN8 : M_LIN4;
    block.swidth = Bitu{raster.columns} * mode.cell_width;
    block.sheight = block.vdispend = raster.lines;
    block.twidth = block.hdispend = raster.columns;
    block.theight = parameters.last_row + 1U;
    block.cwidth = mode.cell_width;
    block.cheight = mode.cell_height;
    block.ptotal = 1;
    block.pstart = 0xA0000;
    block.plength = parameters.page_size[0] + Bitu{parameters.page_size[1]} * 256;
    block.htotal = raster.total_columns;
    block.vtotal = raster.total_lines;
    if (is_text(mode)) {
        block.type = M_TEXT;
        block.ptotal = 0x8000 / block.plength;
        block.pstart = mode.kind == Kind::text ? 0xB8000 : 0xB0000;
    }
    return block;
}

/* Makes a font of that height from the ROM's nearest one. A shorter font loses its last row. A
 * taller one gets a blank row, which the characters that draw boxes fill, so that they join. */
void load_font(Bitu height) {
    enum : Bitu { GLYPH_SIZE = 32, FIRST_BOX = 0xB0, LAST_BOX = 0xDF };
    const bool small = height < 11;
    const Bitu own_height = small ? 8 : (height + 1) / 2 * 2;
    const RealPt large = own_height == 14 ? int10.rom.font_14 : int10.rom.font_16;
    const PhysPt font = Real2Phys(small ? int10.rom.font_8_first : large);
    for (Bitu code = 0; code < 256; code++) {
        for (Bitu row = 0; row < height; row++) {
            const bool drawn = row < own_height || (code >= FIRST_BOX && code <= LAST_BOX);
            const Bitu offset = code * own_height + std::min(row, own_height - 1);
            vga.draw.font[code * GLYPH_SIZE + row] =
                drawn ? phys_readb(font + static_cast<PhysPt>(offset)) : 0;
        }
    }
}

} // namespace
} // namespace super_vga

using super_vga::chip;

void SVGA_SetUpChip() {
    for (super_vga::Chip *each : super_vga::all_chips()) {
        if (each->card() == svgaCard) {
            super_vga::install(*each);
        }
    }
    /* vgaonly shares the S3's list of modes. Of those it can show all but this, in 256 colours. */
    if (IS_VGA_ARCH && svgaCard == SVGA_None) {
        svga.accepts_mode = [](Bitu number) { return number != 0x69; };
    }
}

void SVGA_MapMemory(PageHandler *handler) {
    if (chip) {
        chip->map_memory(handler);
    }
}

void SVGA_FillRom() {
    if (chip) {
        chip->fill_rom();
    }
}

CallBack_Handler SVGA_ExtendBios(CallBack_Handler own) {
    super_vga::own_bios = own;
    return IS_VGA_ARCH ? super_vga::extended_bios : own;
}

VideoModeBlock *SVGA_FindMode(Bitu number) {
    static VideoModeBlock block;
    const super_vga::Mode *mode = chip ? chip->find_mode(static_cast<uint32_t>(number)) : nullptr;
    if (!mode) {
        return nullptr;
    }
    block = super_vga::block_of(*mode);
    return &block;
}

bool SVGA_LoadsFont() {
    const bool lacking = CurMode->cheight % 2 != 0; /* the ROM has 8, 14 and 16 */
    if (lacking) {
        super_vga::load_font(CurMode->cheight);
    }
    return lacking;
}
