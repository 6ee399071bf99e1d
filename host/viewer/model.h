/* What the viewer has open, and what the user has chosen to see of it. It does not use the
 * window. */
#ifndef VIEWER_MODEL_H
#define VIEWER_MODEL_H

#include "viewer/comparison.h"
#include "viewer/encoding.h"
#include "viewer/history.h"
#include "viewer/watch.h"

typedef enum {
    SHOW_MARKS,
    SHOW_INSPECTOR,
    SHOW_WAVEFORM,
    SHOW_PERIOD_ASPECT,
    SHOW_EVENTS,
    SHOW_EXPORTS,
    SHOW_HELP,
    SHOW_COUNT
} viewer_switch;

/* The parts that have to be computed or drawn again. */
enum {
    STALE_WINDOW = 1 << 0,
    STALE_LINE = 1 << 1,
    STALE_MARKS = 1 << 2,
    STALE_PLAIN = 1 << 3,
    STALE_EVENTS = 1 << 4,
    STALE_PICTURE = 1 << 5,
    STALE_FRAME = (STALE_PICTURE << 1) - 1,
    STALE_TITLE = 1 << 6,
    STALE_LIST = 1 << 7 /* the chosen event may be out of sight */
};

enum { MAX_MESSAGES = 3 };

typedef enum { MESSAGE_DONE, MESSAGE_WARNING, MESSAGE_ERROR } message_kind;

typedef struct {
    host_error text;
    message_kind kind;
} viewer_message;

typedef struct {
    uint32_t frame;
    SDL_Point pixel;
} viewer_place;

typedef struct {
    const char *task; /* such as "Encoding"; NULL if there is none */
    uint32_t percent;
} viewer_progress;

typedef struct {
    input_options options;
    host_buffer files; /* of char *, which it owns */
    uint32_t file;
    document doc;
    history history;
    char name[256]; /* of the file, printable */

    watch watch;
    encoding encoding;
    bool has_started;  /* the first file has been opened, and the window is in use */
    bool encoding_due; /* it starts when the last encoding has stopped */
    bool outdated;     /* the file could not be loaded again yet, or it is still being written */
    bool growing;      /* it was still being written when the input was opened */
    /* A file that is half written may lack the user's frame or pixel. The last load then got only
     * to `reached`, and the next one tries for `wanted` again. */
    viewer_place wanted;
    viewer_place reached;

    bool shows[SHOW_COUNT];
    float zoom;        /* used only if not `fitted` */
    SDL_FPoint centre; /* the part of the picture in the middle of the canvas, from 0 to 1 */
    comparison_view comparison;
    float split; /* where its line is on the canvas, from 0 at the left to 1 */
    SDL_Point chosen;
    bool fitted;
    bool pinned;
    bool playing;
    bool anchored;
    uint32_t anchor;       /* the other end of the frames to export */
    double next_frame_due; /* in milliseconds */

    SDL_FPoint pointer;
    viewer_message messages[MAX_MESSAGES];
    uint32_t message_count;
    uint32_t stale;
    bool done;
    bool frame_failed; /* the last message says why the frame cannot be drawn */
    viewer_progress progress;
    /* A long export calls this to show its progress. It returns false if the user cancels. */
    bool (*while_busy)(void *user);
    void *user;
} viewer_model;

/* `m` is zeroed but for its options and switches. */
void model_init(viewer_model *m, const host_plugin *plugin);
void model_free(viewer_model *m);

void model_add_file(viewer_model *m, const char *path);
void model_go_to(viewer_model *m, int64_t frame);
void model_say(viewer_model *m, message_kind kind, const char *message);
void model_choose_event(viewer_model *m, int64_t event);
/* These go to an event, at once or when the survey has found it. `flag` is a SURVEY_* flag. */
void model_seek(viewer_model *m, uint32_t flag, bool forward);
void model_seek_setter(viewer_model *m, bool lesser);

uint32_t model_file_count(const viewer_model *m);
uint32_t model_frame_count(const viewer_model *m);
const char *model_path(const viewer_model *m);
/* NULL if the chosen line ends before the chosen column. */
const inspect_pixel *model_chosen_pixel(const viewer_model *m);

/* The picture to show: with its marks if they are on. */
layer *model_chip_layer(viewer_model *m);
/* The left side of the comparison, or NULL if there is none. */
layer *model_plain_layer(viewer_model *m);

/* Whether that STALE_* part is both stale and wanted. If so, it is no longer counted as stale. */
bool model_is_due(viewer_model *m, uint32_t part, bool wanted);
/* Brings the stale parts of the document up to date. */
void model_update_stale(viewer_model *m);
/* The same, but it also advances a capture that is playing, and does some background work. */
void model_update(viewer_model *m);
/* Milliseconds until the next frame is due, or -1 if there is nothing to do. */
int32_t model_wait_time(const viewer_model *m);

#endif
