/* Every link, anchor and path in the README and the manual leads somewhere. */
#include "test.h"

#include <ctype.h>
#include <fnmatch.h>
#include <glob.h>
#include <stdio.h>
#include <unistd.h>

enum { TEXT_SIZE = 1024, DEEPEST_FOLDER = 6 };

static glob_t pages;
static glob_t tree; /* the source's files, and its folders with a slash after each */
static char faults[3 * TEXT_SIZE];
static size_t checked;

static void find_files(void) {
    ck_assert_int_eq(chdir(SOURCE_ROOT), 0);
    ck_assert_int_eq(glob("README.md", 0, NULL, &pages), 0);
    ck_assert_int_eq(glob("docs/*.md", GLOB_APPEND, NULL, &pages), 0);
    ck_assert_int_eq(glob("docs/*/*.md", GLOB_APPEND, NULL, &pages), 0);
    ck_assert_int_eq(glob(".ci/*", GLOB_MARK, NULL, &tree), 0);
    glob_t top;
    ck_assert_int_eq(glob("*", 0, NULL, &top), 0);
    for (size_t i = 0; i < top.gl_pathc; i++) {
        for (int depth = 0; depth < DEEPEST_FOLDER && strncmp(top.gl_pathv[i], "build", 5) != 0;
             depth++) {
            char pattern[TEXT_SIZE];
            snprintf(pattern, sizeof pattern, "%s%.*s", top.gl_pathv[i], 2 * depth, "/*/*/*/*/*/*");
            (void)glob(pattern, GLOB_APPEND | GLOB_MARK, NULL, &tree);
        }
    }
    globfree(&top);
}

static void expect(bool exists, const char *page, const char *what) {
    const size_t used = strlen(faults);
    checked++;
    if (!exists) {
        snprintf(faults + used, sizeof faults - used, "\n%.100s: %.200s", page, what);
    }
}

/* As GitHub makes it: in lower case, with hyphens for spaces, and without punctuation. */
static bool is_anchor_of(const char *anchor, const char *heading) {
    for (; *heading && *heading != '\n'; heading++) {
        const uint8_t c = (uint8_t)*heading;
        if ((isalnum(c) || strchr(" -_", c)) && *anchor++ != (c == ' ' ? '-' : tolower(c))) {
            return false;
        }
    }
    return *anchor == '\0';
}

static bool has_anchor(const char *page, const char *anchor) {
    for (const char *line = test_read_file(page, NULL); line; line = strchr(line, '\n')) {
        line += *line == '\n';
        if (*line == '#' && is_anchor_of(anchor, line + strspn(line, "# "))) {
            return true;
        }
    }
    return false;
}

static bool leads_somewhere(const char *page, const char *link) {
    const char *slash = strrchr(page, '/');
    const int file_length = (int)strcspn(link, "#");
    char path[2 * TEXT_SIZE];
    snprintf(path, sizeof path, "%.*s%.*s",
             file_length == 0 ? TEXT_SIZE
             : slash          ? (int)(slash + 1 - page)
                              : 0,
             page, file_length, link);
    return access(path, F_OK) == 0 &&
           (!link[file_length] || has_anchor(path, link + file_length + 1));
}

TEST(each_link_and_anchor_exists) {
    find_files();
    for (size_t i = 0; i < pages.gl_pathc; i++) {
        const char *page = pages.gl_pathv[i];
        for (const char *at = test_read_file(page, NULL); (at = strstr(at, "]("));) {
            char link[TEXT_SIZE];
            at += strlen("](");
            snprintf(link, sizeof link, "%.*s", (int)strcspn(at, ")"), at);
            expect(strstr(link, "://") || leads_somewhere(page, link), page, link);
        }
    }
    ck_assert_uint_gt(checked, 100);
    ck_assert_msg(!faults[0], "These lead nowhere:%s", faults);
}

static bool matches_any(const char *word, const char *const *patterns, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (fnmatch(patterns[i], word, 0) == 0) {
            return true;
        }
    }
    return false;
}

/* Paths in a build, in an installation or of the user's own are not in the source. */
static bool names_our_source(const char *word) {
    static const char *const ours[] = {
        "core/*",     "plugin/*", "draw/*",    "host/*",      "dos/*",    "examples/*", "tests/*",
        "testdata/*", "docs/*",   "scripts/*", "packaging/*", ".ci/*",    "*/",         "*/*.[ch]",
        "*/*.cpp",    "*/*.sh",   "*/*.asm",   "*/*.js",      "*/*.patch"};
    static const char *const others[] = {"[/~$%-]*", "./*",           "../*",  "*://*",
                                         "build*",   "bin/*",         "lib/*", "include/*",
                                         "share/*",  "*[A-Z][A-Z]*/*"};
    return matches_any(word, ours, COUNT(ours)) && !matches_any(word, others, COUNT(others));
}

/* A page may leave out the first folders of a path, and may use a wildcard. */
static bool is_in_the_source(const char *word) {
    char whole[2][TEXT_SIZE + sizeof "*//"];
    snprintf(whole[0], sizeof whole[0], "*/%s", word);
    snprintf(whole[1], sizeof whole[1], "%s/", word);
    const char *const patterns[] = {word, whole[0], whole[1]};
    for (size_t i = 0; i < tree.gl_pathc; i++) {
        if (matches_any(tree.gl_pathv[i], patterns, COUNT(patterns))) {
            return true;
        }
    }
    return false;
}

/* Code is between backticks, or on an indented line. */
TEST(each_path_in_code_exists) {
    find_files();
    for (size_t i = 0; i < pages.gl_pathc; i++) {
        bool quoted = false;
        bool indented = false;
        for (const char *at = test_read_file(pages.gl_pathv[i], NULL); *at;) {
            char word[TEXT_SIZE];
            const size_t length = strcspn(at, " \n`\"'<>(),;=");
            snprintf(word, sizeof word, "%.*s", (int)length, at);
            if ((quoted || indented) && names_our_source(word)) {
                expect(is_in_the_source(word), pages.gl_pathv[i], word);
            }
            at += length;
            quoted = *at != '\n' && quoted != (*at == '`');
            indented = *at == '\n' ? strncmp(at + 1, "    ", 4) == 0 : indented;
            at += *at != '\0';
        }
    }
    ck_assert_uint_gt(checked, 50);
    ck_assert_msg(!faults[0], "These are not in the source:%s", faults);
}

/* Another test plays the script. */
TEST(the_figure_has_the_pixels_of_its_script) {
    const char *figure = test_read_file(SOURCE_ROOT "/docs/images/how-it-works.svg", NULL);
    const char *colours =
        strrchr(test_read_file(SOURCE_ROOT "/testdata/scripts/edge.bus", NULL), '=');
    ck_assert_uint_eq(strlen(colours), strlen("=\n") + 8 * strlen(" rrggbb"));
    for (const char *at = colours + 1; *at == ' '; at += strlen(" rrggbb")) {
        char label[sizeof ">rrggbb<"];
        snprintf(label, sizeof label, ">%.6s<", at + 1);
        figure = strstr(figure + 1, label);
        ck_assert_msg(figure, "the figure lacks %s", label);
    }
}
