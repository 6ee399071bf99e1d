/* Writes ZIP archives for tests, with names that an archiver would refuse. */
#ifndef HOST_ARCHIVE_TESTS_ZIP_WRITER_H
#define HOST_ARCHIVE_TESTS_ZIP_WRITER_H

#include "test.h"

#include <cegdac/bytes.h>
#include <stdlib.h>
#include <zlib.h>

typedef struct {
    const char *name;
    const char *text;
    uint32_t claimed_size; /* 0 for the true one */
    uint32_t attributes;   /* 0 for DOS's archive attribute alone */
    uint16_t flags;
    uint16_t method; /* the data is stored, whatever this says */
    uint8_t system;  /* 0 for DOS, 3 for Unix */
    bool undated;
} zip_entry;

/* The fields that a member's two headers share. It is dated 1991-04-01, 12:00. */
static inline void zip_put_fields(uint8_t *at, const zip_entry *entry) {
    const uint32_t size = (uint32_t)strlen(entry->text);
    cegdac_put_le16(at, 10);
    cegdac_put_le16(at + 2, entry->flags);
    cegdac_put_le16(at + 4, entry->method);
    cegdac_put_le32(at + 6, entry->undated ? 0 : 11U << 25 | 4 << 21 | 1 << 16 | 12 << 11);
    cegdac_put_le32(at + 10, (uint32_t)crc32(0, (const Bytef *)entry->text, size));
    cegdac_put_le32(at + 14, size);
    cegdac_put_le32(at + 18, entry->claimed_size ? entry->claimed_size : size);
    cegdac_put_le16(at + 22, (uint16_t)strlen(entry->name));
}

static inline size_t zip_put_text(uint8_t *at, const char *text) {
    memcpy(at, text, strlen(text) + 1);
    return strlen(text);
}

/* Returns the archive's path. */
static inline const char *zip_write(const char *name, const zip_entry *entries, size_t count) {
    uint8_t *bytes = test_keep(calloc(count + 1, 2048));
    uint8_t *directory = test_keep(calloc(count + 1, 1024));
    size_t size = 0;
    size_t listed = 0;
    for (const zip_entry *entry = entries; entry < entries + count; entry++) {
        zip_put_text(directory + listed, "PK\1\2");
        zip_put_fields(directory + listed + 6, entry);
        directory[listed + 5] = entry->system;
        cegdac_put_le32(directory + listed + 38, entry->attributes ? entry->attributes : 0x20);
        cegdac_put_le32(directory + listed + 42, (uint32_t)size);
        listed += 46 + zip_put_text(directory + listed + 46, entry->name);
        zip_put_text(bytes + size, "PK\3\4");
        zip_put_fields(bytes + size + 4, entry);
        size += 30 + zip_put_text(bytes + size + 30, entry->name);
        size += zip_put_text(bytes + size, entry->text);
    }
    memcpy(bytes + size, directory, listed);
    uint8_t *end = bytes + size + listed;
    zip_put_text(end, "PK\5\6");
    cegdac_put_le16(end + 8, (uint16_t)count);
    cegdac_put_le16(end + 10, (uint16_t)count);
    cegdac_put_le32(end + 12, (uint32_t)listed);
    cegdac_put_le32(end + 16, (uint32_t)size);
    test_write_file(test_path(name), bytes, size + listed + 22);
    return test_path(name);
}

#define FILE_OF(name_, text_)                                                                      \
    { .name = (name_), .text = (text_) }
#define ZIP(name, ...)                                                                             \
    zip_write(name, (zip_entry[]){__VA_ARGS__}, COUNT(((zip_entry[]){__VA_ARGS__})))

#endif
