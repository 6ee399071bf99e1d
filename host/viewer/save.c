#include "viewer/save.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void save_frame(viewer_model *m) {
    if (!m->doc.drawn) {
        return;
    }
    const char *name = model_base_name(m);
    const char *dot = strrchr(name, '.');
    const int32_t stem =
        (int32_t)SDL_min(dot && dot > name ? (size_t)(dot - name) : strlen(name), 200);
    char path[SYSTEM_PATH_SIZE];
    (void)snprintf(path, sizeof path, "%.*s-%04u.png", stem, name, m->doc.frame);
    for (uint32_t copy = 2; system_name_is_taken(path); copy++) {
        (void)snprintf(path, sizeof path, "%.*s-%04u-%u.png", stem, name, m->doc.frame, copy);
    }
    const host_picture picture = document_picture(&m->doc);
    char whole[SYSTEM_PATH_SIZE];
    host_error result;
    const bool saved = host_write_png(&picture, path, &result);
    if (saved) {
        host_fail(&result, "Saved %s", system_real_path(path, whole) ? whole : path);
    }
    model_say(m, saved ? MESSAGE_DONE : MESSAGE_ERROR, result.message);
}
