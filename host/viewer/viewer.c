#include "viewer/viewer.h"

#include "common/display.h"
#include "common/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { FIRST_WIDTH = 1000, FIRST_HEIGHT = 760, LEAST_WIDTH = 560, LEAST_HEIGHT = 360 };

void viewer_say(viewer *v, uint32_t ground, const char *message) {
    if (v->message_count == MAX_MESSAGES) {
        memmove(v->messages, v->messages + 1, --v->message_count * sizeof *v->messages);
    }
    v->messages[v->message_count].ground = ground;
    host_fail(&v->messages[v->message_count++].text, "%.900s", message);
    v->stale |= STALE_WINDOW;
}

static void on_warning(void *user, const char *message) {
    viewer_say(user, INK_NOTICE, message);
}

/* The desktop says how dense its pixels are by the size of what there is to draw on. */
static bool follow_density(viewer *v, host_error *error) {
    int32_t window = 1;
    int32_t drawable = 1;
    SDL_GetWindowSize(v->window, &window, NULL);
    SDL_GetRendererOutputSize(v->ui.renderer, &drawable, NULL);
    const float density = SDL_roundf(4 * (float)drawable / (float)SDL_max(window, 1)) / 4;
    return ui_set_scale(&v->ui, v->user_scale * SDL_max(density, 1), error);
}

bool viewer_start(viewer *v, const host_plugin *plugin, host_error *error) {
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    if (!host_start_video(error)) {
        return host_fail(error, "%s Without one, use 'cegtool render'.", error->message);
    }
    if (TTF_Init() == 0) {
        v->window = SDL_CreateWindow(
            "cegview", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED,
            (int32_t)(FIRST_WIDTH * v->user_scale), (int32_t)(FIRST_HEIGHT * v->user_scale),
            SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI | SDL_WINDOW_HIDDEN);
    }
    v->ui.renderer = v->window ? SDL_CreateRenderer(v->window, -1, 0) : NULL;
    document_init(&v->doc, plugin, v->ui.renderer);
    if (!v->ui.renderer) {
        return host_fail(error, "cannot open a window: %s. Without one, use 'cegtool render'.",
                         SDL_GetError());
    }
    SDL_SetWindowMinimumSize(v->window, LEAST_WIDTH, LEAST_HEIGHT);
    v->options.warn = on_warning;
    v->options.user = v;
    v->split = 0.5F;
    v->stale = STALE_FRAME;
    return follow_density(v, error);
}

static char **files_of(const viewer *v) {
    return (char **)v->files.bytes;
}

uint32_t viewer_file_count(const viewer *v) {
    return (uint32_t)(v->files.size / sizeof(char *));
}

uint32_t viewer_frame_count(const viewer *v) {
    return v->doc.in ? input_describe(v->doc.in)->frames : 0;
}

void viewer_stop(viewer *v) {
    document_close(&v->doc);
    for (uint32_t i = 0; i < viewer_file_count(v); i++) {
        free(files_of(v)[i]);
    }
    host_buffer_free(&v->files);
    ui_close(&v->ui);
    if (v->ui.renderer) {
        SDL_DestroyRenderer(v->ui.renderer);
    }
    TTF_Quit();
    SDL_Quit();
}

void viewer_add_file(viewer *v, const char *path) {
    char *copy = strdup(path);
    if (!copy || !host_buffer_append(&v->files, &copy, sizeof copy)) {
        free(copy);
        viewer_say(v, INK_ERROR, "There is not enough memory for another file.");
    }
}

static const char *base_name(const viewer *v) {
    const char *path = files_of(v)[v->file];
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static void check(viewer *v, bool done, const host_error *error) {
    if (!done) {
        viewer_say(v, INK_ERROR, error->message);
        v->playing = false;
    }
}

void viewer_open(viewer *v, uint32_t file) {
    if (file >= viewer_file_count(v)) {
        return;
    }
    v->file = file;
    v->message_count = 0;
    v->playing = v->pinned = false;
    v->fitted = true;
    host_printable(v->name, sizeof v->name, base_name(v));
    char title[sizeof v->name + 16];
    (void)snprintf(title, sizeof title, "%s - cegview", v->name);
    SDL_SetWindowTitle(v->window, title);
    host_error error;
    check(v,
          document_open(&v->doc, files_of(v)[file], &v->options, &error) &&
              document_draw(&v->doc, &error),
          &error);
    v->chosen = (SDL_Point){(int32_t)v->doc.screen.width / 2, (int32_t)v->doc.screen.height / 2};
    v->stale = STALE_FRAME & ~STALE_PICTURE;
}

void viewer_go_to(viewer *v, int64_t frame) {
    const int64_t last = (int64_t)viewer_frame_count(v) - 1;
    const uint32_t wanted = (uint32_t)SDL_max(0, SDL_min(frame, last));
    if (wanted != v->doc.frame) {
        v->doc.frame = wanted;
        v->stale = STALE_FRAME;
    }
}

/* In the present folder, under a name that nothing has. */
void viewer_save(viewer *v) {
    if (!v->doc.drawn) {
        return;
    }
    const char *name = base_name(v);
    const char *dot = strrchr(name, '.');
    const int32_t stem =
        (int32_t)SDL_min(dot && dot > name ? (size_t)(dot - name) : strlen(name), 200);
    char path[PATH_MAX];
    struct stat status;
    (void)snprintf(path, sizeof path, "%.*s-%04u.png", stem, name, v->doc.frame);
    for (uint32_t copy = 2; lstat(path, &status) == 0; copy++) {
        (void)snprintf(path, sizeof path, "%.*s-%04u-%u.png", stem, name, v->doc.frame, copy);
    }
    const host_picture picture = document_picture(&v->doc);
    char whole[PATH_MAX];
    host_error result;
    const bool saved = host_write_png(&picture, path, &result);
    if (saved) {
        host_fail(&result, "Saved %s", realpath(path, whole) ? whole : path);
    }
    viewer_say(v, saved ? INK_CHOSEN : INK_ERROR, result.message);
}

const probed_pixel *viewer_chosen_pixel(const viewer *v) {
    const line_probe *probe = &v->doc.probe;
    const uint32_t word = probe->width > 0 ? (uint32_t)v->chosen.x / probe->clocks : 0;
    return v->doc.drawn && word < probe->width ? &probe->pixels[word] : NULL;
}

/* True once, if it is both stale and wanted. */
static bool is_due(viewer *v, uint32_t part, bool wanted) {
    const bool due = v->stale & part && wanted;
    v->stale &= due ? ~part : UINT32_MAX;
    return due;
}

static void work_out(viewer *v) {
    document *doc = &v->doc;
    host_error error;
    if (is_due(v, STALE_PICTURE, doc->in)) {
        /* An error is about a frame, and leaves with it. */
        v->message_count -= !doc->drawn && v->message_count > 0;
        check(v, document_draw(doc, &error), &error);
    }
    if (!doc->drawn) {
        return;
    }
    v->chosen.x = SDL_max(0, SDL_min(v->chosen.x, (int32_t)doc->screen.width - 1));
    v->chosen.y = SDL_max(0, SDL_min(v->chosen.y, (int32_t)doc->screen.height - 1));
    if (is_due(v, STALE_PLAIN, v->shows[SHOW_SPLIT])) {
        check(v, document_draw_plain(doc, &error), &error);
    }
    if (is_due(v, STALE_MARKS, v->shows[SHOW_MARKS])) {
        check(v, document_mark(doc, &error), &error);
    }
    if (is_due(v, STALE_PROBE, v->shows[SHOW_INSPECTOR] || v->shows[SHOW_WAVEFORM])) {
        check(v, document_probe(doc, (uint32_t)v->chosen.x, (uint32_t)v->chosen.y, &error), &error);
    }
}

/* A capture holds no times. A VGA shows up to 400 lines at 70 Hz, and more at 60. */
static void play_on(viewer *v) {
    const double period = 1000.0 / (v->doc.screen.height <= 400 ? 70 : 60);
    const double late = (double)SDL_GetTicks64() - v->next_frame_due;
    if (late >= 0) {
        const int64_t steps = (int64_t)(late / period) + 1;
        v->next_frame_due += (double)steps * period;
        viewer_go_to(v, v->doc.frame + steps);
        v->playing = v->doc.frame + 1 < viewer_frame_count(v);
        v->stale |= STALE_WINDOW;
    }
}

int32_t viewer_refresh(viewer *v) {
    if (v->playing) {
        play_on(v);
    }
    work_out(v);
    host_error error;
    if (is_due(v, STALE_WINDOW, true) && follow_density(v, &error)) {
        viewer_lay_out(v);
        ui_set_ink(&v->ui, INK_CANVAS);
        SDL_RenderClear(v->ui.renderer);
        draw_canvas(v);
        draw_waveform(v);
        draw_inspector(v);
        draw_bars(v);
        draw_help(v);
        SDL_RenderPresent(v->ui.renderer);
    }
    return v->playing ? (int32_t)SDL_max(v->next_frame_due - (double)SDL_GetTicks64() + 1, 0) : -1;
}
