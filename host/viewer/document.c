/* The picture, and the plain one beside it. */
#include "viewer/document.h"

#include "common/ceg_key.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    document *doc;
    bool ready;
    /* For the plain picture. */
    cegdac_instance *plain;
    cegdac_status known; /* the chip, when the plain DAC last had all of its port writes */
    bool knows_nothing;
} painter;

void document_init(document *doc, const host_plugin *plugin, SDL_Renderer *renderer) {
    doc->plugin = plugin;
    doc->screen = doc->plain = (cegdac_screen){.renderer = renderer, .raster.api = plugin->api};
}

bool document_open(document *doc, const char *path, const input_options *options,
                   host_error *error) {
    document_close(doc);
    doc->in = input_open(doc->plugin, path, options, error);
    if (doc->in) {
        doc->screen.raster.deep = true;
        doc->screen.raster.least_width = input_describe(doc->in)->least_width;
        doc->plain.raster.least_width = doc->screen.raster.least_width;
    }
    return doc->in != NULL;
}

void document_close(document *doc) {
    input_close(doc->in);
    cegdac_screen_free(&doc->screen);
    cegdac_screen_free(&doc->plain);
    if (doc->marks) {
        SDL_DestroyTexture(doc->marks);
    }
    doc->in = NULL;
    doc->marks = NULL;
    doc->frame = 0;
    doc->drawn = false;
}

host_picture document_picture(const document *doc) {
    const cegdac_raster *raster = &doc->screen.raster;
    return (host_picture){raster->width, raster->height, raster->format, raster->pixels};
}

static bool paint(painter *p, const input_sink *sink, host_error *error) {
    return input_play(p->doc->in, p->doc->frame, sink, error) &&
           (p->ready ||
            host_fail(error, "cannot show frame %u: %s.", p->doc->frame, SDL_GetError()));
}

static void on_line(void *user, cegdac_instance *dac, const cegdac_line *line) {
    cegdac_screen_line(&((painter *)user)->doc->screen, dac, line);
}

static void on_frame(void *user, cegdac_instance *dac, const cegdac_frame *frame) {
    cegdac_raster_frame(&((painter *)user)->doc->screen.raster, dac, frame);
}

static void on_retrace(void *user, cegdac_instance *dac) {
    painter *p = user;
    document *doc = p->doc;
    (void)snprintf(doc->chip, sizeof doc->chip, "%s", doc->plugin->api->describe(dac)->chip);
    const cegdac_status status = host_plugin_status(doc->plugin, dac);
    doc->mode = status.mode;
    doc->colour_bits = status.colour_bits;
    p->ready = cegdac_screen_retrace(&doc->screen, dac);
}

bool document_draw(document *doc, host_error *error) {
    painter p = {.doc = doc};
    doc->drawn = paint(&p, &(input_sink){&p, NULL, on_line, on_frame, on_retrace, NULL}, error) &&
                 (doc->screen.raster.height > 0 ||
                  host_fail(error, "frame %u has no scan lines to show.", doc->frame));
    if (doc->drawn) {
        const host_picture picture = document_picture(doc);
        doc->colours = host_count_colours(&picture);
    }
    return doc->drawn;
}

/* The plain DAC starts with the chip's palette, and follows what changes between lines. That is
 * what came through the port: it knows nothing of palette loads. */
static void follow_port(painter *p, const cegdac_instance *dac) {
    const cegdac_api *api = p->doc->plugin->api;
    const cegdac_status now = host_plugin_status(p->doc->plugin, dac);
    const uint32_t shift = api->describe(dac)->output_bits - 6;
    for (uint32_t entry = 0; entry <= UINT8_MAX; entry++) {
        const uint16_t *colour = now.palette[entry];
        if (p->knows_nothing ||
            memcmp(colour, p->known.palette[entry], sizeof now.palette[0]) != 0) {
            host_set_entry(api, p->plain, (uint8_t)entry,
                           (uint32_t)(colour[0] >> shift << 16 | colour[1] >> shift << 8 |
                                      colour[2] >> shift));
        }
    }
    api->write(p->plain, HOST_PORT_MASK, (uint16_t)now.mask);
    p->knows_nothing = false;
}

static void on_plain_line(void *user, cegdac_instance *dac, const cegdac_line *line) {
    painter *p = user;
    follow_port(p, dac);
    cegdac_screen_line(&p->doc->plain, p->plain, line);
    p->doc->plugin->api->scanline(dac, line);
    p->known = host_plugin_status(p->doc->plugin, dac);
}

static void on_plain_frame(void *user, cegdac_instance *dac, const cegdac_frame *frame) {
    painter *p = user;
    follow_port(p, dac);
    cegdac_raster_frame(&p->doc->plain.raster, p->plain, frame);
}

static void on_plain_retrace(void *user, cegdac_instance *dac) {
    painter *p = user;
    p->doc->plugin->api->retrace(dac);
    p->ready = cegdac_screen_retrace(&p->doc->plain, p->plain);
}

bool document_draw_plain(document *doc, host_error *error) {
    char cause[CEGDAC_ERROR_SIZE] = "";
    const cegdac_setup setup = {.size = sizeof setup, .chip = "ibm-vga"};
    painter p = {.doc = doc, .knows_nothing = true};
    p.plain = doc->plugin->api->create(&setup, cause, sizeof cause);
    const input_sink sink = {&p, NULL, on_plain_line, on_plain_frame, on_plain_retrace, NULL};
    const bool drawn = p.plain ? paint(&p, &sink, error) : host_fail(error, "%s", cause);
    doc->plugin->api->destroy(p.plain);
    return drawn;
}
