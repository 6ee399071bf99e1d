#include "picture_import/convert.h"

#include "common/output.h"
#include "common/picture.h"
#include "input/edsun.h"
#include "input/picture_file.h"
#include "photo_encoder/scale.h"
#include "picture_import/pixel_art.h"

#include <cegdac/opcodes.h>
#include <math.h>
#include <stdlib.h>

static void warn(void *user, const char *message) {
    const convert_job *job = user;
    if (job->warn) {
        job->warn(job->options.user, message);
    } else {
        host_report(job->program, "warning: %s", message);
    }
}

static bool show_progress(void *user, uint32_t percent) {
    (void)user;
    if (percent < 100) {
        fprintf(stderr, "\rEncoding: %u%%\r", percent);
    } else {
        fputs("\r\033[K", stderr);
    }
    return true;
}

/* The size to encode at. A picture that is scaled gets its true shape. */
static encoder_picture size_for(const convert_job *job, const input_colours *file) {
    const encoder_picture own = {file->width, file->rows, NULL};
    const bool fits = own.width <= job->width && own.rows <= job->rows;
    const bool fills = own.width == job->width && own.rows == job->rows;
    if (job->width == 0 || fills || (fits && !job->enlarges)) {
        return own;
    }
    const uint32_t width = !job->enlarges && own.width < job->width ? own.width : job->width;
    return encoder_fit(&own, width, job->rows, job->tallness / file->pixel_tallness);
}

static bool check_size(const input_colours *file, host_error *error) {
    const encoder_picture sized = size_for(file->user, file);
    return (sized.width <= CEGDAC_MAX_WIDTH && sized.rows <= CEGDAC_MAX_LINES &&
            (uint64_t)sized.width * sized.rows <= HOST_MAX_PIXELS) ||
           host_fail(error,
                     "%s: %u x %u is past the limit of a CEG picture: %d x %d, and %d pixels in "
                     "all. Give a smaller --size.",
                     file->path, sized.width, sized.rows, CEGDAC_MAX_WIDTH, CEGDAC_MAX_LINES,
                     HOST_MAX_PIXELS);
}

static bool encode(const host_plugin *plugin, const convert_job *job,
                   const encoder_picture *picture, convert_result *result, host_error *error) {
    encoder_options options = job->options;
    if (!options.progress && system_is_terminal(stderr)) {
        options.progress = show_progress;
    }
    encoder_result *encoded = &result->encoded;
    if (!encoder_run(plugin, picture, &options, encoded, error)) {
        return host_fail(error, "%s: %s", job->source, error->message);
    }
    char psnr[32] = "infinite";
    if (encoded->psnr < HUGE_VAL) {
        (void)snprintf(psnr, sizeof psnr, "%.2f dB", encoded->psnr);
    }
    host_fail(&result->summary, "%u x %u, mode %u, %u colour%s, PSNR %s", picture->width,
              picture->rows, encoded->mode, encoded->colours, encoded->colours == 1 ? "" : "s",
              psnr);
    return true;
}

/* A picture with too many colours to smooth is encoded as any other. */
static bool smooth(const host_plugin *plugin, convert_job *job, const encoder_picture *picture,
                   convert_result *result, host_error *error) {
    const uint32_t mode = job->options.sure ? CEGDAC_MODE_ADVANCED_8 : job->options.mode;
    if (!pixel_art_smooth(picture, mode, &result->encoded, error)) {
        return host_fail(error, "%s: %s", job->source, error->message);
    }
    if (!result->encoded.words) {
        host_fail(error, "%s: it has too many colours to smooth, so it is encoded as a photograph.",
                  job->source);
        warn(job, error->message);
        return encode(plugin, job, picture, result, error);
    }
    host_fail(&result->summary, "%u x %u, mode %u, smoothed", picture->width, picture->rows,
              result->encoded.mode);
    return true;
}

bool convert_picture(const host_plugin *plugin, const convert_job *job, convert_result *result,
                     host_error *error) {
    *result = (convert_result){0};
    convert_job context = *job; /* the reader's callbacks take no pointer to const */
    input_colours colours = {.path = job->source,
                             .background = job->background,
                             .warn = warn,
                             .check_size = check_size,
                             .user = &context};
    if (!input_read_colours(&colours, error)) {
        return false;
    }
    const encoder_picture source = {colours.width, colours.rows, (rgb *)colours.pixels};
    encoder_picture sized = size_for(job, &colours);
    const bool same = sized.width == source.width && sized.rows == source.rows;
    result->width = sized.width;
    result->rows = sized.rows;
    bool done = false;
    if (job->smooth) {
        done = smooth(plugin, &context, &source, result, error);
    } else if (same || encoder_scale(&source, &sized)) {
        done = encode(plugin, job, same ? &source : &sized, result, error);
    } else {
        host_fail(error, "%s: there is not enough memory to scale it.", job->source);
    }
    if (done && job->keeps_original) {
        result->original = picture_packed(same ? &source : &sized);
    }
    free(sized.pixels);
    free(colours.pixels);
    return done;
}

static edsun_picture as_edsun(const convert_result *result) {
    const encoder_result *encoded = &result->encoded;
    return (edsun_picture){result->width,    result->rows,   encoded->mode,
                           encoded->palette, encoded->words, ""};
}

bool convert_save(const convert_result *result, const char *path, host_error *error) {
    const edsun_picture picture = as_edsun(result);
    return edsun_write(&picture, path, error);
}

bool convert_open(const convert_result *result, const char *name, input_file *file,
                  host_error *error) {
    const edsun_picture picture = as_edsun(result);
    FILE *scratch = host_open_scratch();
    *file = (input_file){.stream = scratch};
    if (scratch) {
        edsun_put(&picture, scratch);
    }
    if (!scratch || fflush(scratch) != 0 || ferror(scratch)) {
        return host_fail(error, "cannot write a temporary file. Check %s, and make room there.",
                         SYSTEM_TEMPORARY_VARIABLE);
    }
    return input_file_adopt(file, scratch, 0, name, error);
}
