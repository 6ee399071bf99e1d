/* Reads the values of --press, which is FRAME:KEY, and of --swap, which is FRAME. */
#ifndef CEGBOX_PRESS_H
#define CEGBOX_PRESS_H

#include "dosbox/launcher/request.h"

/* Adds a cegbox_press to the list, which is sorted by frame. Presses of one frame keep their order.
 */
bool press_add(host_buffer *presses, const char *text, host_error *error);
bool press_add_swap(host_buffer *presses, const char *text, host_error *error);

#endif
