/* Checks that --capture and --screenshot will destroy none of the user's files. */
#ifndef CEGBOX_OUTPUTS_H
#define CEGBOX_OUTPUTS_H

#include "dosbox/launcher/request.h"

/* False for wrong usage: another format's extension, or one file for both outputs. */
bool outputs_check_names(const request *r, host_error *error);
/* False if an output cannot be written, or would replace an input or a file of another kind. Call
 * it once the plan has its drive, since a DOS program's arguments name files there. */
bool outputs_check_files(const request *r, host_error *error);

#endif
