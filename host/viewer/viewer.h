/* cegview: a picture viewer with a debugger inside.
 *
 * Events change the state and say what is stale; viewer_refresh then works that out and draws.
 */
#ifndef VIEWER_H
#define VIEWER_H

#include "viewer/document.h"
#include "viewer/ui.h"

enum {
    TOOLBAR_HEIGHT = 36,
    STATUS_HEIGHT = 26,
    TRANSPORT_HEIGHT = 34,
    WAVEFORM_HEIGHT = 170,
    INSPECTOR_WIDTH = 320,
    MAX_MESSAGES = 3
};

typedef enum {
    SHOW_SPLIT,
    SHOW_MARKS,
    SHOW_INSPECTOR,
    SHOW_WAVEFORM,
    SHOW_PERIOD_ASPECT,
    SHOW_HELP,
    SHOW_COUNT
} viewer_switch;

enum {
    STALE_WINDOW = 1 << 0,
    STALE_PROBE = 1 << 1,
    STALE_MARKS = 1 << 2,
    STALE_PLAIN = 1 << 3,
    STALE_PICTURE = 1 << 4,
    STALE_FRAME = (STALE_PICTURE << 1) - 1
};

typedef enum { DRAG_NONE, DRAG_CLICK, DRAG_PAN, DRAG_SPLIT, DRAG_SCRUB } viewer_drag;

/* In points. A part that is hidden has no size. */
typedef struct {
    SDL_FRect toolbar;
    SDL_FRect canvas;
    SDL_FRect inspector;
    SDL_FRect waveform;
    SDL_FRect transport;
    SDL_FRect scrub;
    SDL_FRect status;
    SDL_FRect picture; /* it may reach far outside the canvas */
    float zoom;        /* points to a dot clock */
} viewer_layout;

typedef struct {
    host_error text;
    uint32_t ground;
} viewer_message;

typedef struct {
    SDL_Window *window;
    ui ui;
    float user_scale;
    input_options options;
    host_buffer files; /* of char *, which it owns */
    uint32_t file;
    bool dropping; /* a drop has begun, and its first file has been opened */
    document doc;
    char name[256]; /* of the file, printable */

    bool shows[SHOW_COUNT];
    bool fitted;
    float zoom;        /* unless fitted */
    SDL_FPoint centre; /* the part of the picture in the middle of the canvas, from 0 to 1 */
    float split;       /* across the canvas, from 0 to 1 */
    SDL_Point chosen;
    bool pinned;
    bool playing;
    double next_frame_due; /* in milliseconds */

    SDL_FPoint pointer;
    SDL_FPoint pressed_at;
    viewer_drag drag;
    viewer_layout layout;
    viewer_message messages[MAX_MESSAGES];
    uint32_t message_count;
    uint32_t stale;
    bool done;
} viewer;

/* ---- viewer.c ---- */

/* `v` is zeroed but for its options, switches and `user_scale`. Stop it even after a failure. */
bool viewer_start(viewer *v, const host_plugin *plugin, host_error *error);
void viewer_stop(viewer *v);
void viewer_add_file(viewer *v, const char *path);
void viewer_open(viewer *v, uint32_t file);
uint32_t viewer_file_count(const viewer *v);
uint32_t viewer_frame_count(const viewer *v);
void viewer_go_to(viewer *v, int64_t frame);
void viewer_say(viewer *v, uint32_t ground, const char *message);
void viewer_save(viewer *v);
/* Does what is stale, and moves a playing capture on. Returns how many milliseconds it can wait
 * for an event, or -1 for ever. */
int32_t viewer_refresh(viewer *v);

/* ---- layout.c ---- */

void viewer_lay_out(viewer *v);
/* Gives the window a size that suits the picture. */
void viewer_size_window(viewer *v);
void viewer_zoom_at(viewer *v, SDL_FPoint point, float zoom);
void viewer_pan(viewer *v, float dx, float dy);
/* Where a pixel of the picture is. */
SDL_FRect viewer_pixel_box(const viewer *v, SDL_Point pixel);

/* ---- events.c ---- */

void viewer_handle(viewer *v, const SDL_Event *event);

/* ---- Drawing ---- */

/* Each button stands for a key. */
typedef struct {
    SDL_FRect box;
    const char *label;
    SDL_Keycode key;
    bool lit;
} viewer_button;

enum { MAX_BUTTONS = 16 };

uint32_t viewer_buttons(const viewer *v, viewer_button buttons[MAX_BUTTONS]);
void draw_bars(const viewer *v);
void draw_canvas(const viewer *v);
void draw_inspector(const viewer *v);
void draw_waveform(const viewer *v);
void draw_help(const viewer *v);
extern const char *const viewer_keys[][2]; /* ends in NULLs */

/* NULL if the chosen line is too short to have it. */
const probed_pixel *viewer_chosen_pixel(const viewer *v);

#endif
