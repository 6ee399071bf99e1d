#include "viewer/trace.h"

#include "viewer/soften.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    document *doc;
    const cegdac_instance *dac;
    cegdac_observer observer;
    uint32_t lines; /* begun so far */
    uint32_t clocks;
    /* For the probe. */
    uint32_t x;
    /* For the marks. */
    uint32_t *marks;
    size_t pitch;
    bool in_faulty_load;
} tracer;

static void on_begin(void *user, cegdac_instance *dac) {
    tracer *t = user;
    t->dac = dac;
    t->doc->plugin->inspect->observe(dac, &t->observer);
}

static bool trace(tracer *t, host_error *error) {
    t->observer.size = sizeof t->observer;
    t->observer.user = t;
    return input_play(t->doc->in, t->doc->frame, &(input_sink){.user = t, .begin = on_begin},
                      error);
}

static void begin_line(tracer *t, const cegdac_line *line) {
    t->lines++;
    t->clocks = line->clocks == 2 ? 2 : 1;
}

static uint32_t on_marked_line(void *user, const cegdac_line *line) {
    tracer *t = user;
    begin_line(t, line);
    return host_plugin_mode(t->doc->plugin, t->dac) != 0 && t->lines <= t->doc->screen.height &&
           line->width * t->clocks <= t->doc->screen.width;
}

static void on_marked_pixel(void *user, const cegdac_pixel *pixel) {
    tracer *t = user;
    document *doc = t->doc;
    const bool load = pixel->kind >= CEGDAC_KIND_LOAD_OP && pixel->kind <= CEGDAC_KIND_LOAD_ADDRESS;
    const bool mixed = pixel->kind == CEGDAC_KIND_MIX ||
                       (pixel->kind == CEGDAC_KIND_BASIC && pixel->mix > 0 && pixel->mix < 31);
    if (pixel->kind == CEGDAC_KIND_LOAD_OP || pixel->x == 0) {
        t->in_faulty_load = pixel->notices != 0;
    }
    if (pixel->notices != 0 && doc->fault_count < DOCUMENT_MAX_FAULTS) {
        doc->faults[doc->fault_count++] =
            (SDL_Point){(int32_t)(pixel->x * t->clocks), (int32_t)t->lines - 1};
    }
    const uint32_t load_mark = t->in_faulty_load ? MARK_FAULT : MARK_LOAD;
    for (size_t clock = 0; (load || mixed) && clock < t->clocks; clock++) {
        t->marks[(t->lines - 1) * t->pitch + (size_t)pixel->x * t->clocks + clock] =
            load ? load_mark : MARK_MIX;
    }
}

bool trace_marks(document *doc, host_error *error) {
    if (doc->marks) {
        SDL_DestroyTexture(doc->marks);
    }
    doc->fault_count = 0;
    const uint32_t width = doc->screen.width;
    const uint32_t rows = doc->screen.height;
    doc->marks = SDL_CreateTexture(doc->screen.renderer, SDL_PIXELFORMAT_ARGB8888,
                                   SDL_TEXTUREACCESS_STATIC, (int32_t)width, (int32_t)rows);
    if (!doc->marks) {
        return host_fail(error, "cannot show the marks: %s.", SDL_GetError());
    }
    tracer t = {.doc = doc, .marks = calloc((size_t)width * rows, sizeof *t.marks), .pitch = width};
    if (!t.marks) {
        return host_fail(error, "there is not enough memory for the marks.");
    }
    SDL_memset4(t.marks, MARK_NONE, t.pitch * rows);
    t.observer = (cegdac_observer){.line = on_marked_line, .pixel = on_marked_pixel};
    const bool marked = trace(&t, error);
    (void)soften_marks(t.marks, width, rows);
    SDL_UpdateTexture(doc->marks, NULL, t.marks, (int32_t)(width * sizeof *t.marks));
    SDL_SetTextureBlendMode(doc->marks, SDL_BLENDMODE_BLEND);
    free(t.marks);
    return marked;
}

static bool measure(const tracer *t, const uint16_t code[3], uint32_t signals,
                    cegdac_levels *levels) {
    const cegdac_analog_api *analog = t->doc->plugin->analog;
    *levels = (cegdac_levels){.size = sizeof *levels};
    return analog && analog->levels(t->dac, code, signals, levels) == CEGDAC_OK;
}

static uint32_t on_probed_line(void *user, const cegdac_line *line) {
    tracer *t = user;
    line_probe *probe = &t->doc->probe;
    begin_line(t, line);
    if (t->lines - 1 != probe->y) {
        return 0;
    }
    probe->width = line->width;
    probe->clocks = t->clocks;
    probe->bits = t->doc->plugin->api->describe(t->dac)->output_bits;
    memset(probe->words, 0, line->width);
    if (line->words) {
        memcpy(probe->words, line->words, line->width);
    }
    probe->status = host_plugin_status(t->doc->plugin, t->dac);
    const uint16_t top = (uint16_t)((1U << probe->bits) - 1);
    const uint16_t white[3] = {top, top, top};
    const uint16_t black[3] = {0};
    probe->analog = measure(t, white, 0, &probe->levels[LEVEL_WHITE]);
    measure(t, black, 0, &probe->levels[LEVEL_BLACK]);
    measure(t, black, CEGDAC_SIGNAL_BLANK, &probe->levels[LEVEL_BLANK]);
    measure(t, black, CEGDAC_SIGNAL_BLANK | CEGDAC_SIGNAL_SYNC, &probe->levels[LEVEL_SYNC]);
    return 1;
}

static void on_probed_pixel(void *user, const cegdac_pixel *pixel) {
    tracer *t = user;
    line_probe *probe = &t->doc->probe;
    const uint32_t signals =
        (pixel->kind == CEGDAC_KIND_BLANK ? CEGDAC_SIGNAL_BLANK : 0U) |
        (pixel->kind == CEGDAC_KIND_DESELECTED ? CEGDAC_SIGNAL_DESELECTED : 0U);
    probe->pixels[pixel->x].pixel = *pixel;
    measure(t, pixel->code, signals, &probe->pixels[pixel->x].levels);
    if (pixel->x == t->x / t->clocks) {
        probe->status = host_plugin_status(t->doc->plugin, t->dac);
    }
}

bool trace_probe(document *doc, uint32_t x, uint32_t y, host_error *error) {
    tracer t = {.doc = doc, .x = x, .observer = {.line = on_probed_line, .pixel = on_probed_pixel}};
    doc->probe.y = y;
    doc->probe.width = 0;
    return trace(&t, error);
}
