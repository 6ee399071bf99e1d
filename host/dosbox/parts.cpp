/* Puts our parts into DOSBox. The smoothing, the session and the window all listen to the card. */
#include "card/card.h"
#include "card/hooks.h"
#include "card/overscan.h"
#include "session/floppies.h"
#include "session/session.h"
#include "smooth/smooth.h"
#include "window/card_frames.h"
#include "window/chip_keys.h"
#include "window/comparison.h"
#include "window/messages.h"

#include "setup.h"

void DAC_AddSection() {
    card::prepare_overscan();
    smooth::listen();
    session::listen();
    window::listen_for_frames();
    session::announce_floppies_by(window::inform);
    session::set_screenshot_source(window::compared_picture);
    Section *section = card::add_section();
    section->AddInitFunction(session::start_up);
    section->AddInitFunction(window::add_chip_keys);
    smooth::add_section();
}
