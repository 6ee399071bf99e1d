#include "input/picture.h"

#include "core/bytes.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    bool whole; /* the file is long enough to have the rest */
    bool indexed;
    uint32_t width;
    uint32_t height;
} header;

static header png_header(const uint8_t *bytes, size_t size) {
    enum { AT_WIDTH = 16, AT_HEIGHT = 20, AT_DEPTH = 24, AT_TYPE = 25, GREY = 0, PALETTE = 3 };
    if (size <= AT_TYPE) {
        return (header){0};
    }
    const bool indexed =
        bytes[AT_TYPE] == PALETTE || (bytes[AT_TYPE] == GREY && bytes[AT_DEPTH] <= 8);
    return (header){true, indexed, get_be32(bytes + AT_WIDTH), get_be32(bytes + AT_HEIGHT)};
}

/* The first image counts, and it need not have the size of the screen. */
static header gif_header(const uint8_t *bytes, size_t size) {
    enum { AT_FLAGS = 10, AT_PALETTE = 13, HAS_PALETTE = 0x80, DESCRIPTOR_SIZE = 10 };
    if (size < AT_PALETTE) {
        return (header){0};
    }
    size_t at = AT_PALETTE + (bytes[AT_FLAGS] & HAS_PALETTE ? 6U << (bytes[AT_FLAGS] & 7) : 0);
    while (at < size && bytes[at] == '!') {
        for (at += 2; at < size && bytes[at] != 0;) {
            at += bytes[at] + 1U;
        }
        at++;
    }
    if (at + DESCRIPTOR_SIZE > size || bytes[at] != ',') {
        return (header){0};
    }
    return (header){true, true, get_le16(bytes + at + 5), get_le16(bytes + at + 7)};
}

static header pcx_header(const uint8_t *bytes, size_t size) {
    enum { AT_BITS = 3, AT_WINDOW = 4, AT_PLANES = 65, HEADER_SIZE = 128 };
    if (size < HEADER_SIZE) {
        return (header){0};
    }
    const uint8_t *window = bytes + AT_WINDOW;
    return (header){true, bytes[AT_BITS] * bytes[AT_PLANES] <= 8,
                    get_le16(window + 4) + 1U - get_le16(window),
                    get_le16(window + 6) + 1U - get_le16(window + 2)};
}

static header bmp_header(const uint8_t *bytes, size_t size) {
    enum { AT_INFO = 14, OS2_INFO_SIZE = 12, LEAST_SIZE = 30 };
    if (size < LEAST_SIZE) {
        return (header){0};
    }
    const uint8_t *info = bytes + AT_INFO;
    if (get_le32(info) == OS2_INFO_SIZE) {
        return (header){true, get_le16(info + 10) <= 8, get_le16(info + 4), get_le16(info + 6)};
    }
    const uint32_t height = get_le32(info + 8); /* negative if the top row is first */
    return (header){true, get_le16(info + 14) <= 8, get_le32(info + 4),
                    height > INT32_MAX ? 0U - height : height};
}

static header lbm_header(const uint8_t *bytes, size_t size) {
    enum { AT_PLANES = 8, HOLD_AND_MODIFY = 0x800 };
    const picture_chunk shape = picture_find_chunk(bytes, size, "BMHD");
    const picture_chunk mode = picture_find_chunk(bytes, size, "CAMG");
    if (shape.size <= AT_PLANES) {
        return (header){0};
    }
    const bool modifies = mode.size >= 4 && get_be32(mode.data) & HOLD_AND_MODIFY;
    return (header){true, shape.data[AT_PLANES] <= 8 && !modifies, get_be16(shape.data),
                    get_be16(shape.data + 2)};
}

static header jpeg_header(const uint8_t *bytes, size_t size) {
    (void)bytes;
    (void)size;
    return (header){.whole = true};
}

typedef struct {
    const char *signature;
    const char *name;
    header (*read_header)(const uint8_t *bytes, size_t size);
    const char *sdl_type; /* or else: */
    bool (*decode)(input *in, still *s, host_error *error);
} picture_format;

static const picture_format formats[] = {
    {"\x89PNG", "PNG picture", png_header, NULL, picture_decode_png},
    {"GIF8", "GIF picture", gif_header, "GIF", NULL},
    {"BM", "BMP picture", bmp_header, "BMP", NULL},
    {"FORM", "LBM picture", lbm_header, NULL, picture_decode_lbm},
    {"\x0A", "PCX picture", pcx_header, "PCX", NULL},
    {"\xFF\xD8\xFF", "JPEG picture", jpeg_header, NULL, NULL}, /* never indexed */
};

static const picture_format *format_of(const input_file *file) {
    for (const picture_format *f = formats; f < formats + sizeof formats / sizeof formats[0]; f++) {
        /* A PCX file begins like text with an empty line, but text has no bytes this low next. */
        const bool text = f->read_header == pcx_header &&
                          (file->size < 4 || file->bytes[1] > 5 || file->bytes[2] > 1 ||
                           file->bytes[3] == 0 || file->bytes[3] > 8);
        if (input_file_has(file, 0, f->signature) && !text) {
            return f;
        }
    }
    return NULL;
}

static bool recognises(const input_file *file) {
    return format_of(file) != NULL;
}

static bool open_picture(input *in, host_error *error) {
    const picture_format *format = format_of(&in->file);
    in->info.format = format->name;
    if (!input_file_read_all(&in->file, error)) {
        return false;
    }
    const header h = format->read_header(in->file.bytes, in->file.size);
    if (!h.whole) {
        return input_fail(in, error, "the header of this %s is cut short or damaged.",
                          format->name);
    }
    if (!h.indexed) {
        return input_fail(
            in, error,
            "this %s is in true colour. A DAC takes palette indices, and CEG op codes "
            "are indices, so they were lost when it was saved. Use an indexed picture "
            "or a capture.",
            format->name);
    }
    still *s = still_create(in, h.width, h.height, error);
    return s &&
           (format->sdl_type ? picture_decode_with_sdl(in, format->sdl_type, s, error)
                             : format->decode(in, s, error)) &&
           still_finish(in, error);
}

const input_reader picture_reader = {recognises, open_picture, still_play, still_close};
