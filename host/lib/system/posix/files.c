#include "system/system.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

_Static_assert(SYSTEM_PATH_SIZE >= PATH_MAX, "realpath needs that much room");

enum { MOST_LINKS = 40, MOST_TEMPORARIES = 4, ACL_SIZE = 4096 };

static uint64_t nanoseconds(struct timespec time) {
    return (uint64_t)time.tv_sec * 1000000000 + (uint64_t)time.tv_nsec;
}

static system_status describe(const struct stat *status) {
    const system_kind kind = S_ISREG(status->st_mode)    ? SYSTEM_FILE
                             : S_ISDIR(status->st_mode)  ? SYSTEM_FOLDER
                             : S_ISFIFO(status->st_mode) ? SYSTEM_PIPE
                                                         : SYSTEM_DEVICE;
    /* Both times count, as cp -p keeps the time of modification. */
    const uint64_t changed = nanoseconds(status->st_mtim) + nanoseconds(status->st_ctim);
    return (system_status){
        kind, (uint64_t)status->st_size, {status->st_dev, status->st_ino}, changed};
}

system_status system_path_status(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 ? describe(&status) : (system_status){0};
}

system_status system_stream_status(FILE *stream) {
    struct stat status;
    return fstat(fileno(stream), &status) == 0 ? describe(&status) : (system_status){0};
}

bool system_name_is_taken(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0;
}

bool system_is_writable(const char *path) {
    struct stat status;
    if (stat(path, &status) == 0 && !(status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH))) {
        errno = EACCES;
        return false;
    }
    return faccessat(AT_FDCWD, path, W_OK, AT_EACCESS) == 0;
}

bool system_real_path(const char *path, char real[SYSTEM_PATH_SIZE]) {
    return realpath(path, real) != NULL;
}

/* Writes `tail` into `path` from that offset on. */
static bool set_tail(char path[SYSTEM_PATH_SIZE], size_t offset, const char *tail) {
    const size_t size = strlen(tail) + 1;
    if (offset + size > SYSTEM_PATH_SIZE) {
        errno = ENAMETOOLONG;
        return false;
    }
    memcpy(path + offset, tail, size);
    return true;
}

/* The number in a name such as /dev/fd/3, or SYSTEM_NO_DESCRIPTOR. Follows no link at its end. */
static int32_t descriptor_at(const char *path) {
    const char *name = system_base_name(path);
    char folder[SYSTEM_PATH_SIZE];
    char real[SYSTEM_PATH_SIZE];
    char own[SYSTEM_PATH_SIZE];
    if (!name[0] || name[strspn(name, "0123456789")]) {
        return SYSTEM_NO_DESCRIPTOR;
    }
    (void)snprintf(folder, sizeof folder, "%.*s.", (int32_t)(name - path), path);
    const bool ours =
        strcmp(folder, "/dev/fd/.") == 0 || strcmp(folder, "/proc/self/fd/.") == 0 ||
        (realpath(folder, real) && realpath("/proc/self/fd", own) && strcmp(real, own) == 0);
    return ours ? (int32_t)strtol(name, NULL, 10) : SYSTEM_NO_DESCRIPTOR;
}

/* Stops at a descriptor's name, which on Linux is a link to whatever the descriptor has open. */
bool system_follow_links(const char *path, char target[SYSTEM_PATH_SIZE]) {
    bool fits = set_tail(target, 0, path);
    for (uint32_t links = 0; fits && links < MOST_LINKS; links++) {
        char next[SYSTEM_PATH_SIZE] = "";
        if (descriptor_at(target) != SYSTEM_NO_DESCRIPTOR ||
            readlink(target, next, sizeof next - 1) < 0) {
            return true;
        }
        fits = set_tail(target, next[0] == '/' ? 0 : (size_t)(system_base_name(target) - target),
                        next);
    }
    errno = fits ? ELOOP : errno;
    return false;
}

bool system_temporary_prefix(char prefix[SYSTEM_PATH_SIZE]) {
    const char *wanted = getenv(SYSTEM_TEMPORARY_VARIABLE);
    return set_tail(prefix, 0, wanted && wanted[0] == '/' ? wanted : "/tmp") &&
           set_tail(prefix, strlen(prefix), "/");
}

const char *system_base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

bool system_is_absolute(const char *path) {
    return path[0] == '/';
}

int32_t system_descriptor_named(const char *path) {
    char target[SYSTEM_PATH_SIZE];
    return system_follow_links(path, target) ? descriptor_at(target) : SYSTEM_NO_DESCRIPTOR;
}

static FILE *stream_of(int32_t descriptor, const char *mode) {
    FILE *stream = descriptor >= 0 ? fdopen(descriptor, mode) : NULL;
    if (descriptor >= 0 && !stream) {
        /* fdopen says EINVAL of a descriptor that is open in the other direction. */
        const int32_t cause = errno == EINVAL ? EBADF : errno;
        close(descriptor);
        errno = cause;
    }
    return stream;
}

FILE *system_open_descriptor(int32_t descriptor, const char *mode) {
    return stream_of(fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1), mode);
}

size_t system_read(FILE *stream, void *to, size_t size) {
    size_t got = fread(to, 1, size, stream);
    while (got < size && ferror(stream) && (errno == EAGAIN || errno == EINTR)) {
        clearerr(stream);
        (void)poll(&(struct pollfd){.fd = fileno(stream), .events = POLLIN}, 1, -1);
        got += fread((uint8_t *)to + got, 1, size - got, stream);
    }
    return got;
}

bool system_read_at(FILE *stream, uint64_t offset, void *to, size_t size) {
    return pread(fileno(stream), to, size, (off_t)offset) == (ssize_t)size;
}

bool system_set_modified(FILE *stream, int64_t seconds) {
    const struct timespec times[] = {{.tv_nsec = UTIME_OMIT}, {.tv_sec = (time_t)seconds}};
    return fflush(stream) == 0 && futimens(fileno(stream), times) == 0;
}

bool system_set_folder_modified(const char *path, int64_t seconds) {
    const struct timespec times[] = {{.tv_nsec = UTIME_OMIT}, {.tv_sec = (time_t)seconds}};
    return utimensat(AT_FDCWD, path, times, 0) == 0;
}

FILE *system_create_new(const char *path) {
    return fopen(path, "wbx");
}

bool system_flush_to_disk(FILE *stream) {
    /* EINVAL comes from a file system that cannot be flushed. */
    return fflush(stream) == 0 && (fsync(fileno(stream)) == 0 || errno == EINVAL);
}

bool system_lock(FILE *stream, system_lock_kind kind) {
    const bool shared = kind == SYSTEM_LOCK_SHARED;
    struct flock whole = {.l_type = shared ? F_RDLCK : F_WRLCK, .l_whence = SEEK_SET};
    return fcntl(fileno(stream), shared ? F_SETLKW : F_SETLK, &whole) == 0;
}

bool system_replace(const char *from, const char *to) {
    return rename(from, to) == 0;
}

static struct {
    atomic_bool used;
    char path[SYSTEM_PATH_SIZE];
} temporaries[MOST_TEMPORARIES];

/* The signals that end a program unless it handles them. */
static const int32_t fatal_signals[] = {SIGHUP,  SIGINT,  SIGQUIT, SIGTERM,   SIGPIPE, SIGALRM,
                                        SIGUSR1, SIGUSR2, SIGXCPU, SIGVTALRM, SIGPROF, SIGXFSZ,
                                        SIGABRT, SIGBUS,  SIGSEGV, SIGFPE,    SIGILL};

static void on_fatal_signal(int32_t number) {
    if (number == SIGXFSZ) {
        return; /* The write fails, and is reported like any other. */
    }
    for (size_t i = 0; i < MOST_TEMPORARIES; i++) {
        if (temporaries[i].used) {
            unlink(temporaries[i].path);
        }
    }
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

/* Changes only the signals whose handler is `from`. So a signal that is ignored, as under nohup,
 * or that the program handles itself, is left alone. */
static void change_handlers(void (*from)(int), void (*to)(int)) {
    for (size_t i = 0; i < sizeof fatal_signals / sizeof fatal_signals[0]; i++) {
        struct sigaction action;
        if (sigaction(fatal_signals[i], NULL, &action) == 0 && action.sa_handler == from) {
            sigaction(fatal_signals[i], &(struct sigaction){.sa_handler = to}, NULL);
        }
    }
}

/* Failures are ignored: only the superuser can give a file away, and FAT has no permissions. */
static void copy_permissions(const char *model, const struct stat *status, int32_t file) {
    static const char acl_name[] = "system.posix_acl_access";
    const bool same_group = fchown(file, status->st_uid, status->st_gid) == 0 ||
                            fchown(file, (uid_t)-1, status->st_gid) == 0;
    /* Another group must not inherit the rights of the old one: it gets those of everybody. */
    const mode_t group = same_group ? status->st_mode & S_IRWXG : (status->st_mode & S_IRWXO) << 3;
    (void)fchmod(file, (status->st_mode & (S_IRWXU | S_IRWXO)) | group);
    uint8_t acl[ACL_SIZE];
    const ssize_t size = getxattr(model, acl_name, acl, sizeof acl);
    if (same_group && size > 0) {
        (void)fsetxattr(file, acl_name, acl, (size_t)size, 0);
    }
}

FILE *system_create_temporary(const char *path, const char *model) {
    size_t i = 0;
    while (i < MOST_TEMPORARIES && temporaries[i].used) {
        i++;
    }
    errno = EMFILE;
    if (i == MOST_TEMPORARIES || !set_tail(temporaries[i].path, 0, path)) {
        return NULL;
    }
    /* The name is listed before the file exists, so that no signal can come between the two. */
    temporaries[i].used = true;
    change_handlers(SIG_DFL, on_fatal_signal);
    struct stat status;
    const bool has_model = model && stat(model, &status) == 0;
    const int32_t file =
        open(path, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, has_model || !model ? 0600 : 0666);
    if (file >= 0 && has_model) {
        copy_permissions(model, &status, file);
    }
    FILE *stream = stream_of(file, "w+b");
    if (!stream) {
        const int32_t cause = errno;
        if (file >= 0) {
            unlink(path);
        }
        system_forget_temporary(path);
        errno = cause;
    }
    return stream;
}

void system_forget_temporary(const char *path) {
    bool any_left = false;
    for (size_t i = 0; i < MOST_TEMPORARIES; i++) {
        temporaries[i].used = temporaries[i].used && strcmp(temporaries[i].path, path) != 0;
        any_left |= temporaries[i].used;
    }
    if (!any_left) {
        change_handlers(on_fatal_signal, SIG_DFL);
    }
}
