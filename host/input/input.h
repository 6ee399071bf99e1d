/* Any file that the viewer and the tool can open, as numbered frames to play through the plugin. */
#ifndef HOST_INPUT_H
#define HOST_INPUT_H

#include "common/error.h"
#include "common/loader.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct input input;

/* Zero means "as the file says". The strings must outlive every input opened with them. */
typedef struct {
    const char *chip;
    char chip_options[CEGDAC_ERROR_SIZE];
    bool has_mode;
    uint32_t mode;
    uint32_t border;
    uint32_t clocks;
    uint32_t scans;
    struct {
        uint32_t width; /* not 0: the file is a raw dump */
        uint32_t rows;
        uint32_t layout;
        bool interleaved;
        uint32_t start;
        uint32_t pitch;
        const char *palette_path;
        uint32_t palette_bits;
        bool has_attributes;
        uint8_t attributes[16];
    } raw;
    /* Gets the readers' and the plugin's warnings, once each, as a line of printable UTF-8. */
    void (*warn)(void *user, const char *message);
    void *user;
    bool quiet_plugin; /* leaves out the plugin's */
} input_options;

enum { INPUT_COMMENT_SIZE = 512 };

typedef struct {
    const char *format;               /* for people: "capture", "Edsun picture", "PCX picture"... */
    char comment[INPUT_COMMENT_SIZE]; /* a .CEG copyright, as printable UTF-8 */
    uint32_t frames;                  /* at least 1; they are numbered from 0 */
    uint32_t least_width;             /* in dot clocks, even if every line is shorter */
} input_info;

/* Who takes a frame. Port accesses go straight to the instance. */
typedef struct {
    void *user;
    /* Before the frame's first access, and again if a script powers on a new chip in it. An
     * observer that is set here is removed when input_play returns. */
    void (*begin)(void *user, cegdac_instance *dac);
    /* Each line comes with `out` and `format` unset. Pass it to the plugin, exactly once. */
    void (*scanline)(void *user, cegdac_instance *dac, const cegdac_line *line);
    /* In place of `scanline`, for raw dumps. */
    void (*frame)(void *user, cegdac_instance *dac, const cegdac_frame *frame);
    /* Once, after the last line. Call the plugin's retrace. */
    void (*retrace)(void *user, cegdac_instance *dac);
} input_sink;

/* Recognises the file by its content. NULL, with the reason, on failure. */
input *input_open(const host_plugin *plugin, const char *path, const input_options *options,
                  host_error *error);
void input_close(input *in);
const input_info *input_describe(const input *in);

/* Plays any frame, in any order, with the same result each time. A callback of the sink that is
 * NULL only advances the chip. */
bool input_play(input *in, uint32_t frame, const input_sink *sink, host_error *error);
/* During input_play of a bus script, the line of the file that is running. Else 0. */
uint32_t input_script_line(const input *in);

#endif
