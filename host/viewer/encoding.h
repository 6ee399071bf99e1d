/* Encodes a picture for the chip on a thread of its own, so that the window stays alive. */
#ifndef VIEWER_ENCODING_H
#define VIEWER_ENCODING_H

#include "picture_import/convert.h"

#include <SDL.h>

/* Start it zeroed. */
typedef struct {
    SDL_Thread *thread; /* NULL unless it is between encoding_start and encoding_end */
    SDL_atomic_t percent;
    SDL_atomic_t cancelled; /* set this to make it fail soon */
    SDL_atomic_t finished;  /* until this is set, the members below belong to the thread */

    const host_plugin *plugin;
    const char *path;
    bool succeeded;
    convert_result result;
    host_error error;
    host_error warning; /* the first; empty if there was none */
} encoding;

/* `path` must last until encoding_end. */
bool encoding_start(encoding *e, const host_plugin *plugin, const char *path, host_error *error);
/* Cancels it if it still runs, waits for the thread, and frees the result. */
void encoding_end(encoding *e);

#endif
