#include "title.h"

#include "comparison.h"
#include "display.h"
#include "mapper/commands.h"
#include "pointer.h"

#include "dosbox/session/floppies.h"
#include "dosbox/smooth/smooth.h"

#include "common/text.h"

#include "dosbox.h"

#include "cpu.h"
#include "hardware.h"
#include "render.h"

extern const char *RunningProgram;

namespace window {
namespace {

std::string program() {
    char name[64];
    host_from_dos_text(name, sizeof name, RunningProgram);
    return name;
}

/* The chip whose pixels are shown, which for a smoothed frame is the second one. */
std::string chip() {
    if (!card::chip) {
        return "";
    }
    const cegdac_info *info = card::plugin.api->describe(card::chip);
    const uint32_t mode = smooth::mode() != 0 ? smooth::mode() : card::ceg_mode();
    const char *text = mode != 0 ? card::plugin.inspect->mode_text(mode) : nullptr;
    if (text) {
        return info->chip + (" in mode " + std::to_string(mode) + ", ") + text;
    }
    return info->chip +
           std::string(info->features & CEGDAC_FEATURE_CEG ? " as a plain VGA DAC" : "");
}

std::string smoothing() {
    if (!smooth::is_on()) {
        return "";
    }
    return smooth::mode() != 0 ? "smoothed" : std::string("shown as it is: ") + smooth::why_not();
}

std::string speed() {
    return (CPU_CycleAutoAdjust ? "max " + std::to_string(CPU_CyclePercUsed) + "%"
                                : std::to_string(CPU_CycleMax)) +
           " cycles" +
           (render.frameskip.max > 0 ? ", frameskip " + std::to_string(render.frameskip.max) : "");
}

std::string hint(const char *action, const char *text) {
    const std::vector<mapper::Bind> &binds = mapper::action_named(action).binds;
    return binds.empty() ? "" : mapper::describe({binds.front()}) + text;
}

std::string hints() {
    if (mouse_is_captured()) {
        return hint("hand_capmouse", " frees the mouse");
    }
    return (is_comparing() ? "drag the line, or " : "") + hint("hand_keylist", " for keys");
}

} // namespace

void update_title(bool paused) {
    const bool capturing =
        card::chip && card::plugin.capture && card::plugin.capture->active(smooth::capture_chip());
    std::string title;
    for (const std::string &part :
         {program(), session::floppy_in_drive(), std::string(paused ? "paused" : ""),
          std::string(capturing ? "capturing" : ""),
          std::string(CaptureState != 0 ? "recording" : ""), chip(), smoothing(),
          comparison_title(), speed(), hints()}) {
        title += part.empty() ? "" : part + " - ";
    }
    display::set_title(title + "DOSBox");
}

} // namespace window

/* The title is worked out several times a second, so DOSBox need not say when it changes. */
void GFX_SetTitle(Bit32s /*cycles*/, Bits /*frameskip*/, bool /*paused*/) {
}
