/* The programs in testdata/dos/cases, each held to what its own comments say. */
#include "assemble.h"

#include <glob.h>

static glob_t sources;

static size_t count_sources(void) {
    if (glob(CASES "*.asm", 0, NULL, &sources) != 0) {
        abort();
    }
    return sources.gl_pathc;
}

/* The rest of the next line that begins "; NAME: ", from `*from` on. */
static const char *next_field(const char **from, const char *name) {
    const char *start = TEXT("\n; %s: ", name);
    const char *found = strstr(*from, start);
    if (!found) {
        return NULL;
    }
    *from = found + strlen(start);
    return TEXT("%.*s", (int)strcspn(*from, "\n"), *from);
}

static const char *field(const char *text, const char *name, const char *otherwise) {
    const char *value = next_field(&text, name);
    return value ? value : otherwise;
}

static void check_bytes(const char *run, const char *expected) {
    size_t size = 0;
    const uint8_t *bytes = test_read_file(test_path("OUT.BIN"), &size);
    const char *listed = "";
    for (size_t i = 0; i < size; i++) {
        listed = TEXT("%s%s%02x", listed, i ? " " : "", bytes[i]);
    }
    ck_assert_msg(strcmp(listed, expected) == 0, "%s: '%s', not '%s'", run, listed, expected);
    remove(test_path("OUT.BIN"));
}

static void check_pixels(const char *run, image picture, const char *expected) {
    const char *points[MOST_WORDS] = {NULL};
    add_words(points, expected);
    for (const char **point = points; *point; point++) {
        char *rest = NULL;
        const int x = (int)strtol(*point, &rest, 10);
        const int y = (int)strtol(rest + 1, &rest, 10);
        ck_assert_msg(x < picture.width && y < picture.height, "%s: %s is outside", run, *point);
        const uint32_t shown = *image_at(picture, x, y);
        ck_assert_msg(shown == strtoul(rest + 1, NULL, 16), "%s: %06x, not %s", run, shown, *point);
    }
}

static void check_run(const char *run, const char *text, const char *program, const char *machine) {
    const char *command[MOST_WORDS] = {CEGBOX,         "--headless",        "--frames",
                                       "60",           "--machine",         machine,
                                       "--screenshot", test_path("out.png")};
    add_words(command, field(text, "options", ""));
    size_t count = 0;
    while (command[count]) {
        count++;
    }
    command[count] = program;
    const image picture = picture_after(test_run(command));
    const char *out = field(text, "out", NULL);
    const char *pixels = field(text, "px", NULL);
    const char *size = field(text, "size", NULL);
    ck_assert_msg(out || pixels || size, "%s expects nothing", run);
    if (out) {
        check_bytes(run, out);
    }
    if (pixels) {
        check_pixels(run, picture, pixels);
    }
    if (size) {
        ck_assert_str_eq(TEXT("%dx%d", picture.width, picture.height), size);
    }
}

TEST_EACH(each_case_holds, count_sources()) {
    const char *source = sources.gl_pathv[_i];
    const char *text = test_read_file(source, NULL);
    const char *machines[MOST_WORDS] = {NULL};
    add_words(machines, field(text, "machines", "svga_s3 vgaonly"));
    const char *rest = text;
    const char *first = next_field(&rest, "each");
    for (const char *each = first ? first : ""; each; each = next_field(&rest, "each")) {
        const char *program = assemble(source, each);
        for (const char **machine = machines; *machine; machine++) {
            check_run(TEXT("%s %s on %s", strrchr(source, '/') + 1, each, *machine), text, program,
                      *machine);
        }
    }
}
