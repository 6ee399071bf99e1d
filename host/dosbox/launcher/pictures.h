/* cegbox PICTURE...: has CEGSHOW show them, encoded first if they are not CEG pictures yet. */
#ifndef CEGBOX_PICTURES_H
#define CEGBOX_PICTURES_H

#include "dosbox/launcher/folder.h"

/* By its content, unless it has a DOS program's name. */
bool pictures_are_meant(const char *word);
/* Puts them into the private folder under names that DOS can read, and sets the order. */
bool pictures_prepare(request *r, const folder_path *folder, char *const paths[],
                      host_error *error);

#endif
