/* The folders in which archives' files are kept, with all that their programs write. */
#ifndef CEGBOX_KEPT_FOLDER_H
#define CEGBOX_KEPT_FOLDER_H

#include "archive/archive.h"
#include "dosbox/launcher/request.h"

typedef struct {
    cegbox_disk disk; /* its folder, name and label */
    archive_kind kind;
    uint64_t hash;
} kept_archive;

/* Unpacks the archive, unless an earlier run has. */
bool kept_folder_open(const char *archive_path, kept_archive *kept, host_error *error);
/* The folder of the drive C: that goes with a floppy. It need not exist yet. */
bool kept_folder_of_hard_disk(const kept_archive *floppy_disk, char path[SYSTEM_PATH_SIZE],
                              host_error *error);
/* For --boot: copies the image, unless an earlier run has, and gives the copy's path. */
bool kept_folder_copy_image(const char *image, char copy[SYSTEM_PATH_SIZE], host_error *error);

bool kept_folder_make(const char *path, host_error *error);
bool kept_folder_has_files(const char *path);

#endif
