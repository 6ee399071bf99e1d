#include "pointer.h"

#include "display.h"
#include "settings.h"

#include "dosbox.h"

#include "mouse.h"

namespace window {
namespace {

bool wanted; /* the DOS program uses a mouse */
bool captured_now;

/* With no capture to come, the program's own pointer stands in for the host's. */
void update_cursor() {
    SDL_ShowCursor(wanted && !settings().click_captures ? SDL_DISABLE : SDL_ENABLE);
}

void move(const SDL_MouseMotionEvent &motion) {
    if (captured_now || !settings().click_captures) {
        const SDL_FPoint point = display::locate(motion.x, motion.y);
        const float gain = settings().sensitivity;
        Mouse_CursorMoved(static_cast<float>(motion.xrel) * gain,
                          static_cast<float>(motion.yrel) * gain, SDL_clamp(point.x, 0.0F, 1.0F),
                          SDL_clamp(point.y, 0.0F, 1.0F), captured_now);
    }
}

void click(const SDL_MouseButtonEvent &button) {
    if (button.button > SDL_BUTTON_RIGHT) {
        return;
    }
    const bool middle = button.button == SDL_BUTTON_MIDDLE;
    const Bit8u number = middle ? 2 : button.button == SDL_BUTTON_RIGHT ? 1 : 0;
    if (button.state == SDL_RELEASED) {
        Mouse_ButtonReleased(number);
    } else if (wanted && (settings().click_captures ? !captured_now : middle)) {
        capture_mouse(!captured_now);
    } else {
        Mouse_ButtonPressed(number);
    }
}

} // namespace

bool mouse_is_captured() {
    return captured_now;
}

void capture_mouse(bool captured) {
    if (display::is_open() && SDL_SetRelativeMouseMode(captured ? SDL_TRUE : SDL_FALSE) == 0) {
        captured_now = captured;
    }
}

void handle_mouse(const SDL_Event &event) {
    if (event.type == SDL_MOUSEMOTION) {
        move(event.motion);
    } else if (event.type == SDL_MOUSEBUTTONDOWN || event.type == SDL_MOUSEBUTTONUP) {
        click(event.button);
    }
}

} // namespace window

void Mouse_AutoLock(bool enable) {
    window::wanted = enable;
    window::update_cursor();
}
