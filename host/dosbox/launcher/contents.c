#include "dosbox/launcher/contents.h"

#include "archive/archive.h"
#include "dosbox/launcher/program.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    char text[ARCHIVE_PATH_SIZE + 1];
} drive_path;

typedef struct {
    contents *found;
    host_buffer folders; /* of drive_path */
    const char *drive;
    drive_path folder; /* the one that is being read */
    bool complete;
} reader;

size_t contents_count(const host_buffer *list) {
    return list->size / sizeof(drive_path);
}

const char *contents_path(const host_buffer *list, size_t index) {
    return ((const drive_path *)list->bytes)[index].text;
}

static size_t depth_of(const char *path) {
    size_t depth = 0;
    for (; *path; path++) {
        depth += *path == '/';
    }
    return depth;
}

static void see_name(void *user, const char *name) {
    reader *c = user;
    drive_path path = {0};
    char host[SYSTEM_PATH_SIZE + sizeof path];
    if (archive_is_clutter(name, strlen(name)) || depth_of(c->folder.text) == ARCHIVE_DEPTH_LIMIT ||
        snprintf(path.text, sizeof path.text, "%s/%s", c->folder.text, name) > ARCHIVE_PATH_SIZE) {
        return;
    }
    (void)snprintf(host, sizeof host, "%s%s", c->drive, path.text);
    host_buffer *list = system_path_status(host).kind == SYSTEM_FOLDER ? &c->folders
                        : program_has_extension(name)                  ? &c->found->programs
                        : archive_is_named(name)                       ? &c->found->archives
                                                                       : NULL;
    c->complete &= !list || host_buffer_append(list, &path, sizeof path);
}

static bool is_installer(const char *path) {
    const char *name = system_base_name(path);
    return strncasecmp(name, "INSTALL.", strlen("INSTALL.")) == 0 ||
           strncasecmp(name, "SETUP.", strlen("SETUP.")) == 0;
}

static int installers_first(const void *left, const void *right) {
    if (is_installer(left) != is_installer(right)) {
        return is_installer(left) ? -1 : 1;
    }
    const size_t depths[] = {depth_of(left), depth_of(right)};
    return depths[0] == depths[1] ? strcmp(left, right) : depths[0] < depths[1] ? -1 : 1;
}

/* A run of digits counts as one number. The extension counts last, so that DISK.IMG is before
 * DISK-2.IMG. */
static int naturally(const void *left, const void *right) {
    const char *at[] = {left, right};
    const char *const dots[] = {strrchr(left, '.'), strrchr(right, '.')};
    while (at[0] < dots[0] && at[1] < dots[1]) {
        uint64_t values[2];
        const bool numbers = isdigit((uint8_t)*at[0]) && isdigit((uint8_t)*at[1]);
        for (size_t i = 0; i < 2; i++) {
            char *end = NULL;
            values[i] = numbers ? strtoul(at[i], &end, 10) : (uint8_t)toupper((uint8_t)*at[i]);
            at[i] = numbers ? end : at[i] + 1;
        }
        if (values[0] != values[1]) {
            return values[0] < values[1] ? -1 : 1;
        }
    }
    const int32_t longer = (at[0] < dots[0]) - (at[1] < dots[1]);
    return longer != 0 ? longer : strcmp(left, right);
}

static void sort(host_buffer *list, int (*compare)(const void *, const void *)) {
    if (contents_count(list) > 1) {
        qsort(list->bytes, contents_count(list), sizeof(drive_path), compare);
    }
}

bool contents_read(contents *c, const char *drive, host_error *error) {
    *c = (contents){0};
    reader r = {.found = c, .drive = drive};
    r.complete = host_buffer_resize(&r.folders, sizeof(drive_path));
    for (size_t i = 0; i < contents_count(&r.folders) && i <= ARCHIVE_MEMBER_LIMIT; i++) {
        char host[SYSTEM_PATH_SIZE + sizeof r.folder];
        memcpy(r.folder.text, contents_path(&r.folders, i), sizeof r.folder.text);
        (void)snprintf(host, sizeof host, "%s%s", drive, r.folder.text);
        (void)system_list_folder(host, see_name, &r);
    }
    host_buffer_free(&r.folders);
    sort(&c->programs, installers_first);
    sort(&c->archives, naturally);
    return r.complete || host_fail(error, "%s: there is not enough memory to list it.", drive);
}

void contents_free(contents *c) {
    host_buffer_free(&c->programs);
    host_buffer_free(&c->archives);
}

/* Parts of DOS, and DOS extenders, which other programs start. */
static bool is_helper(const char *path) {
    static const char *const helpers[] = {"COMMAND.COM", "IBMBIO.COM",  "IBMDOS.COM", "DOS4GW.EXE",
                                          "DOS32A.EXE",  "CWSDPMI.EXE", "RTM.EXE"};
    for (size_t i = 0; i < sizeof helpers / sizeof helpers[0]; i++) {
        if (strcasecmp(system_base_name(path), helpers[i]) == 0) {
            return true;
        }
    }
    return false;
}

const char *contents_only_program(const contents *c) {
    const host_buffer *programs = &c->programs;
    const char *only = NULL;
    size_t count = 0;
    for (size_t i = 0; i < contents_count(programs); i++) {
        if (contents_count(programs) == 1 || !is_helper(contents_path(programs, i))) {
            only = contents_path(programs, i);
            count++;
        }
    }
    return count == 1 ? only : NULL;
}

const char *contents_nearest_program(const contents *c) {
    const char *best = NULL;
    for (size_t i = 0; i < contents_count(&c->programs); i++) {
        const char *path = contents_path(&c->programs, i);
        best = !best || depth_of(path) < depth_of(best) ? path : best;
    }
    return best;
}

static bool ends_with_names(const char *path, const char *name, const char *extension) {
    char wanted[2 * ARCHIVE_PATH_SIZE];
    name += name[0] == '.' && (name[1] == '/' || name[1] == '\\');
    (void)snprintf(wanted, sizeof wanted, "/%s%s", name + strspn(name, "/\\"), extension);
    for (char *at = wanted; (at = strchr(at, '\\'));) {
        *at = '/';
    }
    return strlen(wanted) <= strlen(path) &&
           strcasecmp(path + strlen(path) - strlen(wanted), wanted) == 0;
}

const char *contents_named_program(const contents *c, const char *name) {
    const host_buffer *programs = &c->programs;
    static const char *const extensions[] = {"", ".COM", ".EXE", ".BAT"};
    const char *best = NULL;
    for (size_t e = 0; e < sizeof extensions / sizeof extensions[0]; e++) {
        for (size_t i = 0; i < contents_count(programs); i++) {
            const char *path = contents_path(programs, i);
            if ((!best || depth_of(path) < depth_of(best)) &&
                ends_with_names(path, name, extensions[e])) {
                best = path;
            }
        }
    }
    return best;
}
