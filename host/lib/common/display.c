#include "common/display.h"

#include "system/program.h"

#include <SDL.h>
#include <SDL_syswm.h>
#include <stdlib.h>
#include <string.h>

#ifdef SDL_VIDEO_DRIVER_X11
static XErrorHandler earlier_handler;

static int handle_x_error(Display *display, XErrorEvent *error) {
    enum { SEND_EVENT_REQUEST = 25 };
    const bool harmless =
        error->error_code == BadWindow && error->request_code == SEND_EVENT_REQUEST;
    return harmless ? 0 : earlier_handler(display, error);
}
#endif

/* SDL ends a wait for events by sending its window a message, over a second connection to the X
 * server. A busy server may get to that after the window is closed, and Xlib would end the program
 * for the error. Call this before SDL starts, since SDL goes back to the earlier handler as it
 * ends. Xlib is loaded by name, so that the program also runs without it, and stays loaded. */
static void allow_messages_to_closed_windows(void) {
#ifdef SDL_VIDEO_DRIVER_X11
    void *xlib = earlier_handler ? NULL : system_library_open("libX11.so.6");
    XErrorHandler (*set_handler)(XErrorHandler) =
        xlib ? (XErrorHandler(*)(XErrorHandler))system_library_function(xlib, "XSetErrorHandler")
             : NULL;
    if (set_handler) {
        earlier_handler = set_handler(handle_x_error);
    }
#endif
}

static bool is_set(const char *value) {
    return value && value[0];
}

static bool shows_nothing(const char *driver) {
    return strcmp(driver, "offscreen") == 0 || strcmp(driver, "dummy") == 0 ||
           strcmp(driver, "evdev") == 0;
}

static bool blame_the_display(host_error *error) {
    const char *x11 = getenv("DISPLAY");
    const char *wayland = getenv("WAYLAND_DISPLAY");
    if (is_set(x11) && is_set(wayland)) {
        return host_fail(error,
                         "cannot open the display '%s', nor '%s'. Check DISPLAY and "
                         "WAYLAND_DISPLAY.",
                         x11, wayland);
    }
    if (is_set(x11) || is_set(wayland)) {
        return host_fail(error, "cannot open the display '%s'. Check %s.",
                         is_set(x11) ? x11 : wayland, is_set(x11) ? "DISPLAY" : "WAYLAND_DISPLAY");
    }
    return host_fail(error, "there is no display. Set DISPLAY or WAYLAND_DISPLAY.");
}

bool host_start_video(host_error *error) {
    allow_messages_to_closed_windows();
    const char *wanted = SDL_GetHint("SDL_VIDEODRIVER");
    const bool started = SDL_InitSubSystem(SDL_INIT_VIDEO) == 0;
    if (is_set(wanted)) {
        return started || host_fail(error,
                                    "cannot open a display with SDL_VIDEODRIVER=%s: %s. Check "
                                    "that, and DISPLAY or WAYLAND_DISPLAY.",
                                    wanted, SDL_GetError());
    }
    if (started && !shows_nothing(SDL_GetCurrentVideoDriver())) {
        return true;
    }
    if (started) {
        SDL_QuitSubSystem(SDL_INIT_VIDEO);
    }
    return blame_the_display(error);
}
