#include "session.h"

#include "protocol.h"
#include "rendered.h"

#include "callback.h"
#include "cpu.h"
#include "setup.h"
#include "vga.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>

extern bool ticksLocked; /* DOSBox's fast forward */

namespace session {
namespace {

/* DOSBox takes 50 ms to apply a video mode. In a mode that it cannot draw, no frame is whole. */
constexpr uint64_t PATIENCE_IN_FRAMES = 20;

struct Session {
    std::FILE *reports = nullptr;
    bool screenshot = false;
    bool started = false;
    uint64_t frame_limit = 0;
    uint64_t frames = 0; /* since the start */
    uint64_t whole_frames = 0;
    bool passing = false; /* the present frame goes past the chip */
    bool stale = false;   /* the picture has changed since `last` */
    card::Frame last = {};
    std::vector<uint32_t> pixels; /* of `last`, for a screenshot */
};

Session &state() {
    static Session only;
    return only;
}

void wait_for_a_whole_frame() {
    Session &s = state();
    while (vga.draw.resizing) {
        CALLBACK_Idle();
    }
    /* The first to end may have begun before now. */
    const uint64_t enough = s.whole_frames + 2;
    const uint64_t give_up = s.frames + PATIENCE_IN_FRAMES;
    while (s.whole_frames < enough && s.frames < give_up && vga.mode != M_ERROR) {
        CALLBACK_Idle();
    }
}

void write_screenshot(const card::Frame &frame) {
    const std::string path = private_path(CEGBOX_FRAME);
    const uint32_t scans = frame.words ? 1 : frame.scans;
    std::vector<uint32_t> picture = {frame.width * frame.clocks, frame.height * scans};
    for (size_t y = 0; y < static_cast<size_t>(frame.height) * scans; y++) {
        for (size_t x = 0; x < frame.width; x++) {
            picture.insert(picture.end(), frame.clocks,
                           state().pixels[y / scans * frame.width + x]);
        }
    }
    std::FILE *file = std::fopen(path.c_str(), "wb");
    const bool written = file && std::fwrite(picture.data(), sizeof picture[0], picture.size(),
                                             file) == picture.size();
    if ((file && std::fclose(file) != 0) || !written) {
        report(CEGBOX_ERROR, path + ": cannot write: " + std::strerror(errno) + ".");
    }
}

uint64_t number_in(const char *variable) {
    const char *text = std::getenv(variable);
    return text ? std::strtoull(text, nullptr, 10) : 0;
}

void start_capture_if_due() {
    const char *path = std::getenv(CEGBOX_CAPTURE);
    if (!path || state().frames != number_in(CEGBOX_CAPTURE_FROM)) {
        return;
    }
    if (!card::chip || !card::plugin.capture) {
        card::fail("there is no plugin that can capture. Leave out --capture.");
    }
    cegdac_capture_setup setup = {};
    setup.size = sizeof setup;
    setup.flags = CEGDAC_CAPTURE_OVERWRITE;
    setup.path = path;
    char error[2 * CEGDAC_ERROR_SIZE] = "";
    if (card::plugin.capture->start(card::chip, &setup, error, sizeof error) != CEGDAC_OK) {
        card::fail(error);
    }
}

void shut_down(Section * /*section*/) {
    const Session &s = state();
    if (s.started && s.frames <= number_in(CEGBOX_CAPTURE_FROM) && s.frames > 0) {
        report(CEGBOX_ERROR, "nothing was captured: DOSBox ended before --capture-from.");
    }
    if (s.screenshot && s.whole_frames > 0) {
        write_screenshot(s.last);
    }
}

void count(const card::Frame &frame) {
    Session &s = state();
    s.frames++;
    s.stale |= frame.changed;
    if (frame.whole) {
        s.whole_frames++;
        s.last = frame;
        if (s.screenshot && s.stale && frame.words) {
            s.pixels.assign(frame.pixels, frame.pixels + size_t{frame.width} * frame.height);
        }
        s.stale = !frame.words;
    }
    const uint64_t limit = s.frame_limit + (frame.whole ? 0 : PATIENCE_IN_FRAMES);
    if (s.frame_limit != 0 && s.frames >= limit) {
        card::stop_dosbox();
    }
    if (s.started) {
        start_capture_if_due();
    }
}

class Watcher : public card::Listener {
    void frame_done(const card::Frame &frame) override {
        state().passing = false;
        count(frame);
    }

    void frame_passes_by() override {
        Session &s = state();
        if (s.passing) {
            count(rendered_frame(s.screenshot ? &s.pixels : nullptr));
        }
        s.passing = true;
    }

    bool message(uint32_t level, const std::string &text) override {
        report(level == CEGDAC_LOG_ERROR ? CEGBOX_ERROR : CEGBOX_NOTE,
               level == CEGDAC_LOG_WARNING ? "warning: " + text : text);
        return true;
    }
};

} // namespace

std::string private_path(const char *name) {
    const char *folder = std::getenv(CEGBOX_FOLDER);
    return std::string(folder ? folder : ".") + "/" + name;
}

void report(char kind, const std::string &message) {
    std::string line = message;
    std::replace(line.begin(), line.end(), '\n', ' ');
    std::fprintf(state().reports, "%c%s\n", kind, line.c_str());
    std::fflush(state().reports);
}

void listen() {
    if (!std::getenv(CEGBOX_FOLDER)) {
        return;
    }
    Session &s = state();
    s.reports = fdopen(static_cast<int32_t>(number_in(CEGBOX_REPORTS)), "w");
    s.screenshot = std::getenv(CEGBOX_SCREENSHOT) != nullptr;
    static Watcher watcher;
    if (s.reports) {
        card::listen(watcher);
    }
}

void start_up(Section *section) {
    if (!state().reports) {
        return;
    }
    section->AddDestroyFunction(shut_down);
    /* With nobody watching there is no need to keep time, unless the speed follows the clock. */
    ticksLocked = std::getenv(CEGBOX_HEADLESS) && !CPU_CycleAutoAdjust &&
                  !(CPU_AutoDetermineMode & CPU_AUTODETERMINE_CYCLES);
    add_launcher();
}

void start() {
    Session &s = state();
    if (s.started) {
        return;
    }
    wait_for_a_whole_frame();
    s.frame_limit = number_in(CEGBOX_FRAMES);
    s.frames = 0;
    start_capture_if_due();
    s.started = true;
    report(CEGBOX_STARTED, "");
}

/* What the program drew last may not have been shown yet. But if it has gone back to text mode,
 * its picture is the frame that is already there. */
void finish() {
    if (vga.mode != M_TEXT || !state().last.graphics) {
        wait_for_a_whole_frame();
    }
    card::stop_dosbox();
}

} // namespace session
