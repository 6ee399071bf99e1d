/* A picture file in memory, and what the readers of all formats share. They do no I/O, and know
 * nothing of chips. */
#ifndef HOST_INPUT_PICTURE_H
#define HOST_INPUT_PICTURE_H

#include "common/error.h"

#include <cegdac/bytes.h>
#include <stdbool.h>
#include <stddef.h>

enum { PICTURE_ENTRIES = 256, PICTURE_FAULT_SIZE = 256 };

typedef struct {
    const uint8_t *bytes;
    size_t size;
    /* Hears of whatever had to be guessed or left out, as a sentence. */
    void (*warn)(void *user, const char *message);
    void *user;

    /* From `measure`. The size is only a claim, for the caller to check. */
    uint32_t width;
    uint32_t rows;
    const char *not_indexed; /* what it is in instead, such as "true colour" */

    /* For `decode`, from the caller, and all zero. */
    uint8_t *indices; /* top row first, not padded */
    uint8_t (*palette)[3];

    char fault[PICTURE_FAULT_SIZE]; /* after a failure, as a clause */
} picture_file;

typedef struct {
    const char *name;
    bool (*recognises)(const uint8_t *bytes, size_t size);
    bool (*measure)(picture_file *p);
    /* Only for an indexed picture that has been measured, and is not empty. */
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

void picture_warn(const picture_file *p, const char *format, ...) HOST_PRINTF(2);
/* An unknown compression is a slip of the writer if the file `fits` without any, else a failure. */
bool picture_doubt_compression(picture_file *p, uint32_t claimed, bool fits);

static inline uint8_t *picture_row(const picture_file *p, size_t y) {
    return p->indices + y * p->width;
}

/* Adds one plane to `count` indices. Its pixels have 1, 2, 4 or 8 bits, the leftmost highest. */
void picture_add_plane(uint8_t *indices, size_t count, const uint8_t *from, uint32_t bits,
                       uint32_t plane);

/* Takes triples of red, green and blue, as many as fit. */
void picture_set_colours(const picture_file *p, const uint8_t *triples, size_t count);
/* From black to white, over the indices of that depth. */
void picture_set_greys(const picture_file *p, uint32_t bits);
/* The same, with a warning that the file has no palette. */
void picture_assume_greys(const picture_file *p, uint32_t bits);

#endif
