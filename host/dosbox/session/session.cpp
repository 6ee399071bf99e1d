#include "session.h"

#include "clock.h"
#include "frames.h"
#include "parent.h"

#include "dosbox/card/card.h"

#include "dosbox.h"
#include "setup.h"

#include <SDL.h>

namespace session {
namespace {

class Messenger : public card::Listener {
    bool message(uint32_t level, const std::string &text) override {
        report(level == CEGDAC_LOG_ERROR ? CEGBOX_ERROR : CEGBOX_NOTE,
               level == CEGDAC_LOG_WARNING ? "warning: " + text : text);
        return true;
    }
};

/* SDL turns SIGTERM into a quit event. With no window, nothing else causes one. */
int report_termination(void * /*user*/, SDL_Event *event) {
    if (event->type == SDL_QUIT) {
        report(CEGBOX_TERMINATED, "");
    }
    return 0;
}

} // namespace

void listen() {
    static Messenger messenger;
    if (has_parent()) {
        card::listen(messenger);
        card::listen(frames());
    }
}

void start_up(Section *section) {
    if (!has_parent()) {
        return;
    }
    section->AddDestroyFunction([](Section * /*section*/) { frames().shut_down(); });
    if (plan().headless) {
        SDL_AddEventWatch(report_termination, nullptr);
        run_unpaced();
    }
}

} // namespace session
