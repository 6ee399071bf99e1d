/* cegtool probe. */
#ifndef CEGTOOL_PROBE_H
#define CEGTOOL_PROBE_H

#include "tool/tool.h"

host_exit tool_probe(const tool_job *job);

#endif
