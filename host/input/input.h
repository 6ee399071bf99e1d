/* Any file that the viewer and the tool can open, as numbered frames to play through the plugin. */
#ifndef HOST_INPUT_H
#define HOST_INPUT_H

#include "common/error.h"
#include "common/loader.h"

#include <getopt.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct input input;

typedef enum { INPUT_CAPTURE, INPUT_CEG, INPUT_SCRIPT, INPUT_PICTURE, INPUT_RAW } input_kind;

/* Zero means "as the file says". The strings must outlive every input opened with them. */
typedef struct {
    const char *chip;
    char chip_options[CEGDAC_ERROR_SIZE];
    bool has_mode;
    uint32_t mode;
    struct {
        uint32_t width; /* not 0: the file is a raw dump */
        uint32_t rows;
        uint32_t layout;
        uint32_t start;
        uint32_t pitch;
        uint32_t scans;
        uint32_t clocks;
        const char *palette_path;
        uint32_t palette_bits;
    } raw;
    /* Gets the readers' and the plugin's warnings, as one line of printable UTF-8 each. */
    void (*warn)(void *user, const char *message);
    void *user;
} input_options;

/* The command-line options that fill input_options: --chip, --option, --mode and those for raw
 * dumps. The table ends in a zeroed row, and its `val`s start at INPUT_FIRST_OPTION. */
enum { INPUT_FIRST_OPTION = 0x1000 };
extern const struct option input_long_options[];
extern const char input_options_help[];
/* False, with the reason, for a wrong value. */
bool input_parse_option(input_options *options, int32_t val, const char *argument,
                        host_error *error);

typedef struct {
    input_kind kind;
    const char *format;  /* for people: "capture", "Edsun picture", "PCX picture"... */
    const char *comment; /* a .CEG copyright as printable UTF-8, or "" */
    uint32_t frames;     /* at least 1; they are numbered from 0 */
} input_info;

/* Who takes a frame. Port accesses go straight to the instance. Lines come here with `out` and
 * `format` unset, and the sink passes each to the plugin, exactly once. */
typedef struct {
    void *user;
    /* Before the frame's first access, and again if a script powers on a new chip in it. The
     * instance has no observer; one that is set here is removed when input_play returns. */
    void (*begin)(void *user, cegdac_instance *dac);
    void (*scanline)(void *user, cegdac_instance *dac, const cegdac_line *line);
    /* In place of `scanline`, for raw dumps. */
    void (*frame)(void *user, cegdac_instance *dac, const cegdac_frame *frame);
    /* Last; it calls the plugin's retrace. */
    void (*retrace)(void *user, cegdac_instance *dac);
} input_sink;

/* Recognises the file by its content. NULL, with the reason, on failure. */
input *input_open(const host_plugin *plugin, const char *path, const input_options *options,
                  host_error *error);
void input_close(input *in);
const input_info *input_describe(const input *in);

/* Plays any frame, in any order, with the same result each time. The instance that the sink
 * saw last stays valid until the next input_play or input_close. */
bool input_play(input *in, uint32_t frame, const input_sink *sink, host_error *error);

#endif
