#include "archive/partitions.h"

#include <cegdac/bytes.h>

enum { SECTOR_SIZE = 512, AT_TABLE = 446, AT_SIGNATURE = 510, SIGNATURE = 0xAA55 };
enum {
    ENTRY_COUNT = 4,
    ENTRY_SIZE = 16,
    AT_TYPE = 4,
    AT_START = 8,
    AT_SECTORS = 12,
    ACTIVE = 0x80
};

static const uint8_t *entry_at(const uint8_t *bytes, size_t index) {
    return bytes + AT_TABLE + index * ENTRY_SIZE;
}

/* 0 for an entry that is not used. mformat gives a floppy one entry that starts at 0. */
static uint64_t start_of(const uint8_t *entry) {
    const bool used = entry[AT_TYPE] != 0 && cegdac_get_le32(entry + AT_SECTORS) != 0;
    return used ? (uint64_t)cegdac_get_le32(entry + AT_START) * SECTOR_SIZE : 0;
}

/* A floppy has code or text in the table's place. */
uint32_t partitions_count(const uint8_t *bytes, size_t size) {
    if (size < SECTOR_SIZE || cegdac_get_le16(bytes + AT_SIGNATURE) != SIGNATURE) {
        return 0;
    }
    uint32_t count = 0;
    for (size_t i = 0; i < ENTRY_COUNT; i++) {
        const uint8_t *entry = entry_at(bytes, i);
        if (entry[0] != 0 && entry[0] != ACTIVE) {
            return 0;
        }
        count += start_of(entry) > 0 && start_of(entry) < size;
    }
    return count;
}

/* The active partition comes first, and then the others in their order. */
bool partitions_open(fat_volume *disk, const uint8_t *bytes, size_t size) {
    for (size_t i = 0; i < 2UL * ENTRY_COUNT && partitions_count(bytes, size) > 0; i++) {
        const uint8_t *entry = entry_at(bytes, i % ENTRY_COUNT);
        const uint64_t start = start_of(entry);
        const uint64_t stated = (uint64_t)cegdac_get_le32(entry + AT_SECTORS) * SECTOR_SIZE;
        if ((entry[0] == ACTIVE) == (i < ENTRY_COUNT) && start > 0 && start < size &&
            fat_open(disk, bytes + start,
                     (size_t)(stated < size - start ? stated : size - start))) {
            return true;
        }
    }
    return false;
}
