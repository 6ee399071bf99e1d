/* cegbox PLOT: has CEGPLOT show an HP-GL file. */
#ifndef CEGBOX_PLOT_H
#define CEGBOX_PLOT_H

#include "dosbox/launcher/folder.h"
#include "dosbox/launcher/request.h"

/* Whether the argument is a file with a plot's extension, or one that begins as plots do. */
bool plot_is_meant(const char *word);
/* Puts the request's first word into the private folder, and sets the plan. The other words are
 * CEGPLOT's switches. */
bool plot_place(request *r, const folder_path *folder, host_error *error);

#endif
