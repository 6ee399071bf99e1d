/* The extension for pins that a host changes. */
#ifndef CEGDAC_PINS_H
#define CEGDAC_PINS_H

#include <cegdac/plugin.h>

extern const cegdac_pins_api pins_api;

#endif
