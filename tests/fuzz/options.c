/* A chip's name and options, which must survive being described; and the commands' flags. */
#include "fuzz.h"

#include "input/flags.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const cegdac_api *api = fuzz_plugin()->api;
    char *chip = calloc(size + 2, 1);
    memcpy(chip, data, size);
    char *options = chip + strcspn(chip, " ");
    *options++ = '\0';

    char error[CEGDAC_ERROR_SIZE];
    cegdac_setup setup = {.size = sizeof setup, .chip = chip, .options = options};
    cegdac_instance *dac = api->create(&setup, error, sizeof error);
    if (dac) {
        setup.chip = api->describe(dac)->chip;
        setup.options = api->describe(dac)->options;
        cegdac_instance *again = api->create(&setup, error, sizeof error);
        REQUIRE(again && strcmp(api->describe(again)->options, setup.options) == 0);
        api->destroy(again);
    } else {
        fuzz_check_message(error);
    }
    api->destroy(dac);

    input_options parsed = {0};
    host_error refusal;
    if (!input_set_flag(&parsed, INPUT_FIRST_FLAG + (uint8_t)chip[0] % INPUT_FLAG_COUNT, options,
                        &refusal)) {
        fuzz_check_message(refusal.message);
    }
    free(chip);
    return 0;
}
