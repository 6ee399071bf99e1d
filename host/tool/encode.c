#include "common/output.h"
#include "common/text.h"
#include "picture_import/convert.h"
#include "tool/commands.h"

#include <getopt.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char help[] =
    "Usage: cegtool encode PICTURE -o OUT.ceg [OPTION]...\n"
    "Turn a picture into an Edsun .CEG file. It reads PNG, JPEG, WebP, TIFF, BMP, TGA, PPM,\n"
    "GIF, PCX and LBM.\n"
    "\n"
    "  -o, --output OUT.ceg      where to write it\n"
    "      --size WxH            scale it to fit within this; the default is its own size\n"
    "      --mode 5|9|11|13|15   the CEG mode; the default is the best\n"
    "      --dither diffuse|none none gives the least squared error, and bands in dark parts\n"
    "      --rules all|sure      sure is for a real card: only rules with a data sheet or\n"
    "                            two sources, and right on an interlaced screen\n"
    "      --smooth              smooth the stair steps of a screenshot or other pixel art\n"
    "      --background COLOUR   behind what is transparent: RRGGBB, black (default) or white\n"
    "      --help                show this text\n";

static const struct option options[] = {
    {"output", required_argument, NULL, 'o'},
    {"size", required_argument, NULL, 's'},
    {"mode", required_argument, NULL, 'm'},
    {"dither", required_argument, NULL, 'd'},
    {"rules", required_argument, NULL, 'r'},
    {"background", required_argument, NULL, 'b'},
    {"smooth", no_argument, NULL, 'S'},
    {"help", no_argument, NULL, 'h'},
    {0},
};

static bool set_size(convert_job *job, const char *text, host_error *error) {
    char width[16];
    const size_t length = strcspn(text, "xX");
    (void)snprintf(width, sizeof width, "%.*s", (int32_t)length, text);
    return (text[length] && host_parse_number(width, CEGDAC_MAX_WIDTH, &job->width) &&
            host_parse_number(text + length + 1, CEGDAC_MAX_LINES, &job->rows) && job->width > 0 &&
            job->rows > 0) ||
           host_fail(error, "--size needs a size such as 640x480, up to %dx%d, not '%s'.",
                     CEGDAC_MAX_WIDTH, CEGDAC_MAX_LINES, text);
}

static bool set_mode(convert_job *job, const char *text, host_error *error) {
    uint32_t *mode = &job->options.mode;
    return (host_parse_number(text, UINT8_MAX, mode) &&
            (*mode == 5 || *mode == 9 || *mode == 11 || *mode == 13 || *mode == 15)) ||
           host_fail(error, "--mode needs 5, 9, 11, 13 or 15, not '%s'.", text);
}

static bool set_choice(bool *value, const char *flag, const char *text, const char *off,
                       const char *on, host_error *error) {
    *value = strcasecmp(text, on) == 0;
    return *value || strcasecmp(text, off) == 0 ||
           host_fail(error, "%s needs %s or %s, not '%s'.", flag, off, on, text);
}

static bool set_background(convert_job *job, const char *text, host_error *error) {
    const char *digits = text + (text[0] == '#' ? 1 : strncasecmp(text, "0x", 2) == 0 ? 2 : 0);
    digits = strcasecmp(text, "black") == 0   ? "000"
             : strcasecmp(text, "white") == 0 ? "fff"
                                              : digits;
    const size_t count = strspn(digits, "0123456789abcdefABCDEF");
    const uint32_t value = (uint32_t)strtoul(digits, NULL, 16);
    job->background =
        count == 3 ? ((value & 0xF00) << 8 | (value & 0xF0) << 4 | (value & 0xF)) * 0x11 : value;
    return (!digits[count] && (count == 3 || count == 6)) ||
           host_fail(error, "--background needs RRGGBB, black or white, not '%s'.", text);
}

static bool set_option(convert_job *job, const char **path, int32_t option, const char *value,
                       host_error *error) {
    switch (option) {
    case 's':
        return set_size(job, value, error);
    case 'm':
        return set_mode(job, value, error);
    case 'd':
        return set_choice(&job->options.dither, "--dither", value, "none", "diffuse", error);
    case 'r':
        return set_choice(&job->options.sure, "--rules", value, "all", "sure", error);
    case 'S':
        job->smooth = true;
        return true;
    case 'b':
        return set_background(job, value, error);
    default:
        *path = value;
        return value[0] || host_fail(error, "a file name cannot be empty.");
    }
}

static bool check_combination(const convert_job *job, bool dither_given, host_error *error) {
    const uint32_t mode = job->options.mode;
    if (job->options.sure && mode != 0 && mode < 13) {
        return host_fail(error,
                         "how mode %u shows its pixels is assumed, so --rules sure needs mode 13 "
                         "or 15.",
                         mode);
    }
    if (job->smooth && (job->width != 0 || dither_given)) {
        return host_fail(error, "--smooth keeps the picture's size and colours. Leave out %s.",
                         dither_given ? "--dither" : "--size");
    }
    return !job->smooth || mode == 0 || mode == 5 || mode == 13 ||
           host_fail(error, "--smooth needs mode 5 or 13, not %u.", mode);
}

static host_exit encode(const convert_job *job, const char *path) {
    host_plugin plugin;
    convert_result result = {0};
    host_error error;
    const bool saved = host_output_spares(path, job->source, &error) &&
                       host_output_check(path, HOST_OUTPUT_EDSUN, &error) &&
                       host_plugin_load(&plugin, NULL, &error) &&
                       convert_picture(&plugin, job, &result, &error) &&
                       convert_save(&result, path, &error);
    free(result.encoded.words);
    if (!saved) {
        return tool_fail(&error);
    }
    /* The picture itself may have gone to standard output. */
    const bool piped = host_output_is_stream(path);
    host_fail(&result.summary, "%s: %s", path, result.summary.message);
    fprintf(piped ? stderr : stdout, "%s\n", result.summary.message);
    return HOST_EXIT_DONE;
}

host_exit tool_encode(int argc, char *argv[]) {
    convert_job job = {
        .program = tool_name, .tallness = 1, .enlarges = true, .options.dither = true};
    const char *path = NULL;
    bool dither_given = false;
    host_error error;
    for (int32_t option = 0; (option = getopt_long(argc, argv, ":ho:", options, NULL)) != -1;) {
        if (option == 'h') {
            fputs(help, stdout);
            return HOST_EXIT_DONE;
        }
        if (option == '?' || option == ':') {
            return host_bad_option("cegtool encode", option, argv);
        }
        dither_given |= option == 'd';
        if (!set_option(&job, &path, option, optarg, &error)) {
            return host_usage("cegtool encode", "%s", error.message);
        }
    }
    if (optind + 1 != argc || !path) {
        return host_usage("cegtool encode", "it needs one picture, and -o OUT.ceg.");
    }
    if (!check_combination(&job, dither_given, &error) ||
        !host_output_check_name(path, HOST_OUTPUT_EDSUN, &error)) {
        return host_usage("cegtool encode", "%s", error.message);
    }
    job.source = argv[optind];
    return encode(&job, path);
}
