/* A folder is named after its archive, and ends in a hash of the archive's bytes. So an archive may
 * be moved or renamed, and two that are both called disk1.img stay apart.
 *
 *     NAME-HASH        the archive's files
 *     NAME-HASH-C      the drive C: of a floppy, or of the set that it begins
 *     NAME-HASH-boot   the copy of an image that --boot works on
 *     ....partNUMBER   one of those, until it is whole */
#include "dosbox/launcher/kept_folder.h"

#include "common/output.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <unistd.h>

#define PARTIAL ".part"
#define IMAGE_NAME "disk.img"

enum { LONGEST_STEM = 40, NAME_SIZE = 256, ROOM_FOR_NAMES = 3 * NAME_SIZE, CHUNK_SIZE = 1 << 16 };

typedef struct {
    char parent[SYSTEM_PATH_SIZE];
    char ending[sizeof "-0123456789abcdef-boot"];
    char own[NAME_SIZE];      /* the name that a new folder gets */
    char original[NAME_SIZE]; /* of those with that ending, the one with the shortest name */
    char rival[NAME_SIZE];    /* one whose name is not just that with something before it */
} folder_search;

static void warn(const char *message) {
    host_report(CEGBOX_NAME, "warning: %s", message);
}

static bool cannot_write(const char *path, host_error *error) {
    return host_fail(error, "%s: cannot write: %s. Set " SYSTEM_DATA_VARIABLE " to another folder.",
                     path, strerror(errno));
}

/* FNV-1a. Folders on users' disks are named by it, so it must never change. */
static bool hash_file(const char *path, uint64_t *hash, host_error *error) {
    static uint8_t chunk[CHUNK_SIZE];
    FILE *file = fopen(path, "rb");
    *hash = UINT64_C(0xCBF29CE484222325);
    for (size_t size = 0; file && (size = system_read(file, chunk, sizeof chunk)) > 0;) {
        for (size_t i = 0; i < size; i++) {
            *hash = (*hash ^ chunk[i]) * UINT64_C(0x100000001B3);
        }
    }
    const bool read =
        (file && !ferror(file)) || host_fail(error, "%s: cannot read: %s.", path, strerror(errno));
    if (file) {
        (void)fclose(file);
    }
    return read;
}

/* Keeps only letters and digits, so that the name needs no quoting and suits Windows. */
static void name_after(folder_search *search, const char *name) {
    const char *end = strrchr(name, '.') ? strrchr(name, '.') : name + strlen(name);
    size_t used = 0;
    for (; name < end && used < LONGEST_STEM; name++) {
        if (isalnum((uint8_t)*name)) {
            search->own[used++] = *name;
        } else if (used > 0 && search->own[used - 1] != '-') {
            search->own[used++] = '-';
        }
    }
    used -= used > 0 && search->own[used - 1] == '-';
    (void)snprintf(search->own + used, NAME_SIZE - used, "%s%s", used ? "" : "archive",
                   search->ending);
}

static bool ends_with(const char *text, const char *ending) {
    return strlen(text) >= strlen(ending) &&
           strcmp(text + strlen(text) - strlen(ending), ending) == 0;
}

static void join(char path[SYSTEM_PATH_SIZE], const char *parent, const char *name) {
    (void)snprintf(path, SYSTEM_PATH_SIZE, "%.*s%c%.*s", SYSTEM_PATH_SIZE - 2 * NAME_SIZE, parent,
                   SYSTEM_SEPARATOR, NAME_SIZE, name);
}

static bool is_candidate(const folder_search *search, const char *name) {
    char path[SYSTEM_PATH_SIZE];
    join(path, search->parent, name);
    return ends_with(name, search->ending) && system_path_status(path).kind == SYSTEM_FOLDER;
}

static void find_original(void *user, const char *name) {
    folder_search *search = user;
    if (is_candidate(search, name) &&
        (!search->original[0] || strlen(name) < strlen(search->original))) {
        (void)snprintf(search->original, NAME_SIZE, "%s", name);
    }
}

static void find_rival(void *user, const char *name) {
    folder_search *search = user;
    if (is_candidate(search, name) && !ends_with(name, search->original)) {
        (void)snprintf(search->rival, NAME_SIZE, "%s", name);
    }
}

static bool find_parent(const char *source, char parent[SYSTEM_PATH_SIZE], host_error *error) {
    char data[SYSTEM_PATH_SIZE];
    char wanted[SYSTEM_PATH_SIZE];
    if (!system_data_folder(data) || snprintf(wanted, sizeof wanted, "%s/cegdac/software", data) >=
                                         SYSTEM_PATH_SIZE - ROOM_FOR_NAMES) {
        return host_fail(error,
                         "%s: there is no place to keep its files. Set " SYSTEM_DATA_VARIABLE
                         " to a folder.",
                         source);
    }
    return (system_make_folders(wanted) && system_real_path(wanted, parent)) ||
           cannot_write(wanted, error);
}

/* The folder of the archive's own name wins over any copy. Another is taken only if that one is
 * missing, as it is when the archive has been renamed. */
static bool choose_folder(const char *source, uint64_t hash, const char *suffix,
                          char path[SYSTEM_PATH_SIZE], host_error *error) {
    folder_search search = {0};
    if (!find_parent(source, search.parent, error)) {
        return false;
    }
    (void)snprintf(search.ending, sizeof search.ending, "-%016" PRIx64 "%s", hash, suffix);
    name_after(&search, system_base_name(source));
    if (!is_candidate(&search, search.own)) {
        (void)system_list_folder(search.parent, find_original, &search);
        (void)system_list_folder(search.parent, find_rival, &search);
    }
    if (search.rival[0]) {
        return host_fail(error,
                         "%s: both %s and %s in %s belong to it, and it is not clear which is "
                         "meant. Rename that one to %s.",
                         source, search.original, search.rival, search.parent, search.own);
    }
    join(path, search.parent, search.original[0] ? search.original : search.own);
    if (search.original[0]) {
        host_report(CEGBOX_NAME,
                    "%s: there is no folder %s, so %s is used, which was made for the same bytes. "
                    "If that is a backup, move it out of %s.",
                    source, search.own, search.original, search.parent);
    }
    return true;
}

static void remove_if_partial(void *parent, const char *name) {
    const char *mark = strstr(name, PARTIAL);
    const char *number = mark ? mark + strlen(PARTIAL) : "";
    if (number[0] && number[strspn(number, "0123456789abcdef")] == '\0') {
        char path[SYSTEM_PATH_SIZE];
        join(path, parent, name);
        system_remove_folder(path);
    }
}

/* Every run holds a shared lock while it fills a folder, and the system frees the lock of a run
 * that is killed. So a run that can have the lock alone knows that each partial folder is
 * abandoned. */
static FILE *clear_abandoned_and_lock(const char *path) {
    char parent[SYSTEM_PATH_SIZE];
    char lock_path[SYSTEM_PATH_SIZE];
    (void)snprintf(parent, sizeof parent, "%.*s", (int32_t)(system_base_name(path) - path - 1),
                   path);
    (void)snprintf(lock_path, sizeof lock_path, "%.*s.lock", SYSTEM_PATH_SIZE - NAME_SIZE, parent);
    FILE *lock = fopen(lock_path, "a+b");
    if (lock && system_lock(lock, SYSTEM_LOCK_ALONE_IF_FREE)) {
        (void)system_list_folder(parent, remove_if_partial, parent);
    }
    if (lock) {
        (void)system_lock(lock, SYSTEM_LOCK_SHARED);
    }
    return lock;
}

typedef bool (*folder_filler)(const void *source, const char *folder, host_error *error);

/* The folder gets its name only when it is whole. Another run may get there first. */
static bool fill(const char *path, folder_filler filler, const void *source, host_error *error) {
    char partial[SYSTEM_PATH_SIZE + NAME_SIZE];
    (void)snprintf(partial, sizeof partial, "%s" PARTIAL "%" PRIx64, path,
                   (uint64_t)(system_seconds() * 1e9));
    FILE *lock = clear_abandoned_and_lock(path);
    bool filled = system_path_status(path).kind == SYSTEM_FOLDER;
    if (!filled) {
        filled = kept_folder_make(partial, error) && filler(source, partial, error) &&
                 (rename(partial, path) == 0 || system_path_status(path).kind == SYSTEM_FOLDER ||
                  cannot_write(path, error));
        system_remove_folder(partial);
    }
    if (lock) {
        (void)fclose(lock);
    }
    return filled;
}

static bool fill_from_archive(const void *a, const char *folder, host_error *error) {
    return archive_unpack(a, folder, error);
}

static bool fill_with_image(const void *image, const char *folder, host_error *error) {
    char path[SYSTEM_PATH_SIZE];
    join(path, folder, IMAGE_NAME);
    FILE *from = fopen(image, "rb");
    FILE *to = from ? fopen(path, "wb") : NULL;
    bool copied = (to && host_copy_stream(from, to)) || cannot_write(path, error);
    copied = (!to || fclose(to) == 0 || cannot_write(path, error)) && copied;
    if (from) {
        (void)fclose(from);
    }
    return copied;
}

bool kept_folder_open(const char *archive_path, kept_archive *kept, host_error *error) {
    archive a;
    *kept = (kept_archive){0};
    char *path = kept->disk.path;
    bool ready = archive_open(&a, archive_path, warn, error) &&
                 hash_file(archive_path, &kept->hash, error) &&
                 choose_folder(archive_path, kept->hash, "", path, error);
    /* A release that took a hard disk for an empty floppy has left an empty folder for it. */
    if (ready && a.kind == ARCHIVE_HARD_DISK && !kept_folder_has_files(path)) {
        (void)rmdir(path);
    }
    ready = ready && fill(path, fill_from_archive, &a, error);
    kept->kind = a.kind;
    (void)snprintf(kept->disk.label, sizeof kept->disk.label, "%s", a.members.label);
    (void)snprintf(kept->disk.name, sizeof kept->disk.name, "%s", system_base_name(archive_path));
    archive_close(&a);
    return ready;
}

bool kept_folder_of_hard_disk(const kept_archive *floppy_disk, char path[SYSTEM_PATH_SIZE],
                              host_error *error) {
    (void)snprintf(path, SYSTEM_PATH_SIZE, "%.*s-C", SYSTEM_PATH_SIZE - NAME_SIZE,
                   floppy_disk->disk.path);
    char found[SYSTEM_PATH_SIZE];
    if (system_path_status(path).kind == SYSTEM_FOLDER) {
        return true;
    }
    if (!choose_folder(floppy_disk->disk.name, floppy_disk->hash, "-C", found, error)) {
        return false;
    }
    if (system_path_status(found).kind == SYSTEM_FOLDER) {
        memcpy(path, found, sizeof found);
    }
    return true;
}

bool kept_folder_copy_image(const char *image, char copy[SYSTEM_PATH_SIZE], host_error *error) {
    uint64_t hash = 0;
    char folder[SYSTEM_PATH_SIZE];
    if (!hash_file(image, &hash, error) || !choose_folder(image, hash, "-boot", folder, error) ||
        !fill(folder, fill_with_image, image, error)) {
        return false;
    }
    join(copy, folder, IMAGE_NAME);
    return system_name_is_taken(copy) ||
           host_fail(error, "%s: the copy is gone from %s. Delete that folder to get a new one.",
                     image, folder);
}

bool kept_folder_make(const char *path, host_error *error) {
    return system_make_folder(path) || cannot_write(path, error);
}

static void count_name(void *count, const char *name) {
    (void)name;
    ++*(size_t *)count;
}

bool kept_folder_has_files(const char *path) {
    size_t files = 0;
    return system_list_folder(path, count_name, &files) && files > 0;
}
