/* A picture file in memory, and what the readers of all formats share. The readers do no I/O, and
 * know nothing of chips. */
#ifndef HOST_INPUT_PICTURE_DECODING_H
#define HOST_INPUT_PICTURE_DECODING_H

#include "common/error.h"

#include <cegdac/bytes.h>
#include <stdbool.h>
#include <stddef.h>

enum { PICTURE_ENTRIES = 256, PICTURE_FAULT_SIZE = 256, PICTURE_ALPHA = 3 };

/* What a file says about the meaning of its colour values. All zero is sRGB. */
typedef struct {
    bool narrow_range; /* black is 16 and white is 235, as in video; with 16 bits, 256 times that */
    bool is_lab; /* `deep_colours` has L*a*b*, as in ICC v4. Its white is D50, or the one below. */
    uint8_t *profile; /* an ICC profile, from malloc. It overrides the fields below. */
    size_t profile_size;
    double exponent;          /* light is value ^ exponent; 0 for sRGB's curve */
    double chromaticities[8]; /* x and y of white, red, green and blue; 0 for sRGB's */
} picture_colour_space;

typedef struct {
    const uint8_t *bytes;
    size_t size;
    /* Called with a sentence for each thing that had to be guessed or left out. */
    void (*warn)(void *user, const char *message);
    void *user;

    /* From `measure`. The size is only a claim, for the caller to check. */
    uint32_t width;
    uint32_t rows;
    uint32_t orientation;    /* as Exif numbers them, or 0 */
    double pixel_tallness;   /* a pixel's height over its width, or 0 if the file does not say */
    uint32_t clocks;         /* dot clocks for each pixel, or 0 if the file does not say */
    uint32_t border;         /* the border's word, likewise */
    const char *not_indexed; /* NULL, or what it has in place of indices, such as "true colour" */

    /* Zeroed buffers that the caller gives to `decode`. The top row is first, and no row is padded.
     * `colours` is NULL if the caller wants only the indices. */
    uint8_t *indices; /* only for an indexed picture */
    uint8_t (*palette)[3];
    uint8_t (*colours)[4]; /* red, green, blue, alpha */

    /* From `decode`. */
    bool has_alpha;                        /* in `colours`, even for an indexed picture */
    uint8_t transparency[PICTURE_ENTRIES]; /* of each entry; 0 is opaque */
    bool has_inks; /* `colours` has cyan, magenta, yellow and black, where 255 is full ink */
    /* The caller frees these three. `decode` sets them only if it was given `colours`. */
    picture_colour_space space;
    uint16_t (*deep_colours)[4]; /* if set, it has the pixels in 16 bits, and `colours` has none */
    uint8_t *ink_alphas;         /* each pixel's alpha, if it has both inks and alpha */

    char fault[PICTURE_FAULT_SIZE]; /* after a failure, as a clause */
    bool unsupported;               /* the file may be undamaged, but of a kind that is not read */
    const char *remedy;             /* a sentence for that case, or NULL for the usual one */
} picture_file;

typedef struct {
    const char *name;
    bool (*recognises)(const uint8_t *bytes, size_t size);
    bool (*measure)(picture_file *p);
    /* Only for a picture that has been measured, and is not empty. */
    bool (*decode)(picture_file *p);
} picture_format;

#define PICTURE_TRUE_COLOUR "true colour"

static inline uint32_t get_be16(const uint8_t *at) {
    return (uint32_t)(at[0] << 8 | at[1]);
}

static inline uint32_t get_be32(const uint8_t *at) {
    return get_be16(at) << 16 | get_be16(at + 2);
}

bool picture_has(const uint8_t *bytes, size_t size, size_t offset, const char *signature);

/* All return false. */
bool picture_fail(picture_file *p, const char *format, ...) HOST_PRINTF(2);
bool picture_fail_in_header(picture_file *p);
bool picture_fail_in_pixels(picture_file *p);
bool picture_fail_for_memory(picture_file *p);
/* `kind` follows "it has". */
bool picture_lack_support(picture_file *p, const char *kind);

void picture_warn(const picture_file *p, const char *format, ...) HOST_PRINTF(2);
void picture_warn_of_damaged_end(const picture_file *p);
/* For a file that claims an unknown compression. If its size `fits` uncompressed pixels, the writer
 * made a mistake, and this warns. Otherwise it fails. */
bool picture_doubt_compression(picture_file *p, uint32_t claimed, bool fits);

/* A pixel is `width` by `height`, in any unit. Values that cannot be true are ignored. */
void picture_set_pixel_shape(picture_file *p, double width, double height);
/* Keeps a copy of an ICC profile, if the caller wants colours. */
void picture_set_profile(picture_file *p, const void *bytes, size_t size);

static inline uint8_t *picture_row(const picture_file *p, size_t y) {
    return p->indices + y * p->width;
}

static inline uint8_t *picture_colour(const picture_file *p, size_t x, size_t y) {
    return p->colours[y * p->width + x];
}

/* From 0 to `most`, stretched to a byte. */
static inline uint8_t picture_level(uint32_t value, uint32_t most) {
    return (uint8_t)(((uint64_t)value * UINT8_MAX + most / 2) / most);
}

/* Adds one plane to `count` pixels, but none past the edge. They have 1, 2, 4 or 8 bits in it, the
 * leftmost highest. In true colour, the planes fill red, green, blue and alpha in turn. */
void picture_add_plane(const picture_file *p, size_t x, size_t y, size_t count, const uint8_t *from,
                       uint32_t bits, uint32_t plane);
/* Some writers leave the fourth byte of each pixel at zero. This takes it as alpha only if some
 * pixel has another value there. */
void picture_guess_alpha(picture_file *p);

/* Takes triples of red, green and blue, as many as fit. */
void picture_set_colours(const picture_file *p, const uint8_t *triples, size_t count);
/* From black to white, over the indices of that depth. */
void picture_set_greys(const picture_file *p, uint32_t bits);
/* The same, with a warning that the file has no palette. */
void picture_assume_greys(const picture_file *p, uint32_t bits);

#endif
