#include "writers/export.h"

#include "common/output.h"
#include "writers/capture.h"
#include "writers/indexed.h"
#include "writers/script.h"

#include <string.h>
#include <strings.h>

static const struct {
    const char *extension;
    bool (*write)(const export_job *job, host_error *error);
} formats[EXPORT_FORMATS] = {
    [EXPORT_PNG] = {".png", export_png},
    [EXPORT_EDSUN] = {".ceg", export_edsun},
    [EXPORT_SCRIPT] = {".bus", export_script},
    [EXPORT_GIMP_PALETTE] = {".gpl", export_gimp_palette},
    [EXPORT_RAW_PALETTE] = {".pal", export_raw_palette},
    [EXPORT_CAPTURE] = {".cegcap", export_capture},
};

const char *export_extension(export_format format) {
    return formats[format].extension;
}

bool export_format_of(const char *path, export_format *format, host_error *error) {
    const char *dot = strrchr(system_base_name(path), '.');
    for (*format = 0; dot && *format < EXPORT_FORMATS; ++*format) {
        if (strcasecmp(dot, formats[*format].extension) == 0) {
            return true;
        }
    }
    return host_fail(error, "%s: the name must end in .png, .ceg, .bus, .gpl, .pal or .cegcap.",
                     path);
}

bool export_write(const export_job *job, export_format format, host_error *error) {
    return host_output_spares(job->path, job->source, error) && formats[format].write(job, error);
}
