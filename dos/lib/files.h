/* Reading files, and finding them by wildcards. */
#ifndef FILES_H
#define FILES_H

#include "lib/dos.h"

enum { FILE_NAME_SIZE = 13, NO_FILE = -1 };

int32_t file_open(const char *path);
/* Returns how many bytes it got. */
uint32_t file_read(int32_t file, void *to, uint32_t count);
void file_seek(int32_t file, uint32_t offset);
void file_close(int32_t file);

/* The name of a file without its folder, until the next call; or NULL if there is none. */
const char *file_find_first(const char *pattern);
const char *file_find_next(void);

#endif
