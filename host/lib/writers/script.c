/* The script sets the chip up through its ports, which people and other emulators can read. First
 * the frame is rehearsed on a replica (a second instance of the same chip) that was set up in that
 * way. If the replica shows anything else, the script carries a saved state instead. */
#include "writers/script.h"

#include "common/ceg_key.h"
#include "common/output.h"
#include "common/text.h"

#include <string.h>

enum { ENTRIES = 256, VALUES_A_STATEMENT = 24 };

typedef struct {
    const export_job *job;
    FILE *file; /* NULL in the rehearsal */
    cegdac_instance *replica;
    bool differs; /* the replica has shown or read something else */
    cegdac_line settings;
    uint32_t open_port; /* of an `out` that can take more values */
    uint32_t open_values;
} writer;

static void end_statement(writer *w) {
    if (w->open_values > 0) {
        fputc('\n', w->file);
    }
    w->open_values = 0;
}

static void put_write(writer *w, uint32_t port, uint32_t value) {
    if (port != w->open_port || w->open_values == VALUES_A_STATEMENT) {
        end_statement(w);
    }
    if (w->open_values++ == 0) {
        fprintf(w->file, "out %x", port);
    }
    w->open_port = port;
    fprintf(w->file, " %02x", value);
}

static void put_list(writer *w, const char *statement, const uint8_t *bytes, size_t count) {
    end_statement(w);
    fputs(statement, w->file);
    for (size_t i = 0; i < count; i++) {
        fprintf(w->file, " %02x", bytes ? bytes[i] : 0);
    }
    fputc('\n', w->file);
}

static void put_state(writer *w, const cegdac_instance *dac) {
    const export_state state = export_state_of(w->job, dac);
    put_list(w, "state", state.bytes, state.size);
}

static void put_pin(writer *w, uint32_t level) {
    end_statement(w);
    fprintf(w->file, "bits %d\n", level ? 8 : 6);
}

/* ---- The set-up, which goes to the replica, and to the file if there is one ---- */

static void send(writer *w, uint32_t port, uint32_t value) {
    w->job->plugin->api->write(w->replica, (uint16_t)port, (uint16_t)value);
    if (w->file) {
        put_write(w, port, value);
    }
}

static void send_key(writer *w, uint32_t mode) {
    for (uint32_t i = 0; i < CEGDAC_KEY_DATA_BYTES; i++) {
        if (i % CEGDAC_KEY_GROUP_BYTES == 0) {
            send(w, HOST_PORT_READ_ADDRESS, CEGDAC_KEY_ADDRESS);
        }
        send(w, HOST_PORT_DATA, cegdac_key_byte(i, (uint8_t)mode));
    }
}

static void send_entries(writer *w, const cegdac_status *chip, uint32_t first, uint32_t end) {
    const uint32_t shift = 8 - host_plugin_status(w->job->plugin, w->replica).colour_bits;
    send(w, HOST_PORT_WRITE_ADDRESS, first);
    for (uint32_t i = 3 * first; i < 3 * end; i++) {
        send(w, HOST_PORT_DATA, (uint32_t)chip->palette[i / 3][i % 3] >> shift);
    }
}

static void set_up_by_ports(writer *w, const cegdac_instance *dac) {
    const host_plugin *plugin = w->job->plugin;
    const cegdac_status chip = host_plugin_status(plugin, dac);
    uint32_t level = 0;
    if (plugin->pins && plugin->pins->sense(dac, CEGDAC_PIN_EIGHT_BITS, &level) == CEGDAC_OK &&
        level == 1) {
        plugin->pins->drive(w->replica, CEGDAC_PIN_EIGHT_BITS, 1);
        if (w->file) {
            put_pin(w, 1);
        }
    }
    if (chip.mode != 0) {
        send_key(w, chip.mode);
        send_entries(w, &chip, 0, CEGDAC_EXIT_ENTRY);
    }
    send_entries(w, &chip, chip.mode != 0 ? CEGDAC_EXIT_ENTRY + 1 : 0, ENTRIES);
    send(w, HOST_PORT_MASK, chip.mask);
    send(w, HOST_PORT_WRITE_ADDRESS, chip.address);
}

/* ---- The rehearsal ---- */

static void rehearse_begin(void *user, cegdac_instance *dac) {
    writer *w = user;
    w->differs |=
        w->replica || !(w->job->plugin->api->describe(dac)->features & CEGDAC_FEATURE_VGA);
    if (!w->differs && (w->replica = export_new_replica(w->job, dac))) {
        set_up_by_ports(w, dac);
    }
    w->differs |= !w->replica;
}

static void rehearse_access(void *user, cegdac_instance *dac, const input_access *access) {
    writer *w = user;
    w->differs = w->differs || !export_repeat(w->job, w->replica, dac, access);
}

static void rehearse_line(void *user, cegdac_instance *dac, const cegdac_line *line) {
    writer *w = user;
    uint32_t pixels[2][CEGDAC_MAX_WIDTH];
    cegdac_line copy = *line;
    copy.out = pixels[0];
    w->job->plugin->api->scanline(dac, &copy);
    copy.out = pixels[1];
    w->differs = w->differs || w->job->plugin->api->scanline(w->replica, &copy) != CEGDAC_OK ||
                 memcmp(pixels[0], pixels[1], line->width * sizeof(uint32_t)) != 0;
}

/* ---- The script ---- */

static void put_switch(const writer *w, const cegdac_line *line, uint32_t flag, const char *off,
                       const char *on) {
    if ((line->flags ^ w->settings.flags) & flag) {
        fputs(line->flags & flag ? on : off, w->file);
    }
}

static uint32_t write_line(void *user, const cegdac_line *line) {
    writer *w = user;
    const uint32_t features = w->job->plugin->api->describe(w->replica)->features;
    end_statement(w);
    if (line->border != w->settings.border) {
        fprintf(w->file, "border %02x\n", line->border);
    }
    if ((line->clocks == 2) != (w->settings.clocks == 2)) {
        fprintf(w->file, "clocks %d\n", line->clocks == 2 ? 2 : 1);
    }
    put_switch(w, line, CEGDAC_LINE_ODD_PERIOD, "period even\n", "period odd\n");
    put_switch(w, line, CEGDAC_LINE_BLANKED, "blank off\n", "blank on\n");
    put_switch(w, line, CEGDAC_LINE_SYNC, "sync off\n", "sync on\n");
    w->settings = *line;
    uint8_t pins[CEGDAC_MAX_WIDTH];
    const bool overlays = features & CEGDAC_FEATURE_OVERLAY;
    const uint8_t *inputs = overlays ? line->overlay : line->select;
    if (inputs && features & (CEGDAC_FEATURE_OVERLAY | CEGDAC_FEATURE_SELECT)) {
        for (size_t x = 0; x < line->width; x++) {
            pins[x] = (uint8_t)(inputs[x] % (overlays ? 16 : 4));
        }
        put_list(w, overlays ? "overlay" : "select", pins, line->width);
    }
    put_list(w, "line", line->words, line->width);
    return 0;
}

static void write_access(void *user, cegdac_instance *dac, const input_access *access) {
    writer *w = user;
    const uint32_t bus = (1U << w->job->plugin->api->describe(dac)->data_bits) - 1;
    if (access->kind == INPUT_WRITE) {
        put_write(w, access->port, access->value & bus);
    } else if (access->kind == INPUT_READ) {
        end_statement(w);
        fprintf(w->file, "in %x = %02x\n", access->port, access->value);
    } else if (access->kind == INPUT_PIN) {
        put_pin(w, access->value);
    } else {
        put_state(w, dac);
    }
}

static void write_begin(void *user, cegdac_instance *dac) {
    writer *w = user;
    const host_plugin *plugin = w->job->plugin;
    const cegdac_info *info = plugin->api->describe(dac);
    end_statement(w);
    fprintf(w->file, "chip %s %s\n", info->chip, info->options);
    w->settings = (cegdac_line){0};
    plugin->api->destroy(w->replica);
    w->replica = export_new_replica(w->job, dac);
    if (w->differs) {
        put_state(w, dac);
    } else {
        set_up_by_ports(w, dac);
    }
    end_statement(w);
    fputs("# The frame begins here.\n", w->file);
    const cegdac_observer observer = {.size = sizeof observer, .user = w, .line = write_line};
    plugin->inspect->observe(dac, &observer);
}

static bool write_script(writer *w, host_error *error) {
    const export_job *job = w->job;
    char name[HOST_ERROR_SIZE];
    host_printable(name, sizeof name, system_base_name(job->source));
    fprintf(w->file, "# Frame %u of %s\n", job->first, name);
    if (input_describe(job->in)->comment[0]) {
        fprintf(w->file, "# %s\n", input_describe(job->in)->comment);
    }
    const input_sink sink = {.user = w, .begin = write_begin, .access = write_access};
    const bool played = input_play(job->in, job->first, &sink, error);
    end_statement(w);
    fputs("retrace\n", w->file);
    return played;
}

bool export_script(const export_job *job, host_error *error) {
    writer w = {.job = job};
    const input_sink rehearsal = {
        .user = &w, .begin = rehearse_begin, .scanline = rehearse_line, .access = rehearse_access};
    host_output output;
    const bool opened = input_play(job->in, job->first, &rehearsal, error) &&
                        host_output_open(&output, job->path, error);
    w.file = opened ? output.file : NULL;
    const bool written = opened && write_script(&w, error);
    job->plugin->api->destroy(w.replica);
    if (opened && !written) {
        host_output_discard(&output);
    }
    return written && host_output_commit(&output, error);
}
