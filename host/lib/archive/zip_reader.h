/* Reads a ZIP archive that is in memory, through libzip. */
#ifndef HOST_ARCHIVE_ZIP_READER_H
#define HOST_ARCHIVE_ZIP_READER_H

#include "archive/members.h"
#include "archive/zip_end.h"

typedef struct zip zip_reader; /* libzip's handle */

/* Lists the members. The bytes stay unchanged, and must outlive the reader. NULL on failure. */
zip_reader *zip_reader_open(uint8_t *bytes, size_t size, zip_end end, archive_members *members,
                            host_error *error);
/* Fills `out` with the member's bytes. Returns NULL, or else what is wrong, as a sentence. */
const char *zip_reader_read(zip_reader *zip, const archive_member *member, uint8_t *out);
void zip_reader_close(zip_reader *zip);
/* Says that the file is a part of a split archive, and how to unpack that. Always returns false. */
bool zip_reader_refuse_part(const char *path, host_error *error);
/* The same for a plain piece of a ZIP that was cut up afterwards. */
bool zip_reader_refuse_piece(const char *path, host_error *error);

#endif
