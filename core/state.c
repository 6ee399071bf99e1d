/* Saved state, versions 1 and 2. docs/reference/formats.md describes the bytes. */
#include "adv7151_bits.h"
#include "cache.h"
#include "ceg.h"
#include "key.h"
#include "models.h"

#include <cegdac/bytes.h>
#include <string.h>

static const uint8_t magic[] = {'C', 'E', 'G', 'S'};

enum { AT_VERSION = 4, AT_MODEL = 6, AT_PINS = 7, HEADER_SIZE = 8, CRC_SIZE = 4 };

/* Version 2 has the driven pins above the options. A state with none stays of version 1, which
 * every release loads. */
enum { FIRST_VERSION = 1, PINS_VERSION = 2, OPTION_BITS = 0x0F, DRIVEN_SHIFT = 4 };

static uint16_t version_for(const cegdac_chip_registers *registers) {
    return registers->driven != 0 ? PINS_VERSION : FIRST_VERSION;
}

/* A register, or an array of them, and the highest value that each can hold. */
typedef struct {
    size_t offset;
    size_t size;
    bool colour; /* two bytes each, and as high as the chip's RAM allows */
    uint8_t highest;
} field;

#define SIZE_OF(name) sizeof(((cegdac_chip_registers *)NULL)->name)
#define COLOURS(name)                                                                              \
    { offsetof(cegdac_chip_registers, name), SIZE_OF(name), true, 0 }
#define BYTES(name, highest)                                                                       \
    { offsetof(cegdac_chip_registers, name), SIZE_OF(name), false, highest }

static const field fields[] = {
    COLOURS(palette),
    COLOURS(overlays),
    COLOURS(holding),
    COLOURS(dac_test),
    BYTES(address, UINT8_MAX),
    BYTES(phase, BLUE),
    BYTES(read_mode, 1),
    BYTES(mask, UINT8_MAX),
    BYTES(mode, UINT8_MAX),
    BYTES(key_progress, KEY_LENGTH - 1),
    BYTES(key_ports, KEY_PORT_BITS),
    BYTES(a, UINT8_MAX),
    BYTES(b, UINT8_MAX),
    BYTES(mr1, UINT8_MAX),
    BYTES(command, UINT8_MAX),
    BYTES(low_bits, 1),
    BYTES(pixel_test, UINT8_MAX),
    BYTES(signal_test, SIGNAL_TEST_BITS),
    BYTES(last_p2, 1),
    BYTES(was_reset, 1),
    BYTES(calibrated, 1),
};

enum { FIELD_COUNT = sizeof fields / sizeof fields[0] };

static size_t state_size(void) {
    size_t size = HEADER_SIZE + CRC_SIZE;
    for (size_t i = 0; i < FIELD_COUNT; i++) {
        size += fields[i].size;
    }
    return size;
}

/* The CRC-32 of zlib and PNG, which the core cannot link. */
static uint32_t checksum(const uint8_t *bytes, size_t size) {
    uint32_t crc = UINT32_MAX;
    for (size_t i = 0; i < size; i++) {
        crc ^= bytes[i];
        for (uint32_t bit = 0; bit < 8; bit++) {
            crc = crc >> 1 ^ (crc & 1 ? UINT32_C(0xEDB88320) : 0);
        }
    }
    return ~crc;
}

static uint8_t digital_options(const cegdac_chip_config *config) {
    return (uint8_t)(config->eight_bits | config->cegdis << 1 | config->lenient_key << 2 |
                     config->inverted_state << 3);
}

size_t cegdac_chip_save(const cegdac_chip *chip, void *bytes, size_t capacity) {
    const size_t size = state_size();
    if (!bytes || capacity < size) {
        return size;
    }
    uint8_t *const start = (uint8_t *)bytes;
    uint8_t *at = start;
    memcpy(at, magic, sizeof magic);
    cegdac_put_le16(at + AT_VERSION, version_for(&chip->registers));
    at[AT_MODEL] = (uint8_t)chip->config.model;
    at[AT_PINS] =
        (uint8_t)(digital_options(&chip->config) | chip->registers.driven << DRIVEN_SHIFT);
    at += HEADER_SIZE;
    for (const field *f = fields; f < fields + FIELD_COUNT; at += f++->size) {
        memcpy(at, (const uint8_t *)&chip->registers + f->offset, f->size);
        for (size_t i = 0; f->colour && i < f->size; i += sizeof(uint16_t)) {
            uint16_t value = 0;
            memcpy(&value, at + i, sizeof value);
            cegdac_put_le16(at + i, value);
        }
    }
    cegdac_put_le32(at, checksum(start, size - CRC_SIZE));
    return size;
}

/* False if a register holds what it never could. */
static bool read_fields(const cegdac_chip *chip, const uint8_t *at,
                        cegdac_chip_registers *registers) {
    const uint16_t highest_colour = chip_has(chip, CEGDAC_MODEL_TEN_BITS) ? TEN_BITS : UINT8_MAX;
    bool possible = true;
    for (const field *f = fields; f < fields + FIELD_COUNT; at += f++->size) {
        uint8_t *to = (uint8_t *)registers + f->offset;
        for (size_t i = 0; f->colour && i < f->size; i += sizeof(uint16_t)) {
            const uint16_t value = cegdac_get_le16(at + i);
            memcpy(to + i, &value, sizeof value);
            possible &= value <= highest_colour;
        }
        for (size_t i = 0; !f->colour && i < f->size; i++) {
            to[i] = at[i];
            possible &= at[i] <= f->highest;
        }
    }
    const bool can_unlock = chip_has(chip, CEGDAC_MODEL_CEG) && !chip->config.cegdis;
    const bool listed = cegdac_find_mode(registers->mode)->method != CEGDAC_METHOD_NONE;
    return possible && (registers->mode == 0 || (can_unlock && listed)) &&
           (registers->command[CR1] & ~CR1_BITS) == 0 &&
           (registers->driven & ~free_pins(chip)) == 0;
}

cegdac_state_result cegdac_chip_load(cegdac_chip *chip, const void *bytes, size_t size) {
    const uint8_t *state = (const uint8_t *)bytes;
    if (!state || size < sizeof magic || memcmp(state, magic, sizeof magic) != 0) {
        return CEGDAC_STATE_UNKNOWN;
    }
    if (size < HEADER_SIZE + CRC_SIZE ||
        cegdac_get_le32(state + size - CRC_SIZE) != checksum(state, size - CRC_SIZE)) {
        return CEGDAC_STATE_DAMAGED;
    }
    if (cegdac_get_le16(state + AT_VERSION) > PINS_VERSION) {
        return CEGDAC_STATE_TOO_NEW;
    }
    if (state[AT_MODEL] != chip->config.model) {
        return CEGDAC_STATE_OTHER_MODEL;
    }
    if ((state[AT_PINS] & OPTION_BITS) != digital_options(&chip->config)) {
        return CEGDAC_STATE_OTHER_OPTIONS;
    }
    cegdac_chip_registers registers = ALL_ZERO;
    registers.driven = state[AT_PINS] >> DRIVEN_SHIFT;
    if (cegdac_get_le16(state + AT_VERSION) != version_for(&registers) || size != state_size() ||
        !read_fields(chip, state + HEADER_SIZE, &registers)) {
        return CEGDAC_STATE_DAMAGED;
    }
    chip->registers = registers;
    cegdac_cache_rebuild(chip);
    return CEGDAC_STATE_LOADED;
}
