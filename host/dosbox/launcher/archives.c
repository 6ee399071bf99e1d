#include "dosbox/launcher/archives.h"

#include "dosbox/launcher/contents.h"
#include "dosbox/launcher/disk_set.h"
#include "dosbox/launcher/program.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_ON_THE_TERMINAL = 200, MOST_ON_THE_SCREEN = 40 };

/* A place that programs are looked for in. They come in this order: the drive that the run starts
 * on, the drive C: beside a floppy, and the set's other floppies. */
typedef struct {
    contents found;
    char folder[SYSTEM_PATH_SIZE];
    char prefix[sizeof "4294967295:"]; /* what names it before a program: "", "C:" or "2:" */
    bool is_hard_disk;
    uint32_t floppy;
} volume;

typedef struct {
    volume *items;
    size_t count;
} volume_list;

static bool add_volume(volume_list *list, const char *folder, bool is_hard_disk, uint32_t floppy,
                       host_error *error) {
    volume *v = &list->items[list->count++];
    *v = (volume){.is_hard_disk = is_hard_disk, .floppy = floppy};
    memcpy(v->folder, folder, sizeof v->folder);
    if (is_hard_disk) {
        (void)snprintf(v->prefix, sizeof v->prefix, "C:");
    } else if (floppy > 0) {
        (void)snprintf(v->prefix, sizeof v->prefix, "%u:", floppy + 1);
    }
    return contents_read(&v->found, folder, error);
}

/* The user's own C: can be large, so it is read only to find a program that has been named. */
static bool read_volumes(volume_list *list, const request *r, bool named, host_error *error) {
    bool read = add_volume(list, r->plan.drive, false, 0, error) &&
                (!r->plan.hard_disk[0] || (r->drive_c && !named) ||
                 add_volume(list, r->plan.hard_disk, true, 0, error));
    for (uint32_t i = 1; read && i < request_disk_count(r); i++) {
        read = add_volume(list, request_disk(r, i)->path, false, i, error);
    }
    return read;
}

/* A prefix such as "C:" or "2:" chooses the volume. Any other drive letter is ignored. */
static const volume *find_program(const volume_list *list, const char *name, const char **path) {
    const char *colon = strchr(name, ':');
    const size_t length = colon ? (size_t)(colon + 1 - name) : 0;
    const volume *chosen = NULL;
    for (size_t i = 0; colon && i < list->count; i++) {
        const char *prefix = list->items[i].prefix;
        if (strlen(prefix) == length && toupper((uint8_t)name[0]) == prefix[0] &&
            strncmp(name + 1, prefix + 1, length - 1) == 0) {
            chosen = &list->items[i];
        }
    }
    for (const volume *v = list->items; v < list->items + list->count; v++) {
        if ((!chosen || v == chosen) &&
            (*path = contents_named_program(&v->found, name + length))) {
            return v;
        }
    }
    return NULL;
}

/* With `bare`, the paths lose their first slash. */
static void print_list(const host_buffer *list, const char *prefix, bool bare) {
    for (size_t i = 0; i < contents_count(list) && i < MOST_ON_THE_TERMINAL; i++) {
        host_report(CEGBOX_NAME, "  %s%s", prefix, contents_path(list, i) + bare);
    }
    if (contents_count(list) > MOST_ON_THE_TERMINAL) {
        host_report(CEGBOX_NAME, "  and %zu more", contents_count(list) - MOST_ON_THE_TERMINAL);
    }
}

static void print_contents(const volume_list *list, const char *name) {
    size_t programs = 0;
    for (size_t i = 0; i < list->count; i++) {
        programs += contents_count(&list->items[i].found.programs);
    }
    if (programs > 0) {
        host_report(CEGBOX_NAME, "%s has these programs. Name one after it to run that one.", name);
    } else {
        host_report(CEGBOX_NAME, "%s has no .COM, .EXE or .BAT file.", name);
    }
    for (size_t i = 0; i < list->count; i++) {
        print_list(&list->items[i].found.programs, list->items[i].prefix, true);
    }
    if (contents_count(&list->items[0].found.archives) > 0) {
        host_report(CEGBOX_NAME, "It has more archives or disks, which cegbox can open in turn:");
        print_list(&list->items[0].found.archives, list->items[0].folder, false);
    }
}

static void start_beside(cegbox_plan *plan, const char *path) {
    (void)snprintf(plan->start, sizeof plan->start, "%.*s", (int32_t)(strrchr(path, '/') - path),
                   path);
}

static void list_on_screen(char listed[SYSTEM_PATH_SIZE], const host_buffer *programs) {
    size_t used = 0;
    for (size_t i = 0; i < contents_count(programs) && i < MOST_ON_THE_SCREEN; i++) {
        const char *path = contents_path(programs, i);
        if (used + strlen(path) + 1 < SYSTEM_PATH_SIZE) {
            used += (size_t)snprintf(listed + used, SYSTEM_PATH_SIZE - used, "%s\n", path);
        }
    }
}

static void ask_for_prompt(cegbox_plan *plan, const volume_list *list) {
    plan->goal = CEGBOX_RUN_PROMPT;
    for (size_t i = 0; i < list->count && list->items[i].floppy == 0; i++) {
        list_on_screen(plan->listed[i], &list->items[i].found.programs);
    }
    const char *nearest = contents_nearest_program(&list->items[0].found);
    if (nearest) {
        start_beside(plan, nearest);
    }
}

static bool ask_for_program(cegbox_plan *plan, const volume *v, const char *path,
                            host_error *error) {
    char host[2 * SYSTEM_PATH_SIZE];
    (void)snprintf(host, sizeof host, "%s%s", v->folder, path);
    memcpy(plan->drive, v->folder, sizeof plan->drive);
    plan->first_floppy = v->floppy;
    if (v->is_hard_disk) {
        plan->starts_on_floppy = false;
        plan->hard_disk[0] = '\0';
    }
    plan->goal = CEGBOX_RUN_FILE;
    start_beside(plan, path);
    (void)snprintf(plan->program, sizeof plan->program, "%s", strrchr(path, '/') + 1);
    return program_check_file(host, error);
}

/* Once a set has installed a program, its installer is no longer the only choice. */
static bool has_installed(const request *r, const volume_list *list) {
    return request_disk_count(r) > 1 && !r->drive_c &&
           contents_count(&list->items[1].found.programs) > 0;
}

static bool choose(request *r, const volume_list *list, char *const words[], host_error *error) {
    cegbox_plan *plan = &r->plan;
    const char *name = words[0];
    const char *path = NULL;
    if (name) {
        const volume *v = find_program(list, name, &path);
        if (path) {
            return ask_for_program(plan, v, path, error) &&
                   program_add_arguments(plan, words + 1, error);
        }
    }
    if (!r->prompt && words != r->words && (!name || name[0] == '/' || name[0] == '-') &&
        !has_installed(r, list) && (path = contents_only_program(&list->items[0].found))) {
        return ask_for_program(plan, &list->items[0], path, error) &&
               program_add_arguments(plan, words, error);
    }
    if (name && program_find_ours(plan, name)) {
        plan->goal = CEGBOX_RUN_OURS;
        return program_add_arguments(plan, words + 1, error);
    }
    const char *source = words == r->words      ? r->drive_c
                         : words > r->words + 1 ? "the set"
                                                : r->words[0];
    print_contents(list, source);
    ask_for_prompt(plan, list);
    return !name || host_fail(error, "%s: it has no program '%s'.%s", source, name,
                              name[0] == '-' ? " Options go before the archive." : "");
}

bool archives_prepare(request *r, host_error *error) {
    const size_t length = disk_set_length(r->words);
    if (length > 0 && !disk_set_open(r, length, error)) {
        return false;
    }
    volume_list list = {calloc(2 + request_disk_count(r), sizeof *list.items), 0};
    if (!list.items) {
        return host_fail(error, "there is not enough memory.");
    }
    const bool prepared = read_volumes(&list, r, r->words[length] != NULL, error) &&
                          choose(r, &list, r->words + length, error);
    for (size_t i = 0; i < list.count; i++) {
        contents_free(&list.items[i].found);
    }
    free(list.items);
    return prepared;
}
