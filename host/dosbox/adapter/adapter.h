/* Joins DOSBox 0.74-3 to any plugin with the cegdac interface.
 *
 *   section.cpp  [dac] in dosbox.conf: loads the plugin and gives it the ports
 *   video.cpp    scan lines and frames
 *   keys.cpp     the capture keys
 *   session.cpp  what cegbox asks for: reports, a limit on frames, a screenshot, a capture
 *   launch.cpp   runs cegbox's program
 */
#ifndef DAC_ADAPTER_H
#define DAC_ADAPTER_H

#include "dac_hooks.h"

#include <cegdac/plugin.h>
#include <cstdint>
#include <string>
#include <vector>

namespace dac {

/* `chip` is null while there is no plugin, and so is an extension that it lacks. */
struct Plugin {
    const cegdac_api *api;
    const cegdac_capture_api *capture;
    const cegdac_inspect_api *inspect;
    cegdac_instance *chip;
};
extern Plugin plugin;

struct Frame {
    uint32_t width = 0;
    uint32_t height = 0;
    uint32_t clocks = 1; /* that each pixel lasts */
    uint32_t scans = 1;  /* of each row */
    bool graphics = false;
    std::vector<uint32_t> pixels;
};

void add_capture_keys();

void session_begin();
void session_end();
/* Counts frames and captures from here on. */
void session_start();
/* The program has ended. */
void session_finish();
bool session_wants_pixels();
/* It may swap the frame's pixels for another buffer. */
void session_frame(Frame &frame, bool whole);
/* A file in the folder that cegbox has made for this run. */
std::string private_path(const char *name);
/* To cegbox if it is there, or else to DOSBox's console. `kind` is of protocol.h. */
void report(char kind, const std::string &message);
/* Reports the error and stops DOSBox. */
[[noreturn]] void fail(const std::string &message);

void add_launcher();

} // namespace dac

#endif
