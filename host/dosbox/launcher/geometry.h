/* The shape of the disk that a raw image was taken from, which the BIOS must know. */
#ifndef CEGBOX_GEOMETRY_H
#define CEGBOX_GEOMETRY_H

#include "dosbox/launcher/request.h"

/* Sets whether it is a hard disk, and its cylinders, heads and sectors. */
bool geometry_read(const char *path, cegbox_disk *disk, host_error *error);

#endif
