/* The one exported symbol, and the tables behind it. */
#include "analog.h"
#include "capture.h"
#include "frame.h"
#include "inspect.h"
#include "instance.h"
#include "lifetime.h"
#include "pins.h"
#include "ports.h"
#include "timing.h"
#include "video.h"

#include <string.h>

static cegdac_result use_kernel(cegdac_instance *dac, const char *name) {
    if (!dac || !name) {
        return CEGDAC_INVALID;
    }
    return cegdac_chip_use_kernel(&dac->chip, name) ? CEGDAC_OK : CEGDAC_UNSUPPORTED;
}

static const cegdac_kernels_api kernels_api = {
    .size = sizeof kernels_api, .name = cegdac_kernel_name, .use = use_kernel};

static const void *extension(const char *name) {
    static const struct {
        const char *name;
        const void *table;
    } extensions[] = {
        {CEGDAC_PINS, &pins_api},       {CEGDAC_CAPTURE, &capture_api},
        {CEGDAC_INSPECT, &inspect_api}, {CEGDAC_ANALOG, &analog_api},
        {CEGDAC_KERNELS, &kernels_api}, {CEGDAC_TIMING, &timing_api},
    };
    for (size_t i = 0; name && i < sizeof extensions / sizeof extensions[0]; i++) {
        if (strcmp(name, extensions[i].name) == 0) {
            return extensions[i].table;
        }
    }
    return NULL;
}

static const cegdac_api api = {
    .size = sizeof api,
    .version = CEGDAC_API_VERSION,
    .name = "cegdac",
    .release = CEGDAC_RELEASE,
    .chip_name = cegdac_model_name,
    .create = instance_create,
    .destroy = instance_destroy,
    .reset = instance_reset,
    .describe = instance_describe,
    .write = port_write,
    .read = port_read,
    .peek = port_peek,
    .scanline = video_scanline,
    .retrace = video_retrace,
    .render_frame = frame_render,
    .save_state = instance_save_state,
    .load_state = instance_load_state,
    .extension = extension,
};

const cegdac_api *cegdac_plugin_entry(uint32_t version) {
    return version == CEGDAC_API_VERSION ? &api : NULL;
}
