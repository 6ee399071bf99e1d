#include "game_port.h"

#include "sticks.h"

#include "dosbox.h"

#include "joystick.h"

#include <algorithm>

bool autofire; /* DOSBox's joystick.cpp sets it */

namespace mapper {
namespace {

constexpr uint32_t AXES = 4;
constexpr uint32_t BUTTONS = 6;
constexpr uint32_t WAYS = 4; /* of a hat: up, right, down, left */
constexpr uint32_t PORT_BUTTONS = 4;

struct Controls {
    const Action *axes[AXES][2];
    const Action *buttons[BUTTONS];
    const Action *hat[WAYS];
};

Controls controls[2];

void define_stick(uint32_t stick, uint32_t axes, uint32_t buttons, uint32_t ways) {
    static const char *const way_names[WAYS] = {"up", "right", "down", "left"};
    const std::string name = "_" + std::to_string(stick) + "_";
    const std::string label = "Joystick " + std::to_string(stick + 1);
    const auto add = [](const std::string &action, const std::string &text, const Input &input) {
        return &define(Action::JOYSTICK, action, text, {{input}}, nullptr);
    };
    for (uint32_t i = 0; i < 2 * axes; i++) {
        const char *sign = i % 2 ? "+" : "-";
        controls[stick].axes[i / 2][i % 2] =
            add("jaxis" + name + std::to_string(i / 2) + sign,
                label + " axis " + std::to_string(i / 2 + 1) + sign,
                {Input::AXIS, i / 2, stick, i % 2});
    }
    for (uint32_t i = 0; i < buttons; i++) {
        controls[stick].buttons[i] =
            add("jbutton" + name + std::to_string(i), label + " button " + std::to_string(i + 1),
                {Input::BUTTON, i, stick});
    }
    for (uint32_t i = 0; i < ways; i++) {
        controls[stick].hat[i] =
            add("jhat" + name + "0_" + std::to_string(i), label + " hat " + way_names[i],
                {Input::HAT, 0, stick, 1U << i});
    }
}

float position(uint32_t stick, uint32_t axis) {
    const auto &ways = controls[stick].axes[axis];
    return static_cast<float>(level_of(*ways[1]) - level_of(*ways[0])) / (FULL + 1);
}

/* A Thrustmaster's hat is five resistances on the fourth axis. */
float hat_as_an_axis() {
    static const float positions[WAYS] = {-1, -0.5F, 0, 0.5F};
    for (uint32_t way = 0; way < WAYS; way++) {
        if (controls[0].hat[way]->on) {
            return positions[way];
        }
    }
    return 1;
}

/* A CH Flightstick presses several of the port's buttons for each switch, so only one counts. */
uint32_t chord() {
    static const uint8_t of_hat[WAYS] = {0xF, 0xB, 0x7, 0x3};
    static const uint8_t of_button[BUTTONS] = {0x1, 0x2, 0x4, 0x8, 0x5, 0x9};
    for (uint32_t way = 0; way < WAYS; way++) {
        if (controls[0].hat[way]->on) {
            return of_hat[way];
        }
    }
    for (uint32_t i = 0; i < BUTTONS; i++) {
        if (controls[0].buttons[i]->on) {
            return of_button[i];
        }
    }
    return 0;
}

uint32_t pressed_buttons() {
    static bool beat;
    beat = !beat;
    uint32_t pressed = 0;
    for (uint32_t i = 0; i < PORT_BUTTONS; i++) {
        const Action *button =
            joytype == JOY_2AXIS ? controls[i / 2].buttons[i % 2] : controls[0].buttons[i];
        pressed |= button->on ? 1U << i : 0;
    }
    return autofire && beat ? 0 : pressed;
}

} // namespace

void define_game_port() {
    define_stick(0, AXES, BUTTONS, WAYS);
    define_stick(1, 2, 2, 0);
    const uint32_t found = joytype == JOY_NONE ? 0 : open_sticks();
    if (joytype == JOY_AUTO) {
        joytype = found == 0 ? JOY_NONE : found == 1 ? JOY_4AXIS : JOY_2AXIS;
    }
    if (joytype == JOY_4AXIS_2) {
        swap_sticks();
    }
    if (button_wrapping_enabled) {
        wrap_buttons(joytype == JOY_2AXIS ? 2 : joytype == JOY_CH ? BUTTONS : PORT_BUTTONS);
    }
    const bool has_second = joytype != JOY_NONE && (joytype != JOY_2AXIS || found > 1);
    JOYSTICK_Enable(0, joytype != JOY_NONE);
    JOYSTICK_Enable(1, has_second);
}

void update_game_port() {
    if (joytype == JOY_NONE) {
        return;
    }
    read_sticks(set_input);
    const uint32_t pressed = joytype == JOY_CH ? chord() : pressed_buttons();
    for (uint32_t i = 0; i < PORT_BUTTONS; i++) {
        JOYSTICK_Button(i / 2, i % 2, (pressed >> i & 1) != 0);
    }
    JOYSTICK_Move_X(0, position(0, 0));
    JOYSTICK_Move_Y(0, position(0, 1));
    const bool two = joytype == JOY_2AXIS;
    JOYSTICK_Move_X(1, two ? position(1, 0) : position(0, 2));
    JOYSTICK_Move_Y(1, two                  ? position(1, 1)
                       : joytype == JOY_FCS ? hat_as_an_axis()
                                            : position(0, 3));
}

} // namespace mapper
