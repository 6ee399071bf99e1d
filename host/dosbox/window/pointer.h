/* The mouse, and its capture. */
#ifndef DOSBOX_WINDOW_POINTER_H
#define DOSBOX_WINDOW_POINTER_H

#include <SDL.h>

namespace window {

bool mouse_is_captured();
void capture_mouse(bool captured);
/* It passes over other events. */
void handle_mouse(const SDL_Event &event);

} // namespace window

#endif
