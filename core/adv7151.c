#include "adv7151.h"

#include "adv7151_bits.h"
#include "cache.h"
#include "converter.h"
#include "models.h"

#include <string.h>

/* C1:C0, in Tables III and IV. */
enum {
    PORT_ADDRESS = CEGDAC_RS_WRITE_ADDRESS,
    PORT_PALETTE = CEGDAC_RS_DATA,
    PORT_CONTROL = CEGDAC_RS_MASK,
    PORT_MODE = CEGDAC_RS_READ_ADDRESS
};

/* The control registers, by address. */
enum {
    AT_PIXEL_TEST = 0x00,
    AT_DAC_TEST = 0x01,
    AT_SIGNAL_TEST = 0x02,
    AT_ID = 0x03,
    AT_MASK = 0x04,
    AT_CR1 = 0x05,
    AT_CR2 = 0x06,
    AT_CR3 = 0x07,
    AT_REVISION = 0x0B
};

enum { ID = 0x8F, REVISION = 0 /* [A] */, P2_SHIFT = 2 };

/* [A] They hold the pins' levels, so a bit is clear while its signal is asserted. */
enum { TEST_SYNC = 1 << 0, TEST_BLANK = 1 << 1, TEST_IPLL = 1 << 2 };

/* The rows of Table II; the second and the fourth are alike. */
typedef enum { TRANSFER_10, TRANSFER_8, TRANSFER_8_PLUS_2 } transfer;

static transfer transfer_of(const cegdac_chip_registers *registers) {
    if (!(registers->mr1 & MR1_TEN_BIT_RAM)) {
        return TRANSFER_8;
    }
    return registers->mr1 & MR1_TEN_BIT_BUS ? TRANSFER_10 : TRANSFER_8_PLUS_2;
}

/* Moves on by one bus cycle of a colour. True after the last of blue. */
static bool step(cegdac_chip_registers *registers) {
    registers->low_bits = transfer_of(registers) == TRANSFER_8_PLUS_2 && !registers->low_bits;
    if (registers->low_bits) {
        return false;
    }
    registers->phase = (uint8_t)((registers->phase + 1) % CHANNELS);
    return registers->phase == RED;
}

void cegdac_adv7151_power_on(cegdac_chip *chip) {
    chip->registers.mr1 = UINT8_MAX;
    chip->registers.command[CR2] = UINT8_MAX;
    chip->registers.command[CR3] = UINT8_MAX;
}

static void write_palette(cegdac_chip *chip, uint16_t value) {
    cegdac_chip_registers *registers = &chip->registers;
    uint16_t *channel = &registers->holding[registers->phase];
    if (transfer_of(registers) == TRANSFER_10) {
        *channel = value & TEN_BITS;
    } else if (registers->low_bits) {
        *channel |= value & 3U;
    } else {
        *channel = (uint16_t)((value & UINT8_MAX) << 2);
    }
    if (step(registers)) {
        cegdac_store_entry(chip, registers->address++, registers->holding);
    }
}

static void write_control(cegdac_chip_registers *registers, uint8_t value) {
    switch (registers->address) {
    case AT_SIGNAL_TEST:
        registers->signal_test = value & SIGNAL_TEST_BITS;
        break;
    case AT_MASK:
        registers->mask = value;
        break;
    case AT_CR1:
        registers->command[CR1] = value & CR1_BITS;
        break;
    case AT_CR2:
    case AT_CR3:
        registers->command[registers->address - AT_CR1] = value;
        break;
    default:
        break;
    }
}

static void write_mode(cegdac_chip *chip, uint8_t value) {
    cegdac_chip_registers *registers = &chip->registers;
    const uint8_t changed = registers->mr1 ^ value;
    registers->mr1 = value;
    /* Appendix 5: first the reset, then the calibration, and not both in one write. */
    if (changed & value & MR1_RESET) {
        registers->was_reset = 1;
        registers->calibrated = 0;
    } else if (changed & value & MR1_CALIBRATE) {
        registers->calibrated = registers->was_reset;
    }
    if (changed & (MR1_TEN_BIT_RAM | MR1_TEN_BIT_BUS)) {
        registers->low_bits = 0; /* [A] */
        cegdac_cache_rebuild(chip);
    }
}

void cegdac_adv7151_write(cegdac_chip *chip, uint32_t rs, uint16_t value) {
    switch (rs) {
    case PORT_ADDRESS:
        chip->registers.address = (uint8_t)value;
        chip->registers.phase = RED;
        chip->registers.low_bits = 0;
        break;
    case PORT_PALETTE:
        write_palette(chip, value);
        break;
    case PORT_CONTROL:
        write_control(&chip->registers, (uint8_t)value);
        break;
    default:
        write_mode(chip, (uint8_t)value);
        break;
    }
}

static uint16_t peek_colour(const cegdac_chip_registers *registers, const uint16_t colour[3]) {
    const uint16_t channel = colour[registers->phase];
    if (transfer_of(registers) == TRANSFER_10) {
        return channel;
    }
    return registers->low_bits ? channel & 3 : channel >> 2;
}

static uint16_t peek_control(const cegdac_chip_registers *registers) {
    switch (registers->address) {
    case AT_PIXEL_TEST:
        return registers->pixel_test;
    case AT_DAC_TEST:
        return peek_colour(registers, registers->dac_test);
    case AT_SIGNAL_TEST:
        return registers->signal_test;
    case AT_ID:
        return ID;
    case AT_MASK:
        return registers->mask;
    case AT_CR1:
    case AT_CR2:
    case AT_CR3:
        return registers->command[registers->address - AT_CR1];
    case AT_REVISION:
        return REVISION;
    default:
        return 0; /* [A] */
    }
}

uint16_t cegdac_adv7151_peek(const cegdac_chip *chip, uint32_t rs) {
    const cegdac_chip_registers *registers = &chip->registers;
    switch (rs) {
    case PORT_ADDRESS:
        return registers->address;
    case PORT_PALETTE:
        return peek_colour(registers, registers->palette[registers->address]);
    case PORT_CONTROL:
        return peek_control(registers);
    default:
        return registers->mr1;
    }
}

void cegdac_adv7151_after_read(cegdac_chip *chip, uint32_t rs) {
    cegdac_chip_registers *registers = &chip->registers;
    if (rs == PORT_PALETTE && step(registers)) {
        registers->address++;
    } else if (rs == PORT_CONTROL && registers->address == AT_DAC_TEST) {
        step(registers);
    }
}

static void latch(cegdac_chip *chip, const cegdac_chip_line *line, uint8_t word) {
    cegdac_chip_registers *registers = &chip->registers;
    registers->pixel_test = word & registers->mask;
    cegdac_converter_code(chip, registers->palette[registers->pixel_test], registers->dac_test);
    if (line->blanked) {
        memset(registers->dac_test, 0, sizeof registers->dac_test);
    }
    const bool ipll = registers->command[CR2] & CR2_IPLL_FROM_BLANK ? line->blanked : line->sync;
    registers->signal_test = (uint8_t)((line->sync ? 0 : TEST_SYNC) |
                                       (line->blanked ? 0 : TEST_BLANK) | (ipll ? 0 : TEST_IPLL));
}

/* [A] P2 is taken before the mask. Each edge overwrites the one before, so the last counts. */
void cegdac_adv7151_trigger(cegdac_chip *chip, const cegdac_chip_line *line) {
    cegdac_chip_registers *registers = &chip->registers;
    const uint8_t after_edge = registers->command[CR2] & CR2_FALLING_TRIGGER ? 0 : 1;
    const uint8_t *words = line->words;
    for (uint32_t x = line->width; x-- > 0;) {
        const uint8_t before = x > 0 ? words[x - 1] >> P2_SHIFT & 1 : registers->last_p2;
        if ((words[x] >> P2_SHIFT & 1) == after_edge && before != after_edge) {
            latch(chip, line, words[x]);
            break;
        }
    }
    registers->last_p2 = words[line->width - 1] >> P2_SHIFT & 1;
}

/* "Operational Mode Control" and "Color Video Modes" describe one setting each. [A] The others
 * display alike. They count only on a line, as power-on has them and a set-up takes many writes. */
uint32_t cegdac_adv7151_notices(const cegdac_chip *chip, const cegdac_chip_line *line) {
    const cegdac_chip_registers *registers = &chip->registers;
    if (!line->select && !is_selected(chip, 0)) {
        return CEGDAC_CHIP_NOT_SET_UP;
    }
    const bool normal = (registers->mr1 & MR1_OPERATION) == MR1_NORMAL_OPERATION;
    return (normal ? 0 : (uint32_t)CEGDAC_CHIP_NOT_NORMAL) |
           (registers->command[CR2] & CR2_COLOUR_MODE ? (uint32_t)CEGDAC_CHIP_COLOUR_MODE : 0);
}

void cegdac_adv7151_retrace(cegdac_chip *chip) {
    cegdac_chip_registers *registers = &chip->registers;
    if (registers->command[CR1] & CR1_CALIBRATE_ON_SYNC && !(registers->mr1 & MR1_CALIBRATE)) {
        registers->calibrated = registers->was_reset;
    }
}

cegdac_chip_status cegdac_adv7151_status(const cegdac_chip *chip) {
    /* By CR37-CR36. The delays are t_PD in the timing characteristics. */
    static const struct {
        uint8_t multiplex;
        uint8_t pipeline;
    } rates[] = {{1, 5}, {2, 6}, {0, 0}, {4, 8}};
    const uint32_t cr3 = chip->registers.command[CR3];
    cegdac_chip_status status = ALL_ZERO;
    status.colour_bits = chip->registers.mr1 & MR1_TEN_BIT_RAM ? 10 : 8;
    status.pipeline = rates[cr3 >> 6].pipeline;
    status.multiplex = rates[cr3 >> 6].multiplex;
    status.prgckout = 4U << (cr3 & 3);
    status.blank_delay = cr3 >> 2 & 0x0F;
    return status;
}
