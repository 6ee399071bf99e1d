/* Every way out of a program leads to runtime_exit. */
#include "runtime.h"

#include <stddef.h>
#include <stdio.h>

enum { STACK_GUARD = 0x4B435453, STACK_MARGIN = 256 /* for a call of the BIOS */ };

/* In handlers.S, as offsets in the code's segment. */
extern const char runtime_on_divide_error[], runtime_on_bad_instruction[], runtime_on_ctrl_break[],
    runtime_on_old_exit[], runtime_on_dos_call[], runtime_on_ctrl_c[], runtime_on_critical_error[],
    runtime_on_stack_fault[], runtime_on_protection_fault[];
extern const char runtime_dos_vector[], runtime_irq_4_vector[], runtime_irq_5_vector[];
_Noreturn void runtime_on_stack_overflow(void);
extern volatile uint32_t runtime_zeroed_end; /* in com.ld: the stack's lowest address */

/* In .data, which an overflowing stack reaches last. */
void (*runtime_restore[RESTORE_COUNT])(void) __attribute__((section(".data")));

void runtime_catch_faults(bool on) {
    if (on) {
        runtime_hook(0x0C, runtime_on_stack_fault, runtime_irq_4_vector);
        runtime_hook(0x0D, runtime_on_protection_fault, runtime_irq_5_vector);
    } else {
        runtime_unhook(0x0C);
        runtime_unhook(0x0D);
    }
}

void runtime_catch_exits(void) {
    runtime_zeroed_end = STACK_GUARD;
    runtime_hook(0x00, runtime_on_divide_error, NULL);
    runtime_hook(0x06, runtime_on_bad_instruction, NULL);
    runtime_hook(0x1B, runtime_on_ctrl_break, NULL);
    runtime_hook(0x20, runtime_on_old_exit, NULL);
    runtime_hook(0x21, runtime_on_dos_call, runtime_dos_vector);
    runtime_hook(0x23, runtime_on_ctrl_c, NULL);
    runtime_hook(0x24, runtime_on_critical_error, NULL);
    runtime_catch_faults(true);
}

void runtime_exit(int32_t status, const char *message) {
    runtime_break_allowed = false;
    for (uint32_t i = 0; i < RESTORE_COUNT; i++) {
        /* It is cleared before its call, so that a crash within it cannot repeat. */
        void (*const restore)(void) = runtime_restore[i];
        runtime_restore[i] = NULL;
        if (restore) {
            restore();
        }
    }
    if (message) {
        puts(message);
    }
    runtime_unhook_all();
    for (;;) {
        call_dos(0x4C00 | (uint8_t)status, 0, 0, 0);
    }
}

void runtime_drop_keys(void) {
    const uint16_t tail = runtime_peek16(BIOS_KEYS_TAIL);
    pc_write(BIOS_KEYS_HEAD, &tail, sizeof tail);
}

/* Looks through all the keys that wait, as a program may never read them. */
static bool ctrl_c_is_waiting(void) {
    enum { MOST_KEYS = 256 };
    const uint16_t tail = runtime_peek16(BIOS_KEYS_TAIL);
    uint32_t at = runtime_peek16(BIOS_KEYS_HEAD);
    for (uint32_t i = 0; at != tail && i < MOST_KEYS; i++) {
        const uint16_t key = runtime_peek16(BIOS_DATA + at);
        /* Ctrl+Break puts a key with no code at all into the buffer. */
        if (key == 0 || (uint8_t)key == DOS_KEY_CTRL_C) {
            return true;
        }
        at = at + 2 < runtime_peek16(BIOS_KEYS_END) ? at + 2 : runtime_peek16(BIOS_KEYS_START);
    }
    return false;
}

/* The guard tells of an overflow that is past, which has spoilt variables. A stack that is about to
 * overflow is caught before that. */
static bool stack_has_run_out(void) {
    uint32_t pointer = 0;
    __asm__("movzwl %%sp, %0" : "=r"(pointer));
    return runtime_zeroed_end != STACK_GUARD ||
           pointer < (uintptr_t)&runtime_zeroed_end + STACK_MARGIN;
}

void runtime_check_break(void) {
    if (stack_has_run_out()) {
        runtime_on_stack_overflow();
    }
    if (runtime_break_allowed && (runtime_break_pressed || ctrl_c_is_waiting())) {
        runtime_drop_keys(); /* so that DOS does not act on them again */
        runtime_exit(DOS_EXIT_BREAK, NULL);
    }
}

void dos_allow_break(bool allowed) {
    runtime_break_pressed = false;
    runtime_break_allowed = allowed;
}
