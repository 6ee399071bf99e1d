/* The folder is named after the archive, and ends in a hash of its bytes. Only the hash counts, so
 * an archive may be moved or renamed, and two that are both called disk1.img stay apart. */
#include "dosbox/launcher/kept_folder.h"

#include "archive/archive.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <string.h>

static uint64_t fingerprint(const archive *a) {
    uint64_t hash = UINT64_C(0xCBF29CE484222325);
    for (size_t i = 0; i < a->size; i++) {
        hash = (hash ^ a->bytes[i]) * UINT64_C(0x100000001B3);
    }
    return hash;
}

#define HARD_DISK_SUFFIX "-C"

enum { LONGEST_STEM = 40, NAME_SIZE = 256, ROOM_FOR_NAMES = 2 * NAME_SIZE };

typedef struct {
    char ending[sizeof "-0123456789abcdef"];
    char name[NAME_SIZE];
} folder_name;

static void warn(const char *message) {
    host_report(CEGBOX_NAME, "warning: %s", message);
}

/* Keeps only letters and digits, so that the name needs no quoting and suits Windows. */
static void name_after(folder_name *folder, const char *path) {
    const char *name = system_base_name(path);
    const char *end = strrchr(name, '.') ? strrchr(name, '.') : name + strlen(name);
    size_t used = 0;
    for (; name < end && used < LONGEST_STEM; name++) {
        if (isalnum((uint8_t)*name)) {
            folder->name[used++] = *name;
        } else if (used > 0 && folder->name[used - 1] != '-') {
            folder->name[used++] = '-';
        }
    }
    used -= used > 0 && folder->name[used - 1] == '-';
    (void)snprintf(folder->name + used, NAME_SIZE - used, "%s%s", used ? "" : "archive",
                   folder->ending);
}

static void prefer_existing(void *user, const char *name) {
    folder_name *folder = user;
    const char *ending = strstr(name, folder->ending);
    if (ending && strcmp(ending, folder->ending) == 0) {
        (void)snprintf(folder->name, sizeof folder->name, "%s", name);
    }
}

static bool cannot_write(const char *path, host_error *error) {
    return host_fail(error, "%s: cannot write: %s. Set " SYSTEM_DATA_VARIABLE " to another folder.",
                     path, strerror(errno));
}

static bool choose_folder(const archive *a, char path[SYSTEM_PATH_SIZE], host_error *error) {
    char data[SYSTEM_PATH_SIZE];
    char parent[SYSTEM_PATH_SIZE];
    if (!system_data_folder(data) || snprintf(parent, sizeof parent, "%s/cegdac/software", data) >=
                                         SYSTEM_PATH_SIZE - ROOM_FOR_NAMES) {
        return host_fail(error,
                         "%s: there is no place to keep its files. Set " SYSTEM_DATA_VARIABLE
                         " to a folder.",
                         a->members.source);
    }
    if (!system_make_folders(parent) || !system_real_path(parent, data)) {
        return cannot_write(parent, error);
    }
    folder_name folder;
    (void)snprintf(folder.ending, sizeof folder.ending, "-%016" PRIx64, fingerprint(a));
    name_after(&folder, a->members.source);
    (void)system_list_folder(data, prefer_existing, &folder);
    (void)snprintf(path, SYSTEM_PATH_SIZE, "%.*s%c%s", SYSTEM_PATH_SIZE - ROOM_FOR_NAMES, data,
                   SYSTEM_SEPARATOR, folder.name);
    return true;
}

/* The folder gets its name only when it is whole. Another run may get there first. */
static bool unpack(const archive *a, const char *path, host_error *error) {
    char partial[SYSTEM_PATH_SIZE + NAME_SIZE];
    (void)snprintf(partial, sizeof partial, "%s.part%" PRIx64, path,
                   (uint64_t)(system_seconds() * 1e9));
    if (!system_make_folder(partial)) {
        return cannot_write(path, error);
    }
    const bool unpacked =
        archive_unpack(a, partial, error) &&
        (rename(partial, path) == 0 || system_path_status(path).kind == SYSTEM_FOLDER ||
         cannot_write(path, error));
    system_remove_folder(partial);
    return unpacked;
}

/* Installers copy from A: to C:, so the two must be different folders. */
static bool add_hard_disk(cegbox_plan *plan, const archive_members *disk, host_error *error) {
    (void)snprintf(plan->label, sizeof plan->label, "%s", disk->label);
    (void)snprintf(plan->hard_disk, sizeof plan->hard_disk, "%.*s" HARD_DISK_SUFFIX,
                   SYSTEM_PATH_SIZE - NAME_SIZE, plan->drive);
    return system_make_folder(plan->hard_disk) || cannot_write(plan->hard_disk, error);
}

bool kept_folder_prepare(cegbox_plan *plan, const char *archive_path, host_error *error) {
    archive a;
    const bool ready =
        archive_open(&a, archive_path, warn, error) && choose_folder(&a, plan->drive, error) &&
        (system_path_status(plan->drive).kind == SYSTEM_FOLDER || unpack(&a, plan->drive, error)) &&
        (a.kind != ARCHIVE_FLOPPY || add_hard_disk(plan, &a.members, error));
    if (ready) {
        host_report(CEGBOX_NAME, "%s: its files, and what its programs write, are kept in %s",
                    archive_path, plan->drive);
    }
    archive_close(&a);
    return ready;
}

static void count_name(void *count, const char *name) {
    (void)name;
    ++*(size_t *)count;
}

void kept_folder_report_hard_disk(const cegbox_plan *plan) {
    size_t files = 0;
    if (plan->hard_disk[0] && system_list_folder(plan->hard_disk, count_name, &files) &&
        files > 0) {
        host_report(CEGBOX_NAME, "the files on drive C: are kept in %s", plan->hard_disk);
    }
}
