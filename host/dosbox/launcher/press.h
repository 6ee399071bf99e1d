/* Reads the value of --press, which is FRAME:KEY. */
#ifndef CEGBOX_PRESS_H
#define CEGBOX_PRESS_H

#include "dosbox/launcher/request.h"

/* Adds a cegbox_press to the list, which is sorted by frame. Presses of one frame keep their plan.
 */
bool press_add(host_buffer *presses, const char *text, host_error *error);

#endif
