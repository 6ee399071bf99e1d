/* Deluxe Paint's files. Those with bit planes go to SDL2_image. Those with a byte for each pixel
 * ("PBM") are read here, as SDL2_image pads their rows to 16 pixels where the format has 2. */
#include "input/picture.h"

#include <string.h>

enum { AT_TYPE = 8, FIRST_CHUNK = 12, CHUNK_HEADER = 8, AT_COMPRESSION = 10, NO_OPERATION = 128 };

picture_chunk picture_find_chunk(const uint8_t *bytes, size_t size, const char *name) {
    for (uint64_t at = FIRST_CHUNK; at + CHUNK_HEADER <= size;) {
        const uint64_t claimed = get_be32(bytes + at + 4);
        const size_t left = size - (size_t)at - CHUNK_HEADER;
        if (memcmp(bytes + at, name, 4) == 0) {
            return (picture_chunk){bytes + at + CHUNK_HEADER, claimed < left ? claimed : left};
        }
        at += CHUNK_HEADER + claimed + claimed % 2;
    }
    return (picture_chunk){0};
}

/* ByteRun1: a code n below 128 copies n + 1 bytes, and one above repeats the next 257 - n times. */
static bool unpack(picture_chunk body, bool compressed, still *s) {
    const size_t pitch = s->width + s->width % 2;
    const size_t total = pitch * s->rows;
    size_t done = 0;
    for (size_t at = 0; at < body.size && done < total;) {
        const size_t code = compressed ? body.data[at++] : 0;
        const bool repeats = code > NO_OPERATION;
        size_t count = repeats ? 257 - code : (code + 1) % (NO_OPERATION + 1);
        for (; count > 0 && at < body.size && done < total; count--, done++) {
            if (done % pitch < s->width) {
                s->words[done / pitch * s->width + done % pitch] = body.data[at];
            }
            at += !repeats || count == 1;
        }
    }
    return done == total;
}

bool picture_decode_lbm(input *in, still *s, host_error *error) {
    if (!input_file_has(&in->file, AT_TYPE, "PBM ")) {
        return picture_decode_with_sdl(in, "LBM", s, error);
    }
    const picture_chunk header = picture_find_chunk(in->file.bytes, in->file.size, "BMHD");
    const picture_chunk colours = picture_find_chunk(in->file.bytes, in->file.size, "CMAP");
    const picture_chunk body = picture_find_chunk(in->file.bytes, in->file.size, "BODY");
    if (header.size <= AT_COMPRESSION || header.data[AT_COMPRESSION] > 1 || colours.size == 0 ||
        !unpack(body, header.data[AT_COMPRESSION] == 1, s)) {
        return input_fail(in, error, "this %s is cut short or damaged.", in->info.format);
    }
    memcpy(s->palette, colours.data,
           colours.size < sizeof s->palette ? colours.size : sizeof s->palette);
    return true;
}
