#include "dosbox/launcher/run.h"

#include "common/paths.h"
#include "common/picture.h"
#include "common/text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_SCREENSHOT_SIDE = 4096 };

typedef struct {
    bool started;
    bool failed;
} outcome;

static FILE *start(const char *dosbox, const request *r, const folder_path *folder) {
    system_set_variable(CEGBOX_FOLDER, folder->text);
    if (r->order.headless) {
        system_set_variable("SDL_VIDEODRIVER", "dummy");
        system_set_variable("SDL_AUDIODRIVER", "dummy");
    }
    const folder_path defaults = folder_file(folder, FOLDER_DEFAULTS);
    const folder_path flags = folder_file(folder, FOLDER_FLAGS);
    /* DOSBox would take a path that begins with a dash for an option of its own. */
    char users[SYSTEM_PATH_SIZE] = SYSTEM_NULL_DEVICE;
    if (r->conf) {
        (void)snprintf(users, sizeof users, "%s%s", system_is_absolute(r->conf) ? "" : "./",
                       r->conf);
    }
    const char *const words[] = {dosbox, "-conf", defaults.text, "-conf",
                                 users,  "-conf", flags.text,    NULL};
    return system_child_start(words, folder_file(folder, FOLDER_LOG).text);
}

static outcome read_reports(FILE *reports) {
    outcome result = {0};
    char line[HOST_ERROR_SIZE];
    while (fgets(line, sizeof line, reports)) {
        line[strcspn(line, "\r\n")] = '\0';
        result.started |= line[0] == CEGBOX_STARTED;
        result.failed |= line[0] == CEGBOX_ERROR;
        if (line[0] == CEGBOX_TEXT) {
            char text[HOST_ERROR_SIZE];
            host_from_dos_text(text, sizeof text, line + 1);
            puts(text);
        } else if (line[0] == CEGBOX_NOTE || line[0] == CEGBOX_ERROR) {
            host_report(CEGBOX_NAME, "%s", line + 1);
        }
    }
    (void)fclose(reports);
    return result;
}

/* True if DOSBox ended on a fatal error. `last` gets that, or else its last line. */
static bool read_log(const folder_path *folder, bool verbose, host_error *last) {
    static const char fatal[] = "Exit to error: ";
    FILE *log = fopen(folder_file(folder, FOLDER_LOG).text, "r");
    bool found = false;
    char line[HOST_ERROR_SIZE];
    while (log && fgets(line, sizeof line, log)) {
        line[strcspn(line, "\r\n")] = '\0';
        if (verbose && line[0]) {
            host_report("dosbox", "%s", line);
        }
        if (!found && line[0]) {
            found = strncmp(line, fatal, sizeof fatal - 1) == 0;
            host_fail(last, "%s", line + (found ? sizeof fatal - 1 : 0));
        }
    }
    if (log) {
        (void)fclose(log);
    }
    return found;
}

static bool judge(const request *r, const folder_path *folder, system_ending ending,
                  outcome result) {
    host_error last = {"it gave no reason"};
    if (read_log(folder, r->verbose, &last)) {
        host_report(CEGBOX_NAME, "DOSBox stopped on an error: %s", last.message);
    } else if (result.failed) {
        return false;
    } else if (ending.crash) {
        host_report(CEGBOX_NAME, "DOSBox was ended by a signal: %s.", ending.crash);
    } else if (ending.status != 0) {
        host_report(CEGBOX_NAME, "DOSBox cannot run: %s", last.message);
    } else if (!result.started && r->order.program[0]) {
        host_report(CEGBOX_NAME, "DOSBox ended before the program began.%s",
                    r->conf ? " Does the [autoexec] section exit, or start a batch file?" : "");
    } else {
        return true;
    }
    return false;
}

static bool save_screenshot(const folder_path *folder, const char *path, host_error *error) {
    FILE *file = fopen(folder_file(folder, CEGBOX_FRAME).text, "rb");
    uint32_t size[2] = {0};
    host_picture picture = {0};
    if (file && fread(size, sizeof size, 1, file) == 1 && size[0] - 1 < MAX_SCREENSHOT_SIDE &&
        size[1] - 1 < MAX_SCREENSHOT_SIDE) {
        picture = (host_picture){size[0], size[1], CEGDAC_XRGB8888, NULL};
        picture.pixels = calloc((size_t)size[0] * size[1], sizeof *picture.pixels);
    }
    const bool got =
        picture.pixels && fread(picture.pixels, size[0] * sizeof size[0], size[1], file) == size[1];
    const bool saved = got ? host_write_png(&picture, path, error)
                           : host_fail(error, "%s: not written: DOSBox drew no whole frame.", path);
    free(picture.pixels);
    if (file) {
        (void)fclose(file);
    }
    return saved;
}

bool run_dosbox(const request *r, const folder_path *folder) {
    char dosbox[SYSTEM_PATH_SIZE];
    host_error error;
    if (!host_find(HOST_FILE_DOSBOX, dosbox, &error)) {
        host_report(CEGBOX_NAME, "%s", error.message);
        return false;
    }
    FILE *reports = start(dosbox, r, folder);
    if (!reports) {
        host_report(CEGBOX_NAME, "%s: cannot start: %s. Build or install it again.", dosbox,
                    strerror(errno));
        return false;
    }
    const outcome result = read_reports(reports);
    bool done = judge(r, folder, system_child_wait(), result);
    const bool drawn = system_name_is_taken(folder_file(folder, CEGBOX_FRAME).text);
    if (r->screenshot && (done || (result.started && drawn)) &&
        !save_screenshot(folder, r->screenshot, &error)) {
        host_report(CEGBOX_NAME, "%s", error.message);
        done = false;
    }
    return done;
}
