/* The window itself. Under SDL's dummy driver there is none, and these do nothing. */
#ifndef DOSBOX_WINDOW_DISPLAY_H
#define DOSBOX_WINDOW_DISPLAY_H

#include "panel.h"

#include <SDL.h>

namespace window {
namespace display {

struct Picture {
    const uint32_t *pixels;
    uint32_t width;
    uint32_t height;
    double aspect; /* of the whole: its width over its height */
};

void open();
void close();
bool is_open();

/* Each copies what it is given, for `present` to draw. A null panel uncovers the picture. */
void show(const Picture &picture);
void cover(const Panel *panel);
/* Draws the window, if anything in it has changed. */
void present();
/* Follows the window's own events. True if the picture is lost, and has to be shown again. */
bool notice(const SDL_Event &event);

void set_title(const std::string &title);
bool is_full_screen();
void set_full_screen(bool full);

/* A point of the window, from 0 to 1 across the picture, or across the panel if there is one. */
SDL_FPoint locate(int32_t x, int32_t y);

} // namespace display
} // namespace window

#endif
