/* Counts the frames of a run, does what is due at each, and ends the run. */
#ifndef DOSBOX_SESSION_FRAMES_H
#define DOSBOX_SESSION_FRAMES_H

#include "keys.h"
#include "rendered.h"
#include "screenshot.h"

namespace session {

class Frames : public card::Listener {
  public:
    /* Waits for a steady picture, and then begins frame 0. */
    void start();
    bool started() const {
        return started_;
    }

    /* Set while a DOS shell waits for a command. */
    void set_at_prompt(bool at_prompt);
    /* Whether the run is headless, with no --frames and no --press left. It would then wait at a
     * prompt for ever. */
    bool unattended() const;

    /* Ends the run, once the program has ended and its last picture has been drawn. */
    [[noreturn]] void finish();
    /* The same for a caller that cannot wait. It returns, and the run ends a few frames later. */
    void finish_soon();
    /* Sends the last reports and the screenshot, however DOSBox came to end. */
    void shut_down();

  private:
    void frame_done(const card::Frame &frame) override;
    void frame_passes_by() override;

    void count(const card::Frame &frame);
    void begin_frame();
    void report_first_captured_frame();
    void wait_for_a_whole_frame() const;

    Typist typist_;
    Rendered rendered_;
    Screenshot screenshot_;
    uint64_t count_ = 0; /* frames since start() */
    uint64_t whole_ = 0;
    uint64_t last_whole_ = UINT64_MAX; /* after finish_soon(), the run ends at either of these */
    uint64_t last_count_ = UINT64_MAX;
    uint64_t idle_ = 0; /* frames spent at an unattended prompt */
    bool started_ = false;
    bool capture_is_empty_ = false; /* it has been started, and has no frame yet */
    bool at_prompt_ = false;
    bool passing_ = false;  /* the present frame bypasses the chip */
    bool graphics_ = false; /* the last whole frame was in a graphics mode */
};

Frames &frames();

} // namespace session

#endif
