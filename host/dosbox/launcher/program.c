/* Turns a file and its arguments into what DOS can carry, or says why it cannot. */
#include "common/paths.h"
#include "common/text.h"
#include "dosbox/launcher/request.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

enum { STEM_LIMIT = 8, EXTENSION_LENGTH = 4, COM_LIMIT = 0x10000 - 0x100 };

static const char *base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static const char *extension_of(const char *name) {
    const size_t length = strlen(name);
    return name + (length < EXTENSION_LENGTH ? length : length - EXTENSION_LENGTH);
}

static bool is_device(const char *stem) {
    static const char *const devices[] = {"CON",  "NUL",      "PRN",   "AUX",  "COM1",
                                          "COM2", "COM3",     "COM4",  "LPT1", "LPT2",
                                          "LPT3", "EMMXXXX0", "CLOCK$"};
    bool found = false;
    for (size_t i = 0; i < sizeof devices / sizeof devices[0]; i++) {
        found |= strcmp(stem, devices[i]) == 0;
    }
    return found;
}

/* DOSBox numbers its own short names from ~1, so ~0 hides no other file. */
static void make_dos_name(const char *name, char dos_name[DOS_NAME_SIZE]) {
    const char *extension = extension_of(name);
    char stem[STEM_LIMIT + 1] = "";
    size_t length = 0;
    for (const char *at = name; at < extension && length < STEM_LIMIT; at++) {
        if (isalnum((uint8_t)*at) || strchr("$#@()!{}`~_-&'^", *at)) {
            stem[length++] = (char)toupper((uint8_t)*at);
        }
    }
    const bool fits = length > 0 && name + length == extension && !is_device(stem);
    (void)snprintf(dos_name, DOS_NAME_SIZE, fits ? "%s%.4s" : "%.6s~0%.4s", stem, extension);
    for (char *at = dos_name; *at; at++) {
        *at = (char)toupper((uint8_t)*at);
    }
}

static bool check_content(const char *given, const char *path, bool batch, host_error *error) {
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode)) {
        return host_fail(error, "%s: not a file. Name a .COM, .EXE or .BAT file.", given);
    }
    FILE *file = fopen(path, "rb");
    if (!file) {
        return host_fail(error, "%s: cannot read: %s.", given, strerror(errno));
    }
    char start[3] = "";
    const size_t got = fread(start, 1, 2, file);
    (void)fclose(file);
    if (!batch && got == 0) {
        return host_fail(error, "%s: the file is empty, so DOS cannot run it.", given);
    }
    const bool exe = strcmp(start, "MZ") == 0 || strcmp(start, "ZM") == 0;
    return batch || exe || status.st_size <= COM_LIMIT ||
           host_fail(error,
                     "%s: not a DOS program: it has no MZ header, and is too big for a .COM.",
                     given);
}

/* The name of one of our own programs works anywhere, and runs it in the present folder. */
static bool find_ours(const char *name, char path[PATH_MAX]) {
    char folder[PATH_MAX];
    char dos_name[DOS_NAME_SIZE + EXTENSION_LENGTH];
    host_error ignored;
    if (strchr(name, '/') || strlen(name) >= DOS_NAME_SIZE ||
        !host_find(HOST_FILE_DOS_PROGRAMS, folder, &ignored)) {
        return false;
    }
    (void)snprintf(dos_name, sizeof dos_name, "%s%s", name, strchr(name, '.') ? "" : ".COM");
    for (char *at = dos_name; *at; at++) {
        *at = (char)toupper((uint8_t)*at);
    }
    return snprintf(path, PATH_MAX, "%s/%s", folder, dos_name) < PATH_MAX &&
           access(path, F_OK) == 0;
}

static bool find_program(dos_program *program, const char *given, host_error *error) {
    const char *name = base_name(given);
    char folder[PATH_MAX] = ".";
    if (realpath(given, program->path)) {
        (void)snprintf(folder, sizeof folder, "%.*s.", (int32_t)(name - given), given);
    } else {
        const char *cause = strerror(errno);
        if (!find_ours(given, program->path)) {
            return host_fail(error, "%s: cannot run: %s. Check the path.", given, cause);
        }
        name = base_name(program->path);
    }
    const char *extension = extension_of(name);
    const bool batch = strcasecmp(extension, ".BAT") == 0;
    if (!batch && strcasecmp(extension, ".COM") != 0 && strcasecmp(extension, ".EXE") != 0) {
        return host_fail(error, "%s: DOS runs only .COM, .EXE and .BAT files. Name one of those.",
                         given);
    }
    make_dos_name(name, program->name);
    return check_content(given, program->path, batch, error) &&
           (realpath(folder, program->drive) ||
            host_fail(error, "%s: cannot open its folder: %s.", given, strerror(errno)));
}

static bool add_argument(dos_program *program, const char *argument, host_error *error) {
    char text[DOS_TAIL_LIMIT + 2];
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
    if (strcmp(extension_of(program->name), ".BAT") == 0 && strpbrk(text, "<>|\"")) {
        return host_fail(error,
                         "a batch file cannot take the argument '%s': DOS would act on any of "
                         "< > | \" in it.",
                         argument);
    }
    const size_t used = strlen(program->tail);
    const size_t room = sizeof program->tail - used;
    return (size_t)snprintf(program->tail + used, room, quoted ? " \"%s\"" : " %s", text) < room ||
           host_fail(error, "the arguments are too long: DOS carries %d characters in all.",
                     DOS_TAIL_LIMIT);
}

bool program_prepare(dos_program *program, char *const argv[], host_error *error) {
    if (!argv[0]) {
        return realpath(".", program->drive) ||
               host_fail(error, "cannot open the present folder: %s.", strerror(errno));
    }
    bool prepared = find_program(program, argv[0], error);
    for (argv++; prepared && *argv; argv++) {
        prepared = add_argument(program, *argv, error);
    }
    return prepared;
}
