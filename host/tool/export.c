/* cegtool export: writes a frame in another format. */
#include "tool/commands.h"

#include "common/output.h"
#include "writers/export.h"

static bool show_progress(void *user, uint32_t done, uint32_t total) {
    (void)user;
    tool_progress(done, total);
    return true;
}

host_exit tool_export(const tool_job *job, input *in) {
    export_format format = EXPORT_PNG;
    host_error error;
    if (!export_format_of(job->output, &format, &error)) {
        return host_usage(tool_name, "%s", error.message);
    }
    if (format != EXPORT_CAPTURE && job->is_range) {
        return host_usage(tool_name, "only a .cegcap holds several frames. Give --frame N.");
    }
    const export_job wanted = {
        .plugin = &job->plugin,
        .in = in,
        .source = job->path,
        .path = job->output,
        .first = job->has_frames || format == EXPORT_CAPTURE ? job->first : job->last,
        .last = job->last,
        .warn = tool_warn,
        .proceed = show_progress,
    };
    const bool written = host_output_spares(job->output, job->options.raw.palette_path, &error) &&
                         export_write(&wanted, format, &error);
    const uint32_t total = wanted.last - wanted.first + 1;
    tool_progress(total, total);
    return written ? HOST_EXIT_DONE : tool_fail(&error);
}
