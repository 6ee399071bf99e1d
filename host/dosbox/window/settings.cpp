#include "settings.h"

#include "dosbox/card/card.h"

#include "system/files.h"

#include "dosbox.h"

#include "control.h"
#include "setup.h"

#include <algorithm>
#include <cctype>
#include <cstdlib>

namespace window {
namespace {

constexpr long LARGEST_WINDOW = 16384;
constexpr const char *USUAL_PRIORITY = "higher,normal";

/* Settings of DOSBox that have no effect here. The user gets a note unless the value is `usual`,
 * which DOSBox writes into a new file, or `harmless`. */
const struct {
    const char *name;
    const char *usual;
    const char *harmless;
    const char *reason;
} ignored[] = {
    {"output", "surface", "", "SDL2 scales the picture"},
    {"fullresolution", "original", "desktop", "full screen has the desktop's resolution"},
    {"fulldouble", "false", "", "SDL2 chooses the buffers"},
    {"waitonerror", "true", "false", "an error always stays in view"},
};

Settings &current() {
    static Settings only;
    return only;
}

std::string text_of(const Section_prop &section, const char *name) {
    std::string text = section.Get_string(name);
    text.erase(std::remove(text.begin(), text.end(), ' '), text.end());
    std::transform(text.begin(), text.end(), text.begin(),
                   [](uint8_t c) { return static_cast<char>(std::tolower(c)); });
    return text;
}

/* A file that was written on Windows has backslashes. Slashes work on every system. */
std::string path_of(const Section_prop &section, const char *name) {
    std::string path = section.Get_path(name)->realpath;
    if (!system_name_is_taken(path.c_str())) {
        std::replace(path.begin(), path.end(), '\\', '/');
    }
    return path;
}

void note(const std::string &setting, const std::string &reason) {
    card::tell(CEGDAC_LOG_INFO, "[sdl] " + setting + " is ignored: " + reason + ".");
}

void read_size(const std::string &text, Settings &to) {
    char *end = nullptr;
    const long width = std::strtol(text.c_str(), &end, 10);
    const long height = *end == 'x' ? std::strtol(end + 1, &end, 10) : 0;
    if (!*end && std::min(width, height) > 0 && std::max(width, height) <= LARGEST_WINDOW) {
        to.width = static_cast<int32_t>(width);
        to.height = static_cast<int32_t>(height);
    } else if (!text.empty() && text != "original") {
        note("windowresolution=" + text, "it is not a size such as 1280x960");
    }
}

void read(Section *started) {
    const Section_prop &section = *static_cast<Section_prop *>(started);
    Settings &s = current();
    s.full_screen = section.Get_bool("fullscreen") || control->cmdline->FindExist("-fullscreen");
    read_size(text_of(section, "windowresolution"), s);
    s.click_captures = section.Get_bool("autolock");
    s.sensitivity = static_cast<float>(section.Get_int("sensitivity")) / 100;
    s.keys_by_place = section.Get_bool("usescancodes");
    s.mapper_file = path_of(section, "mapperfile");

    const std::string priority = text_of(section, "priority");
    s.pause_without_focus = priority.find(",pause") != std::string::npos;
    if (priority != USUAL_PRIORITY && !s.pause_without_focus) {
        note("priority=" + priority, "only 'pause', after the comma, has an effect");
    }
    for (const auto &setting : ignored) {
        const std::string value = text_of(section, setting.name);
        if (value != setting.usual && value != setting.harmless && !value.empty()) {
            note(setting.name + ("=" + value), setting.reason);
        }
    }
}

} // namespace

Section *add_settings() {
    Section_prop *section = control->AddSection_prop("sdl", read);
    const auto always = Property::Changeable::Always;
    section->Add_bool("fullscreen", always, false)
        ->Set_help("Fill the screen from the start. Alt+Enter switches.");
    section->Add_string("windowresolution", always, "original")
        ->Set_help("The window's size at first, such as 1280x960. 'original' suits the screen.");
    section->Add_bool("autolock", always, true)
        ->Set_help("A click captures the mouse, if the program uses one. Ctrl+F10 frees it.");
    section->Add_int("sensitivity", always, 100)
        ->Set_help("How far the mouse moves, in percent: 1 to 1000.");
    section->Add_string("priority", always, USUAL_PRIORITY)
        ->Set_help("With 'pause' after the comma, DOSBox pauses while another window is active.");
    section->Add_path("mapperfile", always, DEFAULT_MAPPER_FILE)
        ->Set_help("Where the key mapper (Ctrl+F1) keeps its bindings.");
    section->Add_bool("usescancodes", always, true)
        ->Set_help("Know keys by their place. Otherwise the host's layout names them.");
    for (const auto &setting : ignored) {
        section->Add_string(setting.name, always, setting.usual)
            ->Set_help(std::string("Ignored: ") + setting.reason + ".");
    }
    return section;
}

const Settings &settings() {
    return current();
}

std::string captures_folder() {
    return path_of(*static_cast<Section_prop *>(control->GetSection("dosbox")), "captures");
}

} // namespace window
