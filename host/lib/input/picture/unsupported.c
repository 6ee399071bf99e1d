/* Formats that are recognised only to say how to convert them. */
#include "input/picture/decoding.h"

#include "common/text_encoding.h"

#include <string.h>

/* HEIC and AVIF begin with a box of brands: the main one, a version, and the compatible ones. */
static bool has_brand(const uint8_t *bytes, size_t size, const char *brand) {
    enum { AT_BRANDS = 8, MOST_BOX_BYTES = 256 };
    const size_t end = picture_has(bytes, size, 4, "ftyp") ? get_be32(bytes) : 0;
    bool found = false;
    for (size_t at = AT_BRANDS; at < end && at < MOST_BOX_BYTES; at += 4) {
        found |= picture_has(bytes, size, at, brand);
    }
    return found;
}

static bool is_avif(const uint8_t *bytes, size_t size) {
    return has_brand(bytes, size, "avif") || has_brand(bytes, size, "avis");
}

static bool is_heic(const uint8_t *bytes, size_t size) {
    return (has_brand(bytes, size, "hei") || has_brand(bytes, size, "mif1") ||
            has_brand(bytes, size, "msf1")) &&
           !is_avif(bytes, size);
}

static bool is_jpeg_xl(const uint8_t *bytes, size_t size) {
    return picture_has(bytes, size, 0, "\xFF\x0A") || picture_has(bytes, size, 4, "JXL \r\n\x87\n");
}

/* An XML document with an svg element near its start, but not a web page that contains one. */
static bool is_svg(const uint8_t *bytes, size_t size) {
    enum { MOST_CHARACTERS = 4096 };
    const host_encoding encoding = host_encoding_of(bytes, size);
    char text[MOST_CHARACTERS + 1];
    size_t length = 0;
    for (; length < MOST_CHARACTERS && (length + 1) * encoding.width <= size; length++) {
        const uint32_t unit = host_code_unit(bytes + length * encoding.width, encoding);
        text[length] = (char)(unit < 0x80 ? unit : ' '); /* a byte-order mark becomes blanks */
    }
    text[length] = '\0';
    return text[strspn(text, " \t\r\n")] == '<' && !strstr(text, "<html") &&
           (strstr(text, "<svg") || strstr(text, "<!DOCTYPE svg"));
}

static bool is_pdf(const uint8_t *bytes, size_t size) {
    return picture_has(bytes, size, 0, "%PDF-");
}

/* Encapsulated PostScript may have a binary header, for its preview. */
static bool is_postscript(const uint8_t *bytes, size_t size) {
    return picture_has(bytes, size, 0, "%!PS") || picture_has(bytes, size, 0, "\xC5\xD0\xD3\xC6");
}

static bool refuse(picture_file *p, const char *remedy) {
    p->unsupported = true;
    p->remedy = remedy;
    return picture_fail(p, "cegdac has no decoder for that format");
}

#define CONVERT_WITH(command)                                                                      \
    "Convert it with '" command "', or export it as a JPEG or PNG from your photo program."

static bool refuse_avif(picture_file *p) {
    return refuse(p, CONVERT_WITH("avifdec IN.avif OUT.png"));
}

static bool refuse_heic(picture_file *p) {
    return refuse(p, CONVERT_WITH("heif-convert IN.heic OUT.png"));
}

static bool refuse_jpeg_xl(picture_file *p) {
    return refuse(p, CONVERT_WITH("djxl IN.jxl OUT.png"));
}

static bool refuse_svg(picture_file *p) {
    return refuse(p,
                  "Convert it with 'rsvg-convert -a -w 1024 -h 768 -b white IN.svg -o OUT.png'.");
}

static bool refuse_pdf(picture_file *p) {
    return refuse(
        p, "Convert its first page with 'pdftoppm -png -singlefile -scale-to 1024 IN.pdf OUT'.");
}

static bool refuse_postscript(picture_file *p) {
    return refuse(p, "Convert it with 'gs -sDEVICE=png16m -dEPSCrop -r150 -o OUT.png IN.eps'.");
}

const picture_format picture_svg = {"SVG drawing", is_svg, refuse_svg, refuse_svg};
const picture_format picture_pdf = {"PDF document", is_pdf, refuse_pdf, refuse_pdf};
const picture_format picture_postscript = {"PostScript document", is_postscript, refuse_postscript,
                                           refuse_postscript};
const picture_format picture_avif = {"AVIF picture", is_avif, refuse_avif, refuse_avif};
const picture_format picture_heic = {"HEIC picture", is_heic, refuse_heic, refuse_heic};
const picture_format picture_jpeg_xl = {"JPEG XL picture", is_jpeg_xl, refuse_jpeg_xl,
                                        refuse_jpeg_xl};
