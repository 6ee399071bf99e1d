/* The description of an export, and helpers that the writers share. */
#ifndef HOST_EXPORT_JOB_H
#define HOST_EXPORT_JOB_H

#include "input/input.h"

typedef struct {
    const host_plugin *plugin;
    input *in;
    const char *source; /* the input's path */
    const char *path;
    uint32_t first;
    uint32_t last; /* only a capture takes more than the first */
    /* Called with a warning about what the format cannot hold. */
    void (*warn)(void *user, const char *message);
    /* Optional. It is called before each frame of a capture. If it returns false, the export fails
     * and leaves no file. */
    bool (*proceed)(void *user, uint32_t done, uint32_t total);
    void *user;
} export_job;

/* Creates a replica: a new instance with the same chip and options as `dac`. NULL on failure. */
static inline cegdac_instance *export_new_replica(const export_job *job,
                                                  const cegdac_instance *dac) {
    const cegdac_info *info = job->plugin->api->describe(dac);
    const cegdac_setup setup = {.size = sizeof setup, .chip = info->chip, .options = info->options};
    return job->plugin->api->create(&setup, NULL, 0);
}

typedef struct {
    size_t size; /* 0 if it does not fit */
    uint8_t bytes[4096];
} export_state;

static inline export_state export_state_of(const export_job *job, const cegdac_instance *dac) {
    export_state state;
    state.size = job->plugin->api->save_state(dac, state.bytes, sizeof state.bytes);
    state.size = state.size <= sizeof state.bytes ? state.size : 0;
    return state;
}

/* Repeats on `replica` an access that `dac` has just had. Returns false if the replica reads
 * another value, or refuses the access. */
static inline bool export_repeat(const export_job *job, cegdac_instance *replica,
                                 const cegdac_instance *dac, const input_access *access) {
    const cegdac_api *api = job->plugin->api;
    if (access->kind == INPUT_STATE) {
        const export_state state = export_state_of(job, dac);
        return api->load_state(replica, state.bytes, state.size, NULL, 0) == CEGDAC_OK;
    }
    if (access->kind == INPUT_READ) {
        return api->read(replica, access->port) == access->value;
    }
    if (access->kind == INPUT_PIN) {
        return job->plugin->pins->drive(replica, CEGDAC_PIN_EIGHT_BITS, access->value) == CEGDAC_OK;
    }
    api->write(replica, access->port, access->value);
    return true;
}

#endif
