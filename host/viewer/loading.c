#include "viewer/loading.h"

#include "common/text.h"
#include "input/picture_file.h"

#include <string.h>

enum { PROGRESS_INTERVAL = 100 /* milliseconds */ };

/* Removes the warnings and errors, which were about the file as it was. */
static void forget_problems(viewer_model *m) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < m->message_count; i++) {
        if (m->messages[i].kind == MESSAGE_DONE) {
            memmove(&m->messages[kept++], &m->messages[i], sizeof m->messages[i]);
        }
    }
    m->message_count = kept;
    m->frame_failed = false;
    m->stale |= STALE_WINDOW;
}

static void fail(viewer_model *m, host_error *error) {
    if (m->doc.drawn) {
        host_fail(error, "%s The picture is from before the file changed.", error->message);
    }
    model_say(m, MESSAGE_ERROR, error->message);
}

/* If the user has moved since the last load, the new place is the one to keep. */
static void note_wanted_place(viewer_model *m) {
    if (m->doc.frame != m->reached.frame) {
        m->wanted.frame = m->doc.frame;
    }
    if (m->chosen.x != m->reached.pixel.x || m->chosen.y != m->reached.pixel.y) {
        m->wanted.pixel = m->chosen;
    }
}

/* Puts the input in the place of the present one. If the file was `growing` at the last load and
 * still is, its earlier frames are taken to be the same, and their survey is kept. */
static void show_input(viewer_model *m, input *in, bool growing) {
    document *doc = &m->doc;
    const bool is_first = !doc->screen.pixels;
    const int32_t event = m->history.chosen;
    const uint32_t first_row = m->history.first_row;
    note_wanted_place(m);
    input_close(doc->in);
    doc->in = in;
    m->outdated = growing;
    history_open(&m->history, doc, model_path(m), &m->options, growing && m->growing);
    m->growing = growing;

    const uint32_t last = model_frame_count(m) - 1;
    doc->frame = SDL_min(m->wanted.frame, last);
    m->anchor = SDL_min(m->anchor, last);
    m->chosen = m->wanted.pixel;
    m->stale |= STALE_FRAME;
    model_update_stale(m);
    if (is_first) {
        m->chosen = (SDL_Point){(int32_t)doc->screen.width / 2, (int32_t)doc->screen.height / 2};
        m->wanted.pixel = m->chosen;
        m->stale |= STALE_LINE;
    } else if (m->shows[SHOW_EVENTS]) {
        history_choose(&m->history, event);
        m->history.first_row = first_row;
    }
    m->reached = (viewer_place){doc->frame, m->chosen};
}

/* --mode and --raw say that the file has indices. If it has none, the user needs that error. */
static bool can_encode(const viewer_model *m) {
    return !m->options.has_mode && m->options.raw.width == 0 &&
           system_path_status(model_path(m)).kind == SYSTEM_FILE &&
           input_picture_kind_of(model_path(m)) == INPUT_OTHER_PICTURE;
}

/* Opening or reading a named pipe or a device can wait for ever, and the window would freeze. */
static bool is_safe_to_open(const char *path, host_error *error) {
    const bool is_named =
        path && strcmp(path, "-") != 0 && system_descriptor_named(path) == SYSTEM_NO_DESCRIPTOR;
    const system_kind kind = is_named ? system_path_status(path).kind : SYSTEM_FILE;
    return (kind != SYSTEM_PIPE && kind != SYSTEM_DEVICE) ||
           host_fail(
               error,
               "%s: it is a pipe or a device, which is read only at the start. Save it to a file.",
               path);
}

/* A file that is still `growing` is expected to be incomplete, so its faults are not reported. */
static void load(viewer_model *m, bool growing) {
    host_error error;
    loading_cancel(m);
    forget_problems(m);
    m->outdated = true;
    const bool may_open = !m->has_started || (is_safe_to_open(model_path(m), &error) &&
                                              is_safe_to_open(m->options.raw.palette_path, &error));
    input *in = may_open ? input_open(m->doc.plugin, model_path(m), &m->options, &error) : NULL;
    if (in) {
        layer_free(&m->doc.original);
        show_input(m, in, growing);
    } else if (may_open && !growing && can_encode(m)) {
        forget_problems(m);
        m->encoding_due = true;
        m->progress = (viewer_progress){"Encoding", 0};
    } else {
        fail(m, &error);
    }
    if (growing) {
        forget_problems(m);
    }
}

void loading_open(viewer_model *m, uint32_t file, uint32_t frame) {
    if (file >= model_file_count(m)) {
        return;
    }
    m->file = file;
    m->message_count = 0;
    m->playing = m->pinned = m->anchored = false;
    m->fitted = true;
    host_printable(m->name, sizeof m->name, system_base_name(model_path(m)));
    m->stale |= STALE_TITLE;
    history_close(&m->history);
    document_close(&m->doc);
    m->wanted.frame = frame;
    m->reached.frame = m->doc.frame;
    watch_start(&m->watch, model_path(m), m->options.raw.palette_path, SDL_GetTicks64());
    load(m, false);
}

bool loading_cancel(viewer_model *m) {
    const bool was_encoding = m->progress.task != NULL;
    SDL_AtomicSet(&m->encoding.cancelled, 1);
    m->encoding_due = false;
    m->progress.task = NULL;
    return was_encoding;
}

static void show_encoded(viewer_model *m) {
    encoding *e = &m->encoding;
    const convert_result *result = &e->result;
    if (e->warning.message[0]) {
        model_say(m, MESSAGE_WARNING, e->warning.message);
    }
    input_file file = {0};
    input *in = e->succeeded && convert_open(result, e->path, &file, &e->error)
                    ? input_open_file(m->doc.plugin, &file, &m->options, NULL, &e->error)
                    : NULL;
    input_file_close(&file);
    if (!in) {
        fail(m, &e->error);
        return;
    }
    layer_free(&m->doc.original);
    m->doc.original =
        (layer){.pixels = result->original, .width = result->width, .height = result->rows};
    e->result.original = NULL;
    show_input(m, in, false);
}

/* An encoding that was cancelled may take a moment to stop. The next one waits for that. */
static void follow_encoding(viewer_model *m) {
    encoding *e = &m->encoding;
    const bool wanted = e->thread && !SDL_AtomicGet(&e->cancelled);
    const uint32_t percent = (uint32_t)SDL_AtomicGet(&e->percent);
    if (wanted && percent != m->progress.percent) {
        m->progress.percent = percent;
        m->stale |= STALE_WINDOW;
    }
    if (SDL_AtomicGet(&e->finished)) {
        if (wanted) {
            m->progress.task = NULL;
            show_encoded(m);
        }
        encoding_end(e);
    }
    if (m->encoding_due && !e->thread) {
        host_error error;
        m->encoding_due = false;
        if (!is_safe_to_open(model_path(m), &error) ||
            !encoding_start(e, m->doc.plugin, model_path(m), &error)) {
            loading_cancel(m);
            fail(m, &error);
        }
    }
}

void loading_update(viewer_model *m) {
    m->has_started = true;
    const watch_result news = watch_poll(&m->watch, SDL_GetTicks64());
    if (news != WATCH_NOTHING) {
        load(m, news == WATCH_CHANGING);
    }
    follow_encoding(m);
}

int32_t loading_wait_time(const viewer_model *m) {
    return m->encoding.thread ? PROGRESS_INTERVAL : watch_is_on(&m->watch) ? WATCH_INTERVAL : -1;
}
