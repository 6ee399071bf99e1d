#include "window.h"

#include "dosbox/card/card.h"

#include "control.h"
#include "mapper.h"
#include "setup.h"

#include <cstdio>
#include <sys/stat.h>

namespace window {
namespace {

/* In the folder of DOSBox's own captures. */
std::string unused_path() {
    const Section_prop *settings = static_cast<Section_prop *>(control->GetSection("dosbox"));
    const std::string folder = settings->Get_path("captures")->realpath;
    mkdir(folder.c_str(), S_IRWXU | S_IRWXG | S_IRWXO);
    for (uint32_t number = 0;; number++) {
        char name[sizeof "/dac_4294967295.cegcap"];
        std::snprintf(name, sizeof name, "/dac_%03u.cegcap", number);
        struct stat status = {};
        if (lstat((folder + name).c_str(), &status) != 0) {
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

void capture_one_frame(bool pressed) {
    if (pressed) {
        start_capture(1);
    }
}

void start_or_stop(bool pressed) {
    if (pressed && !card::plugin.capture->active(card::chip)) {
        start_capture(0);
    } else if (pressed) {
        card::plugin.capture->stop(card::chip);
        card::tell(CEGDAC_LOG_INFO, "captured " +
                                        std::to_string(card::plugin.capture->frames(card::chip)) +
                                        " frames");
    }
}

} // namespace

void start_up(Section * /*section*/) {
    if (!card::chip || !card::plugin.capture) {
        return;
    }
    MAPPER_AddHandler(capture_one_frame, MK_f2, MMOD1, "dacframe", "DAC Frame");
    MAPPER_AddHandler(start_or_stop, MK_f3, MMOD1, "daccapture", "DAC Capture");
}

} // namespace window
