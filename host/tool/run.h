/* cegtool run: plays a bus script, and checks what it expects. */
#ifndef CEGTOOL_RUN_H
#define CEGTOOL_RUN_H

#include "tool/tool.h"

host_exit tool_run(const tool_job *job);

#endif
