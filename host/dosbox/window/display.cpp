#include "display.h"

#include "layer.h"
#include "settings.h"

#include "dosbox.h"

#include "common/display.h"
extern "C" {
#include "screen/renderer.h"
}

#include <algorithm>
#include <cstring>

namespace window {
namespace display {
namespace {

constexpr double MONITOR_ASPECT = 4.0 / 3;
constexpr int32_t ICON_SIZE = 32;
constexpr int32_t MESSAGE_MARGIN = 8;
/* A message's font is enlarged once more for each this many pixels of the window's width. */
constexpr int32_t WIDTH_PER_ENLARGEMENT = 660;

struct Display {
    SDL_Window *window;
    SDL_Renderer *renderer; /* null if the window is drawn in software, through its surface */
    Layer picture;
    Layer panel;
    Layer message;
    double aspect;
    uint32_t times_drawn;
    bool outdated; /* all of the window has to be drawn again */
};

Display d; // NOLINT(cert-err58-cpp): empty vectors throw nothing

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

Layer &front() {
    return d.panel.empty() ? d.picture : d.panel;
}

SDL_Rect place_in(const SDL_Rect &space) {
    return cegdac_fit(space, d.panel.empty() ? d.aspect : MONITOR_ASPECT);
}

SDL_Rect message_place_in(const SDL_Rect &space) {
    const SDL_Point size = d.message.size();
    const int32_t times = std::max(1, space.w / WIDTH_PER_ENLARGEMENT);
    const int32_t width = std::min(size.x * times, space.w);
    const int32_t height = size.y * width / size.x;
    const int32_t margin = std::min(MESSAGE_MARGIN * times, (space.w - width) / 2);
    return {margin, space.h - margin - height, width, height};
}

/* Only the rows that have changed are scaled, and sent to the screen. */
void draw_in_software() {
    SDL_Surface *surface = SDL_GetWindowSurface(d.window);
    if (!surface) {
        return;
    }
    const SDL_Rect space = {0, 0, surface->w, surface->h};
    if (d.outdated) {
        SDL_FillRect(surface, nullptr, SDL_MapRGB(surface->format, 0, 0, 0));
    }
    const SDL_Rect drawn = front().draw_on(surface, place_in(space), d.outdated);
    if (!d.message.empty()) {
        d.message.draw_on(surface, message_place_in(space), true);
    }
    SDL_UpdateWindowSurfaceRects(d.window, d.outdated ? &space : &drawn, 1);
}

void draw_with_textures() {
    SDL_Rect space = {};
    SDL_GetRendererOutputSize(d.renderer, &space.w, &space.h);
    SDL_SetRenderDrawColor(d.renderer, 0, 0, 0, SDL_ALPHA_OPAQUE);
    SDL_RenderClear(d.renderer);
    front().draw_with(d.renderer, place_in(space));
    if (!d.message.empty()) {
        d.message.draw_with(d.renderer, message_place_in(space));
    }
    SDL_RenderPresent(d.renderer);
}

void set_panel(Layer &layer, const Panel *panel) {
    if (is_open() && panel) {
        layer.set(panel->pixels(), panel->width(), panel->height());
    } else {
        layer.clear();
    }
    d.outdated = true;
}

void free_textures() {
    d.picture.free_textures();
    d.panel.free_textures();
    d.message.free_textures();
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
    d.renderer = d.window ? host_create_renderer(d.window) : nullptr;
    if (!d.renderer) {
        E_Exit("cannot open a window: %.400s", SDL_GetError());
    }
    if (host_renders_in_software(d.renderer)) {
        /* SDL allows a window either a renderer or a surface, and the surface is faster. */
        SDL_DestroyRenderer(d.renderer);
        d.renderer = nullptr;
    }
    d.aspect = MONITOR_ASPECT;
    set_icon();
    SDL_ShowWindow(d.window);
}

void close() {
    if (is_open()) {
        LOG_MSG("The window was drawn %u times, %s.", d.times_drawn,
                d.renderer ? "with textures" : "in software");
        free_textures();
        if (d.renderer) {
            SDL_DestroyRenderer(d.renderer);
        }
        SDL_DestroyWindow(d.window);
    }
    d = {};
}

bool is_open() {
    return d.window != nullptr;
}

void show(const Picture &picture) {
    if (is_open()) {
        d.picture.set(picture.pixels, picture.width, picture.height);
        d.outdated |= picture.aspect != d.aspect;
        d.aspect = picture.aspect;
    }
}

void cover(const Panel *panel) {
    set_panel(d.panel, panel);
}

void set_message(const Panel *panel) {
    set_panel(d.message, panel);
}

bool present() {
    if (!is_open() || (!d.outdated && !front().has_changed()) ||
        (SDL_GetWindowFlags(d.window) & SDL_WINDOW_MINIMIZED) != 0) {
        return false;
    }
    if (d.renderer) {
        draw_with_textures();
    } else {
        draw_in_software();
    }
    d.outdated = false;
    d.times_drawn++;
    return true;
}

void notice(const SDL_Event &event) {
    if (event.type == SDL_RENDER_DEVICE_RESET) {
        free_textures();
    }
    d.outdated |= event.type == SDL_RENDER_DEVICE_RESET || event.type == SDL_RENDER_TARGETS_RESET ||
                  event.type == SDL_WINDOWEVENT;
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
