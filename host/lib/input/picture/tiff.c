/* TIFF, through libtiff. Of several pages, the first counts. */
#include "input/picture/tiff_pixels.h"

#include <stdio.h>
#include <string.h>

enum { MOST_THUMBNAILS = 16 };

typedef struct {
    picture_file *p;
    uint64_t at;
    bool failed;
} source;

static bool recognises(const uint8_t *bytes, size_t size) {
    static const char signatures[][4] = {"II*\0", "MM\0*", "II+\0", "MM\0+"};
    bool found = false;
    for (size_t i = 0; size >= 4 && i < sizeof signatures / sizeof signatures[0]; i++) {
        found |= memcmp(bytes, signatures[i], 4) == 0;
    }
    return found;
}

/* ---- The file in memory, as libtiff wants it ---- */

static tmsize_t read_bytes(thandle_t handle, void *to, tmsize_t wanted) {
    source *s = handle;
    if (s->at >= s->p->size || wanted <= 0) {
        return 0;
    }
    const size_t left = s->p->size - (size_t)s->at;
    const size_t count = (size_t)wanted < left ? (size_t)wanted : left;
    memcpy(to, s->p->bytes + s->at, count);
    s->at += count;
    return (tmsize_t)count;
}

static toff_t seek(thandle_t handle, toff_t offset, int from) {
    source *s = handle;
    s->at = offset + (from == SEEK_CUR ? s->at : from == SEEK_END ? s->p->size : 0);
    return s->at;
}

static toff_t file_size(thandle_t handle) {
    return ((source *)handle)->p->size;
}

static int close_nothing(thandle_t handle) {
    (void)handle;
    return 0;
}

/* The first error is the cause of the others. Only its words tell a sound file that libtiff or
 * libjpeg cannot decode from a damaged one. */
static void on_error(thandle_t handle, const char *module, const char *format, va_list arguments)
    __attribute__((format(SYSTEM_PRINTF, 3, 0)));
static void on_error(thandle_t handle, const char *module, const char *format, va_list arguments) {
    (void)module;
    source *s = handle;
    if (s && !s->failed) {
        (void)vsnprintf(s->p->fault, sizeof s->p->fault, format, arguments);
        s->p->unsupported |= strstr(s->p->fault, "Unsupported JPEG process") ||
                             strstr(s->p->fault, "JPEG data precision");
        s->failed = true;
    }
}

/* ---- Its first page ---- */

/* Cameras' raw files are TIFFs too, and their first page is at most a thumbnail. */
static bool skip_thumbnails(TIFF *tiff, picture_file *p) {
    const uint8_t *version = NULL;
    bool is_raw = picture_has(p->bytes, p->size, 8, "CR\2") ||
                  TIFFGetField(tiff, TIFFTAG_DNGVERSION, &version);
    for (uint32_t page = 0; !is_raw && tiff_long(tiff, TIFFTAG_SUBFILETYPE) & FILETYPE_REDUCEDIMAGE;
         page++) {
        uint16_t count = 0;
        const uint64_t *offsets = NULL;
        is_raw = TIFFGetField(tiff, TIFFTAG_SUBIFD, &count, &offsets);
        if (is_raw || TIFFLastDirectory(tiff) || page == MOST_THUMBNAILS) {
            break;
        }
        if (!TIFFReadDirectory(tiff)) {
            return picture_fail_in_header(p);
        }
    }
    if (is_raw) {
        p->remedy = "Export it as a JPEG or PNG from your photo program.";
    }
    return !is_raw || picture_lack_support(p, "a camera's raw data");
}

static TIFF *open_tiff(source *s) {
    TIFFSetErrorHandler(NULL);
    TIFFSetWarningHandler(NULL);
    TIFFSetErrorHandlerExt(on_error);
    picture_fail_in_header(s->p);
    TIFF *tiff = TIFFClientOpen("the file", "rm", s, read_bytes, read_bytes, seek, close_nothing,
                                file_size, NULL, NULL);
    if (tiff && !skip_thumbnails(tiff, s->p)) {
        TIFFClose(tiff);
        return NULL;
    }
    return tiff;
}

static bool measure(picture_file *p) {
    source s = {.p = p};
    TIFF *tiff = open_tiff(&s);
    if (!tiff) {
        return false;
    }
    p->width = tiff_long(tiff, TIFFTAG_IMAGEWIDTH);
    p->rows = tiff_long(tiff, TIFFTAG_IMAGELENGTH);
    p->orientation = tiff_short(tiff, TIFFTAG_ORIENTATION);
    float across = 0;
    float down = 0;
    if (TIFFGetField(tiff, TIFFTAG_XRESOLUTION, &across) &&
        TIFFGetField(tiff, TIFFTAG_YRESOLUTION, &down)) {
        picture_set_pixel_shape(p, down, across);
    }
    p->not_indexed = tiff_is_indexed(tiff) ? NULL : "true colour or greys";
    TIFFClose(tiff);
    return true;
}

static bool read_page(TIFF *tiff, picture_file *p) {
    if (!TIFFIsCODECConfigured(tiff_short(tiff, TIFFTAG_COMPRESSION))) {
        return picture_lack_support(p, "a compression that this build of libtiff lacks");
    }
    uint32_t size = 0;
    const void *profile = NULL;
    if (TIFFGetField(tiff, TIFFTAG_ICCPROFILE, &size, &profile)) {
        picture_set_profile(p, profile, size);
    }
    return tiff_read_pixels(tiff, p);
}

static bool decode(picture_file *p) {
    source s = {.p = p};
    TIFF *tiff = open_tiff(&s);
    if (!tiff) {
        return false;
    }
    s.failed = false;
    const bool done = read_page(tiff, p);
    if (done && !TIFFLastDirectory(tiff)) {
        picture_warn(p, "it has several pages, and only the first is read.");
    }
    TIFFClose(tiff);
    return done;
}

const picture_format picture_tiff = {"TIFF picture", recognises, measure, decode};
