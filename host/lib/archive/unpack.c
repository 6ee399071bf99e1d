/* Writes an archive's members to the disk. It makes only plain files and folders, and no links, so
 * a member's safe path cannot lead out of the folder. */
#include "archive/archive.h"

#include "dos_folder/attributes.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { HOST_PATH_SIZE = SYSTEM_PATH_SIZE + ARCHIVE_PATH_SIZE };

/* An archive of a folder that DOS has used has that folder's list of attributes, which needs its
 * name in lower case. */
static void host_path(char path[HOST_PATH_SIZE], const char *folder, const archive_member *member) {
    const char *name = system_base_name(member->path);
    const bool is_list = !member->is_folder && strcasecmp(name, DOS_FOLDER_ATTRIBUTE_LIST) == 0;
    (void)snprintf(path, HOST_PATH_SIZE, "%s/%.*s%s", folder, (int32_t)(name - member->path),
                   member->path, is_list ? DOS_FOLDER_ATTRIBUTE_LIST : name);
}

static bool cannot_unpack(const archive *a, const char *path, host_error *error) {
    const bool clash = errno == EEXIST || errno == EISDIR || errno == ENOTDIR;
    return host_fail(error, "%s: cannot unpack %s: %s. %s", a->members.source, path,
                     strerror(errno),
                     clash ? "This system takes two of its names for one. Unpack the archive "
                             "yourself, and name the folder."
                           : "Make room, or check the folder.");
}

static bool write_file(const char *path, const archive_member *member, const uint8_t *bytes) {
    FILE *file = system_create_new(path);
    if (!file) {
        return false;
    }
    const bool written = fwrite(bytes, 1, member->size, file) == member->size && fflush(file) == 0;
    const int32_t cause = errno;
    (void)system_set_modified(file, member->modified);
    const bool closed = fclose(file) == 0;
    errno = written ? errno : cause;
    return written && closed;
}

static bool create(const archive *a, const archive_member *member, char *path, host_error *error) {
    if (member->is_folder) {
        return system_make_folders(path) || cannot_unpack(a, path, error);
    }
    uint8_t *bytes = archive_read(a, member, error);
    if (!bytes) {
        return false;
    }
    char *slash = strrchr(path, '/');
    *slash = '\0';
    const bool has_folder = system_make_folders(path);
    *slash = '/';
    const bool written =
        (has_folder && write_file(path, member, bytes)) || cannot_unpack(a, path, error);
    free(bytes);
    return written;
}

static bool set_attributes(const archive *a, const archive_member *member, const char *path,
                           host_error *error) {
    const uint8_t flags = DOS_FOLDER_READ_ONLY | DOS_FOLDER_HIDDEN | DOS_FOLDER_SYSTEM;
    /* A folder that was listed as an empty file has a file's archive attribute. */
    const uint8_t attributes =
        member->attributes & (member->is_folder && !(member->attributes & ARCHIVE_IS_FOLDER)
                                  ? flags
                                  : flags | DOS_FOLDER_ARCHIVE);
    const uint8_t usual = member->is_folder ? 0 : DOS_FOLDER_ARCHIVE;
    return attributes == usual || dos_folder_set_attributes(path, member->is_folder, attributes) ||
           cannot_unpack(a, path, error);
}

/* Folders are dated last, as each file that is made in one changes its date. */
bool archive_unpack(const archive *a, const char *folder, host_error *error) {
    enum { CREATING, SETTING_ATTRIBUTES, DATING_FOLDERS, PASS_COUNT };
    for (uint32_t pass = 0; pass < PASS_COUNT; pass++) {
        for (size_t i = 0; i < archive_count(&a->members); i++) {
            const archive_member *member = archive_member_at(&a->members, i);
            char path[HOST_PATH_SIZE];
            host_path(path, folder, member);
            if (system_stop_request() != 0) {
                return host_fail(error, "%s: stopped while it was being unpacked.",
                                 a->members.source);
            }
            if ((pass == CREATING && !create(a, member, path, error)) ||
                (pass == SETTING_ATTRIBUTES && !set_attributes(a, member, path, error))) {
                return false;
            }
            if (pass == DATING_FOLDERS && member->is_folder) {
                (void)system_set_folder_modified(path, member->modified);
            }
        }
    }
    return true;
}
