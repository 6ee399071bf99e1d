/* From a picture file to a .CEG file, for 'cegtool encode', cegbox and cegview. */
#ifndef HOST_CONVERT_H
#define HOST_CONVERT_H

#include "input/file.h"
#include "photo_encoder/encoder.h"

typedef struct {
    const char *program; /* the name that warnings on standard error begin with */
    const char *source;
    uint32_t background; /* 0xRRGGBB, behind what is transparent */
    /* A box to fit the picture in. With a width of 0, it keeps its size. */
    uint32_t width;
    uint32_t rows;
    double tallness; /* the height of the box's pixels over their width */
    bool enlarges;   /* if false, a picture that fits in the box keeps its pixels */
    /* Smooths the stair steps of pixel art, in mode 5 or 13. It needs a width of 0. */
    bool smooth;
    bool keeps_original; /* see convert_result */
    /* If this is NULL, warnings go to standard error. It is given `options.user`. */
    void (*warn)(void *user, const char *message);
    /* If `options.progress` is NULL and standard error is a terminal, progress is shown there. */
    encoder_options options;
} convert_job;

typedef struct {
    uint32_t width;
    uint32_t rows;
    encoder_result encoded; /* the caller frees its words */
    host_error summary;     /* one line: the size, the mode and how well it went */
    /* If the job asked: the picture that was encoded, after scaling, as 0xRRGGBB. The caller frees
     * it. It is NULL after a failure, or if there was no memory for it. */
    uint32_t *original;
} convert_result;

/* Reads, scales and encodes the picture. It keeps no state, so it may run on any thread. */
bool convert_picture(const host_plugin *plugin, const convert_job *job, convert_result *result,
                     host_error *error);
/* The file appears whole or not at all. */
bool convert_save(const convert_result *result, const char *path, host_error *error);
/* Opens the result as a .CEG file that has no name on the disk. `name` is for messages. Call
 * input_file_close even after a failure. */
bool convert_open(const convert_result *result, const char *name, input_file *file,
                  host_error *error);

#endif
