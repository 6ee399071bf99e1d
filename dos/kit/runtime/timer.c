/* Time, from the BIOS's count of ticks and the timer chip's count within a tick. */
#include "runtime.h"

enum { COUNTER = 0x40, CONTROL = 0x43, LATCH = 0x00, COUNT_ONCE = 0x34, SQUARE_WAVE = 0x36 };
enum { TICKS_A_DAY = 0x1800B0 };

/* The BIOS's square wave counts down twice in a tick, which makes a count ambiguous. Both modes
 * interrupt at the same rate. */
static void set_timer_mode(uint8_t mode) {
    __asm__ volatile("cli");
    pc_out(CONTROL, mode);
    pc_out(COUNTER, 0);
    pc_out(COUNTER, 0);
    __asm__ volatile("sti");
}

static void restore_timer(void) {
    set_timer_mode(SQUARE_WAVE);
}

/* The timer's counts since midnight. */
static int64_t read_counts(void) {
    uint32_t ticks = 0;
    __asm__ volatile("cli");
    pc_out(CONTROL, LATCH);
    const uint32_t low = pc_in(COUNTER);
    const uint32_t left = (uint32_t)pc_in(COUNTER) << 8 | low;
    pc_read(&ticks, BIOS_TICKS, sizeof ticks);
    __asm__ volatile("sti");
    return (int64_t)ticks << 16 | (uint16_t)(0 - left);
}

uint32_t dos_milliseconds(void) {
    static int64_t last;
    static uint64_t elapsed;
    runtime_check_break();
    if (!runtime_restore[RESTORE_TIMER]) {
        runtime_restore[RESTORE_TIMER] = restore_timer;
        set_timer_mode(COUNT_ONCE);
        last = read_counts();
    }
    const int64_t now = read_counts();
    /* A small step back means that the BIOS has yet to count a tick; a large one is midnight. */
    const int64_t step = now - last + (now < last - 0x20000 ? (int64_t)TICKS_A_DAY << 16 : 0);
    if (step > 0) {
        elapsed += (uint64_t)step;
        last = now;
    }
    return (uint32_t)(elapsed * 1000 / TIMER_COUNTS_A_SECOND);
}

void dos_sleep(uint32_t milliseconds) {
    const uint32_t start = dos_milliseconds();
    for (uint32_t past = 0; past < milliseconds; past = dos_milliseconds() - start) {
        if (milliseconds - past > TICK_MILLISECONDS) {
            __asm__ volatile("hlt");
        }
    }
}

dos_time dos_now(void) {
    runtime_check_break();
    pc_registers date;
    pc_registers time;
    do {
        date = call_dos(0x2A00, 0, 0, 0);
        time = call_dos(0x2C00, 0, 0, 0);
    } while (call_dos(0x2A00, 0, 0, 0).dx != date.dx);
    return (dos_time){date.cx,       date.dx >> 8, date.dx & 255, time.cx >> 8,
                      time.cx & 255, time.dx >> 8, time.dx & 255};
}
