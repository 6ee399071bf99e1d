/* The extension for debuggers and linters. */
#ifndef CEGDAC_INSPECT_H
#define CEGDAC_INSPECT_H

#include <cegdac/plugin.h>

extern const cegdac_inspect_api inspect_api;

#endif
