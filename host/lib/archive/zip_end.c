#include "archive/zip_end.h"

#include <cegdac/bytes.h>
#include <string.h>

enum { SIGNATURE_SIZE = 4, LONGEST_TAIL = ZIP_END_SIZE + 2 + 0xFFFF, SAYS_ZIP64 = 0xFFFF };
enum { AT_DISK = 4, AT_DIRECTORY_SIZE = 12, AT_DIRECTORY_OFFSET = 16 };
/* ZIP64 has an end record of its own, and then a locator. */
enum { END64_SIZE = 56, LOCATOR_SIZE = 20, AT_DISK64 = 16, AT_SIZE64 = 40, AT_OFFSET64 = 48 };

static bool has_signature(const uint8_t *bytes, const char *signature) {
    return memcmp(bytes, signature, SIGNATURE_SIZE) == 0;
}

bool zip_begins(const uint8_t *bytes, size_t size) {
    return size >= SIGNATURE_SIZE &&
           (has_signature(bytes, "PK\3\4") || has_signature(bytes, "PK\7\10") ||
            (size >= 2UL * SIGNATURE_SIZE &&
             memcmp(bytes, "PK00PK\3\4", 2UL * SIGNATURE_SIZE) == 0));
}

static uint64_t get_le64(const uint8_t *at) {
    return cegdac_get_le32(at) | (uint64_t)cegdac_get_le32(at + 4) << 32;
}

static zip_end read_end(const uint8_t *bytes, size_t at, size_t file_size) {
    const bool is_64 = at >= END64_SIZE + LOCATOR_SIZE &&
                       has_signature(bytes + at - LOCATOR_SIZE, "PK\6\7") &&
                       has_signature(bytes + at - LOCATOR_SIZE - END64_SIZE, "PK\6\6");
    const size_t directory_end = is_64 ? at - LOCATOR_SIZE - END64_SIZE : at;
    const uint8_t *end = bytes + directory_end;
    const uint32_t disk = is_64 ? cegdac_get_le32(end + AT_DISK64) : cegdac_get_le16(end + AT_DISK);
    const uint64_t size =
        is_64 ? get_le64(end + AT_SIZE64) : cegdac_get_le32(end + AT_DIRECTORY_SIZE);
    const uint64_t offset =
        is_64 ? get_le64(end + AT_OFFSET64) : cegdac_get_le32(end + AT_DIRECTORY_OFFSET);
    const bool adjoins = at == 0 || (size <= directory_end && offset <= UINT32_MAX &&
                                     has_signature(end - size, "PK\1\2"));
    /* A split archive's directory may begin in an earlier part. */
    const size_t comment = at + ZIP_END_SIZE + 2;
    const bool ends_file =
        comment <= file_size && cegdac_get_le16(bytes + comment - 2) == file_size - comment;
    if (disk != 0 && disk != SAYS_ZIP64 && (adjoins || ends_file)) {
        return (zip_end){ZIP_END_OF_A_PART, at, 0};
    }
    if (adjoins) {
        return (zip_end){ZIP_END_SOUND, at, (int64_t)(directory_end - size - offset)};
    }
    /* Something else, such as a signature, may lie between the directory and the end. */
    const bool found = offset < directory_end && has_signature(bytes + offset, "PK\1\2");
    return (zip_end){found ? ZIP_END_SOUND : ZIP_END_ASTRAY, at, 0};
}

/* A comment or a stored member may be a ZIP too, and have an end of its own. If the file begins as
 * a ZIP, only an end whose offsets count from that beginning is the file's. */
zip_end zip_find_end(const uint8_t *bytes, size_t size) {
    const bool begins = zip_begins(bytes, size);
    zip_end best = {ZIP_END_NONE, 0, 0};
    for (size_t back = ZIP_END_SIZE;
         back <= size && (begins || back <= LONGEST_TAIL) && best.state < ZIP_END_OF_A_PART;
         back++) {
        if (bytes[size - back] == 'P' && has_signature(bytes + size - back, "PK\5\6")) {
            const zip_end end = read_end(bytes, size - back, size);
            if (end.state > best.state && (!begins || end.origin <= SIGNATURE_SIZE)) {
                best = end;
            }
        }
    }
    return best;
}
