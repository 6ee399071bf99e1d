/* The files and folders in an archive, under names that are safe to create on any system. */
#ifndef HOST_ARCHIVE_MEMBERS_H
#define HOST_ARCHIVE_MEMBERS_H

#include "common/buffer.h"
#include "common/error.h"

/* An archive that is larger than this, packed or unpacked, or that has more members, is refused. */
enum { ARCHIVE_LIMIT_MIB = 512, ARCHIVE_MEMBER_LIMIT = 20000 };
/* A member whose path is longer or deeper is left out. DOS could not reach it, and DOSBox's buffers
 * could not hold it. */
enum { ARCHIVE_PATH_SIZE = 240, ARCHIVE_DEPTH_LIMIT = 16 };
enum { ARCHIVE_LABEL_LENGTH = 11 };
/* Bits of DOS's attributes. */
enum { ARCHIVE_IS_LABEL = 0x08, ARCHIVE_IS_FOLDER = 0x10, ARCHIVE_IS_CHANGED = 0x20 };

typedef struct {
    /* UTF-8, with "/" between the names. It is relative, and has no "." or "..". ASCII letters are
     * in upper case, so that two spellings of a folder are one folder, as they are for DOS. */
    char path[ARCHIVE_PATH_SIZE];
    bool is_folder;
    uint8_t attributes; /* as in DOS's directory entry */
    uint8_t altered; /* how far the path is from the name in the archive; 0 if they are the same */
    uint64_t size;
    int64_t modified; /* in seconds since 1970, and within the years that DOS has */
    /* For the format's reader: an index in a ZIP, an offset in an LZH, a disk's first cluster. */
    uint64_t place;
    size_t name_at; /* of the name in the archive, within archive_members.names */
} archive_member;

typedef void (*archive_warn)(const char *message);

typedef struct {
    const char *source; /* the archive's path, for messages */
    archive_warn warn;
    host_buffer list;                     /* of archive_member */
    host_buffer names;                    /* as the archive spells them, each with a NUL after it */
    char label[ARCHIVE_LABEL_LENGTH + 1]; /* the volume label, in code page 437, or "" */
    uint64_t total_size;
    uint32_t offered; /* members, with those that were left out */
    uint32_t warnings;
} archive_members;

size_t archive_count(const archive_members *members);
const archive_member *archive_member_at(const archive_members *members, size_t index);
/* Whether the name is of something that macOS or Windows adds for its own use. */
bool archive_is_clutter(const char *name, size_t length);

/* The rest is for the formats' readers. */

/* Adds the member under a safe form of `name`, which is in UTF-8, unless it is clutter or the
 * volume label. A slash after the name, or its attribute, makes it a folder. False past a limit. */
bool archive_add(archive_members *members, const char *name, archive_member member,
                 host_error *error);
/* Call this after the last archive_add. Where two files, or a file and a folder, have one path, it
 * gives a file another, with a warning (clashes.c). */
bool archive_settle_clashes(archive_members *members, host_error *error);
/* Passes on "SOURCE: NAME: PROBLEM". Only the first few warnings are passed on. */
void archive_warning(archive_members *members, const char *name, const char *problem);
/* Seconds since 1970 for DOS's packed date and time, which are local. */
int64_t archive_dos_time(uint16_t date, uint16_t time);
bool archive_lacks_memory(const archive_members *members, host_error *error);

#endif
