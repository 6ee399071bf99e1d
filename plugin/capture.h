/* The extension that records, and the hooks that feed it. They do nothing unless it is on. */
#ifndef CEGDAC_CAPTURE_H
#define CEGDAC_CAPTURE_H

#include <cegdac/capture_format.h>
#include <cegdac/core.h>
#include <cegdac/plugin.h>

extern const cegdac_capture_api capture_api;

/* An access, or a change of a pin. */
void capture_event(cegdac_instance *dac, cegcap_event event, uint16_t where, uint16_t value);
void capture_line(cegdac_instance *dac, const cegdac_chip_line *line);
void capture_beam(cegdac_instance *dac, int16_t line, uint16_t dot);
/* After the instance's timing has changed. */
void capture_timing(cegdac_instance *dac);
/* After the state has changed by other means than an event or a line. */
void capture_state(cegdac_instance *dac);
/* After the chip's own retrace. */
void capture_retrace(cegdac_instance *dac);

#endif
