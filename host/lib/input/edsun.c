/* Edsun's .CEG pictures. docs/reference/formats.md describes them. */
#include "input/edsun.h"

#include "common/ceg_key.h"
#include "common/output.h"
#include "common/text.h"
#include "input/still.h"

#include <cegdac/bytes.h>
#include <string.h>

enum {
    AT_SIGNATURE = 0x02,
    AT_PIXELS_A_BYTE = 0x0B,
    AT_COPYRIGHT = 0x15,
    AT_MODE = 0x66,
    AT_WIDTH = 0x67,
    AT_HEIGHT = 0x69,
    AT_PALETTE = 0xC9,
    AT_PIXELS = 0x3E8,
    COPYRIGHT_SIZE = 80,
    VERSION = 1
};

static const char signature[] = "Edsun CEG";

bool edsun_recognises(const input_file *file) {
    return input_file_has(file, AT_SIGNATURE, signature);
}

static void read_words(input *in, still *s, size_t pixels_a_byte) {
    const uint8_t *bytes = in->file.bytes + AT_PIXELS;
    const size_t present = (in->file.size - AT_PIXELS) * pixels_a_byte;
    if (present < s->word_count) {
        input_warn(in, "the file is cut short: it has %zu of its %zu pixels. The rest are black.",
                   present, s->word_count);
        s->word_count = present;
    }
    for (size_t i = 0; i < s->word_count; i++) {
        s->words[i] = pixels_a_byte == 1 ? bytes[i] : bytes[i / 2] >> (i % 2 ? 0 : 4) & 0x0F;
    }
}

static bool open_edsun(input *in, host_error *error) {
    in->info.format = "Edsun picture";
    if (!input_file_read_all(&in->file, error)) {
        return false;
    }
    const uint8_t *header = in->file.bytes;
    if (in->file.size < AT_PIXELS) {
        return input_fail(in, error, "the header is cut short: it has %zu of its %d bytes.",
                          in->file.size, AT_PIXELS);
    }
    const uint8_t pixels_a_byte = header[AT_PIXELS_A_BYTE];
    if (pixels_a_byte != 1 && pixels_a_byte != 2) {
        return input_fail(in, error,
                          "the header is damaged: it claims %u pixels a byte, not 1 or 2.",
                          pixels_a_byte);
    }
    still *s = still_create(in, cegdac_get_le16(header + AT_WIDTH),
                            cegdac_get_le16(header + AT_HEIGHT), error);
    if (!s) {
        return false;
    }
    char copyright[COPYRIGHT_SIZE + 1] = "";
    memcpy(copyright, header + AT_COPYRIGHT, COPYRIGHT_SIZE);
    host_from_dos_text(in->info.comment, sizeof in->info.comment, copyright);
    memcpy(s->palette, header + AT_PALETTE, sizeof s->palette);
    read_words(in, s, pixels_a_byte);

    s->mode = in->options.has_mode ? in->options.mode : header[AT_MODE];
    if (s->mode != 0 && !host_is_ceg_mode(s->mode)) {
        input_warn(
            in, "its mode %u is not in the data sheet, so it is shown through the plain palette.",
            s->mode);
        s->mode = 0;
    }
    /* The file stores each word once, so it is decoded in the matching mode without replication. */
    s->mode -= host_mode_replicates(s->mode);
    in->options.mode = s->mode;
    return still_finish(in, error);
}

const input_reader edsun_reader = {edsun_recognises, open_edsun, still_play, still_close};

void edsun_put(const edsun_picture *picture, FILE *stream) {
    uint8_t header[AT_PIXELS] = {VERSION};
    memcpy(header + AT_SIGNATURE, signature, sizeof signature - 1);
    header[AT_PIXELS_A_BYTE] = 1;
    header[AT_MODE] = (uint8_t)picture->mode;
    cegdac_put_le16(header + AT_WIDTH, (uint16_t)picture->width);
    cegdac_put_le16(header + AT_HEIGHT, (uint16_t)picture->rows);
    memcpy(header + AT_PALETTE, picture->palette, (size_t)STILL_ENTRIES * 3);
    (void)host_to_dos_text((char *)header + AT_COPYRIGHT, COPYRIGHT_SIZE, picture->copyright);
    fwrite(header, 1, sizeof header, stream);
    fwrite(picture->words, picture->width, picture->rows, stream);
}

bool edsun_write(const edsun_picture *picture, const char *path, host_error *error) {
    host_output output;
    if (!host_output_open(&output, path, error)) {
        return false;
    }
    edsun_put(picture, output.file);
    return host_output_commit(&output, error);
}
