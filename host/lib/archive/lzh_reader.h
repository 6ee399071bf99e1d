/* Reads an LZH archive, as LHA, LHarc and LArc write them, that is in memory, through Lhasa. */
#ifndef HOST_ARCHIVE_LZH_READER_H
#define HOST_ARCHIVE_LZH_READER_H

#include "archive/members.h"

/* The bytes from a member's header to the end of the file. */
typedef struct {
    const uint8_t *bytes;
    size_t size;
} lzh_reader;

bool lzh_reader_begins(const uint8_t *bytes, size_t size);
/* Finds the first header, also after a self-extractor's program. The bytes must outlive `lzh`. */
bool lzh_reader_find(lzh_reader *lzh, const uint8_t *bytes, size_t size);
bool lzh_reader_list(const lzh_reader *lzh, archive_members *members, host_error *error);
/* Fills `out` with the member's bytes. Returns NULL, or else what is wrong, as a sentence. */
const char *lzh_reader_read(const lzh_reader *lzh, const archive_member *member, uint8_t *out);

#endif
