/* A frame as a bus script that replays it exactly. */
#ifndef HOST_EXPORT_SCRIPT_H
#define HOST_EXPORT_SCRIPT_H

#include "writers/job.h"

bool export_script(const export_job *job, host_error *error);

#endif
