/* The folder in which an archive's files are kept, with all that its programs write. */
#ifndef CEGBOX_KEPT_FOLDER_H
#define CEGBOX_KEPT_FOLDER_H

#include "dosbox/launcher/request.h"

/* Unpacks the archive, unless an earlier run has. Sets the plan's drive, and for a floppy its
 * label and hard disk. It names the folder on the terminal. */
bool kept_folder_prepare(cegbox_plan *plan, const char *archive_path, host_error *error);
/* After the run: names the folder of a floppy's hard disk, if anything is on that. */
void kept_folder_report_hard_disk(const cegbox_plan *plan);

#endif
