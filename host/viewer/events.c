/* Keys, the mouse and dropped files. */
#include "viewer/viewer.h"

#include <math.h>

enum { CLICK_SLACK = 4, SPLIT_REACH = 8, BIG_STEP = 10 };

static const float zoom_steps[] = {0.0625F, 0.125F, 0.25F, 0.5F, 1,  2,  3,  4, 6,
                                   8,       12,     16,    24,   32, 48, 64, 96};

static SDL_FPoint zoom_point(const viewer *v) {
    const SDL_FRect canvas = v->layout.canvas;
    return ui_inside(canvas, v->pointer)
               ? v->pointer
               : (SDL_FPoint){canvas.x + canvas.w / 2, canvas.y + canvas.h / 2};
}

static void step_zoom(viewer *v, bool inward) {
    const size_t count = sizeof zoom_steps / sizeof zoom_steps[0];
    for (size_t i = 0; i < count; i++) {
        const float step = zoom_steps[inward ? i : count - 1 - i];
        if (inward ? step > v->layout.zoom * 1.01F : step < v->layout.zoom * 0.99F) {
            viewer_zoom_at(v, zoom_point(v), step);
            return;
        }
    }
}

static void choose(viewer *v, SDL_Point pixel) {
    pixel.x = SDL_max(0, SDL_min(pixel.x, (int32_t)v->doc.screen.width - 1));
    pixel.y = SDL_max(0, SDL_min(pixel.y, (int32_t)v->doc.screen.height - 1));
    v->stale |= pixel.x != v->chosen.x || pixel.y != v->chosen.y ? STALE_PROBE : 0U;
    v->chosen = pixel;
}

static bool choose_under_pointer(viewer *v) {
    if (!v->doc.drawn || !ui_inside(v->layout.canvas, v->pointer) ||
        !ui_inside(v->layout.picture, v->pointer)) {
        return false;
    }
    const SDL_FRect first = viewer_pixel_box(v, (SDL_Point){0, 0});
    choose(v, (SDL_Point){(int32_t)((v->pointer.x - first.x) / first.w),
                          (int32_t)((v->pointer.y - first.y) / first.h)});
    return true;
}

/* By a word at a time, and the view follows. */
static void nudge(viewer *v, int32_t dx, int32_t dy) {
    if (!v->doc.drawn) {
        return;
    }
    const int32_t clocks = v->doc.probe.clocks == 2 ? 2 : 1;
    choose(v, (SDL_Point){v->chosen.x + dx * clocks, v->chosen.y + dy});
    v->pinned = true;
    const SDL_FRect box = viewer_pixel_box(v, v->chosen);
    const SDL_FRect canvas = v->layout.canvas;
    viewer_pan(v, fmaxf(canvas.x - box.x, 0) + fminf(canvas.x + canvas.w - box.x - box.w, 0),
               fmaxf(canvas.y - box.y, 0) + fminf(canvas.y + canvas.h - box.y - box.h, 0));
}

static void play_or_pause(viewer *v) {
    v->playing = !v->playing && viewer_frame_count(v) > 1;
    if (v->playing && v->doc.frame + 1 == viewer_frame_count(v)) {
        viewer_go_to(v, 0);
    }
    v->next_frame_due = (double)SDL_GetTicks64() + 15;
}

static void step_to(viewer *v, int64_t frame) {
    v->playing = false;
    viewer_go_to(v, frame);
}

static bool is_full_screen(const viewer *v) {
    return SDL_GetWindowFlags(v->window) & SDL_WINDOW_FULLSCREEN;
}

static void back_out(viewer *v) {
    if (v->shows[SHOW_HELP]) {
        v->shows[SHOW_HELP] = false;
    } else if (v->message_count > 0 && v->doc.drawn) {
        v->message_count = 0;
    } else if (v->pinned) {
        v->pinned = false;
    } else {
        SDL_SetWindowFullscreen(v->window, 0);
    }
}

static bool toggle(viewer *v, SDL_Keycode key) {
    static const SDL_Keycode keys[SHOW_COUNT] = {
        [SHOW_SPLIT] = SDLK_s,    [SHOW_MARKS] = SDLK_m,         [SHOW_INSPECTOR] = SDLK_i,
        [SHOW_WAVEFORM] = SDLK_w, [SHOW_PERIOD_ASPECT] = SDLK_a, [SHOW_HELP] = SDLK_F1};
    for (viewer_switch which = 0; which < SHOW_COUNT; which++) {
        if (keys[which] == key) {
            v->shows[which] = !v->shows[which];
            return true;
        }
    }
    return false;
}

static void move_key(viewer *v, SDL_Keycode key, int32_t step) {
    const uint32_t files = SDL_max(viewer_file_count(v), 1);
    switch (key) {
    case SDLK_LEFT:
    case SDLK_RIGHT:
        nudge(v, key == SDLK_LEFT ? -step : step, 0);
        break;
    case SDLK_UP:
    case SDLK_DOWN:
        nudge(v, 0, key == SDLK_UP ? -step : step);
        break;
    case SDLK_COMMA:
    case SDLK_PERIOD:
        step_to(v, (int64_t)v->doc.frame + (key == SDLK_COMMA ? -step : step));
        break;
    case SDLK_HOME:
    case SDLK_END:
        step_to(v, key == SDLK_HOME ? 0 : UINT32_MAX);
        break;
    case SDLK_PAGEUP:
    case SDLK_PAGEDOWN:
        viewer_open(v, (v->file + (key == SDLK_PAGEUP ? files - 1 : 1)) % files);
        break;
    default:
        break;
    }
}

static void press(viewer *v, SDL_Keycode key, uint32_t modifiers) {
    if (key == SDLK_F2 || (key == SDLK_s && modifiers & KMOD_CTRL)) {
        viewer_save(v);
    } else if (key == SDLK_q) {
        v->done = true;
    } else if (key == SDLK_ESCAPE) {
        back_out(v);
    } else if (key == SDLK_SPACE) {
        play_or_pause(v);
    } else if (key == SDLK_f || key == SDLK_F11) {
        SDL_SetWindowFullscreen(v->window, is_full_screen(v) ? 0 : SDL_WINDOW_FULLSCREEN_DESKTOP);
    } else if (key == SDLK_0 || key == SDLK_KP_0) {
        v->fitted = true;
    } else if (key == SDLK_1 || key == SDLK_KP_1) {
        viewer_zoom_at(v, zoom_point(v), 1);
    } else if (!toggle(v, key)) {
        move_key(v, key, modifiers & KMOD_SHIFT ? BIG_STEP : 1);
    }
}

/* These are on different keys in different lands. */
static void type(viewer *v, char character) {
    if (character == '?') {
        toggle(v, SDLK_F1);
    } else if (character == '+' || character == '=' || character == '-') {
        step_zoom(v, character != '-');
    }
}

static void move_pointer(viewer *v, int32_t x, int32_t y) {
    int32_t width = 1;
    SDL_GetWindowSize(v->window, &width, NULL);
    const float to_points = v->layout.toolbar.w / (float)SDL_max(width, 1);
    const SDL_FPoint before = v->pointer;
    const SDL_FPoint now = v->pointer = (SDL_FPoint){(float)x * to_points, (float)y * to_points};
    const viewer_layout *l = &v->layout;
    if (v->drag == DRAG_CLICK &&
        hypotf(now.x - v->pressed_at.x, now.y - v->pressed_at.y) > CLICK_SLACK) {
        v->drag = DRAG_PAN;
        viewer_pan(v, now.x - v->pressed_at.x, now.y - v->pressed_at.y);
    } else if (v->drag == DRAG_PAN) {
        viewer_pan(v, now.x - before.x, now.y - before.y);
    } else if (v->drag == DRAG_SPLIT) {
        v->split = fmaxf(0, fminf((now.x - l->canvas.x) / l->canvas.w, 1));
    } else if (v->drag == DRAG_SCRUB) {
        const double place = (double)((now.x - l->scrub.x) / l->scrub.w);
        step_to(v, llround(place * (viewer_frame_count(v) - 1.0)));
    }
}

static viewer_drag begin_drag(viewer *v) {
    const viewer_layout *l = &v->layout;
    viewer_button buttons[MAX_BUTTONS];
    for (uint32_t i = viewer_buttons(v, buttons); i-- > 0;) {
        if (ui_inside(buttons[i].box, v->pointer)) {
            press(v, buttons[i].key, 0);
            return DRAG_NONE;
        }
    }
    if (v->shows[SHOW_HELP]) {
        back_out(v);
        return DRAG_NONE;
    }
    if (l->scrub.h > 0 && ui_inside(ui_grow(l->scrub, 6), v->pointer)) {
        return DRAG_SCRUB;
    }
    if (!ui_inside(l->canvas, v->pointer)) {
        return DRAG_NONE;
    }
    const float from_split = fabsf(v->pointer.x - l->canvas.x - v->split * l->canvas.w);
    return v->shows[SHOW_SPLIT] && from_split <= SPLIT_REACH ? DRAG_SPLIT : DRAG_CLICK;
}

static void click(viewer *v, const SDL_MouseButtonEvent *button) {
    move_pointer(v, button->x, button->y);
    if (button->state == SDL_RELEASED) {
        if (v->drag == DRAG_CLICK) {
            v->pinned = choose_under_pointer(v);
        }
        v->drag = DRAG_NONE;
    } else if (button->button == SDL_BUTTON_RIGHT) {
        v->pinned = false;
    } else {
        v->pressed_at = v->pointer;
        v->drag = begin_drag(v);
    }
    move_pointer(v, button->x, button->y);
}

/* Of several files that are dropped together, the first is shown. */
static void drop(viewer *v, char *path) {
    viewer_add_file(v, path);
    SDL_free(path);
    if (!v->dropping) {
        viewer_open(v, viewer_file_count(v) - 1);
    }
    v->dropping = true;
}

void viewer_handle(viewer *v, const SDL_Event *event) {
    switch (event->type) {
    case SDL_QUIT:
        v->done = true;
        break;
    case SDL_KEYDOWN:
        press(v, event->key.keysym.sym, event->key.keysym.mod);
        break;
    case SDL_TEXTINPUT:
        type(v, event->text.text[0]);
        break;
    case SDL_MOUSEMOTION:
        move_pointer(v, event->motion.x, event->motion.y);
        break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        click(v, &event->button);
        break;
    case SDL_MOUSEWHEEL:
        if (event->wheel.y != 0) {
            step_zoom(v, event->wheel.y > 0);
        }
        break;
    case SDL_DROPFILE:
        drop(v, event->drop.file);
        break;
    case SDL_DROPTEXT:
        SDL_free(event->drop.file);
        break;
    case SDL_DROPCOMPLETE:
        v->dropping = false;
        break;
    case SDL_WINDOWEVENT:
        break;
    default:
        return;
    }
    v->stale |= STALE_WINDOW;
    viewer_lay_out(v);
    if (!v->pinned && v->drag == DRAG_NONE) {
        choose_under_pointer(v);
    }
}
