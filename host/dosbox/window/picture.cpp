/* Hands the card's frames to DOSBox's renderer. */
#include "window.h"

#include "dosbox/card/card.h"

#include "dosbox.h"
#include "render.h"
#include "vga.h"

namespace window {
namespace {

class Picture : public card::Listener {
    void frame_done(const card::Frame &frame) override {
        if (!frame.whole) {
            return;
        }
        if (render.src.width != frame.width || render.src.height != frame.height ||
            render.src.bpp != 32 || render.src.dblw != (frame.clocks == 2)) {
            const double ratio = 0.75 * frame.width * frame.clocks / frame.height;
            RENDER_SetSize(frame.width, frame.height, 32, frame.refresh_hz, ratio,
                           frame.clocks == 2, false);
        }
        borrowed_ = true;
        if (RENDER_StartUpdate()) {
            for (size_t y = 0; y < frame.height; y++) {
                RENDER_DrawLine(frame.pixels + y * frame.width);
            }
            RENDER_EndUpdate(false);
        }
    }

    /* DOSBox gives its renderer a size only when it sees a change. */
    void frame_passes_by() override {
        if (borrowed_) {
            RENDER_SetSize(vga.draw.width, vga.draw.height, vga.draw.bpp,
                           static_cast<float>(1000 / vga.draw.delay.vtotal), vga.draw.aspect_ratio,
                           vga.draw.doublewidth, vga.draw.doubleheight);
        }
        borrowed_ = false;
    }

    bool borrowed_ = false;
};

} // namespace

void listen() {
    static Picture picture;
    card::listen(picture);
}

} // namespace window
