/* The 8/6 pin. It sets how the MPU port shifts a colour and how much of one is displayed. It is
 * no access, so it leaves the RAM, the holding register and a key under way as they are. */
#include "cache.h"
#include "models.h"

static bool has_pin(const cegdac_chip *chip, uint32_t pin) {
    return pin == CEGDAC_CHIP_PIN_EIGHT_BITS && chip_has(chip, CEGDAC_MODEL_PIN_BITS);
}

bool cegdac_chip_drive(cegdac_chip *chip, uint32_t pin, bool high) {
    if (!has_pin(chip, pin)) {
        return false;
    }
    const uint8_t driven = high ? free_pins(chip) : 0;
    if (chip->registers.driven != driven) {
        chip->registers.driven = driven;
        cegdac_cache_rebuild(chip);
    }
    return true;
}

bool cegdac_chip_sense(const cegdac_chip *chip, uint32_t pin, bool *high) {
    if (!has_pin(chip, pin)) {
        return false;
    }
    *high = eight_bit_pin_is_high(chip);
    return true;
}
