#include "sticks.h"

#include "dosbox.h"

#include <SDL.h>

#include <algorithm>
#include <map>
#include <tuple>

namespace mapper {
namespace {

using Levels = std::map<std::tuple<Input::Kind, uint32_t, uint32_t, uint32_t>, int32_t>;

SDL_Joystick *sticks[2];
uint32_t button_count = UINT32_MAX;

void read_stick(uint32_t number, Levels &levels) {
    SDL_Joystick *stick = sticks[number];
    const auto put = [&](Input::Kind kind, uint32_t index, uint32_t direction, int32_t level) {
        int32_t &kept = levels[std::make_tuple(kind, index, number, direction)];
        kept = std::max(kept, std::min(level, FULL));
    };
    for (int32_t i = 0; i < SDL_JoystickNumButtons(stick); i++) {
        put(Input::BUTTON, static_cast<uint32_t>(i) % button_count, 0,
            SDL_JoystickGetButton(stick, i) ? FULL : 0);
    }
    for (int32_t i = 0; i < SDL_JoystickNumAxes(stick); i++) {
        put(Input::AXIS, static_cast<uint32_t>(i), 0, -SDL_JoystickGetAxis(stick, i));
        put(Input::AXIS, static_cast<uint32_t>(i), 1, SDL_JoystickGetAxis(stick, i));
    }
    for (int32_t i = 0; i < SDL_JoystickNumHats(stick); i++) {
        for (uint32_t way = SDL_HAT_UP; way <= SDL_HAT_LEFT; way <<= 1) {
            put(Input::HAT, static_cast<uint32_t>(i), way,
                SDL_JoystickGetHat(stick, i) & way ? FULL : 0);
        }
    }
}

} // namespace

uint32_t open_sticks() {
    /* Otherwise SDL never sleeps while it waits for an event. */
    SDL_SetHint(SDL_HINT_AUTO_UPDATE_JOYSTICKS, "0");
    if (SDL_InitSubSystem(SDL_INIT_JOYSTICK) != 0) {
        return 0;
    }
    SDL_JoystickEventState(SDL_IGNORE);
    uint32_t count = 0;
    for (int32_t i = 0; i < SDL_NumJoysticks() && count < SDL_arraysize(sticks); i++) {
        SDL_Joystick *stick = SDL_JoystickOpen(i);
        if (stick && (SDL_JoystickNumAxes(stick) > 1 || SDL_JoystickNumButtons(stick) > 0)) {
            LOG_MSG("Joystick %u: %s", count + 1, SDL_JoystickName(stick));
            sticks[count++] = stick;
        } else if (stick) {
            SDL_JoystickClose(stick);
        }
    }
    return count;
}

void swap_sticks() {
    std::swap(sticks[0], sticks[1]);
}

void wrap_buttons(uint32_t count) {
    button_count = count;
}

void read_sticks(const std::function<void(const Input &, int32_t)> &report) {
    static Levels last;
    if (!sticks[0] && !sticks[1]) {
        return;
    }
    SDL_JoystickUpdate();
    Levels now;
    for (uint32_t number = 0; number < SDL_arraysize(sticks); number++) {
        if (sticks[number]) {
            read_stick(number, now);
        }
    }
    for (const auto &entry : now) {
        if (entry.second != last[entry.first]) {
            Input input = {};
            std::tie(input.kind, input.index, input.stick, input.direction) = entry.first;
            last[entry.first] = entry.second;
            report(input, entry.second);
        }
    }
}

} // namespace mapper
