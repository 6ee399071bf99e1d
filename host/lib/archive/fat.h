/* Reads a FAT12 or FAT16 file system that is in memory: a floppy, or a hard disk's partition. */
#ifndef HOST_ARCHIVE_FAT_H
#define HOST_ARCHIVE_FAT_H

#include "archive/members.h"

/* Sizes and offsets are in bytes. */
typedef struct {
    const uint8_t *bytes;
    size_t size;
    size_t fat_at;
    size_t fat_size;
    size_t root_at;
    size_t root_size;
    size_t data_at;
    size_t cluster_size;
    bool is_fat16;
} fat_volume;

/* False if the bytes have no such file system. They must outlive `disk`. */
bool fat_open(fat_volume *disk, const uint8_t *bytes, size_t size);
/* A file that is damaged is left out, with a warning. */
bool fat_list(const fat_volume *disk, archive_members *members, host_error *error);
/* Fills `out` with the bytes of a member that has been listed. */
void fat_read(const fat_volume *disk, const archive_member *member, uint8_t *out);

#endif
