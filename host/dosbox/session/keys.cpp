#include "keys.h"

#include "parent.h"

#include "dosbox.h"

#include "dosbox/keyboard.h"

namespace session {
namespace {

/* As a finger does: long enough for a game that polls, and too short for the key to repeat. */
constexpr uint64_t FRAMES_HELD = 5;

void send(const cegbox_press &press, bool down) {
    for (size_t i = 0; i < CEGBOX_CHORD_LIMIT; i++) {
        const KBD_KEYS key = keyboard::key_at(press.keys[down ? i : CEGBOX_CHORD_LIMIT - 1 - i]);
        if (key != KBD_NONE) {
            KEYBOARD_AddKey(key, down);
        }
    }
}

} // namespace

/* One press a frame, as the keyboard and the BIOS each have room for only a few. */
void Typist::reach(uint64_t frame) {
    const bool due = next_ < presses().size() && presses()[next_].frame <= frame;
    if (holding_ && (due || frame >= release_at_)) {
        send(presses()[next_ - 1], false);
        holding_ = false;
    }
    if (due) {
        send(presses()[next_++], true);
        holding_ = true;
        release_at_ = frame + FRAMES_HELD;
    }
}

bool Typist::done() const {
    return next_ == presses().size() && !holding_;
}

} // namespace session
