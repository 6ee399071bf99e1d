/* The extension that gives output currents. */
#ifndef CEGDAC_ANALOG_H
#define CEGDAC_ANALOG_H

#include <cegdac/plugin.h>

extern const cegdac_analog_api analog_api;

#endif
