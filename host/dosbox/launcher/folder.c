#include "dosbox/launcher/folder.h"

#include "common/loader.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* This is about a 486 at 50 MHz. */
enum { DEFAULT_CYCLES = 20000, LONGEST_NAME = 32 };

typedef struct {
    const request *r;
    cegbox_plan plan;              /* with aliases for its drives */
    cegbox_disk *disks;            /* likewise */
    char plugin[SYSTEM_PATH_SIZE]; /* an alias too; empty for none */
} contents;

folder_path folder_file(const folder_path *folder, const char *name) {
    folder_path path;
    (void)snprintf(path.text, sizeof path.text, "%.*s/%s", SYSTEM_PATH_SIZE - LONGEST_NAME,
                   folder->text, name);
    return path;
}

static bool cannot_write(const folder_path *folder, host_error *error) {
    return host_fail(error,
                     "%s: cannot write: %s. Set " SYSTEM_TEMPORARY_VARIABLE " to another folder.",
                     folder->text, strerror(errno));
}

static bool add_alias(const folder_path *folder, const char *name, const char *target,
                      char alias[SYSTEM_PATH_SIZE], host_error *error) {
    return system_alias(target, folder_file(folder, name).text, alias) ||
           cannot_write(folder, error);
}

/* The plugin is loaded here first, so that an error names the real file and not its alias. */
static bool add_plugin(const folder_path *folder, contents *c, host_error *error) {
    host_plugin plugin;
    const bool added = host_plugin_load(&plugin, NULL, error) &&
                       add_alias(folder, "plugin", plugin.path, c->plugin, error);
    host_plugin_unload(&plugin);
    return added;
}

static void write_defaults(FILE *file, const contents *c) {
    fprintf(file, "[cpu]\ncycles=fixed %d\n", DEFAULT_CYCLES);
    fprintf(file, "[dac]\nplugin=\"%s\"\n", c->plugin);
}

static void write_flags(FILE *file, const contents *c) {
    const request *r = c->r;
    if (r->machine) {
        fprintf(file, "[dosbox]\nmachine=%s\n", r->machine);
    }
    if (r->cycles == CYCLES_MAX) {
        fputs("[cpu]\ncycles=max\n", file);
    } else if (r->cycles != 0) {
        fprintf(file, "[cpu]\ncycles=fixed %d\n", r->cycles);
    }
    if (r->plan.headless) {
        fputs("[mixer]\nnosound=true\n[midi]\nmididevice=none\n", file);
    }
    if (r->boot) {
        fputs("[dos]\nxms=false\nems=false\numb=false\n", file); /* The disk brings its own. */
    }
    if (r->square_pixels) {
        fputs("[render]\naspect=false\n", file);
    }
    if (r->smooth) {
        fputs("[smooth]\nsmooth=true\n", file);
    }
    fputs(r->no_plugin ? "[dac]\nplugin=\n" : "[dac]\n", file);
    if (r->overscan) {
        fputs("overscan=true\n", file);
    }
    if (r->chip) {
        fprintf(file, "chip=%s\n", r->chip);
    }
    if (r->options[0]) {
        fprintf(file, "options=%s\n", r->options);
    }
}

static void write_plan(FILE *file, const contents *c) {
    cegbox_write(&c->plan, sizeof c->plan, file);
    for (size_t i = 0; i < c->plan.disk_count; i++) {
        cegbox_write(&c->disks[i], sizeof c->disks[i], file);
    }
    if (c->r->presses.size > 0) {
        fwrite(c->r->presses.bytes, c->r->presses.size, 1, file);
    }
}

static bool add_file(const folder_path *folder, const char *name, const contents *c,
                     void (*write)(FILE *, const contents *), host_error *error) {
    FILE *file = fopen(folder_file(folder, name).text, "wb");
    if (!file) {
        return cannot_write(folder, error);
    }
    write(file, c);
    const bool written = !ferror(file);
    return (fclose(file) == 0 && written) || cannot_write(folder, error);
}

bool folder_make(folder_path *folder, host_error *error) {
    return system_make_temporary_folder(CEGBOX_NAME, folder->text) || cannot_write(folder, error);
}

/* An image is opened by its own path, as that does not go through DOSBox's code. */
static bool add_drives(const folder_path *folder, contents *c, host_error *error) {
    const cegbox_plan *plan = &c->r->plan;
    bool added =
        (!plan->drive[0] || add_alias(folder, "drive", plan->drive, c->plan.drive, error)) &&
        (!plan->hard_disk[0] ||
         add_alias(folder, "hard-disk", plan->hard_disk, c->plan.hard_disk, error));
    for (uint32_t i = 0; added && i < c->plan.disk_count; i++) {
        char name[LONGEST_NAME];
        (void)snprintf(name, sizeof name, "floppy-%u", i);
        c->disks[i] = *request_disk(c->r, i);
        added = c->r->boot ||
                add_alias(folder, name, request_disk(c->r, i)->path, c->disks[i].path, error);
    }
    if (added && plan->starts_on_floppy && !c->r->boot) {
        memcpy(c->plan.drive, c->disks[plan->first_floppy].path, sizeof c->plan.drive);
    }
    return added;
}

bool folder_fill(const folder_path *folder, const request *r, host_error *error) {
    contents c = {.r = r, .plan = r->plan, .disks = malloc(r->disks.size + sizeof *c.disks)};
    c.plan.disk_count = (uint32_t)request_disk_count(r);
    if (!c.disks) {
        return host_fail(error, "there is not enough memory.");
    }
    const bool filled = add_drives(folder, &c, error) &&
                        (r->no_plugin || add_plugin(folder, &c, error)) &&
                        add_file(folder, CEGBOX_PLAN, &c, write_plan, error) &&
                        add_file(folder, FOLDER_DEFAULTS, &c, write_defaults, error) &&
                        add_file(folder, FOLDER_FLAGS, &c, write_flags, error);
    free(c.disks);
    return filled;
}
