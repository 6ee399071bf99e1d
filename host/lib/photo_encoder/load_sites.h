/* Places for palette loads. A load repeats a pixel, so it belongs where the picture is flat. */
#ifndef HOST_ENCODER_LOAD_SITES_H
#define HOST_ENCODER_LOAD_SITES_H

#include "photo_encoder/plan.h"

typedef struct {
    uint16_t y;
    uint16_t x[2]; /* in row y, and in the next if the load is in two rows */
    uint32_t cost; /* the error that it adds */
} load_site;

/* An interlaced screen shows the even rows and then the odd ones. To be right there too, a load is
 * written in an even row and again in the next, so that each field has it. */
static inline uint32_t load_site_rows(const plan *p) {
    return p->sure ? 2 : 1;
}

/* Fills `sites` with those in the rows from `first` to before `end`, the cheapest first. No two in
 * a row are near each other. `first` is a multiple of load_site_rows. Returns false if out of
 * memory. */
bool load_sites_find(const plan *p, uint32_t first, uint32_t end, host_buffer *sites);

#endif
