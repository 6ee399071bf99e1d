#include "pins.h"

#include "capture.h"
#include "instance.h"

_Static_assert((uint32_t)CEGDAC_PIN_EIGHT_BITS == CEGDAC_CHIP_PIN_EIGHT_BITS,
               "pins are passed on as they are");

static cegdac_result drive(cegdac_instance *dac, uint32_t pin, uint32_t level) {
    if (!dac || level > 1) {
        return CEGDAC_INVALID;
    }
    const uint8_t before = dac->chip.registers.driven;
    if (!cegdac_chip_drive(&dac->chip, pin, level)) {
        return CEGDAC_UNSUPPORTED;
    }
    if (dac->chip.registers.driven != before) {
        capture_event(dac, CEGCAP_EVENT_PIN, (uint16_t)pin, (uint16_t)level);
    }
    return CEGDAC_OK;
}

static cegdac_result sense(const cegdac_instance *dac, uint32_t pin, uint32_t *level) {
    if (!dac || !level) {
        return CEGDAC_INVALID;
    }
    bool high = false;
    if (!cegdac_chip_sense(&dac->chip, pin, &high)) {
        return CEGDAC_UNSUPPORTED;
    }
    *level = high;
    return CEGDAC_OK;
}

const cegdac_pins_api pins_api = {.size = sizeof pins_api, .drive = drive, .sense = sense};
