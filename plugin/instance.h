/* One chip as a host holds it, and what the plugin's files share about it. */
#ifndef CEGDAC_INSTANCE_H
#define CEGDAC_INSTANCE_H

#include "options.h"

#include <cegdac/core.h>
#include <cegdac/plugin.h>

typedef struct recorder recorder;

struct cegdac_instance {
    cegdac_chip chip;
    cegdac_info info;
    char options[OPTIONS_TEXT_SIZE];
    void (*log)(void *user, uint32_t level, const char *message);
    void *log_user;
    uint32_t warned; /* notices that the log has had */
    cegdac_observer observer;
    bool mid_frame; /* a line has come since the last retrace */

    recorder *recorder; /* NULL unless capturing */
    uint32_t captured_frames;
    bool capture_failed;
};

/* The main table's calls. Each accepts NULL for the instance. */
cegdac_instance *instance_create(const cegdac_setup *setup, char *error, size_t error_size);
void instance_destroy(cegdac_instance *dac);
void instance_reset(cegdac_instance *dac);
const cegdac_info *instance_describe(const cegdac_instance *dac);
size_t instance_save_state(const cegdac_instance *dac, void *bytes, size_t capacity);
cegdac_result instance_load_state(cegdac_instance *dac, const void *bytes, size_t size, char *error,
                                  size_t error_size);

void port_write(cegdac_instance *dac, uint16_t port, uint16_t value);
uint16_t port_read(cegdac_instance *dac, uint16_t port);
uint16_t port_peek(const cegdac_instance *dac, uint16_t port);
/* Fills in the ports that the chip claims. */
void port_describe(uint32_t traits, cegdac_info *info);

cegdac_result video_scanline(cegdac_instance *dac, const cegdac_line *line);
void video_retrace(cegdac_instance *dac);
cegdac_result frame_render(cegdac_instance *dac, const cegdac_frame *frame, char *error,
                           size_t error_size);

extern const cegdac_pins_api pins_api;
extern const cegdac_inspect_api inspect_api;
extern const cegdac_analog_api analog_api;

#endif
