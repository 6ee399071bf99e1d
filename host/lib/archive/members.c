#include "archive/members.h"

#include "common/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <time.h>

enum { MOST_WARNINGS = 10, DELETE = 0x7F };
/* 1980-01-01, and 2107-12-31 at 23:59:58, as DOS packs them. */
enum { FIRST_DATE = 0x0021, LAST_DATE = 0xFF9F, LAST_TIME = 0xBF7D };

/* What making a name safe did to it. */
typedef enum { SAME, OTHER_CASE, OTHER_CHARACTERS, ALTERATION_COUNT } alteration;

size_t archive_count(const archive_members *members) {
    return members->list.size / sizeof(archive_member);
}

const archive_member *archive_member_at(const archive_members *members, size_t index) {
    return (const archive_member *)members->list.bytes + index;
}

void archive_warning(archive_members *members, const char *name, const char *problem) {
    host_error warning;
    if (++members->warnings <= MOST_WARNINGS) {
        host_fail(&warning, "%s: %.300s: %s%s", members->source, name, problem,
                  members->warnings == MOST_WARNINGS ? " Further warnings are not shown." : "");
        members->warn(warning.message);
    }
}

bool archive_lacks_memory(const archive_members *members, host_error *error) {
    return host_fail(error, "%s: there is not enough memory to read it.", members->source);
}

/* Early versions of DOS left the date at zero. */
int64_t archive_dos_time(uint16_t date, uint16_t time) {
    date = date ? date : FIRST_DATE;
    struct tm when = {.tm_year = 80 + (date >> 9),
                      .tm_mon = (date >> 5 & 15) - 1,
                      .tm_mday = date & 31,
                      .tm_hour = time >> 11,
                      .tm_min = time >> 5 & 63,
                      .tm_sec = 2 * (time & 31),
                      .tm_isdst = -1};
    return mktime(&when);
}

/* DOS would show a date just before its first one as 2107. */
static int64_t within_dos_years(int64_t seconds) {
    const int64_t first = archive_dos_time(FIRST_DATE, 0);
    const int64_t last = archive_dos_time(LAST_DATE, LAST_TIME);
    return seconds < first ? first : seconds > last && last > first ? last : seconds;
}

static bool is_named(const char *name, size_t length, const char *wanted) {
    return length == strlen(wanted) && strncasecmp(name, wanted, length) == 0;
}

/* A name that a DOS program's own file could have is never clutter. So DESKTOP.INI stays, and
 * THUMBS.DB goes only in the spelling that Windows gives it. */
bool archive_is_clutter(const char *name, size_t length) {
    static const char *const names[] = {
        "__MACOSX", ".DS_Store",       ".fseventsd",   ".Spotlight-V100",
        ".Trashes", ".TemporaryItems", "$RECYCLE.BIN", "System Volume Information"};
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++) {
        if (is_named(name, length, names[i])) {
            return true;
        }
    }
    return (length >= 2 && strncmp(name, "._", 2) == 0) ||
           (length == strlen("Thumbs.db") && strncmp(name, "Thumbs.db", length) == 0);
}

/* Windows forbids some characters, and opens a device for a name such as AUX.TXT. Such a name is
 * changed on every system, so that all unpack alike. False if the path would be too long. */
static bool append_name(char path[ARCHIVE_PATH_SIZE], const char *name, size_t length) {
    size_t used = strlen(path);
    if (used + length + sizeof "/_" > ARCHIVE_PATH_SIZE) {
        return false;
    }
    if (used > 0) {
        path[used++] = '/';
    }
    if (system_is_device_name(name, length)) {
        path[used++] = '_';
    }
    for (size_t i = 0; i < length; i++) {
        const uint8_t c = (uint8_t)name[i];
        const bool forbidden = c < ' ' || c == DELETE || strchr("<>:\"|?*", c);
        path[used++] = (char)(forbidden ? '_' : toupper(c));
    }
    path[used] = '\0';
    return true;
}

/* False if the member is to be left out. */
static bool make_path(archive_members *members, const char *name, char path[ARCHIVE_PATH_SIZE]) {
    const bool has_drive = isalpha((uint8_t)name[0]) && name[1] == ':';
    bool climbs = false;
    uint32_t depth = 0;
    path[0] = '\0';
    for (const char *at = name + (has_drive ? 2 : 0); *at; at += strspn(at, "/")) {
        const size_t length = strcspn(at, "/");
        /* Windows drops dots and spaces at the end of a name. Nothing is then left of "..". */
        size_t kept = length;
        while (kept > 0 && (at[kept - 1] == '.' || at[kept - 1] == ' ')) {
            kept--;
        }
        if (archive_is_clutter(at, length)) {
            return false;
        }
        if (kept > 0 && (++depth > ARCHIVE_DEPTH_LIMIT || !append_name(path, at, kept))) {
            archive_warning(members, name, "the path is too long for DOS, so it is left out.");
            return false;
        }
        climbs |= length == 2 && strncmp(at, "..", length) == 0;
        at += length;
    }
    if (climbs) {
        archive_warning(members, name, "the '..' is dropped, so that it stays inside the folder.");
    }
    return path[0] != '\0';
}

static alteration alteration_of(const char *name, const char *safe) {
    return strcmp(name, safe) == 0       ? SAME
           : strcasecmp(name, safe) == 0 ? OTHER_CASE
                                         : OTHER_CHARACTERS;
}

/* A change to the file's own name counts for more than one to its folders. */
static uint8_t how_altered(const char *name, const char *path) {
    const char *last = strrchr(name, '/');
    return (uint8_t)(ALTERATION_COUNT *
                         alteration_of(last ? last + 1 : name, system_base_name(path)) +
                     alteration_of(name, path));
}

/* Archivers write a label of more than eight characters as a file's name, with a dot. */
static void take_label(archive_members *members, const char *name) {
    enum { STEM_LENGTH = 8 };
    char dos[ARCHIVE_LABEL_LENGTH + sizeof "."];
    (void)host_to_dos_text(dos, sizeof dos, name);
    char *dot = strchr(dos, '.');
    const bool has_extension = dot && dot - dos <= STEM_LENGTH;
    if (has_extension) {
        *dot = '\0';
    }
    (void)snprintf(members->label, sizeof members->label,
                   has_extension ? "%-8.8s%.3s" : "%.11s%.0s", dos, has_extension ? dot + 1 : "");
}

static bool add(archive_members *members, const char *name, archive_member member,
                host_error *error) {
    static const char remedy[] = "If you trust it, unpack it yourself, and name the folder.";
    if (++members->offered > ARCHIVE_MEMBER_LIMIT) {
        return host_fail(error, "%s: it has more files than the limit of %d. %s", members->source,
                         ARCHIVE_MEMBER_LIMIT, remedy);
    }
    /* An attribute alone never drops data. */
    if (member.size == 0 && member.attributes & ARCHIVE_IS_LABEL) {
        take_label(members, name);
        return true;
    }
    member.is_folder |= (name[0] && name[strlen(name) - 1] == '/') ||
                        (member.size == 0 && member.attributes & ARCHIVE_IS_FOLDER);
    member.size = member.is_folder ? 0 : member.size;
    if (!make_path(members, name, member.path)) {
        return true;
    }
    if (member.size > ((uint64_t)ARCHIVE_LIMIT_MIB << 20) - members->total_size) {
        return host_fail(error, "%s: it unpacks to more than the limit of %d MiB. %s",
                         members->source, ARCHIVE_LIMIT_MIB, remedy);
    }
    members->total_size += member.size;
    member.altered = how_altered(name, member.path);
    member.modified = within_dos_years(member.modified);
    member.name_at = members->names.size;
    return (host_buffer_append(&members->names, name, strlen(name) + 1) &&
            host_buffer_append(&members->list, &member, sizeof member)) ||
           archive_lacks_memory(members, error);
}

/* DOS archivers wrote "\" as well as "/". */
bool archive_add(archive_members *members, const char *name, archive_member member,
                 host_error *error) {
    char *plain = strdup(name);
    if (!plain) {
        return archive_lacks_memory(members, error);
    }
    host_compose_accents(plain);
    for (char *at = plain; (at = strchr(at, '\\'));) {
        *at = '/';
    }
    const bool added = add(members, plain, member, error);
    free(plain);
    return added;
}
