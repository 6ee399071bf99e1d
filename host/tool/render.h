/* cegtool render: writes frames as PNG files. */
#ifndef CEGTOOL_RENDER_H
#define CEGTOOL_RENDER_H

#include "tool/tool.h"

host_exit tool_render(const tool_job *job, input *in);

#endif
