/* Writes frames of any input in another format. Each file appears whole or not at all. */
#ifndef HOST_EXPORT_H
#define HOST_EXPORT_H

#include "writers/job.h"

typedef enum {
    EXPORT_PNG,
    EXPORT_EDSUN,
    EXPORT_SCRIPT,
    EXPORT_GIMP_PALETTE,
    EXPORT_RAW_PALETTE,
    EXPORT_CAPTURE,
    EXPORT_FORMATS
} export_format;

/* The format's file extension, with its dot. */
const char *export_extension(export_format format);
/* Finds the format from the path's extension, in upper or lower case. */
bool export_format_of(const char *path, export_format *format, host_error *error);

bool export_write(const export_job *job, export_format format, host_error *error);

#endif
