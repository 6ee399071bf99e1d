#include "stream.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>
#include <windows.h>

enum { PATH_CHARACTERS = 4096 };

/* The path is UTF-8, or if it cannot be that, in the host's own code page. */
FILE *stream_create(const char *path, bool overwrite) {
    wchar_t wide[PATH_CHARACTERS];
    if (!MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, path, -1, wide, PATH_CHARACTERS) &&
        !MultiByteToWideChar(CP_ACP, 0, path, -1, wide, PATH_CHARACTERS)) {
        errno = ENAMETOOLONG;
        return NULL;
    }
    const int32_t flags = _O_WRONLY | _O_CREAT | _O_BINARY | (overwrite ? _O_TRUNC : _O_EXCL);
    const int32_t file = _wopen(wide, flags, _S_IREAD | _S_IWRITE);
    FILE *stream = file >= 0 ? _fdopen(file, "wb") : NULL;
    if (file >= 0 && !stream) {
        (void)_close(file);
    }
    return stream;
}

bool stream_write(FILE *stream, const uint8_t *bytes, size_t size) {
    return fwrite(bytes, 1, size, stream) == size;
}
