#include "chip_keys.h"

#include "mapper/commands.h"
#include "split.h"

#include "dosbox.h"

#include "control.h"
#include "setup.h"

namespace window {
namespace {

/* In the folder of DOSBox's own captures. */
std::string unused_path() {
    const Section_prop *settings = static_cast<Section_prop *>(control->GetSection("dosbox"));
    const std::string folder = settings->Get_path("captures")->realpath;
    (void)system_make_folder(folder.c_str());
    for (uint32_t number = 0;; number++) {
        char name[sizeof "/dac_4294967295.cegcap"];
        std::snprintf(name, sizeof name, "/dac_%03u.cegcap", number);
        if (!system_name_is_taken((folder + name).c_str())) {
            return folder + name;
        }
    }
}

void start_capture(uint32_t frames) {
    const std::string path = unused_path();
    cegdac_capture_setup setup = {};
    setup.size = sizeof setup;
    setup.frames = frames;
    setup.path = path.c_str();
    char error[CEGDAC_ERROR_SIZE] = "";
    if (card::plugin.capture->start(card::chip, &setup, error, sizeof error) != CEGDAC_OK) {
        card::tell(CEGDAC_LOG_INFO, error);
    } else {
        card::tell(CEGDAC_LOG_INFO,
                   (frames == 1 ? "capturing one frame to " : "capturing to ") + path);
    }
}

void start_or_stop() {
    if (!card::plugin.capture->active(card::chip)) {
        start_capture(0);
    } else {
        card::plugin.capture->stop(card::chip);
        card::tell(CEGDAC_LOG_INFO, "captured " +
                                        std::to_string(card::plugin.capture->frames(card::chip)) +
                                        " frames");
    }
}

} // namespace

void add_chip_keys(Section * /*section*/) {
    using mapper::ALT;
    using mapper::CTRL;
    if (card::chip && card::plugin.inspect) {
        mapper::add_command("dacsplit", "Split: plain VGA against CEG", SDL_SCANCODE_S, CTRL | ALT,
                            [] { split().toggle(); });
    }
    if (card::chip && card::plugin.capture) {
        mapper::add_command("dacframe", "Capture one frame of the chip", SDL_SCANCODE_F2, CTRL,
                            [] { start_capture(1); });
        mapper::add_command("daccapture", "Start or stop a capture", SDL_SCANCODE_F3, CTRL,
                            start_or_stop);
    }
}

} // namespace window
