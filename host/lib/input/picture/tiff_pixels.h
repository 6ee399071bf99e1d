/* The pixels of a TIFF's page. libtiff decompresses the strips or tiles, and their samples are
 * interpreted here: its own RGBA calls lack many layouts, and misread others. */
#ifndef HOST_INPUT_PICTURE_TIFF_PIXELS_H
#define HOST_INPUT_PICTURE_TIFF_PIXELS_H

#include "input/picture/decoding.h"

#include <tiffio.h>

/* A field's value or its default; 0 if it has neither. */
static inline uint16_t tiff_short(TIFF *tiff, uint32_t tag) {
    uint16_t value = 0;
    return TIFFGetFieldDefaulted(tiff, tag, &value) ? value : 0;
}

static inline uint32_t tiff_long(TIFF *tiff, uint32_t tag) {
    uint32_t value = 0;
    return TIFFGetFieldDefaulted(tiff, tag, &value) ? value : 0;
}

/* Whether the page has a palette of at most 256 entries. */
bool tiff_is_indexed(TIFF *tiff);

/* Fills the buffers of a picture that has been measured, and has been given its profile. */
bool tiff_read_pixels(TIFF *tiff, picture_file *p);

#endif
