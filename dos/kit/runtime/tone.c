/* A tone, from channel 2 of the timer chip. */
#include "runtime.h"

enum { COUNTER_2 = 0x42, CONTROL = 0x43, SQUARE_WAVE_2 = 0xB6, SPEAKER = 0x61, SOUND = 0x03 };
enum { TICK = 0x1C, LOWEST_HERTZ = 19, HIGHEST_HERTZ = 20000 };

/* In tone_handler.S. */
extern const char runtime_on_tick[], runtime_tick_vector[];
extern volatile uint32_t runtime_tone_ticks;

static void silence(void) {
    runtime_tone_ticks = 0;
    pc_out(SPEAKER, pc_in(SPEAKER) & (uint8_t)~SOUND);
}

void dos_tone(uint32_t hertz, uint32_t milliseconds) {
    if (!runtime_restore[RESTORE_SPEAKER]) {
        runtime_restore[RESTORE_SPEAKER] = silence;
        runtime_hook(TICK, runtime_on_tick, runtime_tick_vector);
    }
    if (hertz == 0 || hertz > HIGHEST_HERTZ || milliseconds == 0) {
        silence();
        return;
    }
    const uint32_t counts = TIMER_COUNTS_A_SECOND / (hertz < LOWEST_HERTZ ? LOWEST_HERTZ : hertz);
    const uint32_t flags = pc_disable_interrupts();
    /* Rounded up, and one more since the first tick may come at once. */
    runtime_tone_ticks = (milliseconds - 1) / TICK_MILLISECONDS + 2;
    pc_out(CONTROL, SQUARE_WAVE_2);
    pc_out(COUNTER_2, (uint8_t)counts);
    pc_out(COUNTER_2, (uint8_t)(counts >> 8));
    pc_out(SPEAKER, pc_in(SPEAKER) | SOUND);
    pc_restore_interrupts(flags);
}
