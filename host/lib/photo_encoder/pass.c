#include "photo_encoder/pass.h"

#include "photo_encoder/advanced.h"
#include "photo_encoder/basic.h"
#include "system/work.h"

#include <stdlib.h>
#include <string.h>

/* A strip is one thread's job, and no error is diffused out of it. Its size is fixed, so that the
 * result does not depend on the number of threads. */
enum { STRIP_ROWS = 48, MOST_WORKERS = 16 };

typedef struct {
    line_job line;
    advanced_search *advanced;
    basic_search *basic;
    uint16_t entries[MOST_ENTRIES];        /* the colour in each */
    uint32_t next_load;                    /* the first that is not in `entries` */
    fine_rgb targets[CEGDAC_MAX_WIDTH];    /* before the loads' pixels are taken out */
    fine_rgb errors[CEGDAC_MAX_WIDTH + 2]; /* of the last row, from index 1 */
} worker;

typedef struct {
    plan *plan;
    pass_rows rows;
    worker *workers[MOST_WORKERS];
} pass;

/* Returns the count of the row's own loads, which begin at `next_load`. */
static uint32_t set_palette(const plan *p, worker *w, uint32_t y) {
    const plan_load *loads = plan_loads(p);
    for (; w->next_load < plan_load_count(p) && loads[w->next_load].y < y; w->next_load++) {
        w->entries[loads[w->next_load].entry] = loads[w->next_load].colour;
    }
    for (uint32_t entry = 0; entry < p->mode.entries; entry++) {
        w->line.colours[entry] = p->colours[w->entries[entry]];
        w->line.usable[entry] = true;
    }
    uint32_t end = w->next_load;
    for (; end < plan_load_count(p) && loads[end].y == y; end++) {
        w->line.usable[loads[end].entry] = false;
    }
    return end - w->next_load;
}

/* The pixels that a load repeats become one pixel of the line, whose wanted colour is their mean.
 */
static void gather_pixels(const plan *p, worker *w, const plan_load *loads, uint32_t count) {
    line_job *line = &w->line;
    line->width = 0;
    for (uint32_t x = 0, next = 0; x < p->picture->width; line->width++) {
        const bool loaded = next < count && loads[next].x == x;
        const uint32_t repeats = 1U + (loaded ? p->mode.load_words : 0U);
        for (size_t channel = 0; channel < CHANNELS; channel++) {
            int32_t sum = 0;
            for (uint32_t i = 0; i < repeats; i++) {
                sum += w->targets[x + i].of[channel];
            }
            line->fine[line->width].of[channel] = (int16_t)(sum / (int32_t)repeats);
        }
        line->wanted[line->width] = fine_rounded(line->fine[line->width]);
        line->repeats[line->width] = (uint8_t)repeats;
        next += loaded;
        x += repeats;
    }
}

static void spread_pixels(const plan *p, const worker *w, const plan_load *load, size_t at) {
    for (uint32_t i = 0; i < w->line.width; i++) {
        const line_pixel *pixel = &w->line.result[i];
        p->words[at] = pixel->word;
        if (load && w->line.repeats[i] > 1) {
            cegdac_write_load(p->mode.method, mode_word_of(load->entry),
                              p->colours[load->colour].of, p->words + at + 1);
            load++;
        }
        for (uint32_t n = 0; n < w->line.repeats[i]; n++) {
            p->pixels[at++] = (plan_pixel){w->entries[pixel->a], w->entries[pixel->b], pixel->mix};
        }
    }
}

/* Follows the diffusion along the finished row, for the row below and for fitting the palette. */
static void note_errors(const plan *p, worker *w, size_t row_start) {
    for (size_t x = 0; x < p->picture->width; x++) {
        const fine_rgb target = diffusion_from_left(w->targets[x], w->errors[x]);
        w->errors[x + 1] = diffusion_error(target, plan_shown_at(p, row_start + x));
        p->targets[row_start + x] = fine_rounded(target);
    }
}

static void encode_row(const pass *job, worker *w, uint32_t y) {
    const plan *p = job->plan;
    const uint32_t width = p->picture->width;
    const uint32_t count = set_palette(p, w, y);
    const plan_load *loads = count > 0 ? plan_loads(p) + w->next_load : NULL;
    for (size_t x = 0; x < width; x++) {
        w->targets[x] =
            diffusion_from_above(fine_from(picture_row_at(p->picture, y)[x]), w->errors + x);
    }
    gather_pixels(p, w, loads, count);
    if (p->mode.method == CEGDAC_METHOD_BASIC_8) {
        basic_encode(w->basic, &w->line);
    } else {
        advanced_encode(w->advanced, &w->line);
    }
    spread_pixels(p, w, loads, (size_t)y * width);
    if (p->diffuse) {
        note_errors(p, w, (size_t)y * width);
    }
}

static void encode_strip(void *user, uint32_t strip, uint32_t thread) {
    const pass *job = user;
    const plan *p = job->plan;
    worker *w = job->workers[thread];
    for (uint32_t entry = 0; entry < MOST_ENTRIES; entry++) {
        w->entries[entry] = (uint16_t)entry;
    }
    w->next_load = 0;
    memset(w->errors, 0, (p->picture->width + 2) * sizeof *w->errors);
    for (uint32_t y = strip * STRIP_ROWS; y < (strip + 1) * STRIP_ROWS && y < p->picture->rows;
         y++) {
        if (y % job->rows.stride == job->rows.first) {
            encode_row(job, w, y);
            continue;
        }
        for (size_t x = 0; x < p->picture->width; x++) {
            p->pixels[(size_t)y * p->picture->width + x].a = NO_COLOUR;
        }
    }
}

bool pass_run(plan *p, pass_rows rows) {
    pass job = {.plan = p, .rows = rows};
    const uint32_t count = system_cpu_count() < MOST_WORKERS ? system_cpu_count() : MOST_WORKERS;
    bool has_room = true;
    for (uint32_t i = 0; has_room && i < count; i++) {
        worker *w = job.workers[i] = calloc(1, sizeof *w);
        has_room = w && (w->advanced = advanced_create(p->picture->width)) &&
                   (w->basic = basic_create(p->picture->width));
        if (has_room) {
            w->line.gamma = &p->gamma;
            w->line.mode = &p->mode;
            w->line.sure = p->sure;
            w->line.diffuse = p->diffuse;
        }
    }
    if (has_room) {
        system_parallel_for((p->picture->rows + STRIP_ROWS - 1) / STRIP_ROWS, count, encode_strip,
                            &job);
    }
    for (uint32_t i = 0; i < count && job.workers[i]; i++) {
        free(job.workers[i]->advanced);
        free(job.workers[i]->basic);
        free(job.workers[i]);
    }
    return has_room;
}

uint64_t pass_error(const plan *p) {
    uint64_t sum = 0;
    for (size_t i = 0; i < plan_size(p); i++) {
        sum += p->pixels[i].a != NO_COLOUR ? plan_error_at(p, i) : 0;
    }
    return sum;
}
