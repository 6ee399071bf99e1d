#include "archive/zip_reader.h"

#include "archive/foreign.h"
#include "archive/legacy.h"

#include <cegdac/bytes.h>
#include <stdlib.h>
#include <string.h>
#include <zip.h>
#include <zlib.h>

enum { SIGNATURE_SIZE = 4, IMPLODE_VARIANTS = 8 };
/* The high half of a member's attributes is a Unix mode. */
enum { UNIX_TYPE = 0170000, UNIX_FOLDER = 0040000, READ_ONLY = 0x01 };

static const char damaged[] = "its data is damaged. Find another copy of the archive.";

/* The low byte has DOS's attributes. Archivers on other systems set two of them at most. */
static uint8_t dos_attributes(zip_t *zip, uint64_t index) {
    /* 11 is the number that Info-ZIP gives to NTFS. */
    static const uint8_t dos_systems[] = {ZIP_OPSYS_DOS, ZIP_OPSYS_OS_2, ZIP_OPSYS_WINDOWS_NTFS, 11,
                                          ZIP_OPSYS_VFAT};
    uint8_t system = ZIP_OPSYS_UNIX;
    uint32_t stored = 0;
    (void)zip_file_get_external_attributes(zip, index, 0, &system, &stored);
    if (memchr(dos_systems, system, sizeof dos_systems)) {
        return (uint8_t)stored;
    }
    const bool is_folder = stored & ARCHIVE_IS_FOLDER ||
                           (system == ZIP_OPSYS_UNIX && (stored >> 16 & UNIX_TYPE) == UNIX_FOLDER);
    return is_folder ? ARCHIVE_IS_FOLDER : (uint8_t)(ARCHIVE_IS_CHANGED | (stored & READ_ONLY));
}

/* libzip takes a name for code page 437 unless it is valid UTF-8. */
static bool list_members(zip_t *zip, archive_members *members, host_error *error) {
    zip_stat_t status;
    for (uint64_t index = 0; zip_stat_index(zip, index, 0, &status) == 0; index++) {
        const archive_member member = {.attributes = dos_attributes(zip, index),
                                       .size = status.size,
                                       .modified = status.mtime,
                                       .place = index};
        if (!archive_add(members, status.name, member, error)) {
            return false;
        }
    }
    return true;
}

/* As in GAME.ZIP.001, which is a plain piece of a larger file. */
static bool is_numbered(const char *path) {
    const char *dot = strrchr(path, '.');
    return dot && strlen(dot) == strlen(".001") && strspn(dot + 1, "0123456789") == strlen("001");
}

bool zip_reader_refuse_part(const char *path, host_error *error) {
    return host_fail(
        error,
        "%s: this is one part of a split ZIP archive. Put the parts in one folder, as "
        "NAME.z01, NAME.z02 and so on, with the last as NAME.zip. Unpack them, and name the "
        "program or the folder: 7z x NAME.zip",
        path);
}

bool zip_reader_refuse_piece(const char *path, host_error *error) {
    return host_fail(
        error,
        "%s: this is one piece of a ZIP archive. Join the pieces in their order, with cat "
        "or copy /b, and name the result.",
        path);
}

static void explain(const uint8_t *bytes, zip_end end, const char *path, host_error *error) {
    foreign_word word;
    if (is_numbered(path) && end.state != ZIP_END_OF_A_PART) {
        zip_reader_refuse_piece(path, error);
    } else if (end.state == ZIP_END_OF_A_PART || memcmp(bytes, "PK\7\10", SIGNATURE_SIZE) == 0) {
        zip_reader_refuse_part(path, error);
    } else {
        host_fail(error,
                  "%s: cannot read this ZIP archive: %s. Find another copy, or save what is left: "
                  "zip -FF %s --out mended.zip",
                  path,
                  end.state == ZIP_END_NONE ? "its end is missing or damaged"
                  : end.origin < 0          ? "its start is missing"
                                            : "its directory is damaged",
                  foreign_quote(&word, path));
    }
}

/* libzip gets the archive in the form that it asks for: with offsets that count from the first
 * byte, and with no comment, as that may be cut short. It reads nothing before the first member, so
 * any bytes can stand in for a start that is missing. */
static zip_source_t *tidy_source(uint8_t *bytes, zip_end end, zip_error_t *cause) {
    enum { MOST_FILLERS = 1024 };
    static uint8_t no_comment[2];
    zip_buffer_fragment_t parts[MOST_FILLERS + 2];
    size_t count = 0;
    const size_t size = end.at + ZIP_END_SIZE;
    for (uint64_t missing = end.origin < 0 ? (uint64_t)-end.origin : 0;
         missing > 0 && count < MOST_FILLERS; missing -= parts[count++].length) {
        parts[count] = (zip_buffer_fragment_t){bytes, missing < size ? missing : size};
    }
    const size_t skipped = end.origin > 0 ? (size_t)end.origin : 0;
    parts[count].data = bytes + skipped;
    parts[count++].length = size - skipped;
    parts[count++] = (zip_buffer_fragment_t){no_comment, sizeof no_comment};
    return zip_source_buffer_fragment_create(parts, count, 0, cause);
}

/* Whether the file goes on with another ZIP, right after this one's comment. */
static bool another_follows(const uint8_t *bytes, size_t size, zip_end end) {
    const size_t comment = end.at + ZIP_END_SIZE + 2;
    const size_t next = comment <= size ? comment + cegdac_get_le16(bytes + comment - 2) : size;
    return next < size && zip_begins(bytes + next, size - next);
}

zip_reader *zip_reader_open(uint8_t *bytes, size_t size, zip_end end, archive_members *members,
                            host_error *error) {
    if (end.state != ZIP_END_SOUND || (end.origin < 0 && !zip_begins(bytes, size))) {
        explain(bytes, end, members->source, error);
        return NULL;
    }
    zip_error_t cause;
    zip_error_init(&cause);
    zip_source_t *source = tidy_source(bytes, end, &cause);
    zip_t *zip = source ? zip_open_from_source(source, ZIP_RDONLY, &cause) : NULL;
    if (!zip) {
        foreign_word word;
        zip_source_free(source);
        host_fail(error,
                  "%s: libzip cannot read this archive's directory: %s. Another tool may. Try this "
                  "in a new folder, and name that: unzip %s",
                  members->source, zip_error_strerror(&cause),
                  foreign_quote(&word, members->source));
    } else if (!list_members(zip, members, error)) {
        zip_discard(zip);
        zip = NULL;
    } else if (another_follows(bytes, size, end)) {
        archive_warning(members, "after its end", "there is a second archive, which is not read.");
    }
    zip_error_fini(&cause);
    return zip;
}

void zip_reader_close(zip_reader *zip) {
    zip_discard(zip);
}

/* It reads no more than `size`, so a member that claims too small a size cannot pass the limit. */
static bool read_exactly(zip_t *zip, uint64_t index, zip_flags_t flags, uint8_t *out, size_t size) {
    zip_file_t *file = zip_fopen_index(zip, index, flags);
    const bool read = file && zip_fread(file, out, size) == (int64_t)size;
    if (file) {
        (void)zip_fclose(file);
    }
    return read;
}

static bool has_crc(const uint8_t *bytes, const zip_stat_t *status) {
    return crc32(0, bytes, (uInt)status->size) == status->crc;
}

/* libzip does not give the flags that name the variant, so each is tried against the CRC. The
 * shortest match should follow from the number of trees, but PKZIP 1.01 went by the window. */
static bool explode(legacy_stream stream, const zip_stat_t *status) {
    for (uint32_t i = 0; i < IMPLODE_VARIANTS; i++) {
        const bool coded_literals = !(i & 1);
        const bool large_window = coded_literals != (bool)(i & 2);
        const uint32_t shortest = coded_literals != (bool)(i & 4) ? 3 : 2;
        if (legacy_explode(stream, (implode_variant){large_window, coded_literals, shortest}) &&
            has_crc(stream.out, status)) {
            return true;
        }
    }
    return false;
}

static bool read_legacy(zip_t *zip, const zip_stat_t *status, uint8_t *out) {
    const bool possible = status->comp_size <= (uint64_t)ARCHIVE_LIMIT_MIB << 20;
    uint8_t *packed = possible ? malloc(status->comp_size + 1) : NULL;
    bool read =
        packed && read_exactly(zip, status->index, ZIP_FL_COMPRESSED, packed, status->comp_size);
    const legacy_stream stream = {
        .in = packed, .in_size = status->comp_size, .out = out, .out_size = status->size};
    if (status->comp_method == ZIP_CM_IMPLODE) {
        read = read && explode(stream, status);
    } else if (status->comp_method == ZIP_CM_SHRINK) {
        read = read && legacy_unshrink(stream) && has_crc(out, status);
    } else {
        const uint32_t factor = status->comp_method - (ZIP_CM_REDUCE_1 - 1U);
        read = read && legacy_unreduce(stream, factor) && has_crc(out, status);
    }
    free(packed);
    return read;
}

const char *zip_reader_read(zip_reader *zip, const archive_member *member, uint8_t *out) {
    zip_stat_t status;
    if (zip_stat_index(zip, member->place, 0, &status) != 0) {
        return damaged;
    }
    if (status.size == 0) {
        return status.crc == 0 ? NULL : damaged;
    }
    if (status.encryption_method != ZIP_EM_NONE) {
        return "it needs a password. Unpack the archive yourself, and name the folder.";
    }
    if (status.comp_method >= ZIP_CM_SHRINK && status.comp_method <= ZIP_CM_IMPLODE) {
        return read_legacy(zip, &status, out) ? NULL : damaged;
    }
    if (!zip_compression_method_supported(status.comp_method, 0)) {
        return "its compression method is not supported. Unpack the archive with a tool such as "
               "7-Zip, and name the folder.";
    }
    return read_exactly(zip, member->place, 0, out, status.size) && has_crc(out, &status) ? NULL
                                                                                          : damaged;
}
