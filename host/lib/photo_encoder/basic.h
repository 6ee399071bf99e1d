/* Encodes a line in Basic-8. */
#ifndef HOST_ENCODER_BASIC_H
#define HOST_ENCODER_BASIC_H

#include "photo_encoder/line.h"

/* Working memory for one line at a time. Returns NULL if out of memory; release it with free. */
typedef struct basic_search basic_search;
basic_search *basic_create(uint32_t width);

void basic_encode(basic_search *search, line_job *line);

#endif
