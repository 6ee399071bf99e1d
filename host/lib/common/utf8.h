/* Reading and printing UTF-8 that may be malformed. */
#ifndef HOST_UTF8_H
#define HOST_UTF8_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Decodes the first character of `text`. Returns its length in bytes, or 0 if it is not valid. */
size_t host_decode_utf8(const char *text, uint32_t *code);

/* Copies `text` as one line of valid UTF-8 that is safe to print on a terminal. Control characters,
 * direction overrides and stray bytes become \xNN. `size` is at least 1. */
void host_printable(char *out, size_t size, const char *text);

/* macOS stores a file name's "Ü" as a "U" and then a combining accent. This joins each such pair
 * that makes a letter of Latin-1, in place. */
void host_compose_accents(char *text);

#ifdef __cplusplus
}
#endif

#endif
