/* Starts DOSBox, passes on its reports, and works out how it went: its own status is always 0. */
#ifndef CEGBOX_RUN_H
#define CEGBOX_RUN_H

#include "dosbox/launcher/folder.h"

/* Runs DOSBox to its end, on a folder that has been filled. It has reported every failure. */
bool run_dosbox(const request *r, const folder_path *folder);

#endif
