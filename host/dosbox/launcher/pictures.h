/* cegbox PICTURE...: has CEGSHOW show them, encoded first if they are not CEG pictures yet. */
#ifndef CEGBOX_PICTURES_H
#define CEGBOX_PICTURES_H

#include "dosbox/launcher/folder.h"
#include "picture_import/convert.h"

/* Initialise it to zero. */
typedef struct {
    char *const *paths;
    uint32_t count;
    convert_result *results; /* one for each path; `encoded.words` is NULL for a .CEG file */
} picture_list;

/* Whether the argument is a picture file. The content decides, unless it has a DOS program's name.
 */
bool pictures_are_meant(const char *word);
/* Reads and encodes the pictures, which is slow. It writes nothing, so that Ctrl+C leaves nothing
 * behind. */
bool pictures_read(picture_list *list, const request *r, char *const paths[], host_error *error);
/* Puts them into the private folder under names that DOS can read, and sets the plan. */
bool pictures_place(const picture_list *list, request *r, const folder_path *folder,
                    host_error *error);
void pictures_free(picture_list *list);

#endif
