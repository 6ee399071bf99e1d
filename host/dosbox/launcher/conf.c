/* DOSBox passes over what it cannot read in a configuration, and says nothing. */
#include "dosbox/launcher/request.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

enum { MARK_AND_SECTION = 0x5BBFBBEF /* a byte-order mark and "[", from the low byte up */ };

/* NULL if DOSBox will read all of it. */
static const char *fault_in(FILE *file) {
    uint32_t last_four = 0;
    for (int32_t byte = 0; (byte = fgetc(file)) != EOF;) {
        const bool after_return = last_four >> 24 == '\r';
        last_four = last_four >> 8 | (uint32_t)byte << 24;
        if (byte == 0) {
            return "it is UTF-16, or not text";
        }
        if (last_four == MARK_AND_SECTION) {
            return "a byte-order mark hides its first section";
        }
        if (after_return && byte != '\n' && byte != '\r') {
            return "its lines end in a carriage return alone";
        }
    }
    return NULL;
}

bool conf_check(const char *path, host_error *error) {
    struct stat status;
    if (stat(path, &status) == 0 && S_ISFIFO(status.st_mode)) {
        return host_fail(error, "%s: --conf cannot be a pipe. Save it to a file.", path);
    }
    FILE *file = fopen(path, "r");
    const char *fault = file ? fault_in(file) : NULL;
    const char *failure = !file || ferror(file) ? strerror(errno) : NULL;
    if (file) {
        (void)fclose(file);
    }
    if (failure) {
        return host_fail(error, "%s: cannot read: %s. Check --conf.", path, failure);
    }
    return !fault || host_fail(error,
                               "%s: DOSBox would misread it: %s. Save it as UTF-8 with no mark, "
                               "and with DOS or Unix line ends.",
                               path, fault);
}
