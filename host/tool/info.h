/* cegtool info: what a file is, and what one of its frames holds. */
#ifndef CEGTOOL_INFO_H
#define CEGTOOL_INFO_H

#include "tool/tool.h"

host_exit tool_info(const tool_job *job, input *in);

#endif
