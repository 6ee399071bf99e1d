#include "ports.h"

#include "capture.h"
#include "instance.h"
#include "report.h"

/* A VGA has no RS2 line, so this project wires it to an address line. */
enum { RS2_ADDRESS_BIT = 0x4000, FIRST_PORT = 0x3C6, VGA_PORTS = 4, FLOATING_BUS = 0xFF };

static const uint16_t ports[] = {0x3C6, 0x3C7, 0x3C8, 0x3C9, 0x43C6, 0x43C7, 0x43C8, 0x43C9};

void port_describe(uint32_t traits, cegdac_info *info) {
    info->ports = ports;
    info->port_count = traits & CEGDAC_MODEL_OVERLAYS ? 2 * VGA_PORTS : VGA_PORTS;
}

static bool claims(const cegdac_instance *dac, uint16_t port) {
    if (!dac) {
        return false;
    }
    const uint32_t free_bits = dac->info.features & CEGDAC_FEATURE_OVERLAY ? RS2_ADDRESS_BIT : 0;
    return (port & ~free_bits) - FIRST_PORT < VGA_PORTS;
}

static uint32_t pins_of(uint16_t port) {
    return port % VGA_PORTS | (port & RS2_ADDRESS_BIT ? CEGDAC_RS_OVERLAY : 0U);
}

void port_write(cegdac_instance *dac, uint16_t port, uint16_t value) {
    if (claims(dac, port)) {
        capture_event(dac, CEGCAP_EVENT_WRITE, port, value);
        report_notices(dac, cegdac_chip_write(&dac->chip, pins_of(port), value));
    }
}

uint16_t port_read(cegdac_instance *dac, uint16_t port) {
    if (!claims(dac, port)) {
        return FLOATING_BUS;
    }
    uint32_t notices = 0;
    const uint16_t value = cegdac_chip_read(&dac->chip, pins_of(port), &notices);
    capture_event(dac, CEGCAP_EVENT_READ, port, value);
    report_notices(dac, notices);
    return value;
}

uint16_t port_peek(const cegdac_instance *dac, uint16_t port) {
    return claims(dac, port) ? cegdac_chip_peek(&dac->chip, pins_of(port)) : FLOATING_BUS;
}
