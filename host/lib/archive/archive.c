#include "archive/archive.h"

#include "archive/foreign.h"
#include "archive/partitions.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { KIB = 1024, SECTOR_SIZE = 512 };

#define BOOT_REMEDY "If it is a disk that starts by itself, run it with --boot."

/* As in GAME.z01. */
static bool names_a_part_of_a_zip(const char *extension) {
    return strlen(extension) == strlen(".z01") && strncasecmp(extension, ".z", 2) == 0 &&
           strspn(extension + 2, "0123456789") == 2;
}

/* As in GAME.ZIP.002. */
static bool names_a_piece_of_a_zip(const char *path) {
    const size_t ending = strlen(".zip.002");
    const char *end = path + strlen(path);
    return strlen(path) > ending && strncasecmp(end - ending, ".zip.", strlen(".zip.")) == 0 &&
           strspn(end - 3, "0123456789") == 3;
}

archive_kind archive_named_kind(const char *path) {
    static const struct {
        const char *extension;
        archive_kind kind;
    } names[] = {{".zip", ARCHIVE_ZIP},    {".imz", ARCHIVE_ZIP},    {".lzh", ARCHIVE_LZH},
                 {".lha", ARCHIVE_LZH},    {".lzs", ARCHIVE_LZH},    {".img", ARCHIVE_FLOPPY},
                 {".ima", ARCHIVE_FLOPPY}, {".vfd", ARCHIVE_FLOPPY}, {".dsk", ARCHIVE_FLOPPY},
                 {".flp", ARCHIVE_FLOPPY}, {".vhd", ARCHIVE_FLOPPY}};
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot && i < sizeof names / sizeof names[0]; i++) {
        if (strcasecmp(dot, names[i].extension) == 0) {
            return names[i].kind;
        }
    }
    return dot && (foreign_by_extension(dot) || names_a_part_of_a_zip(dot)) ? ARCHIVE_FOREIGN
                                                                            : ARCHIVE_NONE;
}

bool archive_is_named(const char *path) {
    const archive_kind kind = archive_named_kind(path);
    return kind != ARCHIVE_NONE && kind != ARCHIVE_FOREIGN;
}

static bool is_a_floppys_size(uint64_t size) {
    static const uint16_t kibibytes[] = {160, 180, 320, 360, 720, 1200, 1440, 1680, 2880};
    for (size_t i = 0; i < sizeof kibibytes / sizeof kibibytes[0]; i++) {
        if (size == (uint64_t)kibibytes[i] * KIB) {
            return true;
        }
    }
    return false;
}

bool archive_is_meant(const char *path) {
    const system_status status = system_path_status(path);
    if (status.kind != SYSTEM_FILE) {
        return false;
    }
    uint8_t start[FOREIGN_START_SIZE];
    size_t size = 0;
    FILE *file = fopen(path, "rb");
    if (file) {
        size = system_read(file, start, sizeof start);
        (void)fclose(file);
    }
    fat_volume disk;
    return archive_named_kind(path) != ARCHIVE_NONE || zip_begins(start, size) ||
           lzh_reader_begins(start, size) || foreign_by_start(start, size) ||
           partitions_count(start, size) > 0 ||
           (is_a_floppys_size(status.size) && fat_open(&disk, start, size));
}

static bool read_file(archive *a, const char *path, host_error *error) {
    FILE *file = fopen(path, "rb");
    const uint64_t size = file ? system_stream_status(file).size : 0;
    const bool fits = size <= (uint64_t)ARCHIVE_LIMIT_MIB << 20;
    a->bytes = file && fits ? malloc(size + 1) : NULL;
    a->size = a->bytes ? system_read(file, a->bytes, size) : 0;
    const bool read = a->bytes && !ferror(file);
    const int32_t cause = errno;
    if (file) {
        (void)fclose(file);
    }
    if (!fits) {
        return host_fail(error, "%s: the file is larger than the limit of %d MiB. %s", path,
                         ARCHIVE_LIMIT_MIB,
                         archive_named_kind(path) == ARCHIVE_FLOPPY
                             ? BOOT_REMEDY
                             : "Unpack it yourself, and name the folder.");
    }
    return read || host_fail(error, "%s: cannot read: %s.", path, strerror(cause));
}

static bool refuse(const archive *a, host_error *error) {
    const char *path = a->members.source;
    const char *dot = strrchr(path, '.');
    if (a->size == 0) {
        return host_fail(error, "%s: the file is empty. Find another copy.", path);
    }
    if (dot && names_a_part_of_a_zip(dot)) {
        return zip_reader_refuse_part(path, error);
    }
    if (names_a_piece_of_a_zip(path)) {
        return zip_reader_refuse_piece(path, error);
    }
    if (partitions_count(a->bytes, a->size) > 0) {
        return host_fail(
            error, "%s: this is a hard disk's image with no FAT12 or FAT16 partition. " BOOT_REMEDY,
            path);
    }
    const bool may_be_a_disk =
        archive_named_kind(path) == ARCHIVE_FLOPPY || a->size % SECTOR_SIZE == 0;
    return host_fail(
        error, "%s: not a ZIP archive, an LZH archive, nor a floppy image with DOS files. %s", path,
        may_be_a_disk
            ? BOOT_REMEDY
            : "Check that the download is whole, or unpack it yourself and name the folder.");
}

static bool open_disk(archive *a, archive_kind kind, host_error *error) {
    a->kind = kind;
    if (!fat_list(&a->disk, &a->members, error)) {
        return false;
    }
    if (kind == ARCHIVE_HARD_DISK && partitions_count(a->bytes, a->size) > 1) {
        archive_warning(&a->members, "its other partitions", "they are seen only with --boot.");
    }
    if (archive_count(&a->members) == 0) {
        archive_warning(&a->members, "it has no files",
                        "if it starts by itself, run it with --boot.");
    }
    return true;
}

static bool open_zip(archive *a, zip_end end, host_error *error) {
    a->kind = ARCHIVE_ZIP;
    a->zip = zip_reader_open(a->bytes, a->size, end, &a->members, error);
    return a->zip != NULL;
}

static bool open_lzh(archive *a, host_error *error) {
    a->kind = ARCHIVE_LZH;
    return lzh_reader_list(&a->lzh, &a->members, error);
}

/* A self-extractor has a program before its archive. Either kind may hold one of the other kind,
 * so the one that begins first is the outer one. */
static bool open_after_program(archive *a, host_error *error) {
    const zip_end end = zip_find_end(a->bytes, a->size);
    if (lzh_reader_find(&a->lzh, a->bytes, a->size)) {
        const uint8_t *first = a->bytes;
        while (first < a->lzh.bytes && !zip_begins(first, (size_t)(a->lzh.bytes - first))) {
            first++;
        }
        if (first == a->lzh.bytes || end.state != ZIP_END_SOUND) {
            return open_lzh(a, error);
        }
    }
    if (end.state >= ZIP_END_OF_A_PART) {
        return open_zip(a, end, error);
    }
    const foreign_format *foreign = foreign_after_program(a->bytes, a->size);
    return foreign                       ? foreign_refuse(foreign, a->members.source, error)
           : end.state == ZIP_END_ASTRAY ? open_zip(a, end, error)
                                         : refuse(a, error);
}

/* What a file begins as comes first, as an archive among its files can make it end as that does. */
static bool open_by_content(archive *a, host_error *error) {
    if (zip_begins(a->bytes, a->size)) {
        return open_zip(a, zip_find_end(a->bytes, a->size), error);
    }
    if (lzh_reader_begins(a->bytes, a->size) && lzh_reader_find(&a->lzh, a->bytes, a->size)) {
        return open_lzh(a, error);
    }
    if (partitions_open(&a->disk, a->bytes, a->size)) {
        return open_disk(a, ARCHIVE_HARD_DISK, error);
    }
    const bool has_partitions = partitions_count(a->bytes, a->size) > 0;
    if ((!has_partitions || is_a_floppys_size(a->size)) && fat_open(&a->disk, a->bytes, a->size)) {
        return open_disk(a, a->disk.is_fat16 ? ARCHIVE_HARD_DISK : ARCHIVE_FLOPPY, error);
    }
    const foreign_format *foreign = foreign_by_start(a->bytes, a->size);
    if (foreign) {
        return foreign_refuse(foreign, a->members.source, error);
    }
    return has_partitions || is_a_floppys_size(a->size) ? refuse(a, error)
                                                        : open_after_program(a, error);
}

bool archive_open(archive *a, const char *path, archive_warn warn, host_error *error) {
    *a = (archive){.members = {.source = path, .warn = warn}};
    return read_file(a, path, error) && open_by_content(a, error) &&
           archive_settle_clashes(&a->members, error);
}

void archive_close(archive *a) {
    zip_reader_close(a->zip);
    host_buffer_free(&a->members.list);
    host_buffer_free(&a->members.names);
    free(a->bytes);
    *a = (archive){0};
}

uint8_t *archive_read(const archive *a, const archive_member *member, host_error *error) {
    uint8_t *bytes = malloc(member->size + 1);
    const char *problem = NULL;
    if (!bytes) {
        problem = "there is not enough memory to unpack it.";
    } else if (member->is_folder) {
        return bytes; /* It has no data, whatever size the archive gives it. */
    } else if (a->kind == ARCHIVE_ZIP) {
        problem = zip_reader_read(a->zip, member, bytes);
    } else if (a->kind == ARCHIVE_LZH) {
        problem = lzh_reader_read(&a->lzh, member, bytes);
    } else {
        fat_read(&a->disk, member, bytes);
    }
    if (problem) {
        host_fail(error, "%s: %s: %s", a->members.source, member->path, problem);
        free(bytes);
        return NULL;
    }
    return bytes;
}
