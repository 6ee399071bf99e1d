/* The plugin is linked in, so it is the only library that can be opened. */
#include "system/system.h"

#include <cegdac/plugin.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

void system_start(const char *name, system_role role) {
    (void)name;
    (void)role;
}

bool system_output_was_closed(void) {
    return false;
}

bool system_started_by_click(void) {
    return false;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): on Windows it changes them. */
void system_expand_wildcards(int *argc, char ***argv, bool (*is_last)(const char *word)) {
    (void)argc;
    (void)argv;
    (void)is_last;
}

bool system_own_path(char path[SYSTEM_PATH_SIZE]) {
    return snprintf(path, SYSTEM_PATH_SIZE, "/bin/cegbox") > 0;
}

void system_set_variable(const char *name, const char *value) {
    if (value && value[0]) {
        setenv(name, value, 1);
    } else {
        unsetenv(name);
    }
}

void system_become(const char *command, const char *argument) {
    (void)command;
    (void)argument;
    errno = ENOSYS;
}

bool system_is_terminal(FILE *stream) {
    (void)stream;
    return false;
}

void *system_library_open(const char *path) {
    static char plugin;
    (void)path;
    return &plugin;
}

const char *system_library_error(void) {
    return "a web page cannot load a library";
}

system_function system_library_function(void *library, const char *name) {
    (void)library;
    return strcmp(name, CEGDAC_ENTRY_NAME) == 0 ? (system_function)cegdac_plugin_entry : NULL;
}

void system_library_close(void *library) {
    (void)library;
}
