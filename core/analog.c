/* The output currents: the video output truth tables of each data sheet. */
#include "adv7151_bits.h"
#include "models.h"

static uint32_t given_or(uint32_t given, uint32_t otherwise) {
    return given != 0 ? given : otherwise;
}

static double reference_milliamps(const cegdac_chip_config *config, const output_stage *stage) {
    const uint32_t microamps = given_or(config->iref_microamps, stage->iref_microamps);
    if (microamps != 0) {
        return microamps / 1000.0;
    }
    return 1000.0 * given_or(config->vref_millivolts, stage->vref_millivolts) /
           given_or(config->rset_milliohms, stage->rset_milliohms);
}

bool cegdac_chip_get_levels(const cegdac_chip *chip, const uint16_t code[3], uint32_t signals,
                            cegdac_chip_levels *levels) {
    const output_stage *stage = cegdac_model_of(chip)->output;
    if (!stage) {
        return false;
    }
    const bool adv7151 = chip_has(chip, CEGDAC_MODEL_TEN_BITS);
    const uint8_t cr2 = chip->registers.command[CR2];
    const bool has_pedestal = adv7151 ? (cr2 & CR2_PEDESTAL) != 0 : !chip->config.setup_low;
    const double pedestal = has_pedestal ? stage->pedestal : 0;
    const uint32_t top_code = adv7151 ? TEN_BITS : UINT8_MAX;
    for (uint32_t channel = 0; channel < CHANNELS; channel++) {
        const bool has_sync = !adv7151 || (channel == GREEN && cr2 & CR2_SYNC_ON_GREEN);
        const double blank_level = has_sync ? stage->sync : 0;
        double level = signals & CEGDAC_CHIP_SYNC ? 0 : blank_level;
        if (!(signals & CEGDAC_CHIP_BLANK)) {
            level += pedestal + stage->data * (code[channel] & top_code) / top_code;
        }
        if (adv7151 && signals & CEGDAC_CHIP_DESELECTED) {
            level = 0;
        }
        levels->milliamps[channel] = level * reference_milliamps(&chip->config, stage);
        levels->ire[channel] = 100 * (level - blank_level) / (pedestal + stage->data);
    }
    return true;
}
