/* The ATI VGA Wonder, board version 5: an 18800-1 with 512 KiB and the 18810 clock chip.
 *
 * The facts are from VGADOC 4b: ATI.TXT, and the source of WHATVGA, whose author tried it on this
 * chip. Where the two differ, a comment says so.
 *
 * Not emulated: CGA, EGA and Hercules emulation, the write protection of VGA registers, the EEPROM,
 * the mouse port, and the four-colour mode 67h, whose layout the two sources disagree on. Their
 * bits can be written and read back. */
#include "chip.h"

#include "inout.h"
#include "mem.h"
#include "regs.h"
#include "src/ints/int10.h"

#include <array>
#include <cstring>

namespace super_vga {
namespace {

enum : uint16_t { INDEX_PORT = 0x1CE, DATA_PORT = 0x1CF };
enum : uint32_t { MEMORY = 512 * 1024, VGA_MEMORY = 256 * 1024 };
enum : uint8_t { FIRST_REGISTER = 0xB0, LAST_REGISTER = 0xBE };

/* Some adjacent bits of an extended register. */
struct Field {
    uint8_t index;
    uint8_t low_bit;
    uint8_t bits;
};

/* ATI.TXT gives bits 1 and 2 of B0h for 256 colours, and WHATVGA uses bit 5. Either will do. */
constexpr Field PACKED_BITS = {0xB0, 1, 2};
constexpr Field PACKED = {0xB0, 5, 1};
constexpr Field START_HIGH = {0xB0, 6, 2}; /* bits 16 and 17 of the start address */
constexpr Field HALVE_LINES = {0xB1, 6, 1};
constexpr Field BANK = {0xB2, 1, 3}; /* of 64 KiB: for writes, or for reads too */
constexpr Field READ_BANK = {0xB2, 5, 3};
constexpr Field ONLY_256K = {0xB3, 4, 1};
constexpr Field WIDE_PLANES = {0xB3, 6, 1}; /* 16 planar pixels in a character clock */
constexpr Field HIGH_RESOLUTION_16 = {0xB6, 4, 1};
constexpr Field BUS_16_BITS = {0xB7, 0, 1};
constexpr Field CLOCK_DIVIDER = {0xB8, 6, 2}; /* less one */
constexpr Field CLOCK_BIT_2 = {0xB9, 1, 1};
constexpr Field MONITOR = {0xBB, 0, 4};
constexpr Field HAS_512K = {0xBB, 5, 1};
constexpr Field INTERLACE = {0xBE, 1, 1};
constexpr Field TWO_BANKS = {0xBE, 3, 1};
constexpr Field CLOCK_BIT_3 = {0xBE, 4, 1};

/* In kHz. The VGA's own modes use the fifth and sixth, halved. */
constexpr uint32_t CLOCKS[16] = {42954, 48771, 16657, 36000, 50350, 56640, 28322, 44900,
                                 30240, 32000, 37500, 39000, 40000, 56644, 75000, 65000};
constexpr uint32_t FIRST_VGA_CLOCK = 4;

std::vector<Mode> ati_modes() {
    return {
        {0x21, Kind::text, 100, 25},        {0x22, Kind::text, 100, 30},
        {0x23, Kind::text, 132, 25, 14},    {0x27, Kind::mono_text, 132, 25, 14},
        {0x33, Kind::text, 132, 44, 8},     {0x37, Kind::mono_text, 132, 44, 8},
        {0x53, Kind::planar, 800, 560, 14}, {0x54, Kind::planar, 800, 600, 14},
        {0x55, Kind::planar, 1024, 768},    {0x58, Kind::text, 80, 33, 8},
        {0x5B, Kind::text, 80, 30},         {0x61, Kind::packed, 640, 400},
        {0x62, Kind::packed, 640, 480},     {0x63, Kind::packed, 800, 600, 14},
        {0x65, Kind::nibbles, 1024, 768},   {0x6A, Kind::planar, 800, 600, 14},
    };
}

/* ---- The chip ---- */

std::array<uint8_t, LAST_REGISTER - FIRST_REGISTER + 1> registers;
uint8_t selected;

uint32_t get(Field field) {
    return uint32_t{registers[field.index - FIRST_REGISTER]} >> field.low_bit &
           ((1U << field.bits) - 1);
}

/* `follow` must come after it. */
void set(Field field, uint32_t value) {
    uint8_t &bits = registers[field.index - FIRST_REGISTER];
    const uint32_t mask = ((1U << field.bits) - 1) << field.low_bit;
    bits = static_cast<uint8_t>((bits & ~mask) | (value << field.low_bit & mask));
}

void follow() {
    Extensions extensions = {};
    extensions.packed = get(PACKED) || get(PACKED_BITS) == 3;
    extensions.nibbles = get(HIGH_RESOLUTION_16);
    extensions.double_fetch = extensions.packed || get(WIDE_PLANES);
    extensions.fine_panning = true;
    extensions.interlaced = get(INTERLACE) && !get(HALVE_LINES);
    vga.config.compatible_chain4 = !extensions.packed;
    vga.config.display_start = (vga.config.display_start & 0xFFFF) | get(START_HIGH) << 16;
    vga.vmemwrap = get(ONLY_256K) ? VGA_MEMORY : MEMORY;
    vga.svga.bank_write = static_cast<uint8_t>(get(BANK));
    vga.svga.bank_read = static_cast<uint8_t>(get(get(TWO_BANKS) ? READ_BANK : BANK));
    show(extensions);
}

/* In Hz. */
Bitu dot_clock() {
    const uint32_t index =
        (vga.misc_output >> 2 & 3U) | get(CLOCK_BIT_2) << 2 | get(CLOCK_BIT_3) << 3;
    return CLOCKS[index] * 1000 / (get(CLOCK_DIVIDER) + 1) / (has_16_pixel_clocks() ? 2 : 1);
}

bool exists(uint8_t index) {
    return index >= FIRST_REGISTER && index <= LAST_REGISTER;
}

void write_port(Bitu port, Bitu value, Bitu /*length*/) {
    if (port == INDEX_PORT) {
        selected = static_cast<uint8_t>(value);
    } else if (exists(selected)) {
        const Bitu clock = dot_clock();
        registers[selected - FIRST_REGISTER] = static_cast<uint8_t>(value);
        follow();
        if (dot_clock() != clock) {
            VGA_StartResize();
        }
    }
}

Bitu read_port(Bitu port, Bitu /*length*/) {
    if (port == INDEX_PORT) {
        return selected;
    }
    return exists(selected) ? registers[selected - FIRST_REGISTER] : 0;
}

/* ---- The BIOS ---- */

bool has_wide_characters(const Mode &mode) {
    return !is_text(mode) && mode.width > 800;
}

/* An index into CLOCKS. Narrow modes get a clock of twice their rate, which is then halved. */
uint32_t clock_of(const Mode &mode) {
    return raster_of(mode).columns == 80 ? FIRST_VGA_CLOCK : nearest_clock(mode, CLOCKS, 16);
}

/* The packed modes are made by B0h alone. To the VGA's registers they look like planar ones. */
Parameters ati_parameters(const Mode &mode) {
    Parameters parameters = parameters_of(mode, has_wide_characters(mode) ? 2 : 1);
    select_clock(parameters, clock_of(mode));
    if (mode.kind == Kind::packed || mode.kind == Kind::nibbles) {
        parameters.crtc[CRTC_OFFSET] = static_cast<uint8_t>((parameters.crtc[1] + 1) / 2);
        parameters.crtc[CRTC_UNDERLINE] = 0;
        parameters.crtc[CRTC_MODE] = 0xE3;
        parameters.attributes[ATTRIBUTE_MODE] &= 0xFF ^ TWO_CLOCKS_A_PIXEL;
        parameters.graphics[GRAPHICS_MODE] = 0;
    }
    return parameters;
}

/* In mode 65h a pixel's nibble reaches the DAC where it lies in its byte. So entry 10h must have
 * the colour of entry 1, entry 20h that of entry 2, and so on. */
void load_nibble_palette() {
    for (uint8_t colour = 1; colour < 16; colour++) {
        const auto level = [&](uint32_t bit) {
            return static_cast<uint8_t>((colour & bit ? 42 : 0) + (colour & 8 ? 21 : 0));
        };
        const uint8_t green = colour == 6 ? 21 : level(2); /* brown */
        INT10_SetSingleDacRegister(static_cast<uint8_t>(colour << 4), level(4), green, level(1));
    }
}

/* Where one of the VGA's own modes is in its video parameter table, or -1. */
int32_t vga_table_entry(uint8_t number) {
    static const int8_t entries[] = {0x17, 0x17, 0x18, 0x18, 4,    5,    6,    0x19, -1,   -1,
                                     -1,   -1,   -1,   0x0D, 0x0E, 0x11, 0x12, 0x1A, 0x1B, 0x1C};
    return number < sizeof entries ? entries[number] : -1;
}

class Ati : public Chip {
  public:
    Ati() : Chip(SVGA_ATI18800, "svga_ati", ati_modes()) {
    }

  private:
    void install() override {
        vga.vmemsize = MEMORY;
        svga.get_clock = dot_clock;
        IO_RegisterWriteHandler(INDEX_PORT, write_port, IO_MB, 2);
        IO_RegisterReadHandler(INDEX_PORT, read_port, IO_MB, 2);
    }

    void follow_registers() override {
        follow();
    }

    void fill_rom() override {
        phys_writew(PhysMake(0xC000, 0x10), INDEX_PORT);
        write_rom(0x31, "761295520"); /* any ATI */
        write_rom(0x40, "31");        /* a VGA Wonder */
        write_rom(0x42, "\x11");      /* a 16-bit board with a clock chip */
        write_rom(0x43, "2");         /* the 18800-1 */
        write_rom(0x44, "\x49");      /* no 70 Hz, zero wait states or 8514/A */
        write_rom(0x4C, "\x01");      /* the BIOS's version */
        tables_ = int10.rom.used;
        for (const Mode &mode : modes()) {
            const Parameters parameters = ati_parameters(mode);
            std::memcpy(MemBase + PhysMake(0xC000, int10.rom.used), &parameters, sizeof parameters);
            int10.rom.used = static_cast<uint16_t>(int10.rom.used + sizeof parameters);
        }
    }

    void set_mode(const Mode *mode, VGA_ModeExtraData & /*overflow*/) override {
        enum { MULTISYNC = 5 };
        const uint32_t clock = mode ? clock_of(*mode) : FIRST_VGA_CLOCK;
        registers = {};
        set(BUS_16_BITS, 1);
        set(MONITOR, MULTISYNC);
        set(HAS_512K, 1);
        set(CLOCK_BIT_2, clock >> 2);
        set(CLOCK_BIT_3, clock >> 3);
        set(CLOCK_DIVIDER, clock == FIRST_VGA_CLOCK ? 1 : 0);
        set(ONLY_256K, mode ? 0 : 1);
        if (mode) {
            const bool packed = mode->kind == Kind::packed || mode->kind == Kind::nibbles;
            set(PACKED, packed);
            set(PACKED_BITS, packed ? 3 : 0);
            set(WIDE_PLANES, has_wide_characters(*mode) && !packed);
            set(HIGH_RESOLUTION_16, has_wide_characters(*mode));
            load(ati_parameters(*mode));
        }
        if (mode && mode->kind == Kind::nibbles && bios_loads_palettes()) {
            load_nibble_palette();
        }
        follow();
        VGA_StartResize();
    }

    /* Function 12h with BH=55h. */
    bool serve_bios_call() override {
        enum { DISABLE, ENABLE, STATUS, STOP_TRAPPING, TRAP, LOAD_TABLE, FIND_TABLE };
        enum : uint8_t { ENABLED = 0x08, MULTISYNC = 0x40 };
        if (reg_ah != 0x12 || reg_bh != 0x55) {
            return false;
        }
        if (reg_bl == DISABLE || reg_bl == ENABLE) {
            enhanced_ = reg_bl == ENABLE;
        } else if (reg_bl == STATUS) {
            reg_al = MULTISYNC | (enhanced_ ? ENABLED : 0);
        } else if (reg_bl == LOAD_TABLE) {
            Parameters parameters = {};
            MEM_BlockRead(SegPhys(es) + reg_bp, &parameters, sizeof parameters);
            load(parameters);
        } else if (reg_bl == FIND_TABLE) {
            find_table();
        }
        return true;
    }

    /* Points ES:BP at the parameters of mode AL. Programs ask this to learn which modes exist. */
    void find_table() const {
        const Mode *mode = find_mode(reg_al);
        const int32_t entry =
            mode ? static_cast<int32_t>(mode - modes().data()) : vga_table_entry(reg_al);
        if (entry < 0) {
            reg_bp = 0xFFFF;
            return;
        }
        const uint16_t first = mode ? tables_ : RealOff(int10.rom.video_parameter_table);
        SegSet16(es, 0xC000);
        reg_bp = static_cast<uint16_t>(first + entry * int32_t{sizeof(Parameters)});
    }

    uint16_t tables_ = 0;  /* where the parameters of its modes are in the ROM */
    bool enhanced_ = true; /* it is only reported back */
};

} // namespace

Chip &ati() {
    static Ati only;
    return only;
}

} // namespace super_vga
