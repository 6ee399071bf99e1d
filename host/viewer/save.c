#include "viewer/save.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void free_name(const viewer_model *m, uint32_t frame, const char *ending,
                      char path[SYSTEM_PATH_SIZE]) {
    const char *name = system_base_name(model_path(m));
    const char *dot = strrchr(name, '.');
    const int32_t stem =
        (int32_t)SDL_min(dot && dot > name ? (size_t)(dot - name) : strlen(name), 200);
    (void)snprintf(path, SYSTEM_PATH_SIZE, "%.*s-%04u%s", stem, name, frame, ending);
    for (uint32_t copy = 2; system_name_is_taken(path); copy++) {
        (void)snprintf(path, SYSTEM_PATH_SIZE, "%.*s-%04u-%u%s", stem, name, frame, copy, ending);
    }
}

static void tell(viewer_model *m, bool saved, const char *path, host_error *result) {
    char whole[SYSTEM_PATH_SIZE];
    if (saved) {
        host_fail(result, "Saved %s", system_real_path(path, whole) ? whole : path);
    }
    model_say(m, saved ? MESSAGE_DONE : MESSAGE_ERROR, result->message);
}

void save_frame(viewer_model *m) {
    if (!m->doc.drawn) {
        return;
    }
    char path[SYSTEM_PATH_SIZE];
    free_name(m, m->doc.frame, ".png", path);
    const host_picture picture = document_picture(&m->doc);
    host_error result;
    tell(m, host_write_png(&picture, path, &result), path, &result);
}

void save_export(viewer_model *m, export_format format) {
    if (!m->doc.drawn) {
        return;
    }
    const uint32_t other = format == EXPORT_CAPTURE && m->anchored ? m->anchor : m->doc.frame;
    char path[SYSTEM_PATH_SIZE];
    const export_job job = {.plugin = m->doc.plugin,
                            .in = m->doc.in,
                            .source = model_path(m),
                            .path = path,
                            .first = SDL_min(other, m->doc.frame),
                            .last = SDL_max(other, m->doc.frame),
                            .warn = m->options.warn,
                            .user = m};
    free_name(m, job.first, export_extension(format), path);
    host_error result;
    tell(m, export_write(&job, format, &result), path, &result);
}
