/* Plans palette loads, so that each part of the picture has more of the colours that it needs. */
#ifndef HOST_ENCODER_LOADS_H
#define HOST_ENCODER_LOADS_H

#include "photo_encoder/plan.h"

/* The last pass must have encoded every row, without loads. The last loads give every entry its
 * first colour back, so each frame is the same. Returns false if out of memory. */
bool loads_plan(plan *p);

#endif
