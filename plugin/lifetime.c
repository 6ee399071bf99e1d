#include "lifetime.h"

#include "capture.h"
#include "error.h"
#include "instance.h"
#include "ports.h"

#include <stdlib.h>

_Static_assert(sizeof(cegdac_instance) < 128 << 10, "the size that the docs promise");

static uint32_t features_of(uint32_t traits) {
    const uint32_t references = CEGDAC_MODEL_PIN_VREF | CEGDAC_MODEL_PIN_IREF;
    return (traits & CEGDAC_MODEL_CEG ? CEGDAC_FEATURE_CEG : 0U) |
           (traits & CEGDAC_MODEL_OVERLAYS ? CEGDAC_FEATURE_OVERLAY : 0U) |
           (traits & CEGDAC_MODEL_TEN_BITS ? CEGDAC_FEATURE_SELECT : CEGDAC_FEATURE_VGA) |
           (traits & references ? CEGDAC_FEATURE_ANALOG : 0U);
}

cegdac_instance *instance_create(const cegdac_setup *setup, char *error, size_t error_size) {
    if (!setup || !CEGDAC_HAS(cegdac_setup, setup, user)) {
        report_error(CEGDAC_INVALID, error, error_size,
                     "create needs a cegdac_setup with its size set.");
        return NULL;
    }
    cegdac_chip_config config;
    if (!options_parse(setup->chip, setup->options, &config, error, error_size)) {
        return NULL;
    }
    cegdac_instance *dac = calloc(1, sizeof *dac);
    if (!dac) {
        report_error(CEGDAC_FAILED, error, error_size, "there is no memory for the chip.");
        return NULL;
    }
    (void)cegdac_chip_init(&dac->chip, &config);
    options_format(&config, dac->options);
    const uint32_t traits = cegdac_model_traits(config.model);
    const uint32_t bits = traits & CEGDAC_MODEL_TEN_BITS ? 10 : 8;
    dac->info = (cegdac_info){
        .size = sizeof dac->info,
        .features = features_of(traits),
        .data_bits = bits,
        .output_bits = bits,
        .chip = cegdac_model_name(config.model),
        .options = dac->options,
    };
    port_describe(traits, &dac->info);
    dac->log = setup->log;
    dac->log_user = setup->user;
    return dac;
}

void instance_destroy(cegdac_instance *dac) {
    capture_api.stop(dac);
    free(dac);
}

void instance_reset(cegdac_instance *dac) {
    if (dac) {
        cegdac_chip_reset(&dac->chip);
        capture_state(dac);
    }
}

const cegdac_info *instance_describe(const cegdac_instance *dac) {
    return dac ? &dac->info : NULL;
}

size_t instance_save_state(const cegdac_instance *dac, void *bytes, size_t capacity) {
    return dac ? cegdac_chip_save(&dac->chip, bytes, capacity) : 0;
}

cegdac_result instance_load_state(cegdac_instance *dac, const void *bytes, size_t size, char *error,
                                  size_t error_size) {
    switch (dac ? cegdac_chip_load(&dac->chip, bytes, size) : CEGDAC_STATE_UNKNOWN) {
    case CEGDAC_STATE_LOADED:
        capture_state(dac);
        return CEGDAC_OK;
    case CEGDAC_STATE_TOO_NEW:
        return report_error(CEGDAC_INVALID, error, error_size,
                            "the saved state is from a later release. Update cegdac.");
    case CEGDAC_STATE_DAMAGED:
        return report_error(CEGDAC_INVALID, error, error_size,
                            "the saved state is cut short or damaged.");
    case CEGDAC_STATE_OTHER_MODEL:
        return report_error(CEGDAC_INVALID, error, error_size,
                            "the saved state is from another chip than the %s.", dac->info.chip);
    case CEGDAC_STATE_OTHER_OPTIONS:
        return report_error(CEGDAC_INVALID, error, error_size,
                            "the saved state is from a chip with other options than '%s'.",
                            dac->options);
    default:
        return report_error(CEGDAC_INVALID, error, error_size, "that is not a saved state.");
    }
}
