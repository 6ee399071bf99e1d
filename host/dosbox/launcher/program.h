/* Turns a file and its arguments into what DOS can carry, or says why it cannot. */
#ifndef CEGBOX_PROGRAM_H
#define CEGBOX_PROGRAM_H

#include "dosbox/launcher/request.h"

/* Whether the word names a DOS program, whose arguments are its own to expand. */
bool program_is_named(const char *word);

/* Sets the order's goal, drive, program and tail. `words` is a program and its arguments, or a
 * folder; with no words, the goal stays as it is, in the present folder. */
bool program_prepare(cegbox_order *order, char *const words[], host_error *error);

#endif
