/* Which key of the emulated PC lies where a key of the host's keyboard does. */
#ifndef DOSBOX_HOST_KEYBOARD_H
#define DOSBOX_HOST_KEYBOARD_H

#include "include/keyboard.h" /* DOSBox's own */

#include <cstdint>

namespace keyboard {

/* `scancode` is an SDL2 scancode, which is a usage on the USB keyboard page. KBD_NONE if the
 * emulated keyboard has no such key. */
KBD_KEYS key_at(uint32_t scancode);

} // namespace keyboard

#endif
