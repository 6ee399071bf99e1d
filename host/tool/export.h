/* cegtool export. */
#ifndef CEGTOOL_EXPORT_H
#define CEGTOOL_EXPORT_H

#include "tool/tool.h"

host_exit tool_export(const tool_job *job, input *in);

#endif
