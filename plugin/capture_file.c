#include "capture_file.h"

#include "system/stream.h"

#include <cegdac/bytes.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum {
    CHUNK = 32,     /* bytes compared at a time; a skip is always worth a run's header */
    PACK_LEVEL = 3, /* the emulator waits for it */
    RAW_DEFLATE = -15,
    MEMORY_LEVEL = 8,
    FRAME_ROOM = CEGCAP_MAX_EVENT_BYTES + CEGCAP_MAX_PIXEL_BYTES
};

static uint32_t checksum(const uint8_t *bytes, size_t size) {
    return (uint32_t)crc32(0, bytes, (uInt)size);
}

static bool write_header(const capture_file *file, uint16_t version, const char *description) {
    static const uint8_t magic[CEGCAP_MAGIC_SIZE] = CEGCAP_MAGIC;
    const uint16_t length = (uint16_t)strlen(description);
    uint8_t *at = file->record;
    memcpy(at, magic, sizeof magic);
    cegdac_put_le16(at + sizeof magic, version);
    cegdac_put_le16(at + sizeof magic + 2, length);
    memcpy(at + sizeof magic + 4, description, length + 1U);
    const size_t size = sizeof magic + 4 + length;
    cegdac_put_le32(at + size, checksum(at, size));
    return stream_write(file->stream, at, size + 4);
}

static bool allocate(capture_file *file) {
    errno = ENOMEM;
    if (deflateInit2(&file->packer, PACK_LEVEL, Z_DEFLATED, RAW_DEFLATE, MEMORY_LEVEL,
                     Z_DEFAULT_STRATEGY) != Z_OK) {
        return false;
    }
    file->record_room =
        CEGCAP_RECORD_SIZE + (uint32_t)deflateBound(&file->packer, CEGCAP_MAX_PATCH_BYTES);
    file->memory = malloc((size_t)2 * FRAME_ROOM + file->record_room);
    if (!file->memory) {
        return false;
    }
    uint8_t *at = file->memory;
    for (capture_part part = 0; part < CAPTURE_PARTS; part++) {
        file->current.parts[part] = at;
        file->previous.parts[part] = at + FRAME_ROOM;
        at += capture_part_limit(part);
    }
    file->record = at + FRAME_ROOM;
    return true;
}

bool capture_file_open(capture_file *file, const char *path, bool overwrite, uint16_t version,
                       const char *description) {
    *file = (capture_file){0};
    if (allocate(file)) {
        file->stream = stream_create(path, overwrite);
    }
    /* Unbuffered, so that a crash of the host loses no finished frame. */
    if (file->stream && setvbuf(file->stream, NULL, _IONBF, 0) == 0 &&
        write_header(file, version, description)) {
        return true;
    }
    const int32_t cause = errno;
    (void)capture_file_close(file);
    errno = cause;
    return false;
}

bool capture_file_close(capture_file *file) {
    (void)deflateEnd(&file->packer);
    free(file->memory);
    return !file->stream || fclose(file->stream) == 0;
}

/* The record has room for the worst case, so deflate always takes everything. */
static void pack(z_stream *packer, const uint8_t *bytes, uint32_t size, int32_t flush) {
    packer->next_in = bytes;
    packer->avail_in = size;
    (void)deflate(packer, flush);
}

static bool is_unchanged(const capture_file *file, capture_part part, uint32_t at) {
    const uint32_t left = file->current.sizes[part] - at;
    const uint32_t size = left < CHUNK ? left : CHUNK;
    return at + size <= file->previous.sizes[part] &&
           memcmp(file->current.parts[part] + at, file->previous.parts[part] + at, size) == 0;
}

static void pack_patch(capture_file *file) {
    uint32_t patched_to = 0;
    for (capture_part part = 0; part < CAPTURE_PARTS; part++) {
        const uint32_t base = part == CAPTURE_PIXELS ? CEGCAP_MAX_EVENT_BYTES : 0;
        const uint32_t size = file->current.sizes[part];
        for (uint32_t at = 0; at < size; at += CHUNK) {
            const uint32_t start = at;
            while (at < size && !is_unchanged(file, part, at)) {
                at += CHUNK;
            }
            const uint32_t end = at < size ? at : size;
            if (end > start) {
                uint8_t header[CEGCAP_RUN_HEADER_SIZE];
                cegdac_put_le32(header, base + start - patched_to);
                cegdac_put_le32(header + 4, end - start);
                pack(&file->packer, header, sizeof header, Z_NO_FLUSH);
                pack(&file->packer, file->current.parts[part] + start, end - start, Z_NO_FLUSH);
                patched_to = base + end;
            }
        }
    }
    if (patched_to > 0) {
        pack(&file->packer, NULL, 0, Z_FINISH);
    }
}

bool capture_file_append(capture_file *file, uint32_t number) {
    static const uint8_t tag[CEGCAP_TAG_SIZE] = CEGCAP_RECORD_TAG;
    const bool key = number == 0 || file->frames_since_key >= CEGCAP_KEY_INTERVAL_FRAMES ||
                     file->bytes_since_key >= CEGCAP_KEY_INTERVAL_BYTES;
    if (key) {
        memset(file->previous.sizes, 0, sizeof file->previous.sizes);
        file->frames_since_key = file->bytes_since_key = 0;
    }
    uint8_t *record = file->record;
    uint8_t *body = record + CEGCAP_RECORD_SIZE;
    (void)deflateReset(&file->packer);
    file->packer.next_out = body;
    file->packer.avail_out = file->record_room - CEGCAP_RECORD_SIZE;
    pack_patch(file);
    const uint32_t patch_size = (uint32_t)file->packer.total_in;
    const uint32_t body_size = (uint32_t)file->packer.total_out;

    const capture_frame frame = file->current;
    memcpy(record, tag, sizeof tag);
    cegdac_put_le32(record + CEGCAP_AT_FLAGS, key ? CEGCAP_RECORD_KEY : 0);
    cegdac_put_le32(record + CEGCAP_AT_NUMBER, number);
    cegdac_put_le32(record + CEGCAP_AT_LINES, frame.lines);
    cegdac_put_le32(record + CEGCAP_AT_CLOCKS, frame.clocks);
    cegdac_put_le32(record + CEGCAP_AT_EVENT_BYTES, frame.sizes[CAPTURE_EVENTS]);
    cegdac_put_le32(record + CEGCAP_AT_PIXEL_BYTES, frame.sizes[CAPTURE_PIXELS]);
    cegdac_put_le32(record + CEGCAP_AT_PATCH_BYTES, patch_size);
    cegdac_put_le32(record + CEGCAP_AT_BODY_BYTES, body_size);
    cegdac_put_le32(record + CEGCAP_AT_BODY_CRC, checksum(body, body_size));
    cegdac_put_le32(record + CEGCAP_AT_RECORD_CRC, checksum(record, CEGCAP_AT_RECORD_CRC));

    file->current = file->previous;
    file->previous = frame;
    file->frames_since_key++;
    file->bytes_since_key += key ? 0 : patch_size;
    return stream_write(file->stream, record, CEGCAP_RECORD_SIZE + (size_t)body_size);
}
