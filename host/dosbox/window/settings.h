/* [sdl] in dosbox.conf. */
#ifndef DOSBOX_WINDOW_SETTINGS_H
#define DOSBOX_WINDOW_SETTINGS_H

#include <cstdint>
#include <string>

class Section;

namespace window {

constexpr const char *DEFAULT_MAPPER_FILE = "mapper-0.74-3.map";

struct Settings {
    bool full_screen;
    int32_t width; /* of the window at first; 0 to suit the screen */
    int32_t height;
    bool click_captures;
    float sensitivity; /* 1 is as it comes */
    bool pause_without_focus;
    bool keys_by_place;
    std::string mapper_file;
};

/* They are read when the section starts. */
Section *add_settings();
const Settings &settings();

} // namespace window

#endif
