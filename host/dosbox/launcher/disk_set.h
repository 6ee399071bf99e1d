/* The archives and disk images that a command line begins with. */
#ifndef CEGBOX_DISK_SET_H
#define CEGBOX_DISK_SET_H

#include "dosbox/launcher/request.h"

/* How many of the words, from the first, name an archive or a disk image. */
size_t disk_set_length(char *const words[]);

/* Opens that many of the request's words, and sets the plan's drives and the request's disks:
 *
 * - An archive or a hard disk by itself is drive C:.
 * - An archive with no program, but with disk images, stands for those.
 * - Otherwise each takes its turn in A:. Drive C: is then --drive-c, or a hard disk among them, or
 *   a kept folder. */
bool disk_set_open(request *r, size_t length, host_error *error);

/* The same for --boot, whose words are all images or archives of them. */
bool disk_set_open_images(request *r, host_error *error);

/* After the run: names the kept folder of C:, if anything is on that. */
void disk_set_report_hard_disk(const request *r);

#endif
