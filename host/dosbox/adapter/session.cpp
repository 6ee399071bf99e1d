#include "adapter.h"
#include "protocol.h"

#include "callback.h"
#include "cpu.h"
#include "vga.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>

extern bool ticksLocked; /* DOSBox's fast forward */

namespace dac {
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
    Frame last;
};

Session &session() {
    static Session only;
    return only;
}

/* What DOSBox's own key for shutting down throws. */
[[noreturn]] void stop_dosbox() {
    throw 1;
}

void wait_for_a_whole_frame() {
    Session &s = session();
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

void write_screenshot(const Frame &frame) {
    const std::string path = private_path(CEGBOX_FRAME);
    std::vector<uint32_t> picture = {frame.width * frame.clocks, frame.height * frame.scans};
    for (size_t y = 0; y < static_cast<size_t>(frame.height) * frame.scans; y++) {
        for (size_t x = 0; x < frame.width; x++) {
            picture.insert(picture.end(), frame.clocks,
                           frame.pixels[y / frame.scans * frame.width + x]);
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
    if (!path || session().frames != number_in(CEGBOX_CAPTURE_FROM)) {
        return;
    }
    if (!plugin.chip || !plugin.capture) {
        fail("there is no plugin that can capture. Leave out --capture.");
    }
    cegdac_capture_setup setup = {};
    setup.size = sizeof setup;
    setup.flags = CEGDAC_CAPTURE_OVERWRITE;
    setup.path = path;
    char error[2 * CEGDAC_ERROR_SIZE] = "";
    if (plugin.capture->start(plugin.chip, &setup, error, sizeof error) != CEGDAC_OK) {
        fail(error);
    }
}

} // namespace

std::string private_path(const char *name) {
    const char *folder = std::getenv(CEGBOX_FOLDER);
    return std::string(folder ? folder : ".") + "/" + name;
}

void report(char kind, const std::string &message) {
    std::string line = message;
    std::replace(line.begin(), line.end(), '\n', ' ');
    if (session().reports) {
        std::fprintf(session().reports, "%c%s\n", kind, line.c_str());
        std::fflush(session().reports);
    } else {
        LOG_MSG("DAC: %.480s", line.c_str()); /* Its buffer has 512 bytes, and no guard. */
    }
}

void fail(const std::string &message) {
    report(CEGBOX_ERROR, message);
    if (session().reports) {
        stop_dosbox();
    }
    E_Exit("the [dac] section cannot be used");
    std::abort();
}

void session_begin() {
    if (!std::getenv(CEGBOX_FOLDER)) {
        return;
    }
    Session &s = session();
    s.reports = fdopen(static_cast<int32_t>(number_in(CEGBOX_REPORTS)), "w");
    s.screenshot = std::getenv(CEGBOX_SCREENSHOT) != nullptr;
    /* With nobody watching there is no need to keep time, unless the speed follows the clock. */
    ticksLocked = std::getenv(CEGBOX_HEADLESS) && !CPU_CycleAutoAdjust &&
                  !(CPU_AutoDetermineMode & CPU_AUTODETERMINE_CYCLES);
    add_launcher();
}

void session_start() {
    Session &s = session();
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
void session_finish() {
    if (vga.mode != M_TEXT || !session().last.graphics) {
        wait_for_a_whole_frame();
    }
    stop_dosbox();
}

void session_end() {
    const Session &s = session();
    if (s.started && s.frames <= number_in(CEGBOX_CAPTURE_FROM) && s.frames > 0) {
        report(CEGBOX_ERROR, "nothing was captured: DOSBox ended before --capture-from.");
    }
    if (s.screenshot && s.whole_frames > 0) {
        write_screenshot(s.last);
    }
}

bool session_wants_pixels() {
    return session().screenshot;
}

void session_frame(Frame &frame, bool whole) {
    Session &s = session();
    s.frames++;
    if (whole) {
        s.whole_frames++;
        std::swap(s.last, frame);
    }
    const uint64_t limit = s.frame_limit + (whole ? 0 : PATIENCE_IN_FRAMES);
    if (s.frame_limit != 0 && s.frames >= limit) {
        stop_dosbox();
    }
    if (s.started) {
        start_capture_if_due();
    }
}

} // namespace dac
