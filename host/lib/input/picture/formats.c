#include "input/picture/formats.h"

extern const picture_format picture_bmp, picture_gif, picture_jpeg, picture_lbm, picture_pcx,
    picture_png, picture_pnm, picture_tga, picture_tiff, picture_webp, picture_avif, picture_heic,
    picture_jpeg_xl, picture_svg, picture_pdf, picture_postscript;

const picture_format *picture_format_of(const uint8_t *bytes, size_t size) {
    /* TGA has no signature, and so comes last. */
    static const picture_format *const formats[] = {
        &picture_bmp,  &picture_gif,  &picture_jpeg,       &picture_lbm,
        &picture_pcx,  &picture_png,  &picture_pnm,        &picture_tiff,
        &picture_webp, &picture_avif, &picture_heic,       &picture_jpeg_xl,
        &picture_svg,  &picture_pdf,  &picture_postscript, &picture_tga,
        NULL};
    const picture_format *const *format = formats;
    while (*format && !(*format)->recognises(bytes, size)) {
        format++;
    }
    return *format;
}
