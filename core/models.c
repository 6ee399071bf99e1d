#include "models.h"

/* Each stage has data, pedestal and sync, and then V_REF in mV, R_SET in mOhm and I_REF in uA. */

/* From the K factors in the pin descriptions of the ADV478 and CEG sheets. Two bits add 0.025 to
 * K, and the pedestal 0.170. The pedestal is 7.5 IRE and sync 40, which splits the rest. */
static const output_stage rs343_output = {2.112, 0.170, 0.913, 1235, 147000, 0};

/* The note under the CEG sheet's Table VI: 19.05 mA from 8.88 mA. */
static const output_stage adv7146_output = {19.05 / 8.88, 0, 0, 0, 0, 8390};

/* From C1 (6,050 or 5,723) and C2 (4,323 or 3,996) in the description of the R_SET pin. */
static const output_stage adv7151_output = {3.996, 0.327, 1.727, 1235, 280000, 0};

enum {
    CEG = CEGDAC_MODEL_CEG,
    OVERLAYS = CEGDAC_MODEL_OVERLAYS,
    BITS = CEGDAC_MODEL_PIN_BITS,
    CEGDIS = CEGDAC_MODEL_PIN_CEGDIS,
    IREF = CEGDAC_MODEL_PIN_IREF,
    RS343_PINS = CEGDAC_MODEL_PIN_SETUP | CEGDAC_MODEL_PIN_VREF | CEGDAC_MODEL_PIN_IREF
};

/* In the order of cegdac_model. */
static const model_data models[] = {
    {"adv7141", CEG | CEGDIS | RS343_PINS, 3, &rs343_output},
    {"adv7146", CEG | IREF, 3, &adv7146_output},
    {"adv7148", CEG | BITS | CEGDIS | RS343_PINS, 3, &rs343_output},
    {"ibm-vga", 0, 3, NULL},
    {"adv476", 0, 0, NULL},
    {"adv471", OVERLAYS | RS343_PINS, 4, &rs343_output},
    {"adv478", OVERLAYS | BITS | RS343_PINS, 4, &rs343_output},
    {"adv7151", CEGDAC_MODEL_TEN_BITS | CEGDAC_MODEL_PIN_VREF, 0, &adv7151_output},
};

enum { MODEL_COUNT = sizeof models / sizeof models[0] };

const model_data *cegdac_model_of(const cegdac_chip *chip) {
    return &models[chip->config.model];
}

const char *cegdac_model_name(uint32_t model) {
    return model < MODEL_COUNT ? models[model].name : NULL;
}

uint32_t cegdac_model_traits(uint32_t model) {
    return model < MODEL_COUNT ? models[model].traits : 0;
}
