/* The private folder of protocol.h: its links, and DOSBox's configuration and log. */
#ifndef CEGBOX_FOLDER_H
#define CEGBOX_FOLDER_H

#include "dosbox/launcher/request.h"

#define FOLDER_DEFAULTS "defaults.conf" /* read before the user's configuration */
#define FOLDER_FLAGS "flags.conf"       /* read after it */
#define FOLDER_PLUGIN "plugin.so"
#define FOLDER_LOG "dosbox.log"

enum { FOLDER_PATH_SIZE = 160 };

typedef struct {
    char text[FOLDER_PATH_SIZE];
} folder_path;

/* On failure there is nothing to remove. */
bool folder_make(folder_path *folder, const request *r, host_error *error);
folder_path folder_file(const folder_path *folder, const char *name);
void folder_remove(const folder_path *folder);

#endif
