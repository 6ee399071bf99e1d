/* cegtool lint: what the data sheet forbids, or what is likely a mistake. The decoder finds it. */
#ifndef CEGTOOL_LINT_H
#define CEGTOOL_LINT_H

#include "tool/tool.h"

host_exit tool_lint(const tool_job *job, input *in);

#endif
