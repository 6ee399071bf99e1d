#include "card_frames.h"

#include "comparison.h"
#include "display.h"
#include "last_frame.h"
#include "renderer.h"
#include "video_recording.h"

#include "dosbox/card/overscan.h"
#include "dosbox/smooth/smooth.h"

#include "dosbox.h"

#include "hardware.h"
#include "render.h"
#include "vga.h"

namespace window {
namespace {

/* The window repeats pixels by itself, so normal2x and normal3x would change nothing. */
bool wants_scaler(const card::Frame &frame) {
    return render.scale.op != scalerOpNormal &&
           (render.scale.forced || (frame.clocks >= 2 && frame.scans == 2)) &&
           frame.width <= SCALER_MAXWIDTH && frame.height <= SCALER_MAXHEIGHT;
}

class Picture : public card::Listener {
  public:
    void update() {
        unseen_ |= comparison_has_changed();
        if (!kept_) {
            return;
        }
        const double aspect = aspect_of(last_frame());
        const bool scaled = !is_comparing() && wants_scaler(last_frame());
        if (!unseen_ && aspect == aspect_ && scaled == scaled_) {
            return;
        }
        if (scaled) {
            set_rendered_aspect(aspect);
            scale(last_frame());
        } else {
            const card::Frame shown = is_comparing() ? compared_frame() : last_frame();
            display::show({shown.pixels, shown.width, shown.height, aspect});
        }
        aspect_ = aspect;
        scaled_ = scaled;
        unseen_ = false;
    }

    void follow_smoothing() {
        if (kept_) {
            keep_frame_again();
            unseen_ = true;
        }
    }

  private:
    /* The picture keeps its shape, and a border adds to it. */
    double aspect_of(const card::Frame &shown) const {
        const double dot = render.aspect ? 4.0 / 3 * inner_lines_ / inner_dots_ : 1;
        return dot * shown.width * shown.clocks / shown.height;
    }

    /* A scaler gets the first scan of each row. DOSBox's renderer must not record the frame or
     * skip it, as both have been dealt with. */
    void scale(const card::Frame &frame) const {
        const uint32_t rows = frame.height / frame.scans;
        const bool wide = frame.clocks >= 2;
        if (render.src.width != frame.width || render.src.height != rows || render.src.bpp != 32 ||
            render.src.dblw != wide || render.src.dblh != (frame.scans == 2)) {
            RENDER_SetSize(frame.width, rows, 32, frame.refresh_hz, 1, wide, frame.scans == 2);
        }
        const Bitu recordings = CaptureState;
        CaptureState &= ~Bitu{CAPTURE_VIDEO};
        render.frameskip.count = render.frameskip.max;
        if (!scaled_ || !unseen_) {
            redraw_rendered();
        }
        if (RENDER_StartUpdate()) {
            for (size_t row = 0; row < rows; row++) {
                RENDER_DrawLine(frame.pixels + row * frame.scans * frame.width);
            }
            RENDER_EndUpdate(false);
        }
        CaptureState = recordings;
    }

    void frame_done(const card::Frame &frame) override {
        from_chip_ = true;
        if (!frame.whole || !display::is_open()) {
            return;
        }
        const card::Frame &shown = smooth::shown(frame);
        record_video(shown);
        if (shown.changed || !kept_) {
            keep_frame(shown, card::with_overscan(frame));
            inner_dots_ = frame.width * frame.clocks;
            inner_lines_ = frame.height;
            kept_ = waiting_ = true;
        }
        skipped_ = skipped_ < render.frameskip.max ? skipped_ + 1 : 0;
        if (skipped_ == 0 && waiting_) {
            unseen_ = true;
            waiting_ = false;
        }
    }

    /* DOSBox gives its renderer a size only when it sees a change. */
    void frame_passes_by() override {
        if (from_chip_) {
            set_rendered_aspect(0);
            RENDER_SetSize(vga.draw.width, vga.draw.height, vga.draw.bpp,
                           static_cast<float>(1000 / vga.draw.delay.vtotal), vga.draw.aspect_ratio,
                           vga.draw.doublewidth, vga.draw.doubleheight);
        }
        from_chip_ = kept_ = scaled_ = false;
    }

    uint32_t inner_dots_ = 0; /* the size of the last frame, without its border */
    uint32_t inner_lines_ = 0;
    double aspect_ = 0;
    Bitu skipped_ = 0;
    bool from_chip_ = false; /* DOSBox's renderer is not drawing frames of its own */
    bool kept_ = false;      /* last_frame() is one of the card's */
    bool waiting_ = false;   /* a new frame waits for its turn under `frameskip=` */
    bool unseen_ = false;    /* the window does not have the last frame yet */
    bool scaled_ = false;    /* the frame in the window went through the scaler */
};

Picture &picture() {
    static Picture only;
    return only;
}

} // namespace

void listen_for_frames() {
    listen_for_comparison();
    card::listen(picture());
}

void redraw_for_smoothing() {
    picture().follow_smoothing();
}

void update_picture() {
    picture().update();
}

} // namespace window
