#include "dosbox/launcher/geometry.h"

#include "archive/archive.h"

#include <cegdac/bytes.h>

#include <errno.h>
#include <string.h>

enum { SECTOR_SIZE = 512, LARGEST_FLOPPY = 3 << 20, MOST_CYLINDERS = 1024, LARGEST_GIB = 2 };
/* Places in a boot sector's BIOS parameter block, in a master boot record, and in its partitions.
 */
enum { SECTOR_SIZE_AT = 11, TOTAL_AT = 19, SECTORS_AT = 24, HEADS_AT = 26 };
enum { PARTITIONS_AT = 446, PARTITION_SIZE = 16, PARTITION_COUNT = 4, SIGNATURE_AT = 510 };
enum { TYPE_AT = 4, LAST_HEAD_AT = 5, LAST_SECTOR_AT = 6, START_AT = 8, LENGTH_AT = 12 };

typedef struct {
    uint32_t cylinders, heads, sectors;
} shape;

static uint64_t size_of(shape s) {
    return (uint64_t)s.cylinders * s.heads * s.sectors * SECTOR_SIZE;
}

/* Its cylinders are left at 0. All is 0 if the sector has no parameter block. */
static shape from_parameter_block(const uint8_t *sector) {
    const shape s = {0, cegdac_get_le16(sector + HEADS_AT), cegdac_get_le16(sector + SECTORS_AT)};
    const bool sound = cegdac_get_le16(sector + SECTOR_SIZE_AT) == SECTOR_SIZE &&
                       s.heads - 1 < UINT8_MAX && s.sectors - 1 < 63;
    return sound ? s : (shape){0};
}

/* A partition ends with its cylinder, so its last head and sector are the disk's. The parameter
 * block of the partition is trusted more, as some tools do not keep to that. */
static shape from_partitions(FILE *file, const uint8_t *first, uint64_t size) {
    for (size_t i = 0; i < PARTITION_COUNT && cegdac_get_le16(first + SIGNATURE_AT) == 0xAA55;
         i++) {
        const uint8_t *entry = first + PARTITIONS_AT + i * PARTITION_SIZE;
        const uint64_t start = (uint64_t)cegdac_get_le32(entry + START_AT) * SECTOR_SIZE;
        const shape ending = {0, entry[LAST_HEAD_AT] + 1U, entry[LAST_SECTOR_AT] & 63U};
        uint8_t sector[SECTOR_SIZE];
        if ((entry[0] & 0x7F) == 0 && entry[TYPE_AT] != 0 && start > 0 && start < size &&
            cegdac_get_le32(entry + LENGTH_AT) > 0 && ending.sectors > 0 &&
            system_read_at(file, start, sector, sizeof sector)) {
            return from_parameter_block(sector).heads > 0 ? from_parameter_block(sector) : ending;
        }
    }
    return (shape){0};
}

/* Games that start by themselves have no parameter block, or a false one. So a usual size counts
 * first. Up to 1 KiB may have been added to the image, and the unused end may be missing. */
static shape of_floppy(const uint8_t *first, uint64_t size) {
    static const shape usual[] = {{40, 1, 8},  {40, 1, 9},  {40, 1, 10}, {40, 2, 8},
                                  {40, 2, 9},  {40, 2, 10}, {80, 2, 9},  {80, 2, 15},
                                  {80, 2, 18}, {80, 2, 21}, {82, 2, 21}, {80, 2, 36}};
    shape stated = from_parameter_block(first);
    if (stated.heads == 1 || stated.heads == 2) {
        stated.cylinders = cegdac_get_le16(first + TOTAL_AT) / (stated.heads * stated.sectors);
    }
    for (size_t i = 0; i < sizeof usual / sizeof usual[0] && size != size_of(stated); i++) {
        if (size >= size_of(usual[i]) && size <= size_of(usual[i]) + 1024) {
            return usual[i];
        }
    }
    return stated.cylinders > 0 && size_of(stated) <= LARGEST_FLOPPY ? stated : (shape){0};
}

static shape of_hard_disk(shape s, uint64_t size) {
    enum { USUAL_HEADS = 16, USUAL_SECTORS = 63 };
    if (s.heads == 0) {
        s = (shape){MOST_CYLINDERS, USUAL_HEADS, USUAL_SECTORS};
        while (size_of(s) < size) {
            s.heads *= 2;
        }
    }
    const uint64_t cylinders = size / size_of((shape){1, s.heads, s.sectors});
    s.cylinders = cylinders > MOST_CYLINDERS ? MOST_CYLINDERS : (uint32_t)cylinders;
    return s;
}

static void ignore(const char *warning) {
    (void)warning;
}

/* The reader of archives knows the packed formats, and how to convert each. */
static bool refuse(const char *path, uint64_t size, host_error *error) {
    archive a;
    if (archive_open(&a, path, ignore, error) || strstr(error->message, "--boot")) {
        host_fail(error,
                  "%s: this is no raw image of a disk: no floppy has %llu bytes, and it has no "
                  "partitions. --boot takes only images, and no program.",
                  path, (unsigned long long)size);
    }
    archive_close(&a);
    return false;
}

bool geometry_read(const char *path, cegbox_disk *disk, host_error *error) {
    const system_status status = system_path_status(path);
    FILE *file = status.kind == SYSTEM_FILE ? fopen(path, "rb") : NULL;
    if (!file) {
        const bool other = status.kind != SYSTEM_FILE && status.kind != SYSTEM_ABSENT;
        return host_fail(error, "%s: cannot read: %s. --boot takes only disk images.", path,
                         other ? "it is not a file" : strerror(errno));
    }
    uint8_t first[SECTOR_SIZE] = {0};
    const bool has_sector = system_read_at(file, 0, first, sizeof first);
    shape s = from_partitions(file, first, status.size);
    (void)fclose(file);
    if (status.size >= (uint64_t)LARGEST_GIB << 30) {
        return host_fail(error, "%s: DOSBox can use only disks of less than %d GiB.", path,
                         LARGEST_GIB);
    }
    const bool whole_sectors = status.size % SECTOR_SIZE == 0;
    disk->is_hard_disk = s.heads > 0 || (status.size > LARGEST_FLOPPY && whole_sectors);
    s = disk->is_hard_disk
            ? of_hard_disk(s.heads > 0 ? s : from_parameter_block(first), status.size)
            : of_floppy(first, status.size);
    disk->cylinders = s.cylinders;
    disk->heads = s.heads;
    disk->sectors = s.sectors;
    return (has_sector && s.cylinders > 0) || refuse(path, status.size, error);
}
