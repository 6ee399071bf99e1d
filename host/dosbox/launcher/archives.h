/* cegbox ARCHIVE [PROGRAM [ARG]...]: chooses what to run from a ZIP archive or a floppy image. */
#ifndef CEGBOX_ARCHIVES_H
#define CEGBOX_ARCHIVES_H

#include "dosbox/launcher/request.h"

/* Unpacks the archive that is the request's first word, and fills in the plan. Without a program
 * to run, it lists the programs and asks for a prompt. */
bool archives_prepare(request *r, host_error *error);

#endif
