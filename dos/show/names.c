#include "show/names.h"

#include "lib/files.h"

#include <stddef.h>

typedef struct {
    const char *word;
    uint8_t kept; /* characters of the word that come before the name */
    char name[FILE_NAME_SIZE];
} __attribute__((packed)) name;

static name names[MOST_NAMES];

static bool is_before(const char *a, const char *b) {
    while (*a && *a == *b) {
        a++;
        b++;
    }
    return *a < *b;
}

/* Those from `first` on are in order. */
static void add(command_line *line, uint32_t first, const char *word, uint32_t kept,
                const char *found) {
    if (line->count == MOST_NAMES) {
        line->too_many = true;
        return;
    }
    uint32_t at = line->count++;
    for (; at > first && is_before(found, names[at - 1].name); at--) {
        names[at] = names[at - 1];
    }
    names[at].word = word;
    names[at].kept = (uint8_t)kept;
    for (uint32_t i = 0; i == 0 || found[i - 1]; i++) {
        names[at].name[i] = found[i];
    }
}

static void add_matches(command_line *line, const char *word, uint32_t length) {
    char pattern[PATH_SIZE];
    uint32_t folder = 0;
    bool has_extension = false;
    for (uint32_t i = 0; i < length; i++) {
        pattern[i] = word[i];
        has_extension = word[i] == '.' || (has_extension && word[i] != '\\');
        folder = word[i] == '\\' || word[i] == ':' ? i + 1 : folder;
    }
    pattern[length] = '\0';
    const char *found = file_find_first(pattern);
    if (!found && !has_extension) {
        __builtin_memcpy(pattern + length, ".CEG", sizeof ".CEG");
        found = file_find_first(pattern);
    }
    const uint32_t first = line->count;
    if (!found) {
        add(line, first, word, length, "");
    }
    for (; found; found = file_find_next()) {
        add(line, first, word, folder, found);
    }
}

command_line names_read(const char *arguments) {
    command_line line = {0};
    while (*arguments) {
        uint32_t length = 1;
        while ((uint8_t)arguments[length] > ' ' && arguments[length] != '/') {
            length++;
        }
        if (*arguments == '/') {
            const int32_t letter = length == 2 ? arguments[1] | 0x20 : '?';
            line.square |= letter == 's';
            line.timed |= letter == 't';
            line.replicated |= letter == 'r';
            line.bad_switch |= letter != 's' && letter != 't' && letter != 'r';
        } else if ((uint8_t)*arguments > ' ') {
            add_matches(&line, arguments, length);
        } else {
            length = 1;
        }
        arguments += length;
    }
    return line;
}

void names_path(uint32_t index, char path[PATH_SIZE]) {
    const name *n = &names[index];
    for (uint32_t i = 0; i < n->kept; i++) {
        *path++ = n->word[i];
    }
    for (uint32_t i = 0; i == 0 || n->name[i - 1]; i++) {
        *path++ = n->name[i];
    }
}
