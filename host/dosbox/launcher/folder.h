/* The private folder of protocol.h: the plan, and DOSBox's configuration and log. */
#ifndef CEGBOX_FOLDER_H
#define CEGBOX_FOLDER_H

#include "dosbox/launcher/request.h"

#define FOLDER_DEFAULTS "defaults.conf" /* read before the user's configuration */
#define FOLDER_FLAGS "flags.conf"       /* read after it */
#define FOLDER_LOG "dosbox.log"

typedef struct {
    char text[SYSTEM_PATH_SIZE];
} folder_path;

/* Makes an empty folder. Remove it with system_remove_folder. */
bool folder_make(folder_path *folder, host_error *error);
/* Writes the plan and the configuration files that DOSBox needs for the run. */
bool folder_fill(const folder_path *folder, const request *r, host_error *error);
folder_path folder_file(const folder_path *folder, const char *name);

#endif
