/* Preloaded, it plugs in a joystick that is held fully right and up, with its second button down.
 */
#include <SDL.h>

int SDL_JoystickEventState(int state) {
    SDL_Joystick *stick =
        SDL_JoystickOpen(SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_FLIGHT_STICK, 2, 2, 0));
    SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
    SDL_JoystickSetVirtualAxis(stick, 0, SDL_JOYSTICK_AXIS_MAX);
    SDL_JoystickSetVirtualAxis(stick, 1, SDL_JOYSTICK_AXIS_MIN);
    SDL_JoystickSetVirtualButton(stick, 1, SDL_PRESSED);
    return state;
}
