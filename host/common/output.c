#include "common/output.h"

#include <errno.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { NAME_ATTEMPTS = 100 };

static bool cannot_write(const host_output *output, host_error *error) {
    return host_fail(error, "%s: cannot write: %s. Check the folder, or choose another place.",
                     output->path, strerror(errno));
}

static FILE *create_beside_target(host_output *output) {
    const char *slash = strrchr(output->target, '/');
    const int32_t folder = slash ? (int32_t)(slash + 1 - output->target) : 0;
    FILE *file = NULL;
    errno = EEXIST;
    for (uint32_t attempt = 0; !file && errno == EEXIST && attempt < NAME_ATTEMPTS; attempt++) {
        if (snprintf(output->temporary, sizeof output->temporary, "%.*s.cegdac-%d-%u.tmp", folder,
                     output->target, (int32_t)getpid(), attempt) >= PATH_MAX) {
            errno = ENAMETOOLONG;
            return NULL;
        }
        file = fopen(output->temporary, "wbx");
    }
    return file;
}

bool host_output_open(host_output *output, const char *path, host_error *error) {
    *output = (host_output){.path = path};
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode)) {
        output->file = fopen(path, "wb");
    } else if (realpath(path, output->target) ||
               snprintf(output->target, sizeof output->target, "%s", path) < PATH_MAX) {
        output->file = create_beside_target(output);
    }
    return output->file || cannot_write(output, error);
}

bool host_output_commit(host_output *output, host_error *error) {
    const bool written = !ferror(output->file);
    const bool closed = fclose(output->file) == 0;
    output->file = NULL;
    if (written && closed &&
        (!output->temporary[0] || rename(output->temporary, output->target) == 0)) {
        return true;
    }
    cannot_write(output, error);
    host_output_discard(output);
    return false;
}

void host_output_discard(host_output *output) {
    if (output->file) {
        (void)fclose(output->file);
        output->file = NULL;
    }
    if (output->temporary[0]) {
        (void)remove(output->temporary);
    }
}
