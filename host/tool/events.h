/* cegtool events. */
#ifndef CEGTOOL_EVENTS_H
#define CEGTOOL_EVENTS_H

#include "tool/tool.h"

host_exit tool_events(const tool_job *job, input *in);

#endif
