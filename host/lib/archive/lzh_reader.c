/* An LZH archive is a chain of members, each a header and its data, and then a zero byte. Lhasa
 * reads only forwards, and takes a damaged header for the end. So this follows the chain itself,
 * and starts Lhasa afresh at each member. */
#include "archive/lzh_reader.h"

#include "common/text.h"

#include <cegdac/bytes.h>
#include <lhasa.h>
#include <stdlib.h>
#include <string.h>

/* A header, and the types of two extended headers. */
enum { AT_METHOD = 2, AT_PACKED_SIZE = 7, AT_SIZE = 11, AT_ATTRIBUTES = 19, AT_LEVEL = 20 };
enum { SMALLEST_HEADER = 22, LAST_LEVEL = 3 };
enum { LEVEL_2_EXTENSIONS = 24, LEVEL_3_EXTENSIONS = 28 };
enum { ATTRIBUTES_EXTENSION = 0x40, SIZES_EXTENSION = 0x42 };
/* Modems' protocols filled up a file's last block, with zeros or Ctrl+Z. */
enum { LARGEST_EXTRACTOR = 256 << 10, LONGEST_PADDING = 1024, CTRL_Z = 0x1A };

typedef struct {
    lzh_reader start;
    lzh_reader rest; /* what Lhasa has not read */
    LHAInputStream *stream;
    LHAReader *reader;
    LHAFileHeader *header; /* NULL if there is no sound header */
} cursor;

static int read_bytes(void *handle, void *out, size_t size) {
    lzh_reader *rest = handle;
    size = size < rest->size ? size : rest->size;
    memcpy(out, rest->bytes, size);
    *rest = (lzh_reader){rest->bytes + size, rest->size - size};
    return (int)size;
}

/* A method's name is like "-lh5-", or "-lz5-" for LArc, or "-pm2-" for PMarc. */
bool lzh_reader_begins(const uint8_t *bytes, size_t size) {
    const uint8_t *method = bytes + AT_METHOD;
    return size >= SMALLEST_HEADER && method[0] == '-' && method[4] == '-' &&
           bytes[AT_LEVEL] <= LAST_LEVEL &&
           (memcmp(method, "-lh", 3) == 0 || memcmp(method, "-lz", 3) == 0 ||
            memcmp(method, "-pm", 3) == 0);
}

static void open_cursor(cursor *c, const lzh_reader *lzh, size_t at) {
    static const LHAInputStreamType memory = {.read = read_bytes};
    const lzh_reader start = {lzh->bytes + at, lzh->size - at};
    *c = (cursor){.start = start, .rest = start};
    if (lzh_reader_begins(c->rest.bytes, c->rest.size)) {
        c->stream = lha_input_stream_new(&memory, &c->rest);
        c->reader = c->stream ? lha_reader_new(c->stream) : NULL;
        c->header = c->reader ? lha_reader_next_file(c->reader) : NULL;
    }
}

static void close_cursor(const cursor *c) {
    if (c->reader) {
        lha_reader_free(c->reader);
    }
    if (c->stream) {
        lha_input_stream_free(c->stream);
    }
}

/* Some archivers list a folder with no name, or as an empty file with none, which Lhasa refuses.
 * Their headers are of level 0 or 1, and begin with their length and a sum. */
static uint64_t nameless_span(const lzh_reader *rest) {
    const uint8_t *header = rest->bytes;
    if (!lzh_reader_begins(header, rest->size) || header[AT_LEVEL] > 1 ||
        header[0] + 2U < SMALLEST_HEADER || header[0] + 2U > rest->size ||
        cegdac_get_le32(header + AT_SIZE) != 0) {
        return 0;
    }
    uint8_t sum = 0;
    for (size_t i = 0; i < header[0]; i++) {
        sum = (uint8_t)(sum + header[2 + i]);
    }
    return sum == header[1] ? header[0] + UINT64_C(2) + cegdac_get_le32(header + AT_PACKED_SIZE)
                            : 0;
}

/* Of the header and its data; 0 if there is no header. */
static uint64_t member_span(const cursor *c) {
    return c->header ? (uint64_t)c->header->raw_data_len + c->header->compressed_length
                     : nameless_span(&c->start);
}

/* It is past the file's end if the last member is cut short. */
static uint64_t chain_end(const lzh_reader *lzh, uint64_t at) {
    for (uint64_t span = 1; span > 0 && at < lzh->size; at += span) {
        cursor c;
        open_cursor(&c, lzh, (size_t)at);
        span = member_span(&c);
        close_cursor(&c);
    }
    return at;
}

/* A damaged first header would pass for the end of a program, and its file be lost. But its sizes
 * still lead to the second header. Returns where it is, or `at` if there is none. */
static size_t damaged_header_before(const uint8_t *bytes, size_t at) {
    for (size_t before = 0; before + SMALLEST_HEADER <= at; before++) {
        const uint8_t *header = bytes + before;
        const uint64_t room = at - before - (uint64_t)cegdac_get_le32(header + AT_PACKED_SIZE);
        if ((header[AT_METHOD] == '-' || header[AT_METHOD + 4] == '-') &&
            (room == header[0] + 2U || room == cegdac_get_le16(header))) {
            return before;
        }
    }
    return at;
}

/* A program may hold an archive among its other data. That of a self-extractor ends the file. */
bool lzh_reader_find(lzh_reader *lzh, const uint8_t *bytes, size_t size) {
    const lzh_reader file = {bytes, size};
    for (size_t at = 0; at < size && at < LARGEST_EXTRACTOR; at++) {
        if (lzh_reader_begins(bytes + at, size - at)) {
            const uint64_t end = chain_end(&file, at);
            if (at == 0 || (end > at && end + LONGEST_PADDING >= size)) {
                at = damaged_header_before(bytes, at);
                *lzh = (lzh_reader){bytes + at, size - at};
                return true;
            }
            at = (size_t)end;
        }
    }
    return false;
}

/* The `size` bytes of an extended header that Lhasa does not pass on, or NULL. There are such from
 * level 1 on. Each has its length before it, and begins with its type. */
static const uint8_t *find_extension(const LHAFileHeader *header, uint8_t type, size_t size) {
    const uint8_t *raw = header->raw_data;
    const size_t field = header->header_level == 3 ? 4 : 2;
    const size_t firsts[] = {header->raw_data_len, raw[0], LEVEL_2_EXTENSIONS, LEVEL_3_EXTENSIONS};
    for (uint64_t at = firsts[header->header_level]; at + field + size < header->raw_data_len;) {
        const size_t length = field == 4 ? cegdac_get_le32(raw + at) : cegdac_get_le16(raw + at);
        if (length == 0) {
            break;
        }
        if (raw[at + field] == type) {
            return raw + at + field + 1;
        }
        at += length;
    }
    return NULL;
}

static uint8_t dos_attributes(const LHAFileHeader *header) {
    static const char dos_systems[] = {LHA_OS_TYPE_UNKNOWN, LHA_OS_TYPE_MSDOS, LHA_OS_TYPE_WIN95,
                                       LHA_OS_TYPE_WINNT, LHA_OS_TYPE_OS2};
    const uint8_t *extension = find_extension(header, ATTRIBUTES_EXTENSION, 1);
    if (extension) {
        return *extension;
    }
    return memchr(dos_systems, header->os_type, sizeof dos_systems)
               ? header->raw_data[AT_ATTRIBUTES]
               : ARCHIVE_IS_CHANGED;
}

/* A file of 4 GiB or more has its packed and unpacked sizes in an extended header, in 64 bits. */
static uint64_t stated_size(const LHAFileHeader *header) {
    const uint8_t *sizes = find_extension(header, SIZES_EXTENSION, 16);
    return header->length | (sizes ? (uint64_t)cegdac_get_le32(sizes + 12) << 32 : 0);
}

/* Lhasa takes off the MacBinary header that MacLHA puts before a file, and tells no new size. */
static uint64_t unpacked_size(const cursor *c) {
    const uint64_t stated = stated_size(c->header);
    if (c->header->os_type != LHA_OS_TYPE_MACOS || stated > (uint64_t)ARCHIVE_LIMIT_MIB << 20) {
        return stated;
    }
    uint8_t part[4096];
    uint64_t size = 0;
    for (size_t read = 1; read > 0; size += read) {
        read = lha_reader_read(c->reader, part, sizeof part);
    }
    return size;
}

static bool is_utf8(const char *text) {
    uint32_t code = 0;
    for (size_t length = 1; *text && length > 0; text += length) {
        length = host_decode_utf8(text, &code);
    }
    return *text == '\0';
}

/* A name is taken for code page 437 unless it is valid UTF-8, as in a ZIP. */
static bool list_member(const cursor *c, size_t at, archive_members *members, host_error *error) {
    const LHAFileHeader *header = c->header;
    char stored[4 * ARCHIVE_PATH_SIZE];
    char name[4 * ARCHIVE_PATH_SIZE];
    (void)snprintf(stored, sizeof stored, "%s%s", header->path ? header->path : "",
                   header->filename ? header->filename : "");
    host_from_dos_text(name, sizeof name, stored);
    if (header->symlink_target) {
        archive_warning(members, name, "DOS has no symbolic links, so it is left out.");
        return true;
    }
    const bool is_folder = strcmp(header->compress_method, LHA_COMPRESS_TYPE_DIR) == 0;
    const archive_member member = {.is_folder = is_folder,
                                   .attributes = dos_attributes(header),
                                   .size = is_folder ? 0 : unpacked_size(c),
                                   .modified = header->timestamp,
                                   .place = at};
    return archive_add(members, is_utf8(stored) ? stored : name, member, error);
}

bool lzh_reader_list(const lzh_reader *lzh, archive_members *members, host_error *error) {
    size_t at = 0;
    for (uint64_t span = 1; span > 0; at += (size_t)span) {
        cursor c;
        open_cursor(&c, lzh, at);
        span = member_span(&c);
        const bool listed =
            span <= lzh->size - at
                ? !c.header || list_member(&c, at, members, error)
                : host_fail(error, "%s: this LZH archive is cut short. Find another copy.",
                            members->source);
        close_cursor(&c);
        if (!listed) {
            return false;
        }
    }
    const bool at_end = at == lzh->size || ((lzh->bytes[at] == 0 || lzh->bytes[at] == CTRL_Z) &&
                                            !lzh_reader_begins(lzh->bytes + at, lzh->size - at));
    return at_end ||
           host_fail(error, "%s: a header in this LZH archive is damaged. Find another copy.",
                     members->source);
}

/* Lhasa either gives the bytes or checks their CRC, so it goes through them twice. */
const char *lzh_reader_read(const lzh_reader *lzh, const archive_member *member, uint8_t *out) {
    cursor reading;
    cursor checking;
    open_cursor(&reading, lzh, (size_t)member->place);
    open_cursor(&checking, lzh, (size_t)member->place);
    LHAFileHeader *header = checking.header ? reading.header : NULL;
    const bool read = header && lha_reader_check(checking.reader, NULL, NULL) &&
                      lha_reader_read(reading.reader, out, member->size) == member->size;
    /* LHARK, whose system is a space, calls a method of its own "-lh7-". */
    const bool unknown =
        header && (!lha_decoder_for_name(header->compress_method) || header->os_type == ' ');
    close_cursor(&reading);
    close_cursor(&checking);
    return read      ? NULL
           : unknown ? "its compression method is not supported. Unpack the archive with the "
                       "program that made it, and name the folder."
                     : "its data is damaged. Find another copy of the archive.";
}
