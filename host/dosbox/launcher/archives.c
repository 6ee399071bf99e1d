#include "dosbox/launcher/archives.h"

#include "archive/archive.h"
#include "dosbox/launcher/kept_folder.h"
#include "dosbox/launcher/program.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MOST_ON_THE_TERMINAL = 200, MOST_ON_THE_SCREEN = 40 };

/* From the drive's root, with "/" before each name. */
typedef struct {
    char text[ARCHIVE_PATH_SIZE + 1];
} drive_path;

typedef struct {
    host_buffer programs; /* each of these is a list of drive_path */
    host_buffer archives;
    host_buffer folders;
    const char *drive;
    drive_path folder; /* the one that is being read */
    bool complete;
} contents;

static size_t count_of(const host_buffer *list) {
    return list->size / sizeof(drive_path);
}

static const char *path_at(const host_buffer *list, size_t index) {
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
    contents *c = user;
    drive_path path = {0};
    char host[SYSTEM_PATH_SIZE + sizeof path];
    if (archive_is_clutter(name, strlen(name)) || depth_of(c->folder.text) == ARCHIVE_DEPTH_LIMIT ||
        snprintf(path.text, sizeof path.text, "%s/%s", c->folder.text, name) > ARCHIVE_PATH_SIZE) {
        return;
    }
    (void)snprintf(host, sizeof host, "%s%s", c->drive, path.text);
    host_buffer *list = system_path_status(host).kind == SYSTEM_FOLDER ? &c->folders
                        : program_has_extension(name)                  ? &c->programs
                        : archive_is_named(name)                       ? &c->archives
                                                                       : NULL;
    c->complete &= !list || host_buffer_append(list, &path, sizeof path);
}

static int by_depth_and_name(const void *left, const void *right) {
    const size_t depths[] = {depth_of(left), depth_of(right)};
    return depths[0] == depths[1] ? strcmp(left, right) : depths[0] < depths[1] ? -1 : 1;
}

static void sort(host_buffer *list) {
    if (count_of(list) > 1) {
        qsort(list->bytes, count_of(list), sizeof(drive_path), by_depth_and_name);
    }
}

/* It goes by the folder and not by the archive, so that it finds what an installer has added. */
static bool read_contents(contents *c, host_error *error) {
    c->complete = host_buffer_resize(&c->folders, sizeof(drive_path));
    for (size_t i = 0; i < count_of(&c->folders); i++) {
        char host[SYSTEM_PATH_SIZE + sizeof c->folder];
        memcpy(c->folder.text, path_at(&c->folders, i), sizeof c->folder.text);
        (void)snprintf(host, sizeof host, "%s%s", c->drive, c->folder.text);
        (void)system_list_folder(host, see_name, c);
    }
    sort(&c->programs);
    sort(&c->archives);
    return c->complete || host_fail(error, "%s: there is not enough memory to list it.", c->drive);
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

/* NULL if there are several, or none. */
static const char *only_program(const host_buffer *programs) {
    const char *only = NULL;
    size_t count = 0;
    for (size_t i = 0; i < count_of(programs); i++) {
        if (count_of(programs) == 1 || !is_helper(path_at(programs, i))) {
            only = path_at(programs, i);
            count++;
        }
    }
    return count == 1 ? only : NULL;
}

static bool ends_with_names(const char *path, const char *name, const char *extension) {
    char wanted[2 * ARCHIVE_PATH_SIZE];
    name += name[0] && name[1] == ':' ? 2 : 0;
    name += name[0] == '.' && (name[1] == '/' || name[1] == '\\');
    (void)snprintf(wanted, sizeof wanted, "/%s%s", name + strspn(name, "/\\"), extension);
    for (char *at = wanted; (at = strchr(at, '\\'));) {
        *at = '/';
    }
    return strlen(wanted) <= strlen(path) &&
           strcasecmp(path + strlen(path) - strlen(wanted), wanted) == 0;
}

/* The name may leave out folders and the extension. The one nearest the root wins, and then the one
 * that DOS would take. NULL if there is none. */
static const char *named_program(const host_buffer *programs, const char *name) {
    static const char *const extensions[] = {"", ".COM", ".EXE", ".BAT"};
    const char *best = NULL;
    for (size_t e = 0; e < sizeof extensions / sizeof extensions[0]; e++) {
        for (size_t i = 0; i < count_of(programs); i++) {
            const char *path = path_at(programs, i);
            if ((!best || depth_of(path) < depth_of(best)) &&
                ends_with_names(path, name, extensions[e])) {
                best = path;
            }
        }
    }
    return best;
}

static void print_list(const host_buffer *list, const char *prefix) {
    for (size_t i = 0; i < count_of(list) && i < MOST_ON_THE_TERMINAL; i++) {
        host_report(CEGBOX_NAME, "  %s%s", prefix, path_at(list, i) + !prefix[0]);
    }
    if (count_of(list) > MOST_ON_THE_TERMINAL) {
        host_report(CEGBOX_NAME, "  and %zu more", count_of(list) - MOST_ON_THE_TERMINAL);
    }
}

static void print_contents(const contents *c, const char *name) {
    if (count_of(&c->programs) > 0) {
        host_report(CEGBOX_NAME, "%s has these programs. Name one after it to run that one.", name);
        print_list(&c->programs, "");
    } else {
        host_report(CEGBOX_NAME, "%s has no .COM, .EXE or .BAT file.", name);
    }
    if (count_of(&c->archives) > 0) {
        host_report(CEGBOX_NAME, "It has more archives or disks, which cegbox can open in turn:");
        print_list(&c->archives, c->drive);
    }
}

static void start_beside(cegbox_plan *plan, const char *path) {
    (void)snprintf(plan->start, sizeof plan->start, "%.*s", (int32_t)(strrchr(path, '/') - path),
                   path);
}

static void ask_for_prompt(cegbox_plan *plan, const host_buffer *programs) {
    plan->goal = CEGBOX_RUN_PROMPT;
    size_t used = 0;
    for (size_t i = 0; i < count_of(programs) && i < MOST_ON_THE_SCREEN; i++) {
        if (used + sizeof(drive_path) < sizeof plan->listed) {
            used += (size_t)snprintf(plan->listed + used, sizeof plan->listed - used, "%s\n",
                                     path_at(programs, i));
        }
    }
    if (used > 0) {
        start_beside(plan, path_at(programs, 0));
    }
}

static bool ask_for_program(cegbox_plan *plan, const char *path, host_error *error) {
    char host[SYSTEM_PATH_SIZE + sizeof(drive_path)];
    (void)snprintf(host, sizeof host, "%s%s", plan->drive, path);
    plan->goal = CEGBOX_RUN_FILE;
    start_beside(plan, path);
    (void)snprintf(plan->program, sizeof plan->program, "%s", strrchr(path, '/') + 1);
    return program_check_file(host, error);
}

static bool choose(request *r, const contents *c, host_error *error) {
    cegbox_plan *plan = &r->plan;
    const char *name = r->words[1];
    const char *path = name ? named_program(&c->programs, name) : NULL;
    char *const *arguments = r->words + (path ? 2 : 1);
    if (!path && !r->prompt && (!name || name[0] == '/' || name[0] == '-')) {
        path = only_program(&c->programs);
    }
    if (path) {
        return ask_for_program(plan, path, error) && program_add_arguments(plan, arguments, error);
    }
    if (name && program_find_ours(plan, name)) {
        plan->goal = CEGBOX_RUN_OURS;
        return program_add_arguments(plan, r->words + 2, error);
    }
    print_contents(c, r->words[0]);
    ask_for_prompt(plan, &c->programs);
    return !name || host_fail(error, "%s: it has no program '%s'.%s", r->words[0], name,
                              name[0] == '-' ? " Options go before the archive." : "");
}

static void free_contents(contents *c) {
    host_buffer_free(&c->programs);
    host_buffer_free(&c->archives);
    host_buffer_free(&c->folders);
}

/* Disk images are often handed out in a ZIP, with nothing else but a text file. */
static bool only_wraps_another(const request *r, const contents *c) {
    return !r->plan.hard_disk[0] && count_of(&c->programs) == 0 && count_of(&c->archives) == 1 &&
           !(r->words[1] && program_is_ours(r->words[1]));
}

bool archives_prepare(request *r, host_error *error) {
    contents c = {.drive = r->plan.drive};
    bool prepared = kept_folder_prepare(&r->plan, r->words[0], error) && read_contents(&c, error);
    if (prepared && only_wraps_another(r, &c)) {
        char inner[SYSTEM_PATH_SIZE + sizeof(drive_path)];
        (void)snprintf(inner, sizeof inner, "%s%s", c.drive, path_at(&c.archives, 0));
        free_contents(&c);
        c = (contents){.drive = r->plan.drive};
        prepared = kept_folder_prepare(&r->plan, inner, error) && read_contents(&c, error);
    }
    prepared = prepared && choose(r, &c, error);
    free_contents(&c);
    return prepared;
}
