/* The toolbar, the bar that plays and scrubs, the status line, and the help. */
#include "viewer/viewer.h"

#include <math.h>

enum { GAP = 8, BUTTON_HEIGHT = 24, HELP_ROW = 21, HELP_WIDTH = 540 };

const char *const viewer_keys[][2] = {
    {"Wheel, + -", "zoom at the pointer"},
    {"0, 1", "fit the window; actual size"},
    {"Drag", "pan, or move the split"},
    {"Click", "pin the inspector; Esc lets go"},
    {"Arrows", "nudge it; with Shift, by ten"},
    {"Space", "play or pause"},
    {", .", "a frame back or on; with Shift, ten"},
    {"Home, End", "the first or the last frame"},
    {"PgUp, PgDn", "the file before or after"},
    {"S", "split: a plain VGA DAC on the left"},
    {"M", "mark mixes, palette loads and faults"},
    {"I", "inspector and palette"},
    {"W", "waveform of the chosen line"},
    {"A", "4:3 as on a monitor, or square pixels"},
    {"F, F11", "full screen"},
    {"Ctrl+S, F2", "save a PNG in the present folder"},
    {"F1, ?", "help"},
    {"Q", "quit"},
    {NULL, NULL},
};

static uint32_t add_row(const viewer *v, SDL_FRect bar, float width, const viewer_button *row,
                        uint32_t count, viewer_button *buttons) {
    float x = bar.x + GAP;
    for (uint32_t i = 0; i < count; i++) {
        buttons[i] = row[i];
        const float own = ui_measure(&v->ui, FONT_TEXT, row[i].label) + 2 * GAP;
        buttons[i].box = (SDL_FRect){x, bar.y + (bar.h - BUTTON_HEIGHT) / 2,
                                     i == 1 ? fmaxf(own, width) : own, BUTTON_HEIGHT};
        x += buttons[i].box.w + 4;
    }
    return count;
}

uint32_t viewer_buttons(const viewer *v, viewer_button buttons[MAX_BUTTONS]) {
    const viewer_button tools[] = {
        {.label = "Split", .key = SDLK_s, .lit = v->shows[SHOW_SPLIT]},
        {.label = "Marks", .key = SDLK_m, .lit = v->shows[SHOW_MARKS]},
        {.label = "Inspector", .key = SDLK_i, .lit = v->shows[SHOW_INSPECTOR]},
        {.label = "Waveform", .key = SDLK_w, .lit = v->shows[SHOW_WAVEFORM]},
        {.label = "4:3", .key = SDLK_a, .lit = v->shows[SHOW_PERIOD_ASPECT]},
        {.label = "Fit", .key = SDLK_0, .lit = v->fitted},
        {.label = "Save", .key = SDLK_F2},
        {.label = "Help", .key = SDLK_F1, .lit = v->shows[SHOW_HELP]},
        {.label = "‹", .key = SDLK_PAGEUP},
        {.label = "›", .key = SDLK_PAGEDOWN},
    };
    const viewer_button transport[] = {
        {.label = "‹", .key = SDLK_COMMA},
        {.label = v->playing ? "Pause" : "Play", .key = SDLK_SPACE, .lit = v->playing},
        {.label = "›", .key = SDLK_PERIOD},
    };
    const uint32_t wanted = SDL_arraysize(tools) - (viewer_file_count(v) > 1 ? 0 : 2);
    const uint32_t count = add_row(v, v->layout.toolbar, 0, tools, wanted, buttons);
    return count + add_row(v, v->layout.transport, 64, transport,
                           v->layout.transport.h > 0 ? SDL_arraysize(transport) : 0,
                           buttons + count);
}

static void draw_bar(const ui *u, SDL_FRect bar, float rule_y) {
    ui_fill(u, bar, INK_PANEL);
    ui_fill(u, (SDL_FRect){bar.x, rule_y, bar.w, 1}, INK_RULE);
}

static void draw_transport(const viewer *v) {
    const ui *u = &v->ui;
    const SDL_FRect bar = v->layout.transport;
    const SDL_FRect scrub = v->layout.scrub;
    const float middle = bar.y + bar.h / 2;
    const uint32_t last = viewer_frame_count(v) - 1;
    const float done = scrub.w * (float)v->doc.frame / (float)last;
    draw_bar(u, bar, bar.y);
    ui_fill(u, (SDL_FRect){scrub.x, middle - 2, scrub.w, 4}, INK_RULE);
    ui_fill(u, (SDL_FRect){scrub.x, middle - 2, done, 4}, INK_ACCENT);
    ui_fill(u, (SDL_FRect){scrub.x + done - 3, middle - 8, 6, 16}, INK_TEXT);
    ui_text(u, (ui_style){FONT_MONO, INK_DIM, ALIGN_RIGHT}, bar.x + bar.w - GAP, middle, "%u/%u",
            v->doc.frame, last);
}

static void draw_status(const viewer *v) {
    const ui *u = &v->ui;
    const document *doc = &v->doc;
    const SDL_FRect bar = v->layout.status;
    const float middle = bar.y + bar.h / 2;
    draw_bar(u, bar, bar.y);
    if (!doc->drawn) {
        return;
    }
    const char *mode = doc->plugin->inspect->mode_text(doc->mode);
    const float used = ui_text(
        u, (ui_style){FONT_SMALL, INK_TEXT, ALIGN_LEFT}, GAP, middle,
        "%s   ·   mode %u, %s   ·   %u × %u   ·   frame %u   ·   %u colour%s   ·   %.0f%%",
        doc->chip, doc->mode, mode ? mode : "", doc->screen.width, doc->screen.height, doc->frame,
        doc->colours, doc->colours == 1 ? "" : "s", (double)v->layout.zoom * 100);
    const input_info *info = input_describe(doc->in);
    const char *aside = info->comment[0] ? info->comment : info->format;
    const float x = fmaxf(bar.w - GAP - ui_measure(u, FONT_SMALL, aside), used + 4 * GAP);
    ui_text(u, (ui_style){FONT_SMALL, INK_DIM, ALIGN_LEFT}, x, middle, "%s", aside);
}

void draw_bars(const viewer *v) {
    const ui *u = &v->ui;
    const SDL_FRect toolbar = v->layout.toolbar;
    draw_bar(u, toolbar, toolbar.h - 1);
    if (v->layout.transport.h > 0) {
        draw_transport(v);
    }
    draw_status(v);
    viewer_button buttons[MAX_BUTTONS];
    const uint32_t count = viewer_buttons(v, buttons);
    float tools_end = 0;
    for (const viewer_button *b = buttons; b < buttons + count; b++) {
        const uint32_t unlit = ui_inside(b->box, v->pointer) ? INK_RULE : INK_RAISED;
        ui_fill(u, b->box, b->lit ? INK_CHOSEN : unlit);
        ui_text(u, (ui_style){FONT_TEXT, INK_TEXT, ALIGN_CENTRE}, b->box.x + b->box.w / 2,
                b->box.y + b->box.h / 2, "%s", b->label);
        tools_end = fmaxf(tools_end, b->box.x + b->box.w);
    }
    float x = tools_end + 2 * GAP;
    x += ui_text(u, (ui_style){FONT_BOLD, INK_TEXT, ALIGN_LEFT}, x, toolbar.h / 2, "%s", v->name);
    if (viewer_file_count(v) > 1) {
        ui_text(u, (ui_style){FONT_TEXT, INK_DIM, ALIGN_LEFT}, x + GAP, toolbar.h / 2, "%u of %u",
                v->file + 1, viewer_file_count(v));
    }
}

void draw_help(const viewer *v) {
    if (!v->shows[SHOW_HELP]) {
        return;
    }
    const ui *u = &v->ui;
    const uint32_t rows = SDL_arraysize(viewer_keys) - 1;
    const SDL_FRect room = {0, TOOLBAR_HEIGHT, v->layout.toolbar.w,
                            v->layout.status.y - TOOLBAR_HEIGHT};
    const float row = fminf(HELP_ROW, room.h / (float)(rows + 2));
    const float height = row * (float)(rows + 2);
    const SDL_FRect sheet = {(room.w - HELP_WIDTH) / 2, room.y + (room.h - height) / 2, HELP_WIDTH,
                             height};
    ui_fill(u, room, INK_VEIL);
    ui_fill(u, sheet, INK_RAISED);
    for (uint32_t i = 0; i < rows; i++) {
        const float y = sheet.y + ((float)i + 1.5F) * row;
        ui_text(u, (ui_style){FONT_BOLD, INK_ACCENT, ALIGN_RIGHT}, sheet.x + 170, y, "%s",
                viewer_keys[i][0]);
        ui_text(u, (ui_style){FONT_TEXT, INK_TEXT, ALIGN_LEFT}, sheet.x + 190, y, "%s",
                viewer_keys[i][1]);
    }
}
