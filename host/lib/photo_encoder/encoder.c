/* Lines are encoded with the palette, and the palette is fitted to the lines, in turn: first on a
 * sample of the rows, and then on all. Loads are planned last, and kept if they do better. */
#include "photo_encoder/encoder.h"

#include "common/picture.h"
#include "photo_encoder/dither.h"
#include "photo_encoder/loads.h"
#include "photo_encoder/palette.h"
#include "photo_encoder/pass.h"
#include "photo_encoder/verify.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    PLAIN_MODE = CEGDAC_MODE_ADVANCED_8,
    LOAD_MODE = CEGDAC_MODE_ADVANCED_8_LOADS,
    LEAST_SAMPLE = 30000, /* pixels in the sample of rows */
    LONGEST_STRIDE = 8,
    ROUNDS = 7, /* of encoding and fitting, on the sample of rows */
    FULL_PASSES = 3,
    PROGRESS_STEPS = 1000 /* in a pass over every row */
};

#define EVERY_ROW ((pass_rows){.stride = 1})

typedef struct {
    plan plan;
    const encoder_options *options;
    uint32_t stride; /* between the rows of the sample */
    uint32_t done;   /* in PROGRESS_STEPS */
    bool stopped;    /* by the caller */
    rgb without_loads[MOST_ENTRIES];
} encoding;

static bool run_pass(encoding *e, pass_rows rows) {
    const uint32_t total = PROGRESS_STEPS * FULL_PASSES + PROGRESS_STEPS * ROUNDS / e->stride;
    const uint32_t percent = e->done < total ? 100 * e->done / total : 99;
    e->stopped = e->options->progress && !e->options->progress(e->options->user, percent);
    e->done += PROGRESS_STEPS / rows.stride;
    return !e->stopped && pass_run(&e->plan, rows);
}

static bool train(encoding *e) {
    bool has_room = true;
    for (uint32_t round = 0; has_room && round < ROUNDS; round++) {
        /* Each round samples different rows. */
        const pass_rows rows = {.first = round * 3 % e->stride, .stride = e->stride};
        has_room = run_pass(e, rows) && palette_refit(&e->plan);
        if (has_room && round < ROUNDS / 2) {
            palette_reseed(&e->plan, round);
        }
    }
    return has_room;
}

/* Plans loads, and drops them if they do not lower the error. The last pass took every row. */
static bool try_loads(encoding *e) {
    plan *p = &e->plan;
    const uint64_t before = pass_error(p);
    memcpy(e->without_loads, p->colours, sizeof e->without_loads);
    if (!loads_plan(p)) {
        return false;
    }
    if (plan_load_count(p) > 0 && !(run_pass(e, EVERY_ROW) && palette_refit(p))) {
        return false;
    }
    if (plan_load_count(p) > 0 && pass_error(p) >= before) {
        p->loads.size = 0;
        p->colour_count = p->mode.entries;
        memcpy(p->colours, e->without_loads, sizeof e->without_loads);
    }
    return true;
}

static bool encode(encoding *e) {
    plan *p = &e->plan;
    p->mode = mode_describe(e->options->mode != 0 ? e->options->mode : PLAIN_MODE);
    if (palette_begin(p)) {
        return run_pass(e, EVERY_ROW);
    }
    p->mode = mode_describe(e->options->mode != 0 ? e->options->mode : LOAD_MODE);
    /* Where there are colours to spare, the border is black. */
    p->fixed_colours = p->mode.entries >= MOST_ENTRIES - 1;
    palette_begin(p);
    const uint32_t longest = p->picture->rows < LONGEST_STRIDE ? p->picture->rows : LONGEST_STRIDE;
    while (e->stride < longest && plan_size(p) / (e->stride + 1) >= LEAST_SAMPLE) {
        e->stride++;
    }
    if (!train(e) || !run_pass(e, EVERY_ROW) || !palette_refit(p) ||
        (p->mode.load_words > 0 && !try_loads(e))) {
        return false;
    }
    if (e->options->mode == 0 && plan_load_count(p) == 0) {
        p->mode.number = PLAIN_MODE;
    }
    return run_pass(e, EVERY_ROW);
}

static bool out_of_memory(host_error *error) {
    return host_fail(error, "there is not enough memory to encode it.");
}

/* Completes the result from the plan, and checks it against the plugin. */
static bool finish(const host_plugin *plugin, const plan *p, const encoder_picture *source,
                   encoder_result *result, host_error *error) {
    const size_t count = picture_size(source);
    const host_picture predicted = {source->width, source->rows, CEGDAC_XRGB8888,
                                    calloc(count, sizeof(uint32_t))};
    if (!predicted.pixels) {
        return out_of_memory(error);
    }
    uint64_t sum = 0;
    for (size_t i = 0; i < count; i++) {
        const rgb shown = plan_shown_at(p, i);
        predicted.pixels[i] = rgb_packed(shown);
        sum += rgb_squared_distance(shown, source->pixels[i]);
    }
    result->psnr = sum > 0 ? 10 * log10(255.0 * 255 * CHANNELS * (double)count / (double)sum)
                           : (double)INFINITY;
    result->mode = p->mode.number;
    for (uint32_t entry = 0; entry < p->mode.entries; entry++) {
        memcpy(result->palette + (size_t)mode_word_of(entry) * CHANNELS, &p->colours[entry],
               CHANNELS);
    }
    const verify_job job = {result->mode, result->palette, result->words, &predicted, p->sure};
    const bool verified = verify_words(plugin, &job, error);
    result->colours = host_count_colours(&predicted);
    free(predicted.pixels);
    return verified;
}

static bool run(const host_plugin *plugin, encoding *e, const encoder_picture *picture,
                encoder_result *result, host_error *error) {
    plan *p = &e->plan;
    encoder_picture dithered = {0};
    gamma_fill_tables(&p->gamma);
    p->picture = e->options->dither ? &dithered : picture;
    p->sure = e->options->sure;
    p->pixels = calloc(picture_size(picture), sizeof *p->pixels);
    p->words = result->words = calloc(picture->width, picture->rows);
    e->stride = 1;
    p->diffuse = e->options->dither;
    p->targets = p->diffuse ? calloc(picture_size(picture), sizeof(rgb)) : picture->pixels;
    const bool encoded =
        p->pixels && p->words && p->targets &&
        (!e->options->dither ||
         dither_levels(picture, p->sure ? DITHER_FOR_CRT : DITHER_FOR_SRGB, &dithered)) &&
        encode(e);
    free(dithered.pixels);
    const bool done = encoded      ? finish(plugin, p, picture, result, error)
                      : e->stopped ? host_fail(error, "the encoding was stopped.")
                                   : out_of_memory(error);
    free(p->pixels);
    free(p->diffuse ? p->targets : NULL);
    host_buffer_free(&p->loads);
    return done;
}

bool encoder_run(const host_plugin *plugin, const encoder_picture *picture,
                 const encoder_options *options, encoder_result *result, host_error *error) {
    *result = (encoder_result){0};
    encoding *e = calloc(1, sizeof *e);
    if (!e) {
        return out_of_memory(error);
    }
    e->options = options;
    const bool done = run(plugin, e, picture, result, error);
    free(e);
    if (options->progress) {
        (void)options->progress(options->user, 100);
    }
    if (!done) {
        free(result->words);
        result->words = NULL;
    }
    return done;
}
