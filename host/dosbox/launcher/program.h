/* Puts a DOS program and its arguments into the plan, or says why DOS cannot take them. */
#ifndef CEGBOX_PROGRAM_H
#define CEGBOX_PROGRAM_H

#include "dosbox/launcher/request.h"

/* Whether the name ends in .COM, .EXE or .BAT. */
bool program_has_extension(const char *name);
/* Whether it is the name of one of the DOS programs that come with cegbox. */
bool program_is_ours(const char *name);
/* Whether either of those is true. */
bool program_is_named(const char *word);
/* False if DOS could not run that file. */
bool program_check_file(const char *path, host_error *error);
/* Sets the plan's program, and returns whether that is one of those that come with cegbox. */
bool program_find_ours(cegbox_plan *plan, const char *name);

/* Sets the plan's goal, drive, program and tail. `words` is a program and its arguments, or a
 * folder. With no words, the drive is the present folder, and the goal stays as it is. */
bool program_prepare(cegbox_plan *plan, char *const words[], host_error *error);
/* Makes the plan's hard disk the drive that the run starts on. */
void program_start_on_hard_disk(cegbox_plan *plan);
/* Adds the words to the plan's tail. The array ends with NULL. */
bool program_add_arguments(cegbox_plan *plan, char *const words[], host_error *error);

#endif
