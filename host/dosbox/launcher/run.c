#include "dosbox/launcher/run.h"

#include "common/output.h"
#include "common/paths.h"
#include "common/picture.h"
#include "common/text.h"

#include <errno.h>
#include <inttypes.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_SCREENSHOT_SIDE = 16384 };

/* What DOSBox has reported. */
typedef struct {
    bool started;
    bool captured;
    bool complete;
    bool terminated;
    bool failed;
    bool shut_down; /* in good order, so `frames` is known */
    uint64_t frames;
} outcome;

static FILE *start(const char *dosbox, const request *r, const folder_path *folder) {
    system_set_variable(CEGBOX_FOLDER, folder->text);
    if (r->plan.headless) {
        system_set_variable("SDL_VIDEODRIVER", "dummy");
        system_set_variable("SDL_AUDIODRIVER", "dummy");
    }
    const folder_path defaults = folder_file(folder, FOLDER_DEFAULTS);
    const folder_path flags = folder_file(folder, FOLDER_FLAGS);
    const char *words[1 + 2 * (MOST_CONFS + 2) + 1] = {dosbox, "-conf", defaults.text};
    size_t count = 3;
    static char confs[MOST_CONFS][SYSTEM_PATH_SIZE];
    for (uint32_t i = 0; i < r->conf_count; i++) {
        /* DOSBox would take a path that begins with a dash for an option of its own. */
        (void)snprintf(confs[i], sizeof confs[i], "%s%s",
                       system_is_absolute(r->confs[i]) ? "" : "./", r->confs[i]);
        words[count++] = "-conf";
        words[count++] = confs[i];
    }
    words[count++] = "-conf";
    words[count] = flags.text;
    return system_child_start(words, folder_file(folder, FOLDER_LOG).text);
}

static bool goes_to_standard_output(const char *path) {
    return path && host_output_descriptor(path) == SYSTEM_STANDARD_OUTPUT;
}

static void print_screen_row(const request *r, const char *row) {
    char text[HOST_ERROR_SIZE];
    host_from_dos_text(text, sizeof text, row);
    const bool taken =
        goes_to_standard_output(r->capture) || goes_to_standard_output(r->screenshot);
    fprintf(taken ? stderr : stdout, "%s\n", text);
}

/* The plugin knows the capture only by its temporary name. */
static void print_message(const request *r, const char *message) {
    const size_t length = strlen(r->plan.capture);
    const bool of_capture = r->capture && strncmp(message, r->plan.capture, length) == 0;
    host_report(CEGBOX_NAME, "%s%s", of_capture ? r->capture : "",
                message + (of_capture ? length : 0));
}

static outcome read_reports(const request *r, FILE *reports, host_output *capture) {
    outcome result = {0};
    char line[HOST_ERROR_SIZE];
    while (fgets(line, sizeof line, reports)) {
        line[strcspn(line, "\r\n")] = '\0';
        result.started |= line[0] == CEGBOX_STARTED;
        result.complete |= line[0] == CEGBOX_COMPLETE;
        result.terminated |= line[0] == CEGBOX_TERMINATED;
        result.failed |= line[0] == CEGBOX_ERROR;
        if (line[0] == CEGBOX_CAPTURED) {
            result.captured = true;
            host_output_publish(capture);
        } else if (line[0] == CEGBOX_FRAMES) {
            result.shut_down = true;
            result.frames = strtoull(line + 1, NULL, 10);
        } else if (line[0] == CEGBOX_TEXT) {
            print_screen_row(r, line + 1);
        } else if (line[0] == CEGBOX_NOTE || line[0] == CEGBOX_ERROR) {
            print_message(r, line + 1);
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

/* A signal is the ordinary way to end a run that has no --frames, once that has begun. */
static int32_t signal_that_cut_short(const request *r, system_ending ending, outcome result) {
    const int32_t own = system_stop_request();
    const int32_t number = own == 0 && (result.terminated || ending.terminated) ? SIGTERM : own;
    return r->plan.frames != 0 || result.frames == 0 ? number : 0;
}

static void report_early_end(const request *r, outcome result, int32_t number) {
    if (number != 0 && result.frames == 0) {
        host_report(CEGBOX_NAME, "stopped by %s before the first frame.",
                    system_signal_name(number));
    } else if (!result.complete && result.frames < r->plan.frames) {
        host_report(CEGBOX_NAME, "stopped%s%s after %" PRIu64 " of %u frames.",
                    number ? " by " : "", number ? system_signal_name(number) : "", result.frames,
                    r->plan.frames);
    }
}

static run_result judge(const request *r, const folder_path *folder, system_ending ending,
                        outcome result) {
    run_result verdict = {.signal = signal_that_cut_short(r, ending, result)};
    host_error last = {"it gave no reason"};
    if (read_log(folder, r->verbose, &last)) {
        host_report(CEGBOX_NAME, "DOSBox stopped on an error: %s", last.message);
    } else if (verdict.signal != 0 && (result.shut_down || !result.started)) {
        report_early_end(r, result, verdict.signal);
    } else if (result.failed) {
        return verdict;
    } else if (ending.crash && !(ending.terminated && result.shut_down)) {
        host_report(CEGBOX_NAME, "DOSBox was ended by a signal: %s.", ending.crash);
    } else if (!ending.crash && ending.status != 0) {
        host_report(CEGBOX_NAME, "DOSBox %s: %s", result.started ? "ended abruptly" : "cannot run",
                    last.message);
    } else if (!result.started && r->plan.program[0]) {
        host_report(CEGBOX_NAME, "DOSBox ended before the program began.%s",
                    r->conf_count > 0 ? " Does the [autoexec] section exit, or start a batch file?"
                                      : "");
    } else {
        report_early_end(r, result, 0);
        verdict.done = true;
    }
    return verdict;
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

/* An output that has nothing of the program's in it does not replace an earlier one. */
static bool save_outputs(const request *r, const folder_path *folder, host_output *capture,
                         outcome result, bool done) {
    host_error error;
    bool saved = true;
    if (r->capture && (result.captured || done) &&
        !(result.captured
              ? host_output_commit(capture, &error)
              : host_fail(&error, "%s: not written: no frame was captured.", r->capture))) {
        host_report(CEGBOX_NAME, "%s", error.message);
        saved = false;
    }
    const bool drawn =
        result.frames > 0 && system_name_is_taken(folder_file(folder, CEGBOX_FRAME).text);
    if (r->screenshot && (drawn || done) && !save_screenshot(folder, r->screenshot, &error)) {
        host_report(CEGBOX_NAME, "%s", error.message);
        saved = false;
    }
    return saved;
}

static bool open_capture(request *r, host_output *capture, host_error *error) {
    return host_output_open_named(capture, r->capture, error) &&
           (snprintf(r->plan.capture, SYSTEM_PATH_SIZE, "%s", host_output_name(capture)) <
                SYSTEM_PATH_SIZE ||
            host_fail(error, "the name after --capture is too long."));
}

run_result run_dosbox(request *r, const folder_path *folder) {
    char dosbox[SYSTEM_PATH_SIZE];
    host_error error;
    host_output capture = {0};
    FILE *reports = NULL;
    if (host_find(HOST_FILE_DOSBOX, dosbox, &error) &&
        (!r->capture || open_capture(r, &capture, &error)) && folder_fill(folder, r, &error) &&
        !(reports = start(dosbox, r, folder))) {
        host_fail(&error, "%s: cannot start: %s. Build or install it again.", dosbox,
                  strerror(errno));
    }
    run_result verdict = {0};
    if (reports) {
        const outcome result = read_reports(r, reports, &capture);
        verdict = judge(r, folder, system_child_wait(), result);
        verdict.done = save_outputs(r, folder, &capture, result, verdict.done) && verdict.done;
    } else {
        host_report(CEGBOX_NAME, "%s", error.message);
    }
    host_output_discard(&capture);
    return verdict;
}
