#include "chip_keys.h"

#include "capture_files.h"
#include "card_frames.h"
#include "comparison.h"
#include "mapper/commands.h"
#include "messages.h"

#include "dosbox/smooth/smooth.h"

namespace window {
namespace {

constexpr float LINE_STEP = 1.0F / 32;

std::string &capture_path() {
    static std::string path;
    return path;
}

void start_capture(uint32_t frames) {
    if (card::plugin.capture->active(smooth::capture_chip())) {
        inform("a capture is running already");
        return;
    }
    const std::string path = new_capture_path("dac", ".cegcap");
    if (path.empty()) {
        return;
    }
    cegdac_capture_setup setup = {};
    setup.size = sizeof setup;
    setup.frames = frames;
    setup.path = path.c_str();
    char error[CEGDAC_ERROR_SIZE] = "";
    if (card::plugin.capture->start(smooth::capture_chip(), &setup, error, sizeof error) !=
        CEGDAC_OK) {
        warn(error);
    } else {
        capture_path() = frames == 1 ? "" : path;
        inform((frames == 1 ? "capturing one frame to " : "capturing to ") + path);
    }
}

void start_or_stop_capture() {
    cegdac_instance *chip = smooth::capture_chip();
    if (!card::plugin.capture->active(chip)) {
        start_capture(0);
        return;
    }
    if (card::plugin.capture->stop(chip) == CEGDAC_OK) {
        inform("captured " + std::to_string(card::plugin.capture->frames(chip)) + " frames" +
               (capture_path().empty() ? "" : " to " + capture_path()));
    }
    capture_path().clear();
}

void switch_smoothing() {
    const bool wanted = !smooth::is_on();
    smooth::set_on(wanted);
    if (smooth::is_on() != wanted) {
        warn("smoothing stays off, as this chip has no CEG modes.");
        return;
    }
    redraw_for_smoothing();
    if (wanted && smooth::mode() == 0) {
        inform(std::string("smoothing is on, but this frame stays as it is: ") + smooth::why_not());
    } else {
        inform(wanted ? "smoothing is on" : "smoothing is off");
    }
}

/* Games use Ctrl+Alt with the arrows, so these take their keys only during a comparison. Some
 * desktops keep those keys for themselves, so each has a second one. */
void add_line_command(const char *name, const char *label, SDL_Scancode key, SDL_Scancode second,
                      void (*run)()) {
    mapper::Action &action =
        mapper::add_command(name, label, {key, second}, mapper::CTRL | mapper::ALT, run);
    action.available = is_comparing;
    action.repeats = true;
}

} // namespace

void add_chip_keys(Section * /*section*/) {
    using mapper::ALT;
    using mapper::CTRL;
    if (card::chip && card::plugin.inspect) {
        mapper::add_command("dacsplit", "Compare with a plain VGA", {SDL_SCANCODE_S}, CTRL | ALT,
                            next_comparison);
        add_line_command("dacleft", "Move the comparison's line left", SDL_SCANCODE_LEFT,
                         SDL_SCANCODE_COMMA,
                         [] { set_comparison_line(comparison_line() - LINE_STEP); });
        add_line_command("dacright", "Move the comparison's line right", SDL_SCANCODE_RIGHT,
                         SDL_SCANCODE_PERIOD,
                         [] { set_comparison_line(comparison_line() + LINE_STEP); });
        mapper::add_command("dacsmooth", "Switch smoothing on or off", {SDL_SCANCODE_A}, CTRL | ALT,
                            switch_smoothing);
    }
    if (card::chip && card::plugin.capture) {
        mapper::add_command("dacframe", "Capture one frame of the chip", {SDL_SCANCODE_F2}, CTRL,
                            [] { start_capture(1); });
        mapper::add_command("daccapture", "Start or stop a capture", {SDL_SCANCODE_F3}, CTRL,
                            start_or_stop_capture);
    }
}

} // namespace window
