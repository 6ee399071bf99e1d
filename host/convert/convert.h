/* From a picture file to a .CEG file, for 'cegtool encode' and for cegbox. */
#ifndef HOST_CONVERT_H
#define HOST_CONVERT_H

#include "encoder/encoder.h"

typedef struct {
    const char *program; /* for its messages */
    const char *source;
    const char *path;
    uint32_t background; /* 0xRRGGBB */
    uint32_t width;      /* of a box to fit it in; 0 keeps its size */
    uint32_t rows;
    double tallness; /* of a pixel, against its width */
    bool enlarges;
    encoder_options options;
} convert_job;

/* The file appears whole or not at all. `summary` gets one line about it. Warnings, and progress if
 * that is a terminal, go to standard error. */
bool convert_picture(const host_plugin *plugin, const convert_job *job, host_error *summary,
                     host_error *error);

#endif
