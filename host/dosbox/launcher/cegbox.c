/* cegbox: runs a DOS program in the patched DOSBox, with the plugin as its RAM-DAC. */
#include "common/chip_options.h"
#include "common/display.h"
#include "common/paths.h"
#include "common/text.h"
#include "dosbox/launcher/archives.h"
#include "dosbox/launcher/date.h"
#include "dosbox/launcher/disk_set.h"
#include "dosbox/launcher/outputs.h"
#include "dosbox/launcher/pictures.h"
#include "dosbox/launcher/plot.h"
#include "dosbox/launcher/press.h"
#include "dosbox/launcher/program.h"
#include "dosbox/launcher/run.h"

#include <SDL.h>
#include <errno.h>
#include <getopt.h>
#include <string.h>
#include <strings.h>

static const char help[] =
    "Usage: cegbox [OPTION]... [PROGRAM [ARG]...]\n"
    "  or:  cegbox [OPTION]... ARCHIVE... [PROGRAM [ARG]...]\n"
    "  or:  cegbox [OPTION]... --boot IMAGE...\n"
    "  or:  cegbox [OPTION]... PICTURE...\n"
    "  or:  cegbox [OPTION]... PLOT\n"
    "  or:  cegbox [OPTION]... FOLDER\n"
    "Run a DOS program (.COM, .EXE or .BAT) in DOSBox, with a CEG/DAC on its VGA card.\n"
    "The program's folder is drive C:. A PICTURE is shown through the chip, encoded first\n"
    "unless it is a .CEG one. A PLOT in HP-GL is drawn by CEGPLOT. A FOLDER gets a prompt.\n"
    "With none of these, run the demo.\n"
    "\n"
    "An ARCHIVE is a ZIP or LZH file, or a disk image (.img, .ima, .vfd, .dsk). Several, or\n"
    "a ZIP of images, are a set of floppies that take turns in A:. cegbox runs the only\n"
    "program, or lists the programs and gives a prompt. An archive never changes: what a\n"
    "program writes is kept in a folder that cegbox names. The limits are 512 MiB\n"
    "unpacked, and 20000 files.\n"
    "\n" HOST_CHIP_OPTIONS_HELP
    "      --machine NAME        svga_s3 (default), svga_et3000, svga_et4000,\n"
    "                            svga_paradise, svga_ati, vesa_nolfb, vesa_oldvbe\n"
    "                            or vgaonly\n"
    "      --cycles N|max        instructions a millisecond (default 20000)\n"
    "      --date DATE           set the clocks, as 1991-04-01T12:30:00; a headless run\n"
    "                            then repeats exactly\n"
    "      --press FRAME:KEY     press and release a key, as 20:d, 60:Return or 90:Alt+x;\n"
    "                            it may be repeated\n"
    "      --swap FRAME          put the next disk in A: then; it may be repeated\n"
    "      --drive-c FOLDER      use this folder as drive C:\n"
    "      --boot                start from the first IMAGE, a floppy or a hard disk, in\n"
    "                            place of DOSBox's own DOS; it works on kept copies\n"
    "      --conf FILE           read more settings from this dosbox.conf; it may be\n"
    "                            repeated, and a later file wins\n"
    "      --prompt              give a DOS prompt, in the present folder or the ARCHIVE\n"
    "      --no-plugin           use DOSBox's own DAC, to compare\n"
    "      --smooth              smooth the program's jagged lines (docs/reference/smoothing.md)\n"
    "      --overscan            show the border too, also in the screenshot\n"
    "      --square-pixels       do not stretch the picture to 4:3\n"
    "      --capture OUT.cegcap  record all that the chip sees\n"
    "      --capture-from N      begin that after N frames\n"
    "      --screenshot OUT.png  save the last whole frame\n"
    "      --frames N            stop after N frames\n"
    "      --headless            open no window, and run as fast as possible\n"
    "      --verbose             show DOSBox's own messages at the end\n"
    "      --help                show this text\n"
    "      --version             show the version\n"
    "\n"
    "Keys:\n"
    "  Ctrl+Alt+K  list all the keys\n"
    "  Ctrl+Alt+S  compare with a plain VGA; press it again for the other view\n"
    "  Ctrl+Alt+A  switch --smooth on or off\n"
    "  Ctrl+F1     change the keys\n"
    "  Ctrl+F2     capture one frame\n"
    "  Ctrl+F3     start or stop a capture\n"
    "  Ctrl+F4     put the next disk in A:\n"
    "  Alt+Enter   full screen\n"
    "  Ctrl+F9     quit\n"
    "\n"
    "CEGDEMO, CEGSHOW, CEGPLOT, CEGPROBE, CEGPORT and ADV7151 come with cegbox, and need\n"
    "no path.\n";

static const struct option options[] = {
    {"chip", required_argument, NULL, 'c'},
    {"option", required_argument, NULL, 'o'},
    {"machine", required_argument, NULL, 'm'},
    {"cycles", required_argument, NULL, 'y'},
    {"conf", required_argument, NULL, 'f'},
    {"prompt", no_argument, NULL, 'p'},
    {"no-plugin", no_argument, NULL, 'n'},
    {"capture", required_argument, NULL, 'r'},
    {"screenshot", required_argument, NULL, 's'},
    {"frames", required_argument, NULL, 'F'},
    {"headless", no_argument, NULL, 'H'},
    {"verbose", no_argument, NULL, 'v'},
    {"help", no_argument, NULL, 'h'},
    {"version", no_argument, NULL, 'V'},
    {"capture-from", required_argument, NULL, 'R'},
    {"date", required_argument, NULL, 'd'},
    {"press", required_argument, NULL, 'k'},
    {"overscan", no_argument, NULL, 'O'},
    {"square-pixels", no_argument, NULL, 'S'},
    {"smooth", no_argument, NULL, 'a'},
    {"swap", required_argument, NULL, 'w'},
    {"drive-c", required_argument, NULL, 'C'},
    {"boot", no_argument, NULL, 'b'},
    {0},
};

enum { MAX_CYCLES = 10000000 };

/* The name is checked here, since DOSBox would use its default for one that it does not know. */
static bool set_machine(request *r, const char *name, host_error *error) {
    static const char *const machines[] = {"svga_s3",       "svga_et3000", "svga_et4000",
                                           "svga_paradise", "svga_ati",    "vesa_nolfb",
                                           "vesa_oldvbe",   "vgaonly"};
    for (size_t i = 0; i < sizeof machines / sizeof machines[0]; i++) {
        if (strcasecmp(name, machines[i]) == 0) {
            r->machine = machines[i];
            return true;
        }
    }
    return host_fail(error, "'%s' is not a machine with a VGA.", name);
}

static bool set_cycles(request *r, const char *text, host_error *error) {
    uint32_t cycles = 0;
    if (strcasecmp(text, "max") == 0) {
        r->cycles = CYCLES_MAX;
    } else if (host_parse_number(text, MAX_CYCLES, &cycles) && cycles > 0) {
        r->cycles = (int32_t)cycles;
    } else {
        return host_fail(error, "--cycles needs a number from 1 to %d, or max, not '%s'.",
                         MAX_CYCLES, text);
    }
    return true;
}

static bool set_option(request *r, int32_t option, const char *value, host_error *error) {
    switch (option) {
    case 'c':
        return host_set_chip(&r->chip, value, error);
    case 'o':
        return host_add_chip_option(r->options, value, error);
    case 'm':
        return set_machine(r, value, error);
    case 'y':
        return set_cycles(r, value, error);
    case 'd':
        return date_parse(value, &r->plan.date, error);
    case 'k':
        return press_add(&r->presses, value, error);
    case 'w':
        return press_add_swap(&r->presses, value, error);
    case 'C':
        r->drive_c = value;
        break;
    case 'F':
        return host_parse_flag("--frames", value, 1, UINT32_MAX, &r->plan.frames, error);
    case 'R':
        return host_parse_flag("--capture-from", value, 0, UINT32_MAX, &r->plan.capture_from,
                               error);
    case 'f':
        if (r->conf_count == MOST_CONFS) {
            return host_fail(error, "--conf may be given at most %d times.", MOST_CONFS);
        }
        r->confs[r->conf_count++] = strcmp(value, "-") == 0 ? "/dev/stdin" : value;
        break;
    case 'r':
        r->capture = value;
        break;
    case 's':
        r->screenshot = value;
        r->plan.screenshot = true;
        break;
    default:
        r->smooth |= option == 'a';
        r->overscan |= option == 'O';
        r->square_pixels |= option == 'S';
        r->prompt |= option == 'p';
        r->boot |= option == 'b';
        r->no_plugin |= option == 'n';
        r->plan.headless |= option == 'H';
        r->verbose |= option == 'v';
        return true;
    }
    return value[0] || host_fail(error, "a file name cannot be empty.");
}

static bool check_options(const request *r, host_error *error) {
    const cegbox_plan *plan = &r->plan;
    if (r->boot && (!r->words[0] || r->prompt || r->drive_c)) {
        return host_fail(error,
                         "--boot needs a disk image, and goes without --prompt and --drive-c.");
    }
    if (r->prompt && r->words[disk_set_length(r->words)]) {
        return host_fail(error, "give either --prompt or a program.");
    }
    if (r->no_plugin && (r->capture || r->chip || r->options[0] || r->overscan || r->smooth)) {
        return host_fail(error,
                         "--capture, --chip, --option, --overscan and --smooth need the plugin.");
    }
    if (plan->capture_from != 0 &&
        (!r->capture || (plan->frames != 0 && plan->capture_from >= plan->frames))) {
        return host_fail(error, "--capture-from needs --capture, and more --frames.");
    }
    return outputs_check_names(r, error);
}

/* DOSBox would skip a configuration that it cannot open. A pipe is not tried here, as it can be
 * read only once. */
static bool check_conf(const char *path, host_error *error) {
    const system_kind kind = system_path_status(path).kind;
    if (kind != SYSTEM_ABSENT && system_descriptor_named(path) != SYSTEM_NO_DESCRIPTOR) {
        return true;
    }
    FILE *file = kind == SYSTEM_FILE ? fopen(path, "rb") : NULL;
    if (file) {
        (void)fclose(file);
    }
    return file || kind == SYSTEM_PIPE || kind == SYSTEM_DEVICE ||
           host_fail(error, "%s: cannot read: %s. Check --conf.", path,
                     strerror(kind == SYSTEM_FOLDER ? EISDIR : errno));
}

static bool check_display(host_error *error) {
    const bool usable = host_start_video(error);
    SDL_Quit();
    return usable || host_fail(error, "%s Or add --headless, with --frames and --screenshot.",
                               error->message);
}

static bool check_swaps(const request *r, host_error *error) {
    const cegbox_press *presses = (const cegbox_press *)r->presses.bytes;
    for (size_t i = 0; i < r->presses.size / sizeof *presses; i++) {
        if (presses[i].next_disk && request_disk_count(r) < 2) {
            return host_fail(error, "--swap needs a set of disks. Name each of them.");
        }
    }
    return true;
}

/* Finds what would go wrong later, before anyone has spent time in the program. */
static bool check_surroundings(const request *r, host_error *error) {
    for (uint32_t i = 0; i < r->conf_count; i++) {
        if (!check_conf(r->confs[i], error)) {
            return false;
        }
    }
    return check_swaps(r, error) && outputs_check_files(r, error) &&
           (r->plan.headless || check_display(error));
}

/* The demo paces itself by the clock, and looks better the more frames it can draw. */
static void speed_up_the_demo(request *r) {
    if (r->plan.goal == CEGBOX_RUN_OURS && strcmp(r->plan.program, "CEGDEMO.COM") == 0 &&
        !r->plan.headless && r->cycles == 0 && r->conf_count == 0) {
        r->cycles = CYCLES_MAX;
    }
}

static bool find_drive_c(request *r, host_error *error) {
    if (r->drive_c && !system_real_path(r->drive_c, r->plan.hard_disk)) {
        return host_fail(error, "%s: cannot open the folder: %s. Check --drive-c.", r->drive_c,
                         strerror(errno));
    }
    return !r->drive_c || system_path_status(r->drive_c).kind == SYSTEM_FOLDER ||
           host_fail(error,
                     "%s: --drive-c needs a folder. Name a hard disk's image beside the floppies.",
                     r->drive_c);
}

static bool prepare(request *r, picture_list *pictures, host_error *error) {
    char demo[] = "CEGDEMO.COM";
    char *const only_the_demo[] = {demo, NULL};
    /* A configuration of the user's may have a program of its own to start. */
    const bool prompt = r->prompt || (r->drive_c && r->conf_count == 0);
    char *const *words = r->words[0] || prompt || r->conf_count > 0 ? r->words : only_the_demo;
    r->plan.goal = prompt ? CEGBOX_RUN_PROMPT : CEGBOX_RUN_AUTOEXEC;
    if (!host_find(HOST_FILE_DOS_PROGRAMS, r->plan.ours, error) || !find_drive_c(r, error)) {
        return false;
    }
    if (!r->boot && words[0] && pictures_are_meant(words[0])) {
        return check_surroundings(r, error) && pictures_read(pictures, r, words, error);
    }
    r->plot = !r->boot && words[0] && disk_set_length(words) == 0 && plot_is_meant(words[0]);
    if (r->plot) {
        return check_surroundings(r, error);
    }
    if (r->boot || disk_set_length(words) > 0) {
        system_catch_stop_requests(); /* so that no half-unpacked folder is left */
        return (r->boot ? disk_set_open_images : archives_prepare)(r, error) &&
               check_surroundings(r, error);
    }
    if (r->drive_c && words[0] && !system_name_is_taken(words[0])) {
        program_start_on_hard_disk(&r->plan);
        return archives_prepare(r, error) && check_surroundings(r, error);
    }
    const bool prepared = program_prepare(&r->plan, words, error);
    speed_up_the_demo(r);
    return prepared && check_surroundings(r, error);
}

static host_exit run(request *r) {
    folder_path folder;
    host_error error;
    picture_list pictures = {0};
    host_make_text_optional();
    const bool prepared = prepare(r, &pictures, &error);
    system_catch_stop_requests(); /* From here on there are files to clear away. */
    const bool made = prepared && folder_make(&folder, &error);
    const bool ready = made &&
                       (pictures.count == 0 || pictures_place(&pictures, r, &folder, &error)) &&
                       (!r->plot || plot_place(r, &folder, &error));
    pictures_free(&pictures);
    run_result result = {.signal = system_stop_request()};
    if (ready) {
        result = run_dosbox(r, &folder);
    } else {
        host_report(CEGBOX_NAME, "%s", error.message);
    }
    if (made) {
        system_remove_folder(folder.text);
    }
    disk_set_report_hard_disk(r);
    if (result.signal != 0) {
        system_end_by_signal(result.signal);
    }
    /* A terminal that has closed cannot take the text screen, and that is no failure. */
    const host_exit status = result.done ? HOST_EXIT_DONE : HOST_EXIT_FAILED;
    return system_stop_request() != 0 ? status : host_finish(CEGBOX_NAME, status);
}

int main(int argc, char *argv[]) {
    system_start(CEGBOX_NAME, SYSTEM_WINDOW_PROGRAM);
    system_expand_wildcards(&argc, &argv, program_is_named);
    static request r;
    host_error error;
    /* Options end at the program: the rest are its own. */
    for (int32_t option = 0; (option = getopt_long(argc, argv, "+:h", options, NULL)) != -1;) {
        if (option == 'h') {
            fputs(help, stdout);
            return host_finish(CEGBOX_NAME, HOST_EXIT_DONE);
        }
        if (option == 'V') {
            return host_version(CEGBOX_NAME);
        }
        if (option == '?' || option == ':') {
            return host_bad_option(CEGBOX_NAME, option, argv);
        }
        if (!set_option(&r, option, optarg, &error)) {
            return host_usage(CEGBOX_NAME, "%s", error.message);
        }
    }
    r.words = argv + optind;
    if (!check_options(&r, &error)) {
        return host_usage(CEGBOX_NAME, "%s", error.message);
    }
    return run(&r);
}
