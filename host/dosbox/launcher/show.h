/* Has one of our DOS programs show the user's files, from copies that DOS can name. */
#ifndef CEGBOX_SHOW_H
#define CEGBOX_SHOW_H

#include "dosbox/launcher/folder.h"
#include "dosbox/launcher/request.h"

typedef struct {
    char text[sizeof((cegbox_plan *)NULL)->drive + sizeof "/FILENAME.EXT"];
} show_path;

/* Makes an empty drive in the private folder, and plans to run `program` there. */
bool show_begin(request *r, const folder_path *folder, const char *program, host_error *error);
/* Where on that drive the user's file `from` goes. The program may show the name, so it keeps
 * what it can of it. A `number` from 1 to 999 goes in front, to keep several files in order. */
show_path show_path_for(const request *r, const char *from, uint32_t number, const char *extension);
bool show_copy(const char *from, const show_path *to, host_error *error);
/* The switch that keeps our programs from waiting for a key, if nobody could press one. */
const char *show_unattended_switch(const request *r);

#endif
