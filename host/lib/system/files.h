/* Files and their paths. */
#ifndef HOST_SYSTEM_FILES_H
#define HOST_SYSTEM_FILES_H

#include "system/platform.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum { SYSTEM_ABSENT, SYSTEM_FILE, SYSTEM_FOLDER, SYSTEM_PIPE, SYSTEM_DEVICE } system_kind;

typedef struct {
    system_kind kind;
    uint64_t size;        /* of a SYSTEM_FILE */
    uint64_t identity[2]; /* equal for two names of one file */
    uint64_t changed;     /* a stamp that differs after each write; it is not a date */
} system_status;

/* Follows symbolic links. */
system_status system_path_status(const char *path);
system_status system_stream_status(FILE *stream);
/* Whether anything has this name, even a symbolic link whose target is missing. */
bool system_name_is_taken(const char *path);
/* Whether an existing file may be changed. A file that is marked read-only may not, even by the
 * superuser. */
bool system_is_writable(const char *path);

/* The absolute path of something that exists, with all symbolic links resolved. */
bool system_real_path(const char *path, char real[SYSTEM_PATH_SIZE]);
/* The name that writing to `path` would reach, after its symbolic links. It need not exist. */
bool system_follow_links(const char *path, char target[SYSTEM_PATH_SIZE]);
/* The system's folder for temporary files, with a separator at its end. */
bool system_temporary_prefix(char prefix[SYSTEM_PATH_SIZE]);
/* The part after the last separator, which on Windows may be \ or the colon of a drive. Join
 * paths with "/", which both systems take. */
const char *system_base_name(const char *path);
bool system_is_absolute(const char *path);

enum { SYSTEM_NO_DESCRIPTOR = -1, SYSTEM_STANDARD_INPUT = 0, SYSTEM_STANDARD_OUTPUT = 1 };

/* The open file descriptor that a path such as /dev/stdout or /dev/fd/3 stands for, or
 * SYSTEM_NO_DESCRIPTOR for an ordinary path. */
int32_t system_descriptor_named(const char *path);
/* A new stream, for the caller to close, on a duplicate of that descriptor. Unlike opening the
 * name again, this works for sockets, truncates nothing, and keeps the position in a file. */
FILE *system_open_descriptor(int32_t descriptor, const char *mode);

/* Like fread, but it also waits for data on a descriptor that was set not to block. */
size_t system_read(FILE *stream, void *to, size_t size);
/* Reads all `size` bytes, and leaves the stream where it was. */
bool system_read_at(FILE *stream, uint64_t offset, void *to, size_t size);
/* Writes what is buffered, and dates the file at that many seconds since 1970. */
bool system_set_modified(FILE *stream, int64_t seconds);
bool system_set_folder_modified(const char *path, int64_t seconds);
/* fopen's "wbx", which Windows lacks: EEXIST if the name is taken. */
FILE *system_create_new(const char *path);
/* Writes what is buffered, and waits until the file's data is on the disk. */
bool system_flush_to_disk(FILE *stream);
typedef enum { SYSTEM_LOCK_ALONE_IF_FREE, SYSTEM_LOCK_SHARED } system_lock_kind;
/* Locks the file against other programs, until it is closed or this program ends. The lock takes
 * the place of the stream's earlier one. Only a shared one is waited for. */
bool system_lock(FILE *stream, system_lock_kind kind);
/* Renames in one step, over a file of that name if there is one. */
bool system_replace(const char *from, const char *to);

/* Creates a file for reading and writing, or fails with EEXIST. `model` is the name that the file
 * will get later: if a file has that name now, the new one gets its permissions. With a NULL model
 * the file is private.
 *
 * Until system_forget_temporary, a signal that would end this program removes the file first, and
 * a write past the limit on file size fails with EFBIG in place of ending the program. Call these
 * two functions from one thread only. */
FILE *system_create_temporary(const char *path, const char *model);
/* Call this once the file has been renamed or removed. */
void system_forget_temporary(const char *path);

#ifdef __cplusplus
}
#endif

#endif
