/* A reset puts the CPU in real mode at our start-up routine, which then does one of three things:
 *
 * - If the CMOS's shutdown byte asks for it, the program goes on. A 286 leaves protected mode so.
 * - Under --boot, the BIOS's data and the devices are set as at the start, and a disk is booted.
 * - Otherwise the run ends, as DOSBox cannot start its own DOS a second time. */
#include "boot.h"

#include "disk_images.h"
#include "floppies.h"
#include "frames.h"
#include "hooks.h"
#include "parent.h"

#include "dosbox/card/card.h"

#include "bios.h"
#include "callback.h"
#include "cpu.h"
#include "inout.h"
#include "pic.h"
#include "regs.h"

#include "../src/ints/int10.h"

#include <array>

void RemoveEMSPageFrame();

namespace session {
namespace {

constexpr Bit16u BOOT_OFFSET = 0x7C00;
constexpr PhysPt RESUME_ADDRESS = 0x467; /* a far pointer in the BIOS's data */

/* What the PC is like before the first boot. */
struct {
    std::array<Bit8u, 0x500> low_memory; /* the vectors and the BIOS's data */
    std::array<Bit8u, 2> interrupt_masks;
    CPU_Decoder *core;
} fresh;

RealPt routine_for(CallBack_Handler handler) {
    const Bitu number = CALLBACK_Allocate();
    CALLBACK_Setup(number, handler, CB_RETF, "start-up");
    return CALLBACK_RealPointer(number);
}

void jump_to(RealPt address) {
    SegSet16(cs, RealSeg(address));
    reg_eip = RealOff(address);
}

/* The CPU waits in this routine while the last picture is drawn. */
Bitu stand_still() {
    static const RealPt again = routine_for(stand_still);
    jump_to(again);
    SETFLAGBIT(IF, false);
    CPU_Cycles = 0;
    return CBRET_NONE;
}

Bitu end_run(uint32_t level, const std::string &text) {
    card::tell(level, text);
    if (!frames().started()) {
        card::stop_dosbox();
    }
    frames().finish_soon();
    cpudecoder = CPU_Core_Normal_Run; /* The reset may have come during a page fault. */
    return stand_still();
}

/* INT 18h, which a boot sector calls when it has no system to load. */
Bitu nothing_to_boot() {
    return end_run(CEGDAC_LOG_ERROR, "the disk has no system that it can start. Name a disk that "
                                     "boots first, or leave out --boot to use its files.");
}

uint8_t shutdown_byte() {
    IO_WriteB(0x70, 0x0F);
    return static_cast<uint8_t>(IO_ReadB(0x71));
}

bool program_wants_to_resume() {
    enum : uint8_t { JUMP_AFTER_EOI = 0x05, JUMP = 0x0A };
    return shutdown_byte() == JUMP_AFTER_EOI || shutdown_byte() == JUMP;
}

void end_interrupts() {
    enum : uint8_t { END_OF_INTERRUPT = 0x20, IRQ_COUNT = 16 };
    for (size_t i = 0; i < IRQ_COUNT; i++) {
        IO_WriteB(0xA0, END_OF_INTERRUPT);
        IO_WriteB(0x20, END_OF_INTERRUPT);
    }
}

void reset_devices() {
    static const std::array<Bit8u, 2> writes[] = {
        {0x20, 0x11}, {0x21, 0x08}, {0x21, 0x04}, {0x21, 0x01}, /* IRQ 0 to 7 from vector 08h */
        {0xA0, 0x11}, {0xA1, 0x70}, {0xA1, 0x02}, {0xA1, 0x01}, /* IRQ 8 to 15 from vector 70h */
        {0x43, 0x36}, {0x40, 0x00}, {0x40, 0x00},               /* 18.2 ticks a second */
        {0x61, 0x00},                                           /* the speaker is off */
        {0x64, 0xAE},                                           /* the keyboard is on */
    };
    for (const auto &write : writes) {
        IO_WriteB(write[0], write[1]);
    }
    IO_WriteB(0x21, fresh.interrupt_masks[0]);
    IO_WriteB(0xA1, fresh.interrupt_masks[1]);
    (void)IO_ReadB(0x60);
    MEM_A20_Enable(false);
}

/* A hard disk that was named first always boots. Otherwise a floppy does, if one is in. */
Bitu start_from_disk() {
    const Bit32u ticks = mem_readd(BIOS_TIMER);
    MEM_BlockWrite(0, fresh.low_memory.data(), fresh.low_memory.size());
    mem_writed(BIOS_TIMER, ticks);
    reset_devices();
    SegSet16(ss, 0);
    reg_esp = BOOT_OFFSET;
    INT10_SetVideoMode(3);
    const bool from_floppy = plan().starts_on_floppy && load_boot_sector(BIOS_FLOPPY);
    if (!from_floppy && !load_boot_sector(BIOS_HARD_DISK)) {
        return nothing_to_boot();
    }
    reg_eax = reg_ecx = reg_esi = reg_edi = reg_ebp = 0;
    reg_ebx = BOOT_OFFSET;
    reg_edx = from_floppy ? BIOS_FLOPPY : BIOS_HARD_DISK;
    jump_to(RealMake(0, BOOT_OFFSET));
    SETFLAGBIT(IF, true);
    return CBRET_NONE;
}

Bitu start_up() {
    end_interrupts();
    if (program_wants_to_resume()) {
        IO_WriteB(0x70, 0x0F);
        IO_WriteB(0x71, 0);
        jump_to(mem_readd(RESUME_ADDRESS));
        return CBRET_NONE;
    }
    if (plan().goal == CEGBOX_BOOT && fresh.core) {
        return start_from_disk();
    }
    return end_run(CEGDAC_LOG_INFO, "the program has reset the PC. A reboot ends the run, and all "
                                    "that was written is kept for the next.");
}

/* It is a timed event, so that it comes between two instructions, with no core running. */
void reset_cpu(Bitu /*unused*/) {
    static const RealPt routine = routine_for(start_up);
    cpu.cpl = 0;
    CPU_SET_CRX(0, 0);
    CPU_SetFlags(0, FMASK_ALL | FLAG_VM);
    cpu.code.big = false;
    cpu.stack.big = false;
    cpu.stack.mask = 0xFFFF;
    cpu.stack.notmask = 0xFFFF0000;
    cpu.idt.SetBase(0);
    cpu.idt.SetLimit(0x3FF);
    for (const SegNames segment : {ds, es, fs, gs, ss}) {
        SegSet16(segment, 0);
    }
    reg_esp = BOOT_OFFSET;
    jump_to(routine);
    cpudecoder = fresh.core ? fresh.core : cpudecoder;
}

} // namespace

void boot() {
    RemoveEMSPageFrame();
    insert_first_floppy();
    attach_hard_disk_images();
    /* These lead into the memory of DOSBox's DOS, which the disk is free to use. */
    for (const int32_t vector : {0x01, 0x03}) {
        RealSetVec(static_cast<Bit8u>(vector), BIOS_DEFAULT_HANDLER_LOCATION);
    }
    RealSetVec(0x18, routine_for(nothing_to_boot));
    MEM_BlockRead(0, fresh.low_memory.data(), fresh.low_memory.size());
    fresh.interrupt_masks = {static_cast<Bit8u>(IO_ReadB(0x21)),
                             static_cast<Bit8u>(IO_ReadB(0xA1))};
    fresh.core = cpudecoder;
    reset_cpu(0);
    for (;;) {
        DOSBOX_RunMachine();
    }
}

} // namespace session

using namespace session;

void SESSION_Reset() {
    PIC_RemoveEvents(reset_cpu);
    PIC_AddEvent(reset_cpu, 0);
    CPU_CycleLeft += CPU_Cycles;
    CPU_Cycles = 0;
}

bool SESSION_SurvivesTripleFault() {
    /* In virtual 8086 mode, reading the CMOS could fault once more. */
    const bool survives = fresh.core || (!GETFLAG(VM) && program_wants_to_resume());
    if (survives) {
        SESSION_Reset();
    }
    return survives;
}
