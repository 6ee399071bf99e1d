/* Starts DOSBox, passes on its reports, and works out how it went: its own status is always 0. */
#include "common/paths.h"
#include "common/picture.h"
#include "common/text.h"
#include "dosbox/launcher/folder.h"
#include "dosbox/session/protocol.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CANNOT_EXECUTE = 127, MAX_SCREENSHOT_SIDE = 4096 };

typedef struct {
    bool started;
    bool failed;
} outcome;

static volatile sig_atomic_t child;

/* DOSBox then shuts down in good order, with its screenshot and its capture. */
static void pass_on_signal(int32_t number) {
    (void)number;
    kill(child, SIGTERM);
}

static void set_or_clear(const char *name, const char *value) {
    if (value && value[0]) {
        setenv(name, value, 1);
    } else {
        unsetenv(name);
    }
}

static void set_number(const char *name, uint32_t number) {
    char text[sizeof "4294967295"];
    (void)snprintf(text, sizeof text, "%u", number);
    setenv(name, text, 1);
}

static void set_environment(const request *r, const folder_path *folder, int32_t reports) {
    set_or_clear(CEGBOX_FOLDER, folder->text);
    set_number(CEGBOX_REPORTS, (uint32_t)reports);
    set_or_clear(CEGBOX_PROGRAM, r->program.name);
    set_or_clear(CEGBOX_TAIL, r->program.tail);
    set_number(CEGBOX_FRAMES, r->frames);
    set_or_clear(CEGBOX_CAPTURE, r->capture);
    set_number(CEGBOX_CAPTURE_FROM, r->capture_from);
    set_or_clear(CEGBOX_SCREENSHOT, r->screenshot);
    set_or_clear(CEGBOX_HEADLESS, r->headless ? "1" : NULL);
    if (r->headless) {
        setenv("SDL_VIDEODRIVER", "dummy", 1);
        setenv("SDL_AUDIODRIVER", "dummy", 1);
    }
}

_Noreturn static void become_dosbox(const char *dosbox, const request *r, const folder_path *folder,
                                    int32_t reports) {
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    set_environment(r, folder, reports);
    const int32_t log = open(folder_file(folder, FOLDER_LOG).text, O_WRONLY | O_CREAT, 0600);
    dup2(log, STDOUT_FILENO);
    dup2(log, STDERR_FILENO);
    const folder_path defaults = folder_file(folder, FOLDER_DEFAULTS);
    const folder_path flags = folder_file(folder, FOLDER_FLAGS);
    /* DOSBox would take a path that begins with a dash for an option of its own. */
    char users[PATH_MAX] = "/dev/null";
    if (r->conf) {
        (void)snprintf(users, sizeof users, "%s%s", r->conf[0] == '/' ? "" : "./", r->conf);
    }
    execl(dosbox, dosbox, "-conf", defaults.text, "-conf", users, "-conf", flags.text, "-c",
          "@Z:\\" CEGBOX_COMMAND, (char *)NULL);
    dprintf(reports, "%c%s: cannot start: %s. Build or install it again.\n", CEGBOX_ERROR, dosbox,
            strerror(errno));
    _exit(CANNOT_EXECUTE);
}

static outcome read_reports(int32_t from) {
    outcome result = {0};
    FILE *reports = fdopen(from, "r");
    char line[HOST_ERROR_SIZE];
    while (reports && fgets(line, sizeof line, reports)) {
        line[strcspn(line, "\n")] = '\0';
        result.started |= line[0] == CEGBOX_STARTED;
        result.failed |= line[0] == CEGBOX_ERROR;
        if (line[0] == CEGBOX_TEXT) {
            char text[HOST_ERROR_SIZE];
            host_from_dos_text(text, sizeof text, line + 1);
            puts(text);
        } else if (line[0] == CEGBOX_NOTE || line[0] == CEGBOX_ERROR) {
            host_report(cegbox_name, "%s", line + 1);
        }
    }
    if (reports) {
        (void)fclose(reports);
    }
    return result;
}

/* True if DOSBox ended on a fatal error. `last` gets that, or else its last line. */
static bool read_log(const folder_path *folder, bool verbose, host_error *last) {
    static const char fatal[] = "Exit to error: ";
    FILE *log = fopen(folder_file(folder, FOLDER_LOG).text, "r");
    bool found = false;
    char line[HOST_ERROR_SIZE];
    while (log && fgets(line, sizeof line, log)) {
        line[strcspn(line, "\n")] = '\0';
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

static bool judge(const request *r, const folder_path *folder, int32_t status, outcome result) {
    host_error last = {"it gave no reason"};
    if (read_log(folder, r->verbose, &last)) {
        host_report(cegbox_name, "DOSBox stopped on an error: %s", last.message);
    } else if (result.failed) {
        return false;
    } else if (WIFSIGNALED(status)) {
        host_report(cegbox_name, "DOSBox was ended by a signal: %s.", strsignal(WTERMSIG(status)));
    } else if (WEXITSTATUS(status) != 0) {
        host_report(cegbox_name, "DOSBox cannot run: %s", last.message);
    } else if (!result.started && r->program.path[0]) {
        host_report(cegbox_name, "DOSBox ended before the program began.%s",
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

static bool supervise(const char *dosbox, const request *r, const folder_path *folder) {
    int32_t pipe_ends[2];
    if (pipe(pipe_ends) != 0 || (child = fork()) < 0) {
        host_report(cegbox_name, "cannot start DOSBox: %s.", strerror(errno));
        return false;
    }
    if (child == 0) {
        close(pipe_ends[0]);
        become_dosbox(dosbox, r, folder, pipe_ends[1]);
    }
    close(pipe_ends[1]);
    const struct sigaction action = {.sa_handler = pass_on_signal, .sa_flags = SA_RESTART};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    sigaction(SIGHUP, &action, NULL);
    const outcome result = read_reports(pipe_ends[0]);
    int32_t status = 0;
    waitpid(child, &status, 0);

    bool done = judge(r, folder, status, result);
    host_error error;
    const bool drawn = access(folder_file(folder, CEGBOX_FRAME).text, F_OK) == 0;
    if (r->screenshot && (done || (result.started && drawn)) &&
        !save_screenshot(folder, r->screenshot, &error)) {
        host_report(cegbox_name, "%s", error.message);
        done = false;
    }
    return done;
}

host_exit run_dosbox(const request *r) {
    char dosbox[PATH_MAX];
    folder_path folder;
    host_error error;
    if (!host_find(HOST_FILE_DOSBOX, dosbox, &error) || !folder_make(&folder, r, &error)) {
        host_report(cegbox_name, "%s", error.message);
        return HOST_EXIT_FAILED;
    }
    const bool done = supervise(dosbox, r, &folder);
    folder_remove(&folder);
    return done ? HOST_EXIT_DONE : HOST_EXIT_FAILED;
}
