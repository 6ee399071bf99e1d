#include "dosbox/launcher/folder.h"

#include "common/loader.h"
#include "common/paths.h"
#include "dosbox/session/protocol.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* A fixed speed makes every run the same. This is about a 486 at 50 MHz. */
enum { DEFAULT_CYCLES = 20000, LONGEST_TMPDIR = 100 };

folder_path folder_file(const folder_path *folder, const char *name) {
    folder_path path;
    (void)snprintf(path.text, sizeof path.text, "%.*s/%s", LONGEST_TMPDIR + 20, folder->text, name);
    return path;
}

void folder_remove(const folder_path *folder) {
    static const char *const names[] = {CEGBOX_DRIVE,    CEGBOX_OURS,   CEGBOX_PROGRAM_LINK,
                                        CEGBOX_FRAME,    FOLDER_PLUGIN, FOLDER_LOG,
                                        FOLDER_DEFAULTS, FOLDER_FLAGS};
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++) {
        (void)unlink(folder_file(folder, names[i]).text);
    }
    (void)rmdir(folder->text);
}

static bool cannot_write(const folder_path *folder, host_error *error) {
    return host_fail(error, "%s: cannot write: %s. Set TMPDIR to another folder.", folder->text,
                     strerror(errno));
}

static bool add_link(const folder_path *folder, const char *name, const char *target,
                     host_error *error) {
    return !target[0] || symlink(target, folder_file(folder, name).text) == 0 ||
           cannot_write(folder, error);
}

/* Loading it here gives errors that name the real file. */
static bool link_plugin(const folder_path *folder, host_error *error) {
    host_plugin plugin;
    const bool linked = host_plugin_load(&plugin, NULL, error) &&
                        add_link(folder, FOLDER_PLUGIN, plugin.path, error);
    host_plugin_unload(&plugin);
    return linked;
}

static void write_defaults(FILE *file, const request *r) {
    fprintf(file, "[cpu]\ncycles=fixed %d\n[render]\naspect=true\n", DEFAULT_CYCLES);
    fprintf(file, "[dac]\nplugin=%s\n", r->no_plugin ? "" : FOLDER_PLUGIN);
}

static void write_flags(FILE *file, const request *r) {
    if (r->machine) {
        fprintf(file, "[dosbox]\nmachine=%s\n", r->machine);
    }
    if (r->cycles != 0) {
        fprintf(file, "[cpu]\ncycles=fixed %u\n", r->cycles);
    }
    if (r->headless) {
        fputs("[sdl]\nfullscreen=false\noutput=surface\n[mixer]\nnosound=true\n"
              "[midi]\nmididevice=none\n",
              file);
    }
    fputs(r->no_plugin ? "[dac]\nplugin=\n" : "[dac]\n", file);
    if (r->chip) {
        fprintf(file, "chip=%s\n", r->chip);
    }
    if (r->options[0]) {
        fprintf(file, "options=%s\n", r->options);
    }
}

static bool add_conf(const folder_path *folder, const char *name, const request *r,
                     void (*write_settings)(FILE *, const request *), host_error *error) {
    FILE *file = fopen(folder_file(folder, name).text, "w");
    if (!file) {
        return cannot_write(folder, error);
    }
    write_settings(file, r);
    return fclose(file) == 0 || cannot_write(folder, error);
}

/* DOSBox takes a backslash for a slash, and has little room for a path. */
static const char *temporary_folder(void) {
    const char *wanted = getenv("TMPDIR");
    const bool usable =
        wanted && wanted[0] == '/' && strlen(wanted) <= LONGEST_TMPDIR && !strchr(wanted, '\\');
    return usable ? wanted : "/tmp";
}

bool folder_make(folder_path *folder, const request *r, host_error *error) {
    (void)snprintf(folder->text, sizeof folder->text, "%s/cegbox-XXXXXX", temporary_folder());
    if (!mkdtemp(folder->text)) {
        return cannot_write(folder, error);
    }
    char ours[PATH_MAX];
    const bool made = host_find(HOST_FILE_DOS_PROGRAMS, ours, error) &&
                      add_link(folder, CEGBOX_OURS, ours, error) &&
                      add_link(folder, CEGBOX_DRIVE, r->program.drive, error) &&
                      add_link(folder, CEGBOX_PROGRAM_LINK, r->program.path, error) &&
                      (r->no_plugin || link_plugin(folder, error)) &&
                      add_conf(folder, FOLDER_DEFAULTS, r, write_defaults, error) &&
                      add_conf(folder, FOLDER_FLAGS, r, write_flags, error);
    if (!made) {
        folder_remove(folder);
    }
    return made;
}
