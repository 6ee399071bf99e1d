#include "display.h"

#include "settings.h"

#include "dosbox.h"

#include "common/display.h"
extern "C" {
#include "screen/scale.h"
#include "screen/screen.h"
}

#include <algorithm>
#include <cstring>

namespace window {
namespace display {
namespace {

constexpr double MONITOR_ASPECT = 4.0 / 3;
constexpr int32_t ICON_SIZE = 32;

struct Display {
    SDL_Window *window;
    SDL_Renderer *renderer;
    cegdac_screen picture;
    cegdac_screen panel;
    cegdac_scaler scaler;
    double aspect;
    bool covered;
    bool outdated;
};

Display d;

/* Four fifths of the screen, which leaves room for the frame and the desktop's bars. */
SDL_Rect first_size() {
    if (settings().width > 0) {
        return {0, 0, settings().width, settings().height};
    }
    SDL_Rect screen = {0, 0, 800, 600};
    SDL_GetDisplayBounds(0, &screen);
    return cegdac_fit({0, 0, screen.w * 4 / 5, screen.h * 4 / 5}, MONITOR_ASPECT);
}

void set_icon() {
    static uint8_t logo[ICON_SIZE * ICON_SIZE * 4] = {
#include "src/gui/dosbox_logo.h"
    };
    SDL_Surface *icon = SDL_CreateRGBSurfaceWithFormatFrom(logo, ICON_SIZE, ICON_SIZE, 32,
                                                           ICON_SIZE * 4, SDL_PIXELFORMAT_BGR888);
    SDL_SetWindowIcon(d.window, icon);
    SDL_FreeSurface(icon);
}

SDL_Rect place_in(const SDL_Rect &space) {
    return cegdac_fit(space, d.covered ? MONITOR_ASPECT : d.aspect);
}

void free_textures() {
    cegdac_screen_free(&d.picture);
    cegdac_screen_free(&d.panel);
    cegdac_scaler_free(&d.scaler);
}

} // namespace

void open() {
    SDL_SetHint("SDL_WINDOWS_DPI_AWARENESS", "permonitorv2");
    SDL_SetHint("SDL_WINDOWS_NO_CLOSE_ON_ALT_F4", "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    host_error error;
    if (!host_start_video(&error)) {
        E_Exit("%.400s", error.message);
    }
    SDL_StopTextInput();
    if (std::strcmp(SDL_GetCurrentVideoDriver(), "dummy") == 0) {
        return;
    }
    const SDL_Rect size = first_size();
    d.window =
        SDL_CreateWindow("DOSBox", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.w, size.h,
                         SDL_WINDOW_HIDDEN | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    d.renderer = d.window ? SDL_CreateRenderer(d.window, -1, 0) : nullptr;
    if (!d.renderer) {
        E_Exit("cannot open a window: %.400s", SDL_GetError());
    }
    d.picture.renderer = d.panel.renderer = d.scaler.renderer = d.renderer;
    d.aspect = MONITOR_ASPECT;
    set_icon();
    SDL_ShowWindow(d.window);
}

void close() {
    if (is_open()) {
        free_textures();
        SDL_DestroyRenderer(d.renderer);
    }
    if (d.window) {
        SDL_DestroyWindow(d.window);
    }
    d = {};
}

bool is_open() {
    return d.renderer != nullptr;
}

void show(const Picture &picture) {
    if (is_open()) {
        cegdac_screen_show(&d.picture, picture.pixels, picture.width, picture.height);
        d.aspect = picture.aspect;
        d.outdated |= !d.covered;
    }
}

void cover(const Panel *panel) {
    if (is_open()) {
        d.covered =
            panel && cegdac_screen_show(&d.panel, panel->pixels(), Panel::WIDTH, Panel::HEIGHT);
        d.outdated = true;
    }
}

void present() {
    if (!d.outdated || (SDL_GetWindowFlags(d.window) & SDL_WINDOW_MINIMIZED) != 0) {
        return;
    }
    d.outdated = false;
    SDL_Rect space = {};
    SDL_GetRendererOutputSize(d.renderer, &space.w, &space.h);
    SDL_SetRenderDrawColor(d.renderer, 0, 0, 0, SDL_ALPHA_OPAQUE);
    SDL_RenderClear(d.renderer);
    SDL_Texture *texture = d.covered ? d.panel.texture : d.picture.texture;
    if (texture) {
        cegdac_scaler_draw(&d.scaler, texture, place_in(space));
    }
    SDL_RenderPresent(d.renderer);
}

bool notice(const SDL_Event &event) {
    const bool lost = event.type == SDL_RENDER_DEVICE_RESET;
    if (lost) {
        free_textures();
    }
    d.outdated |= is_open() &&
                  (lost || event.type == SDL_RENDER_TARGETS_RESET || event.type == SDL_WINDOWEVENT);
    return lost;
}

void set_title(const std::string &title) {
    if (is_open() && title != SDL_GetWindowTitle(d.window)) {
        SDL_SetWindowTitle(d.window, title.c_str());
    }
}

bool is_full_screen() {
    return is_open() && (SDL_GetWindowFlags(d.window) & SDL_WINDOW_FULLSCREEN) != 0;
}

void set_full_screen(bool full) {
    if (is_open()) {
        SDL_SetWindowFullscreen(d.window, full ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
    }
}

SDL_FPoint locate(int32_t x, int32_t y) {
    SDL_Rect space = {};
    SDL_GetWindowSize(d.window, &space.w, &space.h);
    const SDL_Rect place = place_in(space);
    const auto share = [](int32_t offset, int32_t size) {
        return static_cast<float>(offset) / static_cast<float>(std::max(size - 1, 1));
    };
    return {share(x - place.x, place.w), share(y - place.y, place.h)};
}

} // namespace display
} // namespace window
