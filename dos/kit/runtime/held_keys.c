/* Keys that are down. */
#include "runtime.h"

#include <string.h>

enum { SYSTEM_CALL = 0x15, KEYBOARD = 0x16, SCAN_CODES = 128, NO_CHARACTER = 0x100 };

/* In key_handler.S. A state is 0, or has DOWN, or a bit for a press that nobody has asked about. */
enum { DOWN = 1 };
extern const char runtime_on_system_call[], runtime_system_vector[];
extern volatile uint8_t runtime_key_states[SCAN_CODES];

/* Returns 0, which no key has, if it is not on the keyboard. */
static uint32_t scan_code(int32_t key) {
    /* From scan code 1 on, without and with Shift. \377 is a key that has no character. */
    static const char rows[2][58] = {
        "\0331234567890-=\b\tqwertyuiop[]\r\377asdfghjkl;'`\377\\zxcvbnm,./\377\377\377 ",
        "\033!@#$%^&*()_+\b\tQWERTYUIOP{}\r\377ASDFGHJKL:\"~\377|ZXCVBNM<>?\377\377\377 "};
    for (uint32_t shift = 0; shift < COUNT(rows) && key > 0 && key < 0x80; shift++) {
        const char *found = strchr(rows[shift], key);
        if (found) {
            return (uint32_t)(found - rows[shift]) + 1;
        }
    }
    return key > NO_CHARACTER && key < NO_CHARACTER + SCAN_CODES ? (uint32_t)key - NO_CHARACTER : 0;
}

/* A held key repeats, and the BIOS beeps once its buffer is full. So the oldest keys are dropped if
 * the program does not read them. */
static void make_room_for_keys(void) {
    enum { BYTES_TO_SPARE = 8, READ_ANY_KEY = 0x1000 };
    const int32_t size = runtime_peek16(BIOS_KEYS_END) - runtime_peek16(BIOS_KEYS_START);
    const int32_t ahead = runtime_peek16(BIOS_KEYS_TAIL) - runtime_peek16(BIOS_KEYS_HEAD);
    if (ahead != 0 && (ahead < 0 ? -ahead : size - ahead) <= BYTES_TO_SPARE) {
        runtime_call(KEYBOARD, READ_ANY_KEY, 0, 0, 0);
    }
}

bool dos_key_down(int32_t key) {
    runtime_check_break();
    if (!runtime_restore[RESTORE_KEYS]) {
        /* The keys of a game must not turn up at DOS's prompt. */
        runtime_restore[RESTORE_KEYS] = runtime_drop_keys;
        runtime_hook(SYSTEM_CALL, runtime_on_system_call, runtime_system_vector);
    }
    make_room_for_keys();
    const uint32_t code = scan_code(key);
    const uint32_t flags = pc_disable_interrupts();
    const uint8_t state = runtime_key_states[code];
    runtime_key_states[code] = state & DOWN;
    pc_restore_interrupts(flags);
    return code != 0 && state != 0;
}
