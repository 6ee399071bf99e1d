/* --press FRAME:KEY. */
#ifndef CEGBOX_PRESS_H
#define CEGBOX_PRESS_H

#include "dosbox/launcher/request.h"

/* Adds a cegbox_press after all that are due no later. */
bool press_add(host_buffer *presses, const char *text, host_error *error);

#endif
