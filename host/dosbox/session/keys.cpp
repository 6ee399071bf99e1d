#include "keys.h"

#include "floppies.h"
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
    const auto is_due = [this, frame] {
        return next_ < presses().size() && presses()[next_].frame <= frame;
    };
    for (; is_due() && presses()[next_].next_disk; next_++) {
        insert_next_floppy();
    }
    if (held_ && (is_due() || frame >= release_at_)) {
        send(*held_, false);
        held_ = nullptr;
    }
    if (is_due()) {
        held_ = &presses()[next_++];
        send(*held_, true);
        release_at_ = frame + FRAMES_HELD;
    }
}

bool Typist::done() const {
    return next_ == presses().size() && !held_;
}

} // namespace session
