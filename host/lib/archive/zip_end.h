/* Finds the record that ends a ZIP, and from it where the archive lies in its file:
 *
 *     | a self-extractor | members | directory | ZIP64's end | end record | comment, padding |
 *                        ^ the archive's offsets count from here, or from the file's start
 */
#ifndef HOST_ARCHIVE_ZIP_END_H
#define HOST_ARCHIVE_ZIP_END_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { ZIP_END_SIZE = 20 }; /* without the comment's length, which is its last field */

typedef enum {
    ZIP_END_NONE,
    ZIP_END_ASTRAY,    /* there is a record, but no directory where it says */
    ZIP_END_OF_A_PART, /* it ends the last file of a split archive */
    ZIP_END_SOUND
} zip_end_state;

typedef struct {
    zip_end_state state;
    size_t at;
    /* Where in the file the offsets count from. It is negative if the file's start has been cut
     * off, as when someone has removed a self-extractor. */
    int64_t origin;
} zip_end;

/* Whether the bytes begin with a member, or with the mark of a split archive. */
bool zip_begins(const uint8_t *bytes, size_t size);
zip_end zip_find_end(const uint8_t *bytes, size_t size);

#endif
