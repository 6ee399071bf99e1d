/* cegtool's commands. Each reports its own failures. */
#ifndef CEGTOOL_H
#define CEGTOOL_H

#include "common/picture.h"
#include "input/input.h"
#include "screen/raster.h"

extern const char tool_name[];

typedef struct {
    host_plugin plugin;
    input_options options;
    const char *path;
    const char *output;
    bool json;
    /* The frames that were asked for. Without any, a command has its own default. */
    bool has_frames;
    bool is_range;
    uint32_t first;
    uint32_t last; /* UINT32_MAX for the input's last */
} tool_job;

host_exit tool_run(const tool_job *job);
host_exit tool_render(const tool_job *job, input *in);
host_exit tool_info(const tool_job *job, input *in);
host_exit tool_lint(const tool_job *job, input *in);

host_exit tool_fail(const host_error *error);

/* ---- draw.c ---- */

/* A frame's picture, and the chip as its last line left it. Zero it, and free its raster. */
typedef struct {
    cegdac_raster raster;
    host_picture picture;
    cegdac_status status;
    char chip[CEGDAC_ERROR_SIZE];
    char options[CEGDAC_ERROR_SIZE];
} tool_drawing;

bool tool_draw(const tool_job *job, input *in, uint32_t frame, tool_drawing *drawing,
               host_error *error);
/* Shows how far a long job is, if standard error is a terminal. `done` == `total` clears it. */
void tool_progress(uint32_t done, uint32_t total);

#endif
