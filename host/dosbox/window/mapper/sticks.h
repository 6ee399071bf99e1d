/* The host's joysticks, as inputs. */
#ifndef DOSBOX_MAPPER_STICKS_H
#define DOSBOX_MAPPER_STICKS_H

#include "bindings.h"

namespace mapper {

/* Opens the first two that have an axis or a button, and returns how many that is. */
uint32_t open_sticks();
/* The second becomes stick 0. */
void swap_sticks();
/* Buttons from `count` on stand for the first ones again. */
void wrap_buttons(uint32_t count);

/* Reports each input whose level has changed since the last call. */
void read_sticks(const std::function<void(const Input &, int32_t)> &report);

} // namespace mapper

#endif
