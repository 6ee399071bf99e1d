#include "dosbox/launcher/outputs.h"

#include "common/output.h"

#include <ctype.h>
#include <string.h>

/* What comes before a file's name within an argument, as in C:NAME, /IN=NAME or @NAME. */
static const char name_leaders[] = ":=@,;+ ";

static bool is_separator(char c) {
    return c == '/' || c == '\\';
}

/* Whether a host path fits a DOS one, in any case. The DOS path may have wildcards, and the "~1" of
 * a shortened name acts as one. */
static bool fits(const char *path, const char *dos) {
    const char *after_star = NULL;
    const char *retry = NULL;
    while (*path) {
        if (*dos == '*' || (*dos == '~' && isdigit((uint8_t)dos[1]))) {
            dos += *dos == '*' ? 1 : 1 + strspn(dos + 1, "0123456789");
            after_star = dos;
            retry = path;
        } else if (toupper((uint8_t)*path) == toupper((uint8_t)*dos) ||
                   (is_separator(*path) ? *dos == '/' : *dos == '?')) {
            path++;
            dos++;
        } else if (*path == ' ') {
            path++; /* A short name has no spaces. */
        } else if (retry && !is_separator(*retry)) {
            path = ++retry;
            dos = after_star;
        } else {
            return false;
        }
    }
    return dos[strspn(dos, "*?")] == '\0';
}

/* The path from the drive's root, with "/" before each name, and with no "." or "..". */
static void path_from_root(const cegbox_plan *plan, const char *name, size_t length,
                           char path[SYSTEM_PATH_SIZE]) {
    (void)snprintf(path, SYSTEM_PATH_SIZE, "%s", is_separator(name[0]) ? "" : plan->start);
    for (size_t at = 0, part = 0; at < length; at += part + 1) {
        part = strcspn(name + at, "/\\");
        part = part < length - at ? part : length - at;
        const bool only_dots = strspn(name + at, ".") >= part;
        char *last = strrchr(path, '/');
        if (!only_dots) {
            const size_t used = strlen(path);
            (void)snprintf(path + used, SYSTEM_PATH_SIZE - used, "/%.*s", (int32_t)part, name + at);
        } else if (part > 1 && last) {
            *last = '\0';
        }
    }
}

static bool spares_dos_name(const cegbox_plan *plan, const char *output, const char *name,
                            size_t length, host_error *error) {
    char dos[SYSTEM_PATH_SIZE];
    char real[SYSTEM_PATH_SIZE];
    char host[2 * SYSTEM_PATH_SIZE];
    path_from_root(plan, name, length, dos);
    size_t root = strlen(plan->drive);
    root -= is_separator(plan->drive[root - 1]);
    const bool named = system_real_path(output, real) && strncmp(real, plan->drive, root) == 0 &&
                       fits(real + root, dos);
    (void)snprintf(host, sizeof host, "%s%s", plan->drive, dos);
    return host_output_spares(output, named ? real : host, error);
}

static bool spares_argument(const cegbox_plan *plan, const char *output, const char *argument,
                            host_error *error) {
    bool spared = true;
    for (const char *name = argument; spared && *name; name += *name != '\0') {
        const size_t length = strcspn(name, name_leaders);
        spared = spares_dos_name(plan, output, name, length, error) &&
                 spares_dos_name(plan, output, name, strlen(name), error);
        name += length;
    }
    return spared;
}

static bool check_file(const request *r, const char *output, host_output_kind kind,
                       host_error *error) {
    bool spared = host_output_spares(output, "-", error);
    for (uint32_t i = 0; spared && i < r->conf_count; i++) {
        spared = host_output_spares(output, r->confs[i], error);
    }
    for (char *const *word = r->words; spared && *word; word++) {
        spared = host_output_spares(output, *word, error) &&
                 (word == r->words || !r->plan.drive[0] ||
                  spares_argument(&r->plan, output, *word, error));
    }
    return spared && host_output_check(output, kind, error) &&
           host_output_check_name(output, kind, error);
}

/* A file that exists gets the more telling message of check_file. */
static bool check_name(const char *output, host_output_kind kind, host_error *error) {
    return !output || system_name_is_taken(output) || host_output_check_name(output, kind, error);
}

bool outputs_check_names(const request *r, host_error *error) {
    return host_output_check_distinct(r->capture, r->screenshot, error) &&
           check_name(r->capture, HOST_OUTPUT_CAPTURE, error) &&
           check_name(r->screenshot, HOST_OUTPUT_PNG, error);
}

bool outputs_check_files(const request *r, host_error *error) {
    return (!r->capture || check_file(r, r->capture, HOST_OUTPUT_CAPTURE, error)) &&
           (!r->screenshot || check_file(r, r->screenshot, HOST_OUTPUT_PNG, error));
}
