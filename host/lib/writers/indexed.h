/* A frame as an indexed picture, or its palette alone. */
#ifndef HOST_EXPORT_INDEXED_H
#define HOST_EXPORT_INDEXED_H

#include "writers/job.h"

bool export_png(const export_job *job, host_error *error);
bool export_edsun(const export_job *job, host_error *error);
bool export_gimp_palette(const export_job *job, host_error *error);
bool export_raw_palette(const export_job *job, host_error *error);

#endif
