/* cegtool encode. */
#ifndef CEGTOOL_ENCODE_H
#define CEGTOOL_ENCODE_H

#include "tool/tool.h"

/* It has options of its own, and so its own --help. */
host_exit tool_encode(int argc, char *argv[]);

#endif
