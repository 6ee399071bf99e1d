/* Gives DOSBox the page's events, and gives the browser the time to deliver them.
 *
 * DOSBox never returns to its caller, so page_wait unwinds the stack and rewinds it later. Binaryen
 * rewrites every function for that, except the CPU cores, which it would make too slow. So there
 * must be no wait while a core is on the stack. That happens in a page fault: DOSBox runs the
 * program's handler in a nested loop, inside the instruction that faulted.
 *
 * The linker sends each call of NAME to __wrap_NAME. meson.build lists those names.
 */
#include "sound.h"

#include "dosbox/window/mapper/bindings.h"

#include "system/web/page.h"

#include "dosbox.h"

#include "cpu.h"
#include "video.h"

#include <SDL.h>

int dosbox_main(int argc, char *argv[]);

namespace {

constexpr uint32_t LONGEST_TURN_MS = 10;
constexpr uint32_t FILES_MS = 100;
/* With cycles=max on a busy computer, DOSBox would go so low that the demo stays empty. */
constexpr int32_t FEWEST_CYCLES_FOR_MAX = 20000;

uint32_t cores_on_stack;
bool owes_a_wait;
uint32_t last_wait;
uint32_t last_files;

void serve_page(uint32_t milliseconds) {
    if (CPU_CycleAutoAdjust && CPU_CycleMax < FEWEST_CYCLES_FOR_MAX) {
        CPU_CycleMax = FEWEST_CYCLES_FOR_MAX;
    }
    sound_send_to_page();
    const uint32_t now = SDL_GetTicks();
    if (now - last_files >= FILES_MS) {
        last_files = now;
        (void)std::fflush(nullptr);
        page_keep_files();
    }
    if (milliseconds == 0 && now - last_wait < LONGEST_TURN_MS) {
        return;
    }
    owes_a_wait = cores_on_stack > 0;
    if (!owes_a_wait) {
        page_wait(milliseconds);
        last_wait = SDL_GetTicks();
    }
}

void run_command(const char *name) {
    const mapper::Action *action = mapper::find_action(name);
    if (action && action->on_change) {
        action->on_change(true);
        action->on_change(false);
    }
}

SDL_Event translate(const page_event &from) {
    SDL_Event to = {};
    const Uint8 state = from.down ? SDL_PRESSED : SDL_RELEASED;
    if (from.kind == PAGE_KEY) {
        const auto place = static_cast<SDL_Scancode>(from.code);
        to.type = from.down ? SDL_KEYDOWN : SDL_KEYUP;
        to.key.state = state;
        to.key.repeat = from.down > 1;
        to.key.keysym = {place, SDL_GetKeyFromScancode(place), static_cast<Uint16>(from.modifiers),
                         0};
        SDL_SetModState(static_cast<SDL_Keymod>(from.modifiers));
    } else if (from.kind == PAGE_MOTION) {
        to.motion = {SDL_MOUSEMOTION, 0, 0, 0, 0, from.x, from.y, from.dx, from.dy};
    } else if (from.kind == PAGE_BUTTON) {
        to.type = from.down ? SDL_MOUSEBUTTONDOWN : SDL_MOUSEBUTTONUP;
        to.button = {to.type, 0, 0, 0, static_cast<Uint8>(from.code), state, 1, 0, from.x, from.y};
    } else if (from.kind == PAGE_FOCUS) {
        to.type = SDL_WINDOWEVENT;
        to.window.event = from.down ? SDL_WINDOWEVENT_FOCUS_GAINED : SDL_WINDOWEVENT_FOCUS_LOST;
    } else {
        to.type = SDL_USEREVENT;
        run_command(from.command);
    }
    return to;
}

/* An event may begin a pause, which could never end while there can be no wait. */
int32_t take_event(SDL_Event *event) {
    page_event next = {};
    if (cores_on_stack > 0 || !page_next_event(&next)) {
        return 0;
    }
    *event = translate(next);
    return 1;
}

} // namespace

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names */
extern "C" {

int32_t page_run_child(int32_t count, char **words) {
    return dosbox_main(count, words);
}

/* This is FIXES_RunCore, through which DOSBox runs every core. A program that goes from one fault
 * to the next may leave no other moment for events. */
Bits __real__Z13FIXES_RunCorePFivE(Bits (*core)());
Bits __wrap__Z13FIXES_RunCorePFivE(Bits (*core)()) {
    cores_on_stack++;
    const Bits result = __real__Z13FIXES_RunCorePFivE(core);
    if (--cores_on_stack == 0 && owes_a_wait) {
        GFX_Events();
    }
    return result;
}

void __wrap_SDL_Delay(Uint32 milliseconds) {
    serve_page(milliseconds);
}

int __wrap_SDL_PollEvent(SDL_Event *event) {
    serve_page(0);
    return take_event(event);
}

int __wrap_SDL_WaitEventTimeout(SDL_Event *event, int milliseconds) {
    if (take_event(event)) {
        return 1;
    }
    serve_page(static_cast<uint32_t>(milliseconds));
    return take_event(event);
}

int __wrap_SDL_SetRelativeMouseMode(SDL_bool captured) {
    page_tell("mouse", captured ? "captured" : "free");
    return 0;
}

int __wrap_SDL_ShowCursor(int shown) {
    page_tell("cursor", shown ? "shown" : "hidden");
    return shown;
}
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
