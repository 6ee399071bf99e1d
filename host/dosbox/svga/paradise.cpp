/* The Paradise PVGA1A, with 512 KiB. It takes the place of DOSBox's own. The facts are from
 * PARADISE.TXT in VGADOC 4b, which gives no dot clocks: the third and fourth are assumed.
 *
 * Not emulated: CGA, Hercules and AT&T emulation, characters of 7 or 10 dots, the locks of VGA
 * registers, the windows above 1 MiB, and modes 5Ah and 5Bh. */
#include "chip.h"

#include "mem.h"
#include "paging.h"
#include "regs.h"
#include "src/ints/int10.h"

#include <array>

namespace super_vga {
namespace {

enum : uint32_t { MEMORY = 512 * 1024, VGA_MEMORY = 256 * 1024, PAGE = 4096 };

/* The registers, by their index in the graphics controller. */
enum : uint8_t { PR0A = 0x09, PR0B, PR1, PR2, PR3, PR4, PR5 };
enum : uint8_t {
    TWO_WINDOWS = 0x08, /* in PR1 */
    SIZE_BITS = 0xC0,
    SIZE_512K = 0x80,
    START_HIGH = 0x18, /* in PR3: bits 16 and 17 of the start and cursor addresses */
    PACKED = 0x01,     /* in PR4 */
    LOCK_BITS = 0x07,  /* in PR5 */
    UNLOCKED = 0x05,
    READ_PROTECT = 0x10
};

constexpr uint32_t CLOCKS[4] = {25175, 28322, 44900, 36000}; /* in kHz */

std::vector<Mode> paradise_modes() {
    return {
        {0x54, Kind::text, 132, 43, 9},
        {0x55, Kind::text, 132, 25},
        {0x56, Kind::mono_text, 132, 43, 9},
        {0x57, Kind::mono_text, 132, 25},
        {0x58, Kind::planar, 800, 600},
        {0x59, Kind::one_plane, 800, 600},
        {0x5E, Kind::packed, 640, 400},
        {0x5F, Kind::packed, 640, 480},
        /* These are from the BIOSes of later boards. */
        {0x41, Kind::text, 80, 34, 14},
        {0x47, Kind::text, 132, 28},
        {0x5D, Kind::planar, 1024, 768},
        {0x66, Kind::text, 80, 50, 8},
        {0x67, Kind::text, 80, 43, 8},
        {0x69, Kind::text, 132, 50, 8},
        {0x6A, Kind::planar, 800, 600},
    };
}

/* ---- The chip ---- */

std::array<uint8_t, PR5 + 1> registers;

void follow() {
    Extensions extensions = {};
    extensions.packed = registers[PR4] & PACKED && vga.gfx.mode & SHIFT_256;
    const bool as_mode_13h = !extensions.packed && vga.gfx.mode & SHIFT_256;
    const Bitu high = (Bitu{registers[PR3]} & START_HIGH) << 13;
    vga.config.compatible_chain4 = as_mode_13h;
    vga.config.display_start = (vga.config.display_start & 0xFFFF) | high;
    vga.config.cursor_start = (vga.config.cursor_start & 0xFFFF) | high;
    vga.vmemwrap = as_mode_13h ? VGA_MEMORY : MEMORY;
    vga.svga.bank_size = PAGE;
    vga.svga.bank_read = vga.svga.bank_write = registers[PR0A];
    show(extensions);
}

/* These two pass by the lock, as the BIOS does. */
void put(Bitu index, uint8_t value) {
    registers[index] = value;
    follow();
}

uint8_t get(Bitu index) {
    if (index == PR1) {
        return (registers[PR1] & (0xFF ^ SIZE_BITS)) | SIZE_512K;
    }
    return index == PR5 ? registers[PR5] & LOCK_BITS : registers[index];
}

void write_register(Bitu index, Bitu value, Bitu /*length*/) {
    if (index == PR5 || (index >= PR0A && index < PR5 && get(PR5) == UNLOCKED)) {
        put(index, static_cast<uint8_t>(value));
    }
}

Bitu read_register(Bitu index, Bitu /*length*/) {
    const bool readable = index >= PR0A && index < PR5 && !(registers[PR5] & READ_PROTECT);
    return readable || index == PR5 ? get(index) : 0;
}

/* A bank register is added to the CPU's address, in units of 4 KiB. With two windows, the lower
 * half of the addresses gets PR0B:
 *
 *     64 KiB of addresses:   A0000h  PR0B  A8000h  PR0A  B0000h
 *     128 KiB:               A0000h  PR0B  B0000h  PR0A  C0000h
 *
 * DOSBox's memory handlers know of one bank. This one calls them with PR0B in its place. */
class LowerWindow : public PageHandler {
  public:
    void pass_to(PageHandler *handler) {
        handler_ = handler;
        flags = handler->flags;
    }

  private:
    struct OtherBank {
        OtherBank() {
            use(PR0B);
        }
        ~OtherBank() {
            use(PR0A);
        }
        static void use(Bitu index) {
            vga.svga.bank_read_full = vga.svga.bank_write_full = Bitu{registers[index]} * PAGE;
        }
    };

    template <typename Result, typename... Arguments>
    Result call(Result (PageHandler::*access)(Arguments...), Arguments... arguments) {
        const OtherBank for_this_access;
        return (handler_->*access)(arguments...);
    }

    Bitu readb(PhysPt address) override {
        return call(&PageHandler::readb, address);
    }
    Bitu readw(PhysPt address) override {
        return call(&PageHandler::readw, address);
    }
    Bitu readd(PhysPt address) override {
        return call(&PageHandler::readd, address);
    }
    void writeb(PhysPt address, Bitu value) override {
        call(&PageHandler::writeb, address, value);
    }
    void writew(PhysPt address, Bitu value) override {
        call(&PageHandler::writew, address, value);
    }
    void writed(PhysPt address, Bitu value) override {
        call(&PageHandler::writed, address, value);
    }
    HostPt GetHostReadPt(Bitu page) override {
        return call(&PageHandler::GetHostReadPt, page);
    }
    HostPt GetHostWritePt(Bitu page) override {
        return call(&PageHandler::GetHostWritePt, page);
    }

    PageHandler *handler_ = nullptr;
};

/* ---- The BIOS ---- */

enum : uint16_t { SET_BY_SIZE = 0x007E, EXTENDED = 0x007F }; /* Paradise's own functions, in AX */

/* SET_BY_SIZE asks for BX by CX characters or pixels, in DX colours; 0 means monochrome. */
struct Size {
    uint8_t number;
    uint32_t width, height, colours;
};

constexpr Size VGA_SIZES[] = {{0x01, 40, 25, 16},   {0x03, 80, 25, 16},   {0x04, 320, 200, 4},
                              {0x06, 640, 200, 2},  {0x07, 80, 25, 0},    {0x0D, 320, 200, 16},
                              {0x0E, 640, 200, 16}, {0x0F, 640, 350, 0},  {0x10, 640, 350, 16},
                              {0x11, 640, 480, 2},  {0x12, 640, 480, 16}, {0x13, 320, 200, 256}};

bool is_requested(const Size &size) {
    return size.width == reg_bx && size.height == reg_cx && size.colours == reg_dx;
}

uint32_t colours_of(const Mode &mode) {
    switch (mode.kind) {
    case Kind::mono_text:
        return 0;
    case Kind::one_plane:
        return 2;
    case Kind::packed:
        return 256;
    default:
        return 16;
    }
}

/* The video memory that the present mode shows, in units of 64 KiB, rounded up. */
uint8_t memory_in_use() {
    const VGAModes type = CurMode->type;
    const Bitu bits = type == M_VGA || type == M_LIN8 ? 8 : 4;
    const bool small = type == M_TEXT || type == M_CGA2 || type == M_CGA4;
    const Bitu bytes = small ? 1 : CurMode->swidth * CurMode->sheight * bits / 8;
    return static_cast<uint8_t>((bytes + 0xFFFF) >> 16);
}

/* Function 007Fh. False if BH is not one that this BIOS has. */
bool extended_function() {
    enum { VGA_OPERATION = 0, STATUS = 2, KEEP_OPERATION = 3, MONOCHROME = 6, COLOUR = 7 };
    enum { READ = 0x10 }; /* added to a register's index, which alone writes it */
    const uint32_t function = reg_bh;
    if (function == STATUS) {
        reg_bl = VGA_OPERATION;
        reg_ch = MEMORY >> 16;
        reg_cl = memory_in_use();
    } else if (function == MONOCHROME || function == COLOUR) {
        INT10_SetVideoMode(function == COLOUR ? 3 : 7);
    } else if (function >= PR0A && function <= PR5) {
        put(function, reg_bl);
    } else if (function >= READ + PR0A && function <= READ + PR5) {
        reg_bl = get(function - READ);
    } else {
        /* The card is always a VGA, so these two have nothing to do. */
        return function == VGA_OPERATION || function == KEEP_OPERATION;
    }
    return true;
}

class Paradise : public Chip {
  public:
    Paradise() : Chip(SVGA_ParadisePVGA1A, "svga_paradise", paradise_modes()) {
    }

  private:
    void install() override {
        vga.vmemsize = MEMORY;
        svga = {};
        svga.write_p3cf = write_register;
        svga.read_p3cf = read_register;
        svga.get_clock = [] { return Bitu{CLOCKS[vga.misc_output >> 2 & 3]} * 1000; };
    }

    void follow_registers() override {
        follow();
    }

    void map_memory(PageHandler *handler) override {
        enum { A0000_128K, A0000_64K };
        const uint32_t map = vga.gfx.miscellaneous >> 2 & 3U;
        if (registers[PR1] & TWO_WINDOWS && map <= A0000_64K) {
            lower_window_.pass_to(handler);
            MEM_SetPageHandler(0xA0000 / PAGE, (map == A0000_64K ? 0x8000 : 0x10000) / PAGE,
                               &lower_window_);
        }
    }

    void fill_rom() override {
        write_rom(0x7D, "VGA=");
    }

    void set_mode(const Mode *mode, VGA_ModeExtraData & /*overflow*/) override {
        const uint8_t lock = registers[PR5];
        registers = {};
        registers[PR5] = lock;
        if (mode) {
            Parameters parameters = parameters_of(*mode);
            select_clock(parameters, nearest_clock(*mode, CLOCKS, 4));
            registers[PR4] = mode->kind == Kind::packed ? PACKED : 0;
            load(parameters);
        }
        follow();
    }

    /* Both functions answer with their own number in BH. */
    bool serve_bios_call() override {
        if (reg_ax != SET_BY_SIZE && reg_ax != EXTENDED) {
            return false;
        }
        if (reg_ax == EXTENDED ? extended_function() : set_mode_by_size()) {
            reg_bh = reg_al;
        }
        return true;
    }

    const Mode *requested_mode() const override {
        if (reg_ax != SET_BY_SIZE) {
            return Chip::requested_mode();
        }
        for (const Mode &mode : modes()) {
            if (is_requested({mode.number, mode.width, mode.height, colours_of(mode)})) {
                return &mode;
            }
        }
        return nullptr;
    }

    bool set_mode_by_size() const {
        for (const Size &size : VGA_SIZES) {
            if (is_requested(size)) {
                return INT10_SetVideoMode(size.number);
            }
        }
        const Mode *mode = requested_mode();
        return mode && INT10_SetVideoMode(mode->number);
    }

    LowerWindow lower_window_;
};

} // namespace

Chip &paradise() {
    static Paradise only;
    return only;
}

} // namespace super_vga
