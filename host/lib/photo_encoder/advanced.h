/* Encodes a line in Advanced-8 or Advanced-4. */
#ifndef HOST_ENCODER_ADVANCED_H
#define HOST_ENCODER_ADVANCED_H

#include "photo_encoder/line.h"

/* Working memory for one line at a time. Returns NULL if out of memory; release it with free. */
typedef struct advanced_search advanced_search;
advanced_search *advanced_create(uint32_t width);

void advanced_encode(advanced_search *search, line_job *line);

#endif
