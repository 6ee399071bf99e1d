/* cegbox ARCHIVE... [PROGRAM [ARG]...]: chooses what to run from archives and disks. */
#ifndef CEGBOX_ARCHIVES_H
#define CEGBOX_ARCHIVES_H

#include "dosbox/launcher/request.h"

/* Opens the archives that are the request's first words, and fills in the plan. Without a program
 * to run, it lists the programs and asks for a prompt. With no archive, the first word is the name
 * of a program on --drive-c. */
bool archives_prepare(request *r, host_error *error);

#endif
