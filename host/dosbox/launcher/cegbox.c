/* cegbox: runs a DOS program in the patched DOSBox, with the plugin as its RAM-DAC. */
#include "common/chip_options.h"
#include "common/output.h"
#include "common/text.h"
#include "dosbox/launcher/request.h"

#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

const char cegbox_name[] = "cegbox";

static const char help[] =
    "Usage: cegbox [OPTION]... [PROGRAM [ARG]...]\n"
    "Run a DOS program (.COM, .EXE or .BAT) in DOSBox, with a CEG/DAC on its VGA card.\n"
    "The program's folder is drive C:. With no PROGRAM, run the demo.\n"
    "\n" HOST_CHIP_OPTIONS_HELP
    "      --machine NAME        svga_s3 (default), svga_et3000, svga_et4000,\n"
    "                            svga_paradise, vesa_nolfb, vesa_oldvbe or vgaonly\n"
    "      --cycles N            instructions a millisecond (default 20000)\n"
    "      --conf FILE           read more settings from this dosbox.conf\n"
    "      --prompt              give a DOS prompt, with the present folder as C:\n"
    "      --no-plugin           use DOSBox's own DAC, to compare\n"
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
    "  Ctrl+F2    capture one frame\n"
    "  Ctrl+F3    start or stop a capture\n"
    "  Alt+Enter  full screen\n"
    "  Ctrl+F9    quit\n"
    "\n"
    "CEGDEMO, CEGPROBE and ADV7151 come with cegbox, and need no path.\n";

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
    {0},
};

enum { MAX_CYCLES = 10000000 };

/* DOSBox would fall back on its default without a word. */
static bool set_machine(request *r, const char *name, host_error *error) {
    static const char *const machines[] = {"svga_s3",       "svga_et3000", "svga_et4000",
                                           "svga_paradise", "vesa_nolfb",  "vesa_oldvbe",
                                           "vgaonly"};
    for (size_t i = 0; i < sizeof machines / sizeof machines[0]; i++) {
        if (strcasecmp(name, machines[i]) == 0) {
            r->machine = machines[i];
            return true;
        }
    }
    return host_fail(error, "'%s' is not a machine with a VGA.", name);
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
        return host_parse_flag("--cycles", value, 1, MAX_CYCLES, &r->cycles, error);
    case 'F':
        return host_parse_flag("--frames", value, 1, UINT32_MAX, &r->frames, error);
    case 'R':
        return host_parse_flag("--capture-from", value, 0, UINT32_MAX, &r->capture_from, error);
    case 'f':
        r->conf = value;
        break;
    case 'r':
        r->capture = value;
        break;
    case 's':
        r->screenshot = value;
        break;
    default:
        r->prompt |= option == 'p';
        r->no_plugin |= option == 'n';
        r->headless |= option == 'H';
        r->verbose |= option == 'v';
        return true;
    }
    return value[0] || host_fail(error, "a file name cannot be empty.");
}

/* Finds what would go wrong later, before anyone has spent time in the program. */
static bool check_surroundings(const request *r, host_error *error) {
    if (r->conf && !conf_check(r->conf, error)) {
        return false;
    }
    const char *const inputs[] = {r->program.path, r->conf};
    for (size_t i = 0; i < sizeof inputs / sizeof inputs[0]; i++) {
        if (!host_output_spares(r->capture, inputs[i], error) ||
            !host_output_spares(r->screenshot, inputs[i], error)) {
            return false;
        }
    }
    if (r->screenshot && !host_output_possible(r->screenshot, error)) {
        return false;
    }
    return r->headless || host_has_display() ||
           host_fail(error, "there is no display. Add --headless, with --frames and --screenshot.");
}

int main(int argc, char *argv[]) {
    static request r;
    host_error error;
    /* Options end at the program: the rest are its own. */
    for (int32_t option = 0; (option = getopt_long(argc, argv, "+:h", options, NULL)) != -1;) {
        if (option == 'h') {
            fputs(help, stdout);
            return host_finish(cegbox_name, HOST_EXIT_DONE);
        }
        if (option == 'V') {
            return host_version(cegbox_name);
        }
        if (option == '?' || option == ':') {
            return host_bad_option(cegbox_name, option, argv);
        }
        if (!set_option(&r, option, optarg, &error)) {
            return host_usage(cegbox_name, "%s", error.message);
        }
    }
    if (r.prompt && optind < argc) {
        return host_usage(cegbox_name, "give either --prompt or a program.");
    }
    if (r.no_plugin && (r.capture || r.chip || r.options[0])) {
        return host_usage(cegbox_name, "--capture, --chip and --option need the plugin.");
    }
    if (r.capture_from != 0 && (!r.capture || (r.frames != 0 && r.capture_from >= r.frames))) {
        return host_usage(cegbox_name, "--capture-from needs --capture, and more --frames.");
    }
    /* A configuration of the user's may have a program of its own to start. */
    char demo[] = "CEGDEMO.COM";
    char *const *words =
        optind < argc || r.prompt || r.conf ? argv + optind : (char *[]){demo, NULL};
    if (!program_prepare(&r.program, words, &error) || !check_surroundings(&r, &error)) {
        host_report(cegbox_name, "%s", error.message);
        return HOST_EXIT_FAILED;
    }
    return host_finish(cegbox_name, run_dosbox(&r));
}
