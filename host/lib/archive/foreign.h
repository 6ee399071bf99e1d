/* The formats of archives and disk images that are recognised, but not read. */
#ifndef HOST_ARCHIVE_FOREIGN_H
#define HOST_ARCHIVE_FOREIGN_H

#include "common/error.h"

#include <stddef.h>

/* So much of a file's start shows its format, unless it is a self-extractor. */
enum { FOREIGN_START_SIZE = 36 << 10 };

typedef struct foreign_format foreign_format;

/* Each returns NULL if it finds none. `extension` begins with its dot. */
const foreign_format *foreign_by_start(const uint8_t *bytes, size_t size);
const foreign_format *foreign_after_program(const uint8_t *bytes, size_t size);
const foreign_format *foreign_by_extension(const char *extension);

/* Names the format, and a command that unpacks or converts the file. Always returns false. */
bool foreign_refuse(const foreign_format *format, const char *path, host_error *error);

typedef struct {
    char text[SYSTEM_PATH_SIZE];
} foreign_word;

/* The path as one word of a command, in quotes if it needs them. */
const char *foreign_quote(foreign_word *word, const char *path);

#endif
