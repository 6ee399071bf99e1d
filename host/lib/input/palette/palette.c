/* Any three bytes make a colour, so raw bytes are the last guess, after every format that can be
 * recognised has been ruled out. */
#include "input/palette/palette.h"

#include "input/edsun.h"
#include "input/palette/formats.h"

#include <string.h>

extern const input_reader edsun_reader, picture_reader;

enum { SIX_BIT_MOST = 63, RAW_MOST_SIZE = 3 * PALETTE_ENTRIES };

/* Whether the file begins as pictures, archives and documents do, and raw palettes do not. */
static bool has_known_signature(const input_file *file) {
    static const char *const signatures[] = {"\x89PNG", "GIF8",  "FORM",   "RIFF",        "II*",
                                             "8BPS",    "<?xml", "PK\3\4", "\x1f\x8b\x08"};
    bool has = input_file_has(file, 6, "JFIF") || input_file_has(file, 6, "Exif") ||
               (input_file_has(file, 4, "\xE0\xA5") && input_file_is_named(file, ".ase"));
    for (size_t i = 0; i < sizeof signatures / sizeof signatures[0]; i++) {
        has |= input_file_has(file, 0, signatures[i]);
    }
    return has;
}

static palette_result read_from_picture(const input *in, const input_file *file, palette_list *list,
                                        host_error *error) {
    const input_reader *reader = edsun_recognises(file) ? &edsun_reader : &picture_reader;
    if (!reader->recognises(file) || (file->size == RAW_MOST_SIZE && !has_known_signature(file))) {
        return PALETTE_OTHER_FORMAT;
    }
    /* It borrows the file, which has been read to its end. */
    input picture = {.plugin = in->plugin, .file = *file, .reader = reader};
    const bool opened = reader->open(&picture, error);
    if (opened) {
        palette_add_bytes(list, ((const still *)picture.state)->palette[0], PALETTE_ENTRIES, 3);
    }
    reader->close(picture.state);
    in->plugin->api->destroy(picture.dac);
    if (opened) {
        return PALETTE_READ;
    }
    host_fail(error, "%s: this %s has no palette that can be read. Save it with indexed colours.",
              file->path, picture.info.format);
    return has_known_signature(file) ? PALETTE_REFUSED : PALETTE_OTHER_FORMAT;
}

/* Whether the byte at `spare` of every four could be an alpha that is on or off, or padding. */
static bool is_spare_byte(const input_file *file, size_t spare) {
    enum { HIGHEST_FLAGS = 7 }; /* of a PALETTEENTRY of Windows */
    bool is_spare = true;
    bool is_constant = true;
    size_t unlike = 0;
    for (size_t i = 0; i < file->size; i++) {
        const uint8_t byte = file->bytes[i];
        if (i % 4 == spare) {
            is_spare &= byte <= HIGHEST_FLAGS || byte == UINT8_MAX;
            is_constant &= byte == file->bytes[spare];
        } else {
            unlike += byte != file->bytes[spare] && byte != file->bytes[(i + 4) % file->size];
        }
    }
    /* A size that also suits three bytes needs better evidence. A palette of few levels, or with
     * many black entries, can have one value in every fourth byte by chance. */
    return file->size % 3 != 0 ? is_spare : is_spare && is_constant && unlike > file->size * 3 / 8;
}

/* Red, green and blue for each entry, perhaps with a fourth byte after them or before them. */
static bool read_bare_bytes(const input_file *file, palette_list *list) {
    *list = (palette_list){0};
    const bool fits_four =
        file->size % 4 == 0 && file->size / 4 <= PALETTE_ENTRIES && file->size != RAW_MOST_SIZE;
    const bool spare_last = fits_four && is_spare_byte(file, 3);
    if (spare_last || (fits_four && is_spare_byte(file, 0))) {
        palette_add_bytes(list, file->bytes + !spare_last, file->size / 4, 4);
        host_fail(&list->warning,
                  "%s has four bytes for each entry, which are read as %s. It does not say its "
                  "order, so check red and blue.",
                  file->path,
                  spare_last ? "red, green, blue and a spare" : "a spare, red, green and blue");
    } else if (file->size % 3 == 0 && file->size <= RAW_MOST_SIZE) {
        palette_add_bytes(list, file->bytes, file->size / 3, 3);
    }
    return list->count > 0;
}

static bool read_list(const input *in, const input_file *file, palette_list *list,
                      host_error *error) {
    static palette_reader *const readers[] = {
        palette_read_riff,  palette_read_ase, palette_read_animator, palette_read_halo,
        palette_read_bsave, palette_read_aco, palette_read_text,     palette_read_act};
    *list = (palette_list){.bits = 8};
    palette_result result = read_from_picture(in, file, list, error);
    for (size_t i = 0; result == PALETTE_OTHER_FORMAT && i < sizeof readers / sizeof *readers;
         i++) {
        *list = (palette_list){.bits = 8};
        result = readers[i](file, list, error);
    }
    if (result != PALETTE_OTHER_FORMAT) {
        return result == PALETTE_READ;
    }
    if (has_known_signature(file) || !read_bare_bytes(file, list)) {
        return host_fail(
            error,
            "%s: not a palette that is known here. Save it as a GIMP, JASC, RIFF or "
            "Photoshop palette, or as three or four bytes for each of up to 256 entries.",
            file->path);
    }
    return true;
}

static bool take_list(input *in, const palette_list *list, still *s, host_error *error) {
    const char *path = in->options.raw.palette_path;
    uint8_t highest = 0;
    for (size_t i = 0; i < sizeof list->colours; i++) {
        highest = list->colours[i / 3][i % 3] > highest ? list->colours[i / 3][i % 3] : highest;
    }
    const uint32_t bits = in->options.raw.palette_bits ? in->options.raw.palette_bits : list->bits;
    if (list->count == 0) {
        return host_fail(error, "%s: this palette has no colours.", path);
    }
    if (bits == 6 && highest > SIX_BIT_MOST) {
        return host_fail(error, "%s: it has values up to %u, too high for --palette-bits 6.", path,
                         highest);
    }
    if (list->warning.message[0]) {
        input_warn(in, "%s", list->warning.message);
    }
    if (list->count > PALETTE_ENTRIES) {
        input_warn(in, "%s has %u colours. The first %d are used.", path, list->count,
                   PALETTE_ENTRIES);
    }
    s->six_bit_palette = bits != 8 && highest <= SIX_BIT_MOST;
    for (size_t i = 0; i < sizeof list->colours; i++) {
        s->palette[i / 3][i % 3] =
            (uint8_t)(list->colours[i / 3][i % 3] << (s->six_bit_palette ? 2 : 0));
    }
    return true;
}

bool palette_read(input *in, still *s, host_error *error) {
    const char *path = in->options.raw.palette_path;
    if (strcmp(path, "-") == 0 && strcmp(in->file.path, "-") == 0) {
        return host_fail(error, "standard input cannot be both the dump and its palette.");
    }
    input_file file;
    palette_list list;
    const bool read = input_file_open(&file, path, error) && input_file_read_all(&file, error) &&
                      read_list(in, &file, &list, error) && take_list(in, &list, s, error);
    input_file_close(&file);
    return read;
}
