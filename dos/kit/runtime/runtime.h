/* What the files of the runtime share. Programs do not see it. */
#ifndef RUNTIME_H
#define RUNTIME_H

#include <cegdac/dos.h>
#include <cegdac/pc.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* For a function of the C library, so that a program may have its own of that name. */
#define REPLACEABLE __attribute__((weak))

/* Addresses in the BIOS's data area. */
enum {
    BIOS_EQUIPMENT = 0x410,
    BIOS_KEYS_HEAD = 0x41A,
    BIOS_KEYS_TAIL = 0x41C,
    BIOS_COLUMNS = 0x44A,
    BIOS_PAGE_START = 0x44E,
    BIOS_TICKS = 0x46C,
    BIOS_KEYS_START = 0x480,
    BIOS_KEYS_END = 0x482,
    BIOS_LAST_ROW = 0x484,
    BIOS_FONT_HEIGHT = 0x485,
    BIOS_MODE_SET_FLAGS = 0x489,
    BIOS_DATA = 0x400
};

/* The timer chip counts 65,536 for each tick of the BIOS. */
enum { TIMER_COUNTS_A_SECOND = 1193182, TICK_MILLISECONDS = 55 };

static inline uint16_t data_segment(void) {
    uint16_t segment;
    __asm__("movw %%ds, %0" : "=r"(segment));
    return segment;
}

/* It begins with DOS's program segment prefix, the PSP. */
static inline uint16_t code_segment(void) {
    uint16_t segment;
    __asm__("movw %%cs, %0" : "=r"(segment));
    return segment;
}

/* Copies up to 32 KiB between linear addresses. */
static inline void copy_far(uint32_t to, uint32_t from, uint32_t size) {
    uint32_t to_offset = to % 16;
    uint32_t from_offset = from % 16;
    uint32_t longs = size / 4;
    __asm__ volatile("pushw %%ds; pushw %%es; movw %w3, %%es; movw %w4, %%ds;"
                     "rep movsl; movl %5, %%ecx; rep movsb; popw %%es; popw %%ds"
                     : "+D"(to_offset), "+S"(from_offset), "+c"(longs)
                     : "a"(to / 16), "b"(from / 16), "d"(size % 4)
                     : "memory");
}

/* ---- pc.c ---- */

/* Calls an interrupt with AX to DX, and the program's data segment in DS and ES. */
pc_registers runtime_call(uint8_t number, uint32_t ax, uint32_t bx, uint32_t cx, uint32_t dx);
uint16_t runtime_peek16(uint32_t address);

static inline pc_registers call_video(uint32_t ax, uint32_t bx, uint32_t cx, uint32_t dx) {
    return runtime_call(0x10, ax, bx, cx, dx);
}

static inline pc_registers call_dos(uint32_t ax, uint32_t bx, uint32_t cx, uint32_t dx) {
    return runtime_call(0x21, ax, bx, cx, dx);
}

/* ---- handlers.S ---- */

extern volatile bool runtime_break_allowed;
/* Ctrl+Break has been pressed, and the program has not yet been ended for it. */
extern volatile bool runtime_break_pressed;
/* 1 + the code of DOS's last critical error, or 0. */
extern volatile uint8_t runtime_critical_error;

/* ---- vectors.c ---- */

/* Points an interrupt at a handler in the code's segment, until runtime_unhook or the exit. A
 * handler that passes the interrupt on finds the old vector at `old`, which is in that segment too;
 * others give NULL. */
void runtime_hook(uint8_t number, const char *handler, const char *old);
void runtime_unhook(uint8_t number);
void runtime_unhook_all(void);

/* ---- exit.c ---- */

/* A part that changes the PC sets its function here, to be called however the program ends. So a
 * program links only the parts that it uses. */
enum { RESTORE_SPEAKER, RESTORE_SCREEN, RESTORE_TIMER, RESTORE_KEYS, RESTORE_COUNT };
extern void (*runtime_restore[RESTORE_COUNT])(void);

/* Whether the runtime stands before the handlers of IRQ 4 and 5, to catch the CPU's faults. */
void runtime_catch_faults(bool on);
/* Empties the BIOS's buffer of keys. */
void runtime_drop_keys(void);
void runtime_catch_exits(void);
/* Restores the PC, prints `message` unless it is NULL, and returns to DOS. */
_Noreturn void runtime_exit(int32_t status, const char *message);
/* Ends the program if Ctrl+C or Ctrl+Break has been pressed, or the stack has overflowed. */
void runtime_check_break(void);

#endif
