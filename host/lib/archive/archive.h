/* ZIP and LZH archives and raw disk images, which are all called archives here. Nothing writes to
 * one. */
#ifndef HOST_ARCHIVE_H
#define HOST_ARCHIVE_H

#include "archive/fat.h"
#include "archive/lzh_reader.h"
#include "archive/members.h"
#include "archive/zip_reader.h"

typedef enum {
    ARCHIVE_NONE,
    ARCHIVE_ZIP,
    ARCHIVE_LZH,
    ARCHIVE_FLOPPY,
    ARCHIVE_HARD_DISK, /* the files of its drive C: */
    ARCHIVE_FOREIGN    /* a format that archive_open names and refuses */
} archive_kind;

typedef struct {
    archive_kind kind;
    archive_members members;
    uint8_t *bytes; /* the whole file */
    size_t size;
    /* The kind's reader. */
    zip_reader *zip;
    lzh_reader lzh;
    fat_volume disk;
} archive;

/* What the name's extension stands for. Any raw disk image is ARCHIVE_FLOPPY. */
archive_kind archive_named_kind(const char *path);
/* Whether it stands for a kind that is read. */
bool archive_is_named(const char *path);
/* Whether the file has the extension of any kind, or begins as one does. */
bool archive_is_meant(const char *path);

/* Tells the format by the content, and lists the members. `path` must outlive the archive. Close it
 * even after a failure. */
bool archive_open(archive *a, const char *path, archive_warn warn, host_error *error);
void archive_close(archive *a);

/* The member's bytes, for the caller to free. NULL on failure. */
uint8_t *archive_read(const archive *a, const archive_member *member, host_error *error);

/* Writes every member into an empty folder, with its date and its DOS attributes (unpack.c). A
 * request to stop makes it fail. */
bool archive_unpack(const archive *a, const char *folder, host_error *error);

#endif
