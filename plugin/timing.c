#include "timing.h"

#include "capture.h"
#include "instance.h"

#include <string.h>

static cegdac_result set_frame(cegdac_instance *dac, const cegdac_timing *timing) {
    if (!dac || !timing || !CEGDAC_HAS(cegdac_timing, timing, millihertz) ||
        timing->dots - 1 >= CEGDAC_MAX_TOTAL || timing->lines - 1 >= CEGDAC_MAX_TOTAL ||
        timing->millihertz == 0) {
        return CEGDAC_INVALID;
    }
    const cegdac_timing now = {sizeof now, timing->dots, timing->lines, timing->millihertz};
    if (memcmp(&now, &dac->timing, sizeof now) != 0) {
        dac->timing = now;
        capture_timing(dac);
    }
    return CEGDAC_OK;
}

static cegdac_result set_beam(cegdac_instance *dac, int32_t line, uint32_t dot) {
    if (!dac || line < -CEGDAC_MAX_TOTAL || line > CEGDAC_MAX_TOTAL || dot > CEGDAC_MAX_TOTAL) {
        return CEGDAC_INVALID;
    }
    capture_beam(dac, (int16_t)line, (uint16_t)dot);
    return CEGDAC_OK;
}

const cegdac_timing_api timing_api = {
    .size = sizeof timing_api, .frame = set_frame, .beam = set_beam};
