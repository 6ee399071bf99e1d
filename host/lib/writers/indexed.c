#include "writers/indexed.h"

#include "common/ceg_key.h"
#include "common/output.h"
#include "common/picture.h"
#include "common/text.h"
#include "input/edsun.h"
#include "writers/flat.h"

enum { SIX_BIT_MOST = 63 };

/* Writes one format, and adds to `lost` what that format cannot hold. */
typedef bool flat_writer(const export_job *job, flat_frame *flat, host_error *error);

static bool export_flat(const export_job *job, flat_writer *write, host_error *error) {
    flat_frame flat;
    const bool done = flat_gather(job, &flat, error) && write(job, &flat, error);
    if (done) {
        flat_warn(job, flat.lost);
    }
    host_buffer_free(&flat.words);
    return done;
}

static bool write_png(const export_job *job, flat_frame *flat, host_error *error) {
    char signal[64];
    (void)snprintf(signal, sizeof signal, HOST_SIGNAL_FORMAT, flat->mode, flat->clocks,
                   flat->border);
    const host_indexed_picture picture = {
        flat->width,          flat->rows, flat->words.bytes,
        &flat->palette[0][0], signal,     input_describe(job->in)->comment};
    return host_write_indexed_png(&picture, job->path, error);
}

/* A .CEG file stores each word once. A replication mode reads only every second word, so the others
 * are dropped. */
static void keep_samples(flat_frame *flat) {
    const size_t width = (flat->width + 1) / 2;
    for (size_t i = 0; i < width * flat->rows; i++) {
        const size_t x = 2 * (i % width) + 1;
        flat->words.bytes[i] = x < flat->width ? flat->words.bytes[i / width * flat->width + x]
                                               : (uint8_t)flat->border;
    }
    flat->width = (uint32_t)width;
    flat->clocks = 2;
}

static bool write_edsun(const export_job *job, flat_frame *flat, host_error *error) {
    if (host_mode_replicates(flat->mode) && flat->clocks == 1) {
        keep_samples(flat);
    }
    flat->lost |= (flat->clocks == 2 ? LOST_CLOCKS : 0U) | (flat->border != 0 ? LOST_BORDER : 0U);
    const edsun_picture picture = {flat->width,       flat->rows,
                                   flat->mode,        &flat->palette[0][0],
                                   flat->words.bytes, input_describe(job->in)->comment};
    return edsun_write(&picture, job->path, error);
}

static void keep_palette_only(flat_frame *flat) {
    flat->lost &= LOST_PALETTE_WRITES | LOST_LOW_BITS;
    flat->lost |= flat->loads ? LOST_LOADS : 0;
}

static bool write_gimp_palette(const export_job *job, flat_frame *flat, host_error *error) {
    host_output output;
    if (!host_output_open(&output, job->path, error)) {
        return false;
    }
    char name[256];
    host_printable(name, sizeof name, system_base_name(job->source));
    fprintf(output.file, "GIMP Palette\nName: %s, frame %u\nColumns: 16\n#\n", name, job->first);
    for (uint32_t entry = 0; entry < FLAT_ENTRIES; entry++) {
        const uint8_t *colour = flat->palette[entry];
        fprintf(output.file, "%3u %3u %3u\tEntry %u\n", colour[0], colour[1], colour[2], entry);
    }
    keep_palette_only(flat);
    return host_output_commit(&output, error);
}

static bool write_raw_palette(const export_job *job, flat_frame *flat, host_error *error) {
    host_output output;
    if (!host_output_open(&output, job->path, error)) {
        return false;
    }
    uint32_t all_bits = 0;
    for (uint32_t i = 0; i < sizeof flat->palette; i++) {
        const uint8_t value = flat->palette[i / 3][i % 3] >> (flat->six_bits ? 2 : 0);
        all_bits |= value;
        fputc(value, output.file);
    }
    if (!flat->six_bits && all_bits != 0 && all_bits <= SIX_BIT_MOST) {
        host_error warning;
        host_fail(&warning,
                  "%s: it is dark enough to pass for six bits. Read it with "
                  "--palette-bits 8.",
                  job->path);
        job->warn(job->user, warning.message);
    }
    keep_palette_only(flat);
    return host_output_commit(&output, error);
}

bool export_png(const export_job *job, host_error *error) {
    return export_flat(job, write_png, error);
}

bool export_edsun(const export_job *job, host_error *error) {
    return export_flat(job, write_edsun, error);
}

bool export_gimp_palette(const export_job *job, host_error *error) {
    return export_flat(job, write_gimp_palette, error);
}

bool export_raw_palette(const export_job *job, host_error *error) {
    return export_flat(job, write_raw_palette, error);
}
