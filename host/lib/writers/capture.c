/* Only the plugin can write a capture. So the frames are played into a replica (a second instance
 * of the same chip), which records them. */
#include "writers/capture.h"

#include "common/output.h"

#include <errno.h>
#include <string.h>

typedef struct {
    const export_job *job;
    const char *path;
    cegdac_instance *replica;
    bool failed;
    char cause[2 * CEGDAC_ERROR_SIZE];
} copier;

static void pass_timing(const copier *c) {
    const cegdac_timing timing = input_timing(c->job->in);
    if (timing.size != 0 && c->job->plugin->timing) {
        c->job->plugin->timing->frame(c->replica, &timing);
    }
}

static uint32_t on_line(void *user, const cegdac_line *line) {
    const copier *c = user;
    cegdac_line copy = *line;
    copy.out = NULL;
    c->job->plugin->api->scanline(c->replica, &copy);
    return 0;
}

static void on_access(void *user, cegdac_instance *dac, const input_access *access) {
    const copier *c = user;
    if (access->timed && c->job->plugin->timing) {
        c->job->plugin->timing->beam(c->replica, access->line, access->dot);
    }
    (void)export_repeat(c->job, c->replica, dac, access);
}

static void on_begin(void *user, cegdac_instance *dac) {
    copier *c = user;
    const host_plugin *plugin = c->job->plugin;
    const bool first = !c->replica;
    c->replica = first ? export_new_replica(c->job, dac) : c->replica;
    const export_state wanted = export_state_of(c->job, dac);
    const export_state had = export_state_of(c->job, c->replica);
    if (had.size != wanted.size || memcmp(had.bytes, wanted.bytes, had.size) != 0) {
        c->failed |= plugin->api->load_state(c->replica, wanted.bytes, wanted.size, c->cause,
                                             sizeof c->cause) != CEGDAC_OK;
    }
    if (first && !c->failed) {
        pass_timing(c);
        const cegdac_capture_setup setup = {sizeof setup, CEGDAC_CAPTURE_OVERWRITE, 0, c->path};
        c->failed =
            plugin->capture->start(c->replica, &setup, c->cause, sizeof c->cause) != CEGDAC_OK;
    }
    const cegdac_observer observer = {.size = sizeof observer, .user = c, .line = on_line};
    plugin->inspect->observe(dac, &observer);
}

static bool copy_frames(copier *c, host_error *error) {
    const export_job *job = c->job;
    const input_sink sink = {.user = c, .begin = on_begin, .access = on_access};
    const uint32_t total = job->last - job->first + 1;
    bool played = true;
    for (uint32_t i = 0; played && !c->failed && i < total; i++) {
        if (job->proceed && !job->proceed(job->user, i, total)) {
            return host_fail(error, "%s: the export was cancelled.", job->path);
        }
        played = input_play(job->in, job->first + i, &sink, error);
        pass_timing(c);
        job->plugin->api->retrace(c->replica);
        if (played && !c->failed && !job->plugin->capture->active(c->replica)) {
            played = host_fail(error, "%s: cannot write frame %u. Is the disk full?", job->path,
                               job->first + i);
        }
    }
    if (played && c->failed) {
        return host_fail(error, "%s: a capture holds one chip from start to end: %s", job->path,
                         c->cause);
    }
    return played && (job->plugin->capture->frames(c->replica) > 0 ||
                      host_fail(error, "%s: those frames have no scan lines.", job->source));
}

bool export_capture(const export_job *job, host_error *error) {
    host_output output;
    if (!host_plugin_need(job->plugin, job->plugin->capture, CEGDAC_CAPTURE, error) ||
        !host_output_open_named(&output, job->path, error)) {
        return false;
    }
    copier c = {.job = job, .path = host_output_name(&output)};
    const bool copied = copy_frames(&c, error) &&
                        (job->plugin->capture->stop(c.replica) == CEGDAC_OK ||
                         host_fail(error, "%s: cannot write: %s.", job->path, strerror(errno)));
    job->plugin->api->destroy(c.replica);
    if (!copied) {
        host_output_discard(&output);
    }
    return copied && host_output_commit(&output, error);
}
