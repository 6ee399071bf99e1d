#include "viewer/model.h"

#include "common/text.h"
#include "viewer/trace.h"

#include <stdlib.h>
#include <string.h>

void model_say(viewer_model *m, message_kind kind, const char *message) {
    if (m->message_count == MAX_MESSAGES) {
        memmove(m->messages, m->messages + 1, --m->message_count * sizeof *m->messages);
    }
    m->messages[m->message_count].kind = kind;
    host_fail(&m->messages[m->message_count++].text, "%.900s", message);
    m->stale |= STALE_WINDOW;
}

static void on_warning(void *user, const char *message) {
    model_say(user, MESSAGE_WARNING, message);
}

void model_init(viewer_model *m, const host_plugin *plugin, SDL_Renderer *renderer) {
    document_init(&m->doc, plugin, renderer);
    m->options.warn = on_warning;
    m->options.user = m;
    m->split = 0.5F;
    m->stale = STALE_FRAME;
}

static char **files_of(const viewer_model *m) {
    return (char **)m->files.bytes;
}

uint32_t model_file_count(const viewer_model *m) {
    return (uint32_t)(m->files.size / sizeof(char *));
}

uint32_t model_frame_count(const viewer_model *m) {
    return m->doc.in ? input_describe(m->doc.in)->frames : 0;
}

void model_free(viewer_model *m) {
    document_close(&m->doc);
    for (uint32_t i = 0; i < model_file_count(m); i++) {
        free(files_of(m)[i]);
    }
    host_buffer_free(&m->files);
}

void model_add_file(viewer_model *m, const char *path) {
    char *copy = strdup(path);
    if (!copy || !host_buffer_append(&m->files, &copy, sizeof copy)) {
        free(copy);
        model_say(m, MESSAGE_ERROR, "There is not enough memory for another file.");
    }
}

const char *model_base_name(const viewer_model *m) {
    const char *path = files_of(m)[m->file];
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static void check(viewer_model *m, bool done, const host_error *error) {
    if (!done) {
        model_say(m, MESSAGE_ERROR, error->message);
        m->playing = false;
    }
}

void model_open(viewer_model *m, uint32_t file) {
    if (file >= model_file_count(m)) {
        return;
    }
    m->file = file;
    m->message_count = 0;
    m->playing = m->pinned = false;
    m->fitted = true;
    host_printable(m->name, sizeof m->name, model_base_name(m));
    host_error error;
    check(m,
          document_open(&m->doc, files_of(m)[file], &m->options, &error) &&
              document_draw(&m->doc, &error),
          &error);
    m->chosen = (SDL_Point){(int32_t)m->doc.screen.width / 2, (int32_t)m->doc.screen.height / 2};
    m->stale = (STALE_FRAME & ~STALE_PICTURE) | STALE_TITLE;
}

void model_go_to(viewer_model *m, int64_t frame) {
    const int64_t last = (int64_t)model_frame_count(m) - 1;
    const uint32_t wanted = (uint32_t)SDL_max(0, SDL_min(frame, last));
    if (wanted != m->doc.frame) {
        m->doc.frame = wanted;
        m->stale |= STALE_FRAME;
    }
}

const probed_pixel *model_chosen_pixel(const viewer_model *m) {
    const line_probe *probe = &m->doc.probe;
    const uint32_t word = probe->width > 0 ? (uint32_t)m->chosen.x / probe->clocks : 0;
    return m->doc.drawn && word < probe->width ? &probe->pixels[word] : NULL;
}

bool model_is_due(viewer_model *m, uint32_t part, bool wanted) {
    const bool due = m->stale & part && wanted;
    m->stale &= due ? ~part : UINT32_MAX;
    return due;
}

static void work_out(viewer_model *m) {
    document *doc = &m->doc;
    host_error error;
    if (model_is_due(m, STALE_PICTURE, doc->in)) {
        /* An error is about a frame, and leaves with it. */
        m->message_count -= !doc->drawn && m->message_count > 0;
        check(m, document_draw(doc, &error), &error);
    }
    if (!doc->drawn) {
        return;
    }
    m->chosen.x = SDL_max(0, SDL_min(m->chosen.x, (int32_t)doc->screen.width - 1));
    m->chosen.y = SDL_max(0, SDL_min(m->chosen.y, (int32_t)doc->screen.height - 1));
    if (model_is_due(m, STALE_PLAIN, m->shows[SHOW_SPLIT])) {
        check(m, document_draw_plain(doc, &error), &error);
    }
    if (model_is_due(m, STALE_MARKS, m->shows[SHOW_MARKS])) {
        check(m, trace_marks(doc, &error), &error);
    }
    if (model_is_due(m, STALE_PROBE, m->shows[SHOW_INSPECTOR] || m->shows[SHOW_WAVEFORM])) {
        check(m, trace_probe(doc, (uint32_t)m->chosen.x, (uint32_t)m->chosen.y, &error), &error);
    }
}

/* A capture holds no times. A VGA shows up to 400 lines at 70 Hz, and more at 60. */
static void play_on(viewer_model *m) {
    const double period = 1000.0 / (m->doc.screen.height <= 400 ? 70 : 60);
    const double late = (double)SDL_GetTicks64() - m->next_frame_due;
    if (late >= 0) {
        const int64_t steps = (int64_t)(late / period) + 1;
        m->next_frame_due += (double)steps * period;
        model_go_to(m, m->doc.frame + steps);
        m->playing = m->doc.frame + 1 < model_frame_count(m);
        m->stale |= STALE_WINDOW;
    }
}

void model_update(viewer_model *m) {
    if (m->playing) {
        play_on(m);
    }
    work_out(m);
}

int32_t model_patience(const viewer_model *m) {
    return m->playing ? (int32_t)SDL_max(m->next_frame_due - (double)SDL_GetTicks64() + 1, 0) : -1;
}
