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

bool host_output_possible(const char *path, host_error *error) {
    struct stat status;
    if (stat(path, &status) == 0 && S_ISFIFO(status.st_mode)) {
        return true; /* Opening it would end its reader's input. */
    }
    host_output output;
    if (!host_output_open(&output, path, error)) {
        return false;
    }
    host_output_discard(&output);
    return true;
}

bool host_output_spares(const char *path, const char *input, host_error *error) {
    struct stat to;
    struct stat from;
    const bool same = path && input && stat(path, &to) == 0 && stat(input, &from) == 0 &&
                      to.st_dev == from.st_dev && to.st_ino == from.st_ino && S_ISREG(to.st_mode);
    return !same || host_fail(error, "%s: that is an input. Choose another name to write.", path);
}

bool host_has_display(void) {
    static const char *const names[] = {"DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER"};
    bool found = false;
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++) {
        const char *value = getenv(names[i]);
        found |= value && value[0];
    }
    return found;
}
