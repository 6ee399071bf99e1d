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
    input *in = input_open_as(fuzz_plugin(), fuzz_file(data, size), &(input_options){0},
                              &script_reader, &error);
    const bool ran = in && script_run(in, on_result, NULL, &error);
    input_close(in);
    if (ran) {
        fuzz_input(data, size);
    } else {
        fuzz_check_message(error.message);
    }
    return 0;
}
