#include "win32.h"

#include <fcntl.h>
#include <io.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/stat.h>

/* A FILETIME counts tenths of a microsecond since 1601. */
#define TICKS_A_SECOND INT64_C(10000000)
#define SECONDS_BEFORE_1970 INT64_C(11644473600)

#define SHARE_ALL (FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE)

enum { MOST_TEMPORARIES = 4, SECURITY_SIZE = 4096 };

static system_status describe(HANDLE file) {
    const DWORD type = GetFileType(file);
    BY_HANDLE_FILE_INFORMATION info;
    if (type != FILE_TYPE_DISK || !GetFileInformationByHandle(file, &info)) {
        return (system_status){.kind = type == FILE_TYPE_PIPE ? SYSTEM_PIPE : SYSTEM_DEVICE};
    }
    return (system_status){
        info.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? SYSTEM_FOLDER : SYSTEM_FILE,
        (uint64_t)info.nFileSizeHigh << 32 | info.nFileSizeLow,
        {info.dwVolumeSerialNumber, (uint64_t)info.nFileIndexHigh << 32 | info.nFileIndexLow},
        (uint64_t)info.ftLastWriteTime.dwHighDateTime << 32 | info.ftLastWriteTime.dwLowDateTime};
}

system_status system_path_status(const char *path) {
    HANDLE file =
        CreateFileA(path, 0, SHARE_ALL, NULL, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
    if (file == INVALID_HANDLE_VALUE) {
        win32_fail();
        return (system_status){0};
    }
    const system_status status = describe(file);
    CloseHandle(file);
    return status;
}

system_status system_stream_status(FILE *stream) {
    return describe(win32_handle_of(stream));
}

bool system_name_is_taken(const char *path) {
    return GetFileAttributesA(path) != INVALID_FILE_ATTRIBUTES || win32_fail();
}

bool system_is_writable(const char *path) {
    const DWORD attributes = GetFileAttributesA(path);
    if (attributes != INVALID_FILE_ATTRIBUTES && attributes & FILE_ATTRIBUTE_READONLY) {
        errno = EACCES;
        return false;
    }
    HANDLE file = CreateFileA(path, GENERIC_WRITE, SHARE_ALL, NULL, OPEN_EXISTING, 0, NULL);
    return (file != INVALID_HANDLE_VALUE && CloseHandle(file)) || win32_fail();
}

bool system_real_path(const char *path, char real[SYSTEM_PATH_SIZE]) {
    return win32_path_fits(GetFullPathNameA(path, SYSTEM_PATH_SIZE, real, NULL)) &&
           system_name_is_taken(real);
}

bool system_follow_links(const char *path, char target[SYSTEM_PATH_SIZE]) {
    const DWORD attributes = GetFileAttributesA(path);
    HANDLE file = attributes != INVALID_FILE_ATTRIBUTES && attributes & FILE_ATTRIBUTE_REPARSE_POINT
                      ? CreateFileA(path, 0, SHARE_ALL, NULL, OPEN_EXISTING, 0, NULL)
                      : INVALID_HANDLE_VALUE;
    if (file == INVALID_HANDLE_VALUE) {
        return win32_path_fits(GetFullPathNameA(path, SYSTEM_PATH_SIZE, target, NULL));
    }
    const bool found =
        win32_path_fits(GetFinalPathNameByHandleA(file, target, SYSTEM_PATH_SIZE, 0));
    CloseHandle(file);
    return found;
}

bool system_temporary_prefix(char prefix[SYSTEM_PATH_SIZE]) {
    return win32_path_fits(GetTempPathA(SYSTEM_PATH_SIZE, prefix));
}

const char *system_base_name(const char *path) {
    const char *name = path[0] && path[1] == ':' ? path + 2 : path;
    for (const char *at = name; *at; at++) {
        name = *at == '/' || *at == '\\' ? at + 1 : name;
    }
    return name;
}

bool system_is_absolute(const char *path) {
    return path[0] == '/' || path[0] == '\\' || (path[0] && path[1] == ':');
}

static FILE *stream_of(int32_t file, const char *mode) {
    FILE *stream = file >= 0 ? _fdopen(file, mode) : NULL;
    if (file >= 0 && !stream) {
        (void)_close(file);
    }
    return stream;
}

int32_t system_descriptor_named(const char *path) {
    (void)path;
    return SYSTEM_NO_DESCRIPTOR;
}

FILE *system_open_descriptor(int32_t descriptor, const char *mode) {
    (void)_setmode(descriptor, _O_BINARY);
    return stream_of(_dup(descriptor), mode);
}

size_t system_read(FILE *stream, void *to, size_t size) {
    return fread(to, 1, size, stream);
}

bool system_read_at(FILE *stream, uint64_t offset, void *to, size_t size) {
    const int32_t file = _fileno(stream);
    const int64_t place = _telli64(file);
    const bool read = _lseeki64(file, (int64_t)offset, SEEK_SET) >= 0 &&
                      _read(file, to, (uint32_t)size) == (int32_t)size;
    return _lseeki64(file, place, SEEK_SET) >= 0 && read;
}

static bool set_modified(HANDLE file, int64_t seconds) {
    const uint64_t ticks = (uint64_t)((seconds + SECONDS_BEFORE_1970) * TICKS_A_SECOND);
    const FILETIME time = {(DWORD)ticks, (DWORD)(ticks >> 32)};
    return SetFileTime(file, NULL, NULL, &time) || win32_fail();
}

bool system_set_modified(FILE *stream, int64_t seconds) {
    return fflush(stream) == 0 && set_modified(win32_handle_of(stream), seconds);
}

bool system_set_folder_modified(const char *path, int64_t seconds) {
    HANDLE folder = CreateFileA(path, FILE_WRITE_ATTRIBUTES, FILE_SHARE_READ | FILE_SHARE_WRITE,
                                NULL, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
    if (folder == INVALID_HANDLE_VALUE) {
        return win32_fail();
    }
    const bool set = set_modified(folder, seconds);
    CloseHandle(folder);
    return set;
}

FILE *system_create_new(const char *path) {
    return stream_of(_open(path, _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY, _S_IREAD | _S_IWRITE),
                     "wb");
}

bool system_flush_to_disk(FILE *stream) {
    return fflush(stream) == 0 && (FlushFileBuffers(win32_handle_of(stream)) || win32_fail());
}

bool system_lock(FILE *stream, system_lock_kind kind) {
    OVERLAPPED start = {0};
    const DWORD flags =
        kind == SYSTEM_LOCK_SHARED ? 0 : LOCKFILE_EXCLUSIVE_LOCK | LOCKFILE_FAIL_IMMEDIATELY;
    (void)UnlockFileEx(win32_handle_of(stream), 0, 1, 0, &start);
    return LockFileEx(win32_handle_of(stream), flags, 0, 1, 0, &start) || win32_fail();
}

bool system_replace(const char *from, const char *to) {
    return MoveFileExA(from, to, MOVEFILE_REPLACE_EXISTING) || win32_fail();
}

static struct {
    atomic_bool used;
    char path[SYSTEM_PATH_SIZE];
} temporaries[MOST_TEMPORARIES];

/* Ctrl+C, Ctrl+Break or a console that closes. The next handler then ends the program. */
static BOOL WINAPI on_console_event(DWORD event) {
    (void)event;
    for (size_t i = 0; i < MOST_TEMPORARIES; i++) {
        if (temporaries[i].used) {
            DeleteFileA(temporaries[i].path);
        }
    }
    return FALSE;
}

FILE *system_create_temporary(const char *path, const char *model) {
    static bool handling;
    handling = handling || SetConsoleCtrlHandler(on_console_event, TRUE);
    size_t i = 0;
    while (i < MOST_TEMPORARIES && temporaries[i].used) {
        i++;
    }
    if (i == MOST_TEMPORARIES) {
        errno = EMFILE;
        return NULL;
    }
    (void)snprintf(temporaries[i].path, SYSTEM_PATH_SIZE, "%s", path);
    temporaries[i].used = true;
    _Alignas(SECURITY_DESCRIPTOR) uint8_t rights[SECURITY_SIZE];
    DWORD needed = 0;
    SECURITY_ATTRIBUTES security = {sizeof security, NULL, FALSE};
    if (model &&
        GetFileSecurityA(model, DACL_SECURITY_INFORMATION, rights, sizeof rights, &needed)) {
        security.lpSecurityDescriptor = rights;
    }
    /* FILE_SHARE_DELETE lets the file be renamed or removed while it is open. */
    HANDLE file = CreateFileA(path, GENERIC_READ | GENERIC_WRITE, SHARE_ALL, &security, CREATE_NEW,
                              FILE_ATTRIBUTE_NORMAL, NULL);
    if (file == INVALID_HANDLE_VALUE) {
        temporaries[i].used = win32_fail();
        return NULL;
    }
    FILE *stream = stream_of(_open_osfhandle((intptr_t)file, _O_RDWR | _O_BINARY), "w+b");
    if (!stream) {
        DeleteFileA(path);
        temporaries[i].used = false;
    }
    return stream;
}

void system_forget_temporary(const char *path) {
    for (size_t i = 0; i < MOST_TEMPORARIES; i++) {
        temporaries[i].used = temporaries[i].used && strcmp(temporaries[i].path, path) != 0;
    }
}
