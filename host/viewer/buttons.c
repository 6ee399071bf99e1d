#include "viewer/buttons.h"

#include "writers/export.h"

#include <math.h>

enum { GAP = 8, BUTTON_HEIGHT = 24, MENU_WIDTH = 330 };

static uint32_t add_row(const viewer_scene *s, SDL_FRect bar, float width, const viewer_button *row,
                        uint32_t count, viewer_button *buttons) {
    float x = bar.x + GAP;
    for (uint32_t i = 0; i < count; i++) {
        buttons[i] = row[i];
        const float own = ui_measure(&s->ui, FONT_TEXT, row[i].label) + 2 * GAP;
        buttons[i].box = (SDL_FRect){x, bar.y + (bar.h - BUTTON_HEIGHT) / 2,
                                     i == 1 ? fmaxf(own, width) : own, BUTTON_HEIGHT};
        x += buttons[i].box.w + 4;
    }
    return count;
}

static uint32_t add_exports(const viewer_scene *s, viewer_button *buttons) {
    static const char *const labels[EXPORT_FORMATS] = {
        [EXPORT_PNG] = "1   The words, as an indexed .png",
        [EXPORT_EDSUN] = "2   An Edsun .ceg picture",
        [EXPORT_SCRIPT] = "3   A .bus script that replays the frame",
        [EXPORT_GIMP_PALETTE] = "4   The palette, as a .gpl for GIMP",
        [EXPORT_RAW_PALETTE] = "5   The palette, as a raw .pal",
        [EXPORT_CAPTURE] = "6   A .cegcap, from the anchor (B) to here"};
    const uint32_t count = s->model.shows[SHOW_EXPORTS] ? EXPORT_FORMATS : 0;
    const SDL_FRect canvas = s->layout.canvas;
    for (uint32_t i = 0; i < count; i++) {
        const SDL_FRect box = {fmaxf((canvas.w - MENU_WIDTH) / 2, 0),
                               canvas.y + (float)(GAP + i * (BUTTON_HEIGHT + GAP)), MENU_WIDTH,
                               BUTTON_HEIGHT + GAP};
        buttons[i] = (viewer_button){box, labels[i], SDLK_1 + (SDL_Keycode)i, false};
    }
    return count;
}

uint32_t buttons_list(const viewer_scene *s, viewer_button buttons[MAX_BUTTONS]) {
    const viewer_button tools[] = {
        {.label = "Compare", .key = SDLK_s, .lit = s->model.comparison != COMPARISON_NONE},
        {.label = "Marks", .key = SDLK_m, .lit = s->model.shows[SHOW_MARKS]},
        {.label = "Inspector", .key = SDLK_i, .lit = s->layout.inspector.w > 0},
        {.label = "Waveform", .key = SDLK_w, .lit = s->model.shows[SHOW_WAVEFORM]},
        {.label = "Events", .key = SDLK_e, .lit = s->model.shows[SHOW_EVENTS]},
        {.label = "4:3", .key = SDLK_a, .lit = s->model.shows[SHOW_PERIOD_ASPECT]},
        {.label = "Fit", .key = SDLK_0, .lit = s->model.fitted},
        {.label = "Save", .key = SDLK_F2},
        {.label = "Export", .key = SDLK_x, .lit = s->model.shows[SHOW_EXPORTS]},
        {.label = "Help", .key = SDLK_F1, .lit = s->model.shows[SHOW_HELP]},
        {.label = "‹", .key = SDLK_PAGEUP},
        {.label = "›", .key = SDLK_PAGEDOWN},
    };
    const viewer_button transport[] = {
        {.label = "‹", .key = SDLK_COMMA},
        {.label = s->model.playing ? "Pause" : "Play", .key = SDLK_SPACE, .lit = s->model.playing},
        {.label = "›", .key = SDLK_PERIOD},
    };
    const uint32_t wanted = SDL_arraysize(tools) - (model_file_count(&s->model) > 1 ? 0 : 2);
    uint32_t count = add_row(s, s->layout.toolbar, 0, tools, wanted, buttons);
    count += add_exports(s, buttons + count);
    return count + add_row(s, s->layout.transport, 64, transport,
                           s->layout.transport.h > 0 ? SDL_arraysize(transport) : 0,
                           buttons + count);
}
