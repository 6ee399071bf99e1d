#include "input/picture/formats.h"

extern const picture_format picture_bmp, picture_gif, picture_jpeg, picture_lbm, picture_pcx,
    picture_png;

const picture_format *picture_format_of(const uint8_t *bytes, size_t size) {
    static const picture_format *const formats[] = {
        &picture_bmp, &picture_gif, &picture_jpeg, &picture_lbm, &picture_pcx, &picture_png, NULL};
    const picture_format *const *format = formats;
    while (*format && !(*format)->recognises(bytes, size)) {
        format++;
    }
    return *format;
}
