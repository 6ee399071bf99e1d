/* The interrupt vectors that the runtime has taken over. */
#include "runtime.h"

enum { MOST_HOOKS = 11 }; /* nine in exit.c, one in held_keys.c and one in tone.c */

/* In .data, which an overflowing stack reaches last. */
static struct {
    bool used;
    uint8_t number;
    uint32_t old_vector;
} hooks[MOST_HOOKS] __attribute__((section(".data")));

/* One instruction writes it, so an interrupt cannot come between its halves. */
static void set_vector(uint8_t number, uint32_t vector) {
    pc_write(number * 4U, &vector, sizeof vector);
}

void runtime_hook(uint8_t number, const char *handler, const char *old) {
    uint32_t i = 0;
    while (i < MOST_HOOKS - 1 && hooks[i].used) {
        i++;
    }
    hooks[i].used = true;
    hooks[i].number = number;
    pc_read(&hooks[i].old_vector, number * 4U, sizeof(uint32_t));
    if (old) {
        pc_write(code_segment() * 16U + pc_offset(old), &hooks[i].old_vector, sizeof(uint32_t));
    }
    set_vector(number, (uint32_t)code_segment() << 16 | pc_offset(handler));
}

void runtime_unhook(uint8_t number) {
    for (uint32_t i = 0; i < MOST_HOOKS; i++) {
        if (hooks[i].used && hooks[i].number == number) {
            set_vector(number, hooks[i].old_vector);
            hooks[i].used = false;
        }
    }
}

void runtime_unhook_all(void) {
    for (uint32_t i = 0; i < MOST_HOOKS; i++) {
        runtime_unhook(hooks[i].number);
    }
}
