/* Puts our three parts into DOSBox. The session and the window both listen to the card. */
#include "card/card.h"
#include "card/hooks.h"
#include "session/session.h"
#include "window/window.h"

#include "setup.h"

void DAC_AddSection() {
    session::listen();
    window::listen();
    Section *section = card::add_section();
    section->AddInitFunction(session::start_up);
    section->AddInitFunction(window::start_up);
}
