#include "frames.h"

#include "clock.h"
#include "parent.h"
#include "text_screen.h"

#include "dosbox/smooth/smooth.h"

#include "callback.h"
#include "vga.h"

namespace session {
namespace {

/* DOSBox takes 50 ms to apply a video mode. In a mode that it cannot draw, no frame is whole. */
constexpr uint64_t PATIENCE_IN_FRAMES = 20;
/* What an [autoexec] section may take before the program, beyond the limit on frames. */
constexpr uint64_t FRAMES_FOR_AUTOEXEC = 1000;

void start_capture() {
    if (!smooth::capture_chip() || !card::plugin.capture) {
        card::fail("there is no plugin that can capture. Leave out --capture.");
    }
    cegdac_capture_setup setup = {};
    setup.size = sizeof setup;
    setup.flags = CEGDAC_CAPTURE_OVERWRITE;
    setup.path = plan().capture;
    char error[2 * CEGDAC_ERROR_SIZE] = "";
    if (card::plugin.capture->start(smooth::capture_chip(), &setup, error, sizeof error) !=
        CEGDAC_OK) {
        card::fail(error);
    }
}

[[noreturn]] void complete() {
    report_text_screen();
    report(CEGBOX_COMPLETE, "");
    card::stop_dosbox();
}

} // namespace

Frames &frames() {
    static Frames only;
    return only;
}

void Frames::wait_for_a_whole_frame() const {
    while (vga.draw.resizing) {
        CALLBACK_Idle();
    }
    /* It takes two, as the first frame to end may have begun before this call. */
    const uint64_t enough = whole_ + 2;
    const uint64_t give_up = count_ + PATIENCE_IN_FRAMES;
    while (whole_ < enough && count_ < give_up && vga.mode != M_ERROR) {
        CALLBACK_Idle();
    }
}

void Frames::begin_frame() {
    if (plan().capture[0] && count_ == plan().capture_from) {
        start_capture();
        capture_is_empty_ = true;
    }
    typist_.reach(count_);
}

void Frames::report_first_captured_frame() {
    if (capture_is_empty_ && card::plugin.capture->frames(smooth::capture_chip()) > 0) {
        capture_is_empty_ = false;
        report(CEGBOX_CAPTURED, "");
    }
}

void Frames::start() {
    wait_for_a_whole_frame();
    set_clocks();
    count_ = 0;
    begin_frame();
    started_ = true;
    report(CEGBOX_STARTED, "");
}

void Frames::set_at_prompt(bool at_prompt) {
    at_prompt_ = at_prompt;
    idle_ = 0;
}

bool Frames::unattended() const {
    return plan().headless && plan().frames == 0 && typist_.done();
}

void Frames::count(const card::Frame &frame) {
    count_++;
    if (frame.whole) {
        whole_++;
        graphics_ = frame.graphics;
    }
    if (plan().screenshot) {
        screenshot_.see(frame);
    }
    const uint64_t limit = plan().frames;
    if (!started_) {
        if (limit != 0 && count_ > limit + FRAMES_FOR_AUTOEXEC) {
            card::fail("the [autoexec] section does not end, so the program never began. To run "
                       "only that section, name no program.");
        }
        return;
    }
    report_first_captured_frame();
    idle_ = at_prompt_ && unattended() ? idle_ + 1 : 0;
    if (idle_ > PATIENCE_IN_FRAMES || whole_ >= last_whole_ || count_ >= last_count_ ||
        (limit != 0 && count_ >= limit + (frame.whole ? 0 : PATIENCE_IN_FRAMES))) {
        complete();
    }
    begin_frame();
}

void Frames::frame_done(const card::Frame &frame) {
    passing_ = false;
    count(smooth::shown(frame));
}

void Frames::frame_passes_by() {
    if (passing_) {
        count(rendered_.last_frame(plan().screenshot));
    }
    rendered_.begin_frame();
    passing_ = true;
}

/* What the program drew last may not have been shown yet. But if it has gone back to text mode,
 * the last graphics frame is the one to keep. */
void Frames::finish() {
    if (!in_text_mode() || !graphics_) {
        wait_for_a_whole_frame();
    }
    complete();
}

void Frames::finish_soon() {
    last_whole_ = whole_ + 2;
    last_count_ = count_ + PATIENCE_IN_FRAMES;
}

void Frames::shut_down() {
    if (!started_) {
        return;
    }
    report_first_captured_frame();
    report(CEGBOX_FRAMES, std::to_string(count_));
    if (count_ > 0 && count_ <= plan().capture_from) {
        report(CEGBOX_ERROR, "nothing was captured: DOSBox ended before --capture-from.");
    } else if (count_ > 0 && capture_is_empty_ &&
               card::plugin.capture->active(smooth::capture_chip())) {
        report(CEGBOX_ERROR, "nothing was captured: every frame was in a high-colour mode, which "
                             "bypasses the chip.");
    }
    screenshot_.write();
}

} // namespace session
