/* The headers of indexed pictures, which are ours to read. The libraries behind them are not. */
#include "fuzz.h"

#include "input/picture.h"

bool picture_decode_png(input *in, still *s, host_error *error) {
    return input_fail(in, error, "it would be decoded at %u x %u.", s->width, s->rows);
}

bool picture_decode_with_sdl(input *in, const char *type, still *s, host_error *error) {
    (void)type;
    return picture_decode_png(in, s, error);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fuzz_input(data, size);
    return 0;
}
