/* Indexed pictures. Their headers are read here, so that no library is handed an absurd size. */
#ifndef HOST_INPUT_PICTURE_H
#define HOST_INPUT_PICTURE_H

#include "input/still.h"

static inline uint32_t get_be16(const uint8_t *at) {
    return (uint32_t)(at[0] << 8 | at[1]);
}

static inline uint32_t get_be32(const uint8_t *at) {
    return get_be16(at) << 16 | get_be16(at + 2);
}

typedef struct {
    const uint8_t *data;
    size_t size; /* as much of it as the file has; 0 if there is none */
} picture_chunk;

/* The first of that name in an LBM file. */
picture_chunk picture_find_chunk(const uint8_t *bytes, size_t size, const char *name);

/* Each fills in the words and the palette, of a picture whose size is known. */
bool picture_decode_png(input *in, still *s, host_error *error);
bool picture_decode_lbm(input *in, still *s, host_error *error);
bool picture_decode_with_sdl(input *in, const char *type, still *s, host_error *error);

#endif
