/* JPEG is never indexed. It is recognised so that the refusal can say why. */
#include "input/picture/picture.h"

static bool recognises(const uint8_t *bytes, size_t size) {
    return picture_has(bytes, size, 0, "\xFF\xD8\xFF");
}

static bool measure(picture_file *p) {
    p->not_indexed = PICTURE_TRUE_COLOUR;
    return true;
}

const picture_format picture_jpeg = {"JPEG picture", recognises, measure, NULL};
