/* Writes a range of frames as a new capture. */
#ifndef HOST_EXPORT_CAPTURE_H
#define HOST_EXPORT_CAPTURE_H

#include "writers/job.h"

bool export_capture(const export_job *job, host_error *error);

#endif
