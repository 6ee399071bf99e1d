/* The programs and the archives on a drive. It goes by the drive's folder and not by an archive, so
 * that it finds what an installer has added. */
#ifndef CEGBOX_CONTENTS_H
#define CEGBOX_CONTENTS_H

#include "common/buffer.h"
#include "common/error.h"

/* Each is a list of paths from the drive's root, with "/" before each name. */
typedef struct {
    host_buffer programs; /* INSTALL and SETUP, and then those nearest the root */
    host_buffer archives; /* as people count: "Disk 2" before "Disk 10" */
} contents;

/* Free it even after a failure. */
bool contents_read(contents *c, const char *drive, host_error *error);
void contents_free(contents *c);

size_t contents_count(const host_buffer *list);
const char *contents_path(const host_buffer *list, size_t index);

/* These three return NULL if there is no such program. */

/* The only one, apart from parts of DOS and DOS extenders. */
const char *contents_only_program(const contents *c);
const char *contents_nearest_program(const contents *c);
/* The name may leave out folders and the extension. The one nearest the root wins, and then the one
 * that DOS would take. */
const char *contents_named_program(const contents *c, const char *name);

#endif
