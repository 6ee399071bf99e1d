#include "dos_folder/attributes.h"

#include "common/output.h"

#include <string.h>

enum { FLAG_COUNT = 4, NAME_AT = FLAG_COUNT + 1, LINE_SIZE = 1024, NOT_LISTED = -1 };

static const char letters[FLAG_COUNT] = {'R', 'H', 'S', 'A'};
static const uint8_t bits[FLAG_COUNT] = {DOS_FOLDER_READ_ONLY, DOS_FOLDER_HIDDEN, DOS_FOLDER_SYSTEM,
                                         DOS_FOLDER_ARCHIVE};

typedef struct {
    char list[SYSTEM_PATH_SIZE];
    const char *name;
} place;

static place place_of(const char *path) {
    place p = {.name = system_base_name(path)};
    (void)snprintf(p.list, sizeof p.list, "%.*s" DOS_FOLDER_ATTRIBUTE_LIST,
                   (int32_t)(p.name - path), path);
    return p;
}

static uint8_t usual(bool is_folder) {
    return is_folder ? 0 : DOS_FOLDER_ARCHIVE;
}

/* Skips the lines that are too short to have a name. */
static bool read_line(FILE *list, char line[LINE_SIZE]) {
    while (fgets(line, LINE_SIZE, list)) {
        line[strcspn(line, "\r\n")] = '\0';
        if (strlen(line) > NAME_AT) {
            return true;
        }
    }
    return false;
}

static int32_t listed(const place *p) {
    FILE *list = fopen(p->list, "rb");
    int32_t attributes = NOT_LISTED;
    for (char line[LINE_SIZE]; list && attributes == NOT_LISTED && read_line(list, line);) {
        if (strcmp(line + NAME_AT, p->name) == 0) {
            attributes = 0;
            for (size_t i = 0; i < FLAG_COUNT; i++) {
                attributes |= line[i] == letters[i] ? bits[i] : 0;
            }
        }
    }
    if (list) {
        (void)fclose(list);
    }
    return attributes;
}

static void write_line(FILE *list, const char *name, int32_t attributes) {
    for (size_t i = 0; i < FLAG_COUNT; i++) {
        (void)fputc(attributes & bits[i] ? letters[i] : '-', list);
    }
    (void)fprintf(list, " %s\n", name);
}

static bool append(const place *p, int32_t attributes) {
    FILE *list = fopen(p->list, "ab");
    if (!list) {
        return false;
    }
    write_line(list, p->name, attributes);
    return fclose(list) == 0;
}

/* The new list appears whole or not at all. */
static bool rewrite(const place *p, int32_t attributes) {
    host_output output;
    host_error ignored;
    if (!host_output_open(&output, p->list, &ignored)) {
        return false;
    }
    FILE *old = fopen(p->list, "rb");
    bool empty = attributes == NOT_LISTED;
    if (!empty) {
        write_line(output.file, p->name, attributes);
    }
    for (char line[LINE_SIZE]; old && read_line(old, line);) {
        if (strcmp(line + NAME_AT, p->name) != 0) {
            (void)fprintf(output.file, "%s\n", line);
            empty = false;
        }
    }
    const bool read = old && fclose(old) == 0;
    if (!read || empty) {
        host_output_discard(&output);
        return read && remove(p->list) == 0;
    }
    return host_output_commit(&output, &ignored);
}

static bool change(const char *path, int32_t attributes) {
    const place p = place_of(path);
    const int32_t old = listed(&p);
    return old == attributes ||
           (old == NOT_LISTED ? append(&p, attributes) : rewrite(&p, attributes));
}

bool dos_folder_is_private(const char *name) {
    return strncmp(name, DOS_FOLDER_PRIVATE, sizeof DOS_FOLDER_PRIVATE - 1) == 0;
}

uint8_t dos_folder_attributes(const char *path, bool is_folder) {
    const place p = place_of(path);
    const int32_t attributes = listed(&p);
    return attributes == NOT_LISTED ? usual(is_folder) : (uint8_t)attributes;
}

bool dos_folder_set_attributes(const char *path, bool is_folder, uint8_t attributes) {
    attributes &= DOS_FOLDER_READ_ONLY | DOS_FOLDER_HIDDEN | DOS_FOLDER_SYSTEM | DOS_FOLDER_ARCHIVE;
    return change(path, attributes == usual(is_folder) ? NOT_LISTED : attributes);
}

bool dos_folder_forget_attributes(const char *path) {
    return change(path, NOT_LISTED);
}
