/* Takes the place of window/display.cpp. The window is the page's canvas. */
#include "dosbox/window/display.h"

#include "dosbox/smooth/smooth.h"
#include "dosbox/window/comparison.h"
#include "dosbox/window/mapper/bindings.h"

#include "common/display.h"
#include "system/web/page.h"

#include "dosbox.h"

#include "pic.h"

#include <algorithm>

namespace window {
namespace display {
namespace {

/* Longer than the page ever refuses a picture. */
constexpr uint32_t PATIENCE_MS = 200;

struct Image {
    std::vector<uint32_t> pixels;
    uint32_t width;
    uint32_t height;
    double aspect;
};

struct Display {
    bool open;
    bool outdated;
    Image picture;
    Image panel;
};

Display d; // NOLINT(cert-err58-cpp): empty vectors throw nothing

/* A canvas has the bytes red, green, blue and opacity. */
void copy(Image &to, const Picture &from) {
    to.pixels.resize(size_t{from.width} * from.height);
    std::transform(from.pixels, from.pixels + to.pixels.size(), to.pixels.begin(),
                   [](uint32_t pixel) { return __builtin_bswap32(pixel << 8 | 0xFF); });
    to.width = from.width;
    to.height = from.height;
    to.aspect = from.aspect;
    d.outdated = true;
}

} // namespace

void open() {
    host_error error;
    if (!host_start_video(&error)) {
        E_Exit("%.400s", error.message);
    }
    /* These commands write packed files, and the page has only the half of zlib that unpacks. */
    for (const char *name : {"hand_scrshot", "hand_video", "hand_dacframe", "hand_daccapture"}) {
        mapper::choose(mapper::action_named(name), {});
    }
    d.open = true;
}

/* The page goes on showing the last picture, so that must reach it. */
void close() {
    for (const uint32_t start = SDL_GetTicks();
         d.outdated && SDL_GetTicks() - start < PATIENCE_MS;) {
        present();
    }
    d = {};
}

bool is_open() {
    return d.open;
}

void show(const Picture &picture) {
    copy(d.picture, picture);
}

void cover(const Panel *panel) {
    copy(d.panel, panel ? Picture{panel->pixels(), panel->width(), panel->height(), 4.0 / 3}
                        : Picture{nullptr, 0, 0, 0});
}

/* The page has the same messages as text, from the session's reports. */
void set_message(const Panel * /*panel*/) {
}

bool present() {
    const Image &front = d.panel.pixels.empty() ? d.picture : d.panel;
    const bool shown = d.outdated && !front.pixels.empty() &&
                       page_show(front.pixels.data(), front.width, front.height, front.aspect);
    d.outdated &= !shown;
    return shown;
}

void notice(const SDL_Event & /*event*/) {
}

/* It is called ten times a second, so it also brings the page's buttons up to date. */
void set_title(const std::string &title) {
    const std::string state = std::to_string(PIC_Ticks) + (smooth::is_on() ? " 1" : " 0") +
                              (is_comparing() ? " 1 " : " 0 ") + title;
    page_tell("state", state.c_str());
}

/* The page sees to full screen by itself. */
bool is_full_screen() {
    return false;
}

void set_full_screen(bool /*full*/) {
}

SDL_FPoint locate(int32_t x, int32_t y) {
    return {static_cast<float>(x) / PAGE_FULL_SCALE, static_cast<float>(y) / PAGE_FULL_SCALE};
}

} // namespace display
} // namespace window
