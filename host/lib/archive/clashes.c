/* Keeps apart the members whose paths are one path to DOS or to Windows, such as level.dat and
 * LEVEL.DAT. A folder keeps the path, or else the file whose name was altered least, so a real 8.3
 * name always does. Each other file gets a number: LEVEL~1.DAT. */
#include "archive/members.h"
#include "common/utf8.h"

#include <stdlib.h>
#include <string.h>

enum { STEM_LENGTH = 8, END = 0, SEPARATOR = 1 };

/* For the alphabets of DOS's code pages. ASCII is in upper case already. */
static uint32_t upper_case(uint32_t code) {
    static const struct {
        uint16_t first, last, step, down_by;
    } lower[] = {{0x0E0, 0x0F6, 1, 32}, {0x0F8, 0x0FE, 1, 32}, {0x101, 0x12F, 2, 1},
                 {0x13A, 0x148, 2, 1},  {0x14B, 0x177, 2, 1},  {0x17A, 0x17E, 2, 1},
                 {0x3B1, 0x3CB, 1, 32}, {0x430, 0x44F, 1, 32}, {0x450, 0x45F, 1, 80}};
    for (size_t i = 0; i < sizeof lower / sizeof lower[0] && code >= lower[i].first; i++) {
        if (code <= lower[i].last && (code - lower[i].first) % lower[i].step == 0) {
            return code - lower[i].down_by;
        }
    }
    return code;
}

/* Takes a character off the path. "/" comes first, so a folder's files sort right after it. */
static uint32_t take_character(const char **path) {
    uint32_t code = (uint8_t) * *path;
    const size_t length = host_decode_utf8(*path, &code);
    *path += length > 0 ? length : 1;
    return code == '/' ? SEPARATOR : upper_case(code);
}

typedef struct {
    uint32_t left, right;
} difference;

/* The first characters that differ, or two ENDs. */
static difference compare(const char *left, const char *right) {
    difference d;
    do {
        d = (difference){take_character(&left), take_character(&right)};
    } while (d.left == d.right && d.left != END);
    return d;
}

static bool is_same(const char *left, const char *right) {
    const difference d = compare(left, right);
    return d.left == d.right;
}

static bool is_inside(const char *path, const char *folder) {
    const difference d = compare(path, folder);
    return d.left == SEPARATOR && d.right == END;
}

/* A member as it was listed, which stays the same while the member gets a new path. */
typedef struct {
    archive_member listed;
    archive_member *member;
} entry;

/* Of equal paths, the one that keeps its path comes first. An archive that has been added to may
 * have a name twice, and then the later file is the newer. */
static int by_path_and_claim(const void *left, const void *right) {
    const entry *a = left;
    const entry *b = right;
    const difference d = compare(a->listed.path, b->listed.path);
    if (d.left != d.right) {
        return d.left < d.right ? -1 : 1;
    }
    if (a->listed.is_folder != b->listed.is_folder) {
        return a->listed.is_folder ? -1 : 1;
    }
    if (a->listed.altered != b->listed.altered) {
        return a->listed.altered < b->listed.altered ? -1 : 1;
    }
    return (a->member < b->member) - (a->member > b->member);
}

/* For bsearch: finds a member that has this path, or lies inside it. */
static int takes_path(const void *path, const void *other) {
    const difference d = compare(path, ((const entry *)other)->listed.path);
    return d.left == END && d.right <= SEPARATOR ? 0 : d.left < d.right ? -1 : 1;
}

typedef struct {
    archive_members *members;
    entry *sorted;
    size_t count;
    uint32_t number; /* It counts through the whole archive, so no two new names are alike. */
} settling;

/* False if the path would be too long. */
static bool numbered_path(char path[ARCHIVE_PATH_SIZE], const char *old, uint32_t number) {
    char mark[sizeof "~4294967295"];
    const size_t room = STEM_LENGTH - (size_t)snprintf(mark, sizeof mark, "~%u", number);
    const char *name = system_base_name(old);
    const char *extension = strrchr(name, '.') ? strrchr(name, '.') : name + strlen(name);
    const char *cut = name;
    for (size_t i = 0; i < room && cut < extension; i++) {
        (void)take_character(&cut);
    }
    return snprintf(path, ARCHIVE_PATH_SIZE, "%.*s%s%s", (int32_t)(cut - old), old, mark,
                    extension) < ARCHIVE_PATH_SIZE;
}

static bool give_a_number(settling *s, const entry *e, host_error *error) {
    const char *name = (const char *)s->members->names.bytes + e->listed.name_at;
    do {
        if (!numbered_path(e->member->path, e->listed.path, ++s->number)) {
            return host_fail(error,
                             "%s: %s: another file has the same name, and the path is too long to "
                             "be changed. Unpack the archive yourself, and name the folder.",
                             s->members->source, name);
        }
    } while (bsearch(e->member->path, s->sorted, s->count, sizeof(entry), takes_path));
    char problem[2 * ARCHIVE_PATH_SIZE];
    (void)snprintf(problem, sizeof problem,
                   "under DOS another file or folder has its name, so it is unpacked as %s.",
                   e->member->path);
    archive_warning(s->members, name, problem);
    return true;
}

/* The entries from `first` up to `end` have the same path. */
static bool settle(settling *s, size_t first, size_t end, host_error *error) {
    const bool has_files =
        end < s->count && is_inside(s->sorted[end].listed.path, s->sorted[first].listed.path);
    for (size_t i = first; i < end; i++) {
        const entry *e = &s->sorted[i];
        /* Some archivers list a folder as an empty file, with no slash after its name. */
        e->member->is_folder |= has_files && e->listed.size == 0;
        if (!e->member->is_folder && (has_files || i > first) && !give_a_number(s, e, error)) {
            return false;
        }
    }
    return true;
}

bool archive_settle_clashes(archive_members *members, host_error *error) {
    settling s = {.members = members, .count = archive_count(members)};
    s.sorted = calloc(s.count + 1, sizeof(entry));
    if (!s.sorted) {
        return archive_lacks_memory(members, error);
    }
    for (size_t i = 0; i < s.count; i++) {
        archive_member *member = (archive_member *)members->list.bytes + i;
        s.sorted[i] = (entry){*member, member};
    }
    qsort(s.sorted, s.count, sizeof(entry), by_path_and_claim);
    bool settled = true;
    for (size_t first = 0, end = 0; settled && first < s.count; first = end) {
        while (end < s.count && is_same(s.sorted[end].listed.path, s.sorted[first].listed.path)) {
            end++;
        }
        settled = settle(&s, first, end, error);
    }
    free(s.sorted);
    return settled;
}
