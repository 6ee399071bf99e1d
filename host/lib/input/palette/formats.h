/* The readers of the palette formats, and the colours that they gather. */
#ifndef HOST_INPUT_PALETTE_FORMATS_H
#define HOST_INPUT_PALETTE_FORMATS_H

#include "input/file.h"

enum { PALETTE_ENTRIES = 256 };

typedef struct {
    uint8_t colours[PALETTE_ENTRIES][3];
    uint32_t count;     /* it goes on counting past the entries that are kept */
    uint32_t bits;      /* of each value: 6 or 8, or 0 if the format does not say */
    host_error warning; /* empty, or what had to be guessed */
} palette_list;

static inline void palette_add(palette_list *list, uint32_t red, uint32_t green, uint32_t blue) {
    if (list->count < PALETTE_ENTRIES) {
        list->colours[list->count][0] = (uint8_t)red;
        list->colours[list->count][1] = (uint8_t)green;
        list->colours[list->count][2] = (uint8_t)blue;
    }
    list->count++;
}

/* Adds `count` colours whose first three bytes are red, green and blue. */
static inline void palette_add_bytes(palette_list *list, const uint8_t *bytes, size_t count,
                                     size_t stride) {
    for (size_t at = 0; at < count * stride; at += stride) {
        palette_add(list, bytes[at], bytes[at + 1], bytes[at + 2]);
    }
}

typedef enum {
    PALETTE_OTHER_FORMAT, /* try the next reader */
    PALETTE_READ,
    PALETTE_REFUSED /* it is this format, and the error says what is wrong with it */
} palette_result;

typedef palette_result palette_reader(const input_file *file, palette_list *list,
                                      host_error *error);

palette_reader palette_read_riff, palette_read_act, palette_read_aco, palette_read_ase,
    palette_read_animator, palette_read_halo, palette_read_bsave, palette_read_text;

#endif
