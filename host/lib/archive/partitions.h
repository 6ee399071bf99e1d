/* The partition table in the first sector of a hard disk's image. */
#ifndef HOST_ARCHIVE_PARTITIONS_H
#define HOST_ARCHIVE_PARTITIONS_H

#include "archive/fat.h"

/* 0 if the first sector has no such table. */
uint32_t partitions_count(const uint8_t *bytes, size_t size);
/* Opens the partition that DOS would make drive C:. False if none has FAT12 or FAT16. */
bool partitions_open(fat_volume *disk, const uint8_t *bytes, size_t size);

#endif
