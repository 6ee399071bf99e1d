#include "tool/compare.h"

#include "input/picture_file.h"
#include "photo_encoder/scale.h"
#include "picture_import/convert.h"

#include <math.h>
#include <stdlib.h>

/* The largest mode of the CEG cards. */
enum { SCREEN_WIDTH = 1024, SCREEN_ROWS = 768 };

/* Opens the encoded picture as a .CEG file that has no name on the disk. */
static bool encode_to_file(const tool_job *job, input_file *file, host_error *error) {
    const convert_job wanted = {.program = tool_name,
                                .source = job->path,
                                .width = SCREEN_WIDTH,
                                .rows = SCREEN_ROWS,
                                .tallness = 1,
                                .options.dither = true};
    convert_result result;
    const bool done = convert_picture(&job->plugin, &wanted, &result, error) &&
                      convert_open(&result, job->path, file, error);
    free(result.encoded.words);
    return done;
}

input *tool_open_to_compare(tool_job *job, host_error *error) {
    input_file file;
    bool ready = input_file_open(&file, job->path, error);
    if (ready && job->options.raw.width == 0 && input_file_is_true_colour(&file)) {
        const bool is_pipe = file.length < 0;
        input_file_close(&file);
        job->original = job->original ? job->original : job->path;
        ready = is_pipe ? host_fail(error, "%s: this picture is read twice. Save it to a file.",
                                    job->path)
                        : (job->is_range || tool_check_output(job, job->output, error)) &&
                              encode_to_file(job, &file, error);
    }
    input *in = ready ? input_open_file(&job->plugin, &file, &job->options, NULL, error) : NULL;
    input_file_close(&file);
    return in;
}

/* The shapes may differ by the rounding of one side. The original's pixels may or may not have
 * been made square. */
static bool has_shape(const input_colours *original, const host_picture *frame) {
    const double tallness[] = {1, original->pixel_tallness};
    bool has = false;
    for (size_t i = 0; i < 2; i++) {
        const double shape = original->rows * tallness[i] / original->width;
        has |= fabs(shape * frame->width - frame->height) <= 1 + shape;
    }
    return has;
}

static bool scale_original(const input_colours *file, host_picture *to) {
    const encoder_picture own = {file->width, file->rows, (rgb *)file->pixels};
    encoder_picture scaled = {to->width, to->height, NULL};
    const bool same = own.width == scaled.width && own.rows == scaled.rows;
    if (same || encoder_scale(&own, &scaled)) {
        to->pixels = picture_packed(same ? &own : &scaled);
    }
    free(scaled.pixels);
    return to->pixels != NULL;
}

static bool read_original(const tool_job *job, host_picture *original, const host_picture *frame,
                          host_error *error) {
    if (original->pixels && original->width == frame->width && original->height == frame->height) {
        return true;
    }
    free(original->pixels);
    *original = (host_picture){frame->width, frame->height, frame->format, NULL};
    /* A picture that was encoded here has given its warnings already. */
    input_colours file = {.path = job->original,
                          .warn = job->original == job->path ? NULL : tool_warn};
    const bool read =
        input_read_colours(&file, error) &&
        (has_shape(&file, frame) ||
         host_fail(error,
                   "%s: its shape of %u x %u is not that of the frame, %u x %u. Give the picture "
                   "that was encoded, or leave out --original.",
                   file.path, file.width, file.rows, frame->width, frame->height)) &&
        (scale_original(&file, original) ||
         host_fail(error, "%s: there is not enough memory to scale it.", file.path));
    free(file.pixels);
    return read;
}

bool tool_write_comparison(const tool_job *job, tool_comparison *comparison,
                           const host_picture *frame, const char *path, host_error *error) {
    if (job->original && !read_original(job, &comparison->original, frame, error)) {
        return false;
    }
    const uint32_t *source = job->original ? comparison->original.pixels : frame->pixels;
    const compare_pair pair = {
        .width = frame->width,
        .height = frame->height,
        .left = compare_plain_render(&comparison->plain, source, frame->width, frame->height),
        .right = frame->pixels,
        .left_label = COMPARE_LABEL_PLAIN,
        .right_label = COMPARE_LABEL_CHIP,
        .line = frame->width * job->split / 100,
    };
    host_picture both = {frame->width, frame->height, frame->format, NULL};
    if (pair.left && !job->has_split) {
        both.pixels = compare_draw_side_by_side(&pair, &both.width, &both.height);
    } else if (pair.left &&
               (both.pixels = calloc((size_t)both.width * both.height, sizeof *both.pixels))) {
        compare_draw_split(&pair, both.pixels);
    }
    const bool written =
        both.pixels ? host_write_png(&both, path, error)
                    : host_fail(error, "%s: there is not enough memory to compare it.", job->path);
    free(both.pixels);
    return written;
}

void tool_comparison_free(tool_comparison *comparison) {
    compare_plain_free(comparison->plain);
    free(comparison->original.pixels);
}
