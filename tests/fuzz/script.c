/* Bus scripts, run for their results and played as frames. */
#include "fuzz.h"

#include "input/script.h"

static void on_result(void *user, const script_result *result) {
    (void)user;
    for (uint32_t i = 0; i < result->count; i++) {
        const uint32_t bits = result->words ? 3 * result->bits : result->bits;
        REQUIRE(result->actual[i] >> bits == 0);
        REQUIRE(!result->expected || result->expected[i] >> bits == 0);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    host_error error;
    if (script_run(fuzz_plugin(), fuzz_file(data, size), &(input_options){0}, on_result, NULL,
                   &error)) {
        fuzz_input(data, size);
    } else {
        fuzz_check_message(error.message);
    }
    return 0;
}
