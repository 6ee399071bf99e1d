#include "writers/flat.h"

#include "common/ceg_key.h"
#include "common/picture.h"

#include <string.h>

typedef struct {
    const export_job *job;
    flat_frame *flat;
    const cegdac_instance *dac;
    cegdac_status chip;       /* after the latest line */
    cegdac_instance *replica; /* shows the flat frame, to see whether it is the same */
    bool differs;
    bool full;
} gatherer;

static void take_first_line(gatherer *g, const cegdac_line *line) {
    const cegdac_api *api = g->job->plugin->api;
    flat_frame *flat = g->flat;
    const uint32_t spare_bits = api->describe(g->dac)->output_bits - 8;
    flat->width = line->width;
    flat->mode = g->chip.mode;
    flat->clocks = line->clocks == 2 ? 2 : 1;
    flat->border = g->chip.mode != 0 ? line->border & g->chip.mask : 0;
    flat->six_bits = g->chip.colour_bits == 6;
    flat->lost |= g->chip.colour_bits > 8 ? LOST_LOW_BITS : 0;
    g->replica = api->create(
        &(cegdac_setup){.size = sizeof(cegdac_setup), .chip = "adv7148", .options = "bits=8"}, NULL,
        0);
    host_send_key(api, g->replica, (uint8_t)flat->mode);
    for (uint32_t entry = 0; entry < FLAT_ENTRIES; entry++) {
        uint32_t colour = 0;
        for (uint32_t channel = 0; channel < 3; channel++) {
            const uint32_t value = (uint32_t)g->chip.palette[entry][channel] >> spare_bits;
            flat->palette[entry][channel] =
                (uint8_t)(flat->six_bits ? (value & 0xFC) | value >> 6 : value);
            colour = colour << 8 | flat->palette[entry][channel];
        }
        if (flat->mode == 0 || entry != CEGDAC_EXIT_ENTRY) {
            host_set_entry(api, g->replica, (uint8_t)entry, colour);
        }
    }
}

static bool any(const uint8_t *pins, size_t count) {
    return pins && (pins[0] != 0 || memcmp(pins, pins + 1, count - 1) != 0);
}

static uint32_t lost_in(const gatherer *g, const cegdac_line *line, const cegdac_status *now) {
    const flat_frame *flat = g->flat;
    const bool other_shape =
        line->width != flat->width || (line->clocks == 2 ? 2 : 1) != flat->clocks ||
        (flat->mode != 0 && (line->border & now->mask) != flat->border) ||
        (line->flags & CEGDAC_LINE_ODD_PERIOD && host_mode_replicates(flat->mode));
    return (memcmp(now->palette, g->chip.palette, sizeof now->palette) ? LOST_PALETTE_WRITES : 0U) |
           (now->mode != g->chip.mode || now->colour_bits != g->chip.colour_bits ? LOST_MODE_CHANGES
                                                                                 : 0U) |
           (line->flags & CEGDAC_LINE_BLANKED ? LOST_BLANKING : 0U) |
           (other_shape ? LOST_LINE_SHAPES : 0U) |
           (any(line->overlay, line->width) || any(line->select, line->width) ? LOST_OTHER_PINS
                                                                              : 0U);
}

static uint32_t on_line(void *user, const cegdac_line *line) {
    gatherer *g = user;
    flat_frame *flat = g->flat;
    const cegdac_status now = host_plugin_status(g->job->plugin, g->dac);
    if (flat->rows == 0) {
        g->chip = now;
        take_first_line(g, line);
    }
    flat->lost |= lost_in(g, line, &now);
    const size_t start = flat->words.size;
    g->full |= start + flat->width > HOST_MAX_PIXELS ||
               !host_buffer_resize(&flat->words, start + flat->width);
    for (size_t x = 0; !g->full && line->words && x < line->width && x < flat->width; x++) {
        flat->words.bytes[start + x] = (uint8_t)(line->words[x] & now.mask);
    }
    flat->rows++;
    return 0;
}

static void on_scanline(void *user, cegdac_instance *dac, const cegdac_line *line) {
    gatherer *g = user;
    const cegdac_api *api = g->job->plugin->api;
    const flat_frame *flat = g->flat;
    uint32_t pixels[2][CEGDAC_MAX_WIDTH];
    cegdac_line copy = *line;
    copy.out = pixels[0];
    const cegdac_status before = host_plugin_status(g->job->plugin, dac);
    api->scanline(dac, &copy);
    g->chip = host_plugin_status(g->job->plugin, dac);
    g->flat->loads |= memcmp(before.palette, g->chip.palette, sizeof before.palette) != 0;
    if (!g->full && flat->lost == 0) {
        copy = (cegdac_line){.size = sizeof copy,
                             .width = flat->width,
                             .clocks = flat->clocks,
                             .border = flat->border,
                             .words = flat->words.bytes + flat->words.size - flat->width,
                             .out = pixels[1]};
        g->differs |= api->scanline(g->replica, &copy) != CEGDAC_OK ||
                      memcmp(pixels[0], pixels[1], flat->width * sizeof(uint32_t)) != 0;
    }
}

/* A dump has no accesses, so only its own loads change the palette. */
static void on_frame(void *user, cegdac_instance *dac, const cegdac_frame *frame) {
    gatherer *g = user;
    g->job->plugin->api->render_frame(dac, frame, NULL, 0);
    g->flat->loads = g->flat->lost & LOST_PALETTE_WRITES;
    g->flat->lost &= ~(uint32_t)LOST_PALETTE_WRITES;
}

static void on_begin(void *user, cegdac_instance *dac) {
    gatherer *g = user;
    g->dac = dac;
    const cegdac_observer observer = {.size = sizeof observer, .user = g, .line = on_line};
    g->job->plugin->inspect->observe(dac, &observer);
}

bool flat_gather(const export_job *job, flat_frame *flat, host_error *error) {
    *flat = (flat_frame){0};
    gatherer g = {.job = job, .flat = flat};
    const input_sink sink = {
        .user = &g, .begin = on_begin, .scanline = on_scanline, .frame = on_frame};
    const bool played = input_play(job->in, job->first, &sink, error);
    job->plugin->api->destroy(g.replica);
    if (g.differs) {
        flat->lost |= flat->mode != 0 ? LOST_REGISTERS : LOST_OTHER_PINS;
    }
    if (played && g.full) {
        return host_fail(error, "%s: frame %u is past the limit of %d pixels, or of the memory.",
                         job->source, job->first, HOST_MAX_PIXELS);
    }
    return played && (flat->rows > 0 ||
                      host_fail(error, "%s: frame %u has no scan lines.", job->source, job->first));
}

void flat_warn(const export_job *job, uint32_t lost) {
    static const char *const names[] = {
        "the palette writes in mid-frame",
        "the changes of mode or of the palette's width in mid-frame",
        "the low two of the palette's ten bits",
        "the palette loads in the pixels",
        "which lines are blanked",
        "the changes of width, clocks, period or border from line to line",
        "the overlay and palette-select inputs",
        "the colours that the frame before left in A and B",
        "that each word lasts two clocks (show it with --clocks 2)",
        "the border's word (show it with --border)",
    };
    host_error list = {""};
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++) {
        if (lost >> i & 1) {
            host_fail(&list, "%s%s%s", list.message, list.message[0] ? "; " : "", names[i]);
        }
    }
    if (lost != 0) {
        host_fail(&list, "%s: this format loses %s. A .bus or a .cegcap keeps everything.",
                  job->path, list.message);
        job->warn(job->user, list.message);
    }
}
