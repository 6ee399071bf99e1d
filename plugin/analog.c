#include "analog.h"

#include "instance.h"

#include <string.h>

_Static_assert((uint32_t)CEGDAC_SIGNAL_BLANK == CEGDAC_CHIP_BLANK &&
                   (uint32_t)CEGDAC_SIGNAL_SYNC == CEGDAC_CHIP_SYNC &&
                   (uint32_t)CEGDAC_SIGNAL_DESELECTED == CEGDAC_CHIP_DESELECTED,
               "signals are passed on as they are");

static cegdac_result get_levels(const cegdac_instance *dac, const uint16_t code[3],
                                uint32_t signals, cegdac_levels *levels) {
    if (!dac || !code || !levels || !CEGDAC_HAS(cegdac_levels, levels, ire)) {
        return CEGDAC_INVALID;
    }
    cegdac_chip_levels found;
    if (!cegdac_chip_get_levels(&dac->chip, code, signals, &found)) {
        return CEGDAC_UNSUPPORTED;
    }
    memcpy(levels->milliamps, found.milliamps, sizeof levels->milliamps);
    memcpy(levels->ire, found.ire, sizeof levels->ire);
    return CEGDAC_OK;
}

const cegdac_analog_api analog_api = {.size = sizeof analog_api, .levels = get_levels};
