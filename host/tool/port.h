/* cegtool port. */
#ifndef CEGTOOL_PORT_H
#define CEGTOOL_PORT_H

#include "tool/tool.h"

host_exit tool_port(const tool_job *job, input *in);

#endif
