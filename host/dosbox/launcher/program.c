#include "dosbox/launcher/program.h"

#include "common/paths.h"
#include "common/text.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>
#include <strings.h>

enum { DOS_NAME_SIZE = sizeof "FILENAME.EXT", EXTENSION_LENGTH = 4, COM_LIMIT = 0x10000 - 0x100 };

static bool has_extension(const char *name, const char *extension) {
    const size_t length = strlen(name);
    return length >= EXTENSION_LENGTH &&
           strcasecmp(name + length - EXTENSION_LENGTH, extension) == 0;
}

bool program_has_extension(const char *name) {
    return has_extension(name, ".BAT") || has_extension(name, ".COM") ||
           has_extension(name, ".EXE");
}

bool program_check_file(const char *path, host_error *error) {
    const system_status status = system_path_status(path);
    const bool batch = has_extension(path, ".BAT");
    if (!program_has_extension(path)) {
        return host_fail(error,
                         "%s: DOS runs only .COM, .EXE and .BAT files, and this is no picture, ZIP "
                         "archive or floppy image either. Name one of those.",
                         path);
    }
    if (status.kind != SYSTEM_FILE) {
        return host_fail(error, "%s: not a file. Name a .COM, .EXE or .BAT file.", path);
    }
    FILE *file = fopen(path, "rb");
    if (!file) {
        return host_fail(error, "%s: cannot read: %s.", path, strerror(errno));
    }
    char start[3] = "";
    const size_t got = fread(start, 1, 2, file);
    (void)fclose(file);
    if (!batch && got == 0) {
        return host_fail(error, "%s: the file is empty, so DOS cannot run it.", path);
    }
    const bool exe = strcmp(start, "MZ") == 0 || strcmp(start, "ZM") == 0;
    return batch || exe || status.size <= COM_LIMIT ||
           host_fail(error,
                     "%s: not a DOS program: it has no MZ header, and is too big for a .COM.",
                     path);
}

bool program_find_ours(cegbox_plan *plan, const char *name) {
    if (system_base_name(name) != name || strlen(name) >= DOS_NAME_SIZE) {
        return false;
    }
    char dos_name[DOS_NAME_SIZE + EXTENSION_LENGTH];
    (void)snprintf(dos_name, sizeof dos_name, "%s%s", name, strchr(name, '.') ? "" : ".COM");
    for (char *at = dos_name; *at; at++) {
        *at = (char)toupper((uint8_t)*at);
    }
    char path[sizeof plan->ours + sizeof dos_name];
    (void)snprintf(path, sizeof path, "%s/%s", plan->ours, dos_name);
    memcpy(plan->program, dos_name, sizeof dos_name);
    return has_extension(dos_name, ".COM") && system_path_status(path).kind == SYSTEM_FILE;
}

bool program_is_ours(const char *name) {
    static cegbox_plan scratch;
    host_error ignored;
    return host_find(HOST_FILE_DOS_PROGRAMS, scratch.ours, &ignored) &&
           program_find_ours(&scratch, name);
}

bool program_is_named(const char *word) {
    return program_has_extension(word) || program_is_ours(word);
}

/* A folder inside --drive-c is reached through that drive. */
static void move_into_hard_disk(cegbox_plan *plan) {
    size_t root = strlen(plan->hard_disk);
    root -= root > 0 && plan->hard_disk[root - 1] == SYSTEM_SEPARATOR;
    const char *rest = plan->drive + root;
    if (!plan->hard_disk[0] || strncmp(plan->drive, plan->hard_disk, root) != 0 ||
        (*rest && *rest != SYSTEM_SEPARATOR)) {
        return;
    }
    for (size_t i = 0; rest[i] && rest[1]; i++) {
        plan->start[i] = (char)(rest[i] == SYSTEM_SEPARATOR ? '/' : rest[i]);
    }
    program_start_on_hard_disk(plan);
}

void program_start_on_hard_disk(cegbox_plan *plan) {
    memcpy(plan->drive, plan->hard_disk, sizeof plan->drive);
    plan->hard_disk[0] = '\0';
    plan->starts_on_hard_disk = true;
}

static bool set_drive(cegbox_plan *plan, const char *folder, host_error *error) {
    if (!system_real_path(folder, plan->drive)) {
        return host_fail(error, "%s: cannot open the folder: %s.", folder, strerror(errno));
    }
    move_into_hard_disk(plan);
    return true;
}

static bool find_program(cegbox_plan *plan, const char *given, host_error *error) {
    if (system_path_status(given).kind == SYSTEM_ABSENT) {
        const char *cause = strerror(errno);
        plan->goal = CEGBOX_RUN_OURS;
        return program_find_ours(plan, given)
                   ? set_drive(plan, ".", error)
                   : host_fail(error, "%s: cannot run: %s. Check the path.", given, cause);
    }
    const char *name = system_base_name(given);
    char folder[SYSTEM_PATH_SIZE];
    (void)snprintf(folder, sizeof folder, "%.*s.", (int32_t)(name - given), given);
    (void)snprintf(plan->program, sizeof plan->program, "%s", name);
    plan->goal = CEGBOX_RUN_FILE;
    return program_check_file(given, error) && set_drive(plan, folder, error);
}

static bool add_argument(cegbox_plan *plan, const char *argument, host_error *error) {
    char text[CEGBOX_TAIL_LIMIT + 2];
    if (!host_to_dos_text(text, sizeof text, argument)) {
        return host_fail(error,
                         "DOS cannot carry the argument '%s': it has a control character, or one "
                         "that code page 437 lacks.",
                         argument);
    }
    const bool quoted = !text[0] || strchr(text, ' ');
    if (quoted && strchr(text, '"')) {
        return host_fail(error, "DOS cannot carry the argument '%s': it has spaces and quotes.",
                         argument);
    }
    /* A batch file pastes its arguments into commands. */
    if (has_extension(plan->program, ".BAT") && strpbrk(text, "<>|\"")) {
        return host_fail(error,
                         "a batch file cannot take the argument '%s': DOS would act on any of "
                         "< > | \" in it.",
                         argument);
    }
    const size_t used = strlen(plan->tail);
    const size_t room = sizeof plan->tail - used;
    return (size_t)snprintf(plan->tail + used, room, quoted ? " \"%s\"" : " %s", text) < room ||
           host_fail(error, "the arguments are too long: DOS carries %d characters in all.",
                     CEGBOX_TAIL_LIMIT);
}

bool program_add_arguments(cegbox_plan *plan, char *const words[], host_error *error) {
    while (*words && add_argument(plan, *words, error)) {
        words++;
    }
    return !*words;
}

bool program_prepare(cegbox_plan *plan, char *const words[], host_error *error) {
    if (!words[0]) {
        return set_drive(plan, plan->hard_disk[0] ? plan->hard_disk : ".", error);
    }
    if (system_path_status(words[0]).kind == SYSTEM_FOLDER) {
        plan->goal = CEGBOX_RUN_PROMPT;
        return words[1] ? host_fail(error,
                                    "%s: a folder takes no arguments, so '%s' is one too many. "
                                    "Options go before it.",
                                    words[0], words[1])
                        : set_drive(plan, words[0], error);
    }
    return find_program(plan, words[0], error) && program_add_arguments(plan, words + 1, error);
}
