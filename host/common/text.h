/* Text that comes from files and command lines. */
#ifndef HOST_TEXT_H
#define HOST_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Copies `text` as one line of valid UTF-8 that cannot steer a terminal. Control characters,
 * direction overrides and stray bytes become \xNN. `size` is at least 1. */
void host_printable(char *out, size_t size, const char *text);

/* A whole decimal number, or a hexadecimal one after 0x, from 0 to `max`. */
bool host_parse_number(const char *text, uint32_t max, uint32_t *value);

#endif
