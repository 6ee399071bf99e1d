#include "stream.h"

#include <errno.h>
#include <signal.h>

FILE *stream_create(const char *path, bool overwrite) {
    return fopen(path, overwrite ? "wb" : "wbx");
}

/* A write past the limit on file sizes, or to a pipe that has closed, raises a signal that would
 * end the host. Holding those back leaves a plain error. */
bool stream_write(FILE *stream, const uint8_t *bytes, size_t size) {
    static const int32_t fatal[] = {SIGXFSZ, SIGPIPE};
    sigset_t held;
    sigset_t before;
    sigemptyset(&held);
    sigaddset(&held, fatal[0]);
    sigaddset(&held, fatal[1]);
    pthread_sigmask(SIG_BLOCK, &held, &before);
    const bool written = fwrite(bytes, 1, size, stream) == size;
    const int32_t cause = errno;
    sigset_t pending;
    if (!written && sigpending(&pending) == 0 &&
        (sigismember(&pending, fatal[0]) || sigismember(&pending, fatal[1]))) {
        int32_t taken = 0;
        sigwait(&held, &taken);
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    errno = cause;
    return written;
}
