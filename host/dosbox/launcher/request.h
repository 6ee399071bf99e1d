/* What cegbox has been asked to do. */
#ifndef CEGBOX_REQUEST_H
#define CEGBOX_REQUEST_H

#include "common/buffer.h"
#include "common/error.h"
#include "dosbox/session/protocol.h"

#include <cegdac/plugin.h>

#define CEGBOX_NAME "cegbox"

enum { CYCLES_MAX = -1, MOST_CONFS = 32 };

typedef struct {
    cegbox_plan plan;    /* its `drive` is the folder's real path */
    host_buffer presses; /* of cegbox_press, by frame */
    host_buffer disks;   /* of cegbox_disk */
    char *const *words;  /* those after the options; the array ends with NULL */
    const char *chip;
    char options[CEGDAC_ERROR_SIZE];
    const char *machine;
    const char *confs[MOST_CONFS];
    uint32_t conf_count;
    const char *capture;
    const char *screenshot;
    const char *drive_c;
    int32_t cycles; /* 0 keeps the configuration's setting */
    bool no_plugin;
    bool smooth;
    bool overscan;
    bool square_pixels;
    bool prompt;
    bool boot;
    bool plot; /* the first word is an HP-GL file */
    bool verbose;
} request;

static inline size_t request_disk_count(const request *r) {
    return r->disks.size / sizeof(cegbox_disk);
}

static inline const cegbox_disk *request_disk(const request *r, size_t index) {
    return (const cegbox_disk *)r->disks.bytes + index;
}

#endif
